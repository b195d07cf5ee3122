#include "ui/widgets/swatch.h"

#include "core/document/qt_conversions.h"

#include <QGuiApplication>
#include <QIcon>
#include <QPainter>
#include <QPalette>

namespace spandrel::ui::widgets {
namespace {

constexpr double swatchRadius = 3;

QBrush swatchBrush(const Paint& paint, const QRectF& box)
{
    if (const auto* color = std::get_if<Color>(&paint))
        return toQt(*color);
    QLinearGradient ramp(box.topLeft(), box.topRight());
    if (const auto* gradient = std::get_if<GradientPtr>(&paint)) {
        for (const GradientStop& stop : (*gradient)->stops)
            ramp.setColorAt(stop.offset, toQt(stop.color));
        return ramp;
    }
    if (const auto* vertices = std::get_if<VertexColorsPtr>(&paint)) {
        const std::vector<Color>& colors = (*vertices)->colors;
        for (std::size_t i = 0; i < colors.size(); ++i)
            ramp.setColorAt((static_cast<double>(i) + 0.5) / static_cast<double>(colors.size()), toQt(colors[i]));
        return ramp;
    }
    return paints(paint) ? QBrush(Qt::darkGray, Qt::DiagCrossPattern) : QBrush(Qt::white);
}

} // namespace

QBrush checkBrush(int side, const QColor& darker)
{
    QImage tile(2 * side, 2 * side, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, side})
        painter.fillRect(corner, corner, side, side, darker);
    painter.end();
    return tile;
}

void paintChecks(QPainter& painter, const QRectF& box)
{
    painter.save();
    painter.setBrushOrigin(box.topLeft());
    painter.setPen(Qt::NoPen);
    painter.setBrush(checkBrush(4, QColor(0xd0, 0xd0, 0xd0)));
    painter.drawRoundedRect(box, swatchRadius, swatchRadius);
    painter.restore();
}

void paintSwatch(QPainter& painter, const QRectF& box, const Paint& paint)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QBrush brush = swatchBrush(paint, box);
    if (!brush.isOpaque())
        paintChecks(painter, box);
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawRoundedRect(box, swatchRadius, swatchRadius);
    if (!paints(paint)) {
        painter.setPen(QPen(QColor(0xe0, 0x3e, 0x36), 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(box.bottomLeft() + QPointF(2, -2), box.topRight() + QPointF(-2, 2));
    }
    QColor outline = QGuiApplication::palette().color(QPalette::WindowText);
    outline.setAlphaF(0.25F);
    painter.setPen(outline);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), swatchRadius, swatchRadius);
    painter.restore();
}

QIcon swatchIcon(Color color)
{
    constexpr int density = 2;
    QPixmap sample(QSize(28, 16) * density);
    sample.setDevicePixelRatio(density);
    sample.fill(Qt::transparent);
    QPainter painter(&sample);
    paintSwatch(painter, QRectF(0, 0, 28, 16), color);
    painter.end();
    QIcon icon(sample);
    icon.addPixmap(sample, QIcon::Selected);
    return icon;
}

} // namespace spandrel::ui::widgets
