#include "ui/panels/rendering/gamma_chart.h"

#include "core/color/intensity_levels.h"

#include <QMouseEvent>
#include <QPainter>

namespace spandrel::ui::panels::rendering {
namespace {

constexpr std::array chartGammas{1.0, 1.4, 1.8, 2.0, 2.2, 2.4, 2.6, 3.0};
constexpr int chartColumns = chartGammas.size();
constexpr int stripesHeight = 48;

QImage stripeChart(QSize size)
{
    QImage chart(size, QImage::Format_Grayscale8);
    for (int y = 0; y < size.height(); ++y)
        std::fill_n(chart.scanLine(y), size.width(), y % 2 == 0 ? 0 : 255);
    const int pitch = size.width() / chartColumns;
    for (int column = 0; column < chartColumns; ++column) {
        const std::uint8_t grey = pixelValueTable({0.5}, {chartGammas.at(static_cast<std::size_t>(column))}).front();
        const int left = column * size.width() / chartColumns + pitch / 5;
        for (int y = size.height() / 4; y < size.height() * 3 / 4; ++y)
            std::fill_n(chart.scanLine(y) + left, pitch - 2 * (pitch / 5), grey);
    }
    return chart;
}

} // namespace

GammaChart::GammaChart(std::function<void(double)> choose) : m_choose(std::move(choose))
{
    setAccessibleName(tr("Gamma chart"));
    setCursor(Qt::PointingHandCursor);
    setFixedHeight(stripesHeight + fontMetrics().height() + 2);
}

void GammaChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const double pitch = static_cast<double>(width()) / chartColumns;
    for (std::size_t i = 0; i < chartGammas.size(); ++i) {
        painter.drawText(QRectF(static_cast<double>(i) * pitch, stripesHeight, pitch, height() - stripesHeight),
                         Qt::AlignCenter, locale().toString(chartGammas[i], 'f', 1));
    }
    // Scaled or set between pixels, the stripes would blur into a grey that proves nothing.
    const QTransform toDevice = painter.deviceTransform();
    const QRect area = toDevice.mapRect(QRectF(0, 0, width(), stripesHeight)).toRect();
    painter.setWorldTransform(toDevice.inverted());
    painter.drawImage(area.topLeft(), stripeChart(area.size()));
}

void GammaChart::mousePressEvent(QMouseEvent* event)
{
    const int column = std::clamp(event->pos().x() * chartColumns / width(), 0, chartColumns - 1);
    m_choose(chartGammas.at(static_cast<std::size_t>(column)));
}

} // namespace spandrel::ui::panels::rendering
