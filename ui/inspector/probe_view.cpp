#include "ui/inspector/probe_view.h"

#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/scan/fixed_point.h"
#include "core/scene/render.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/inspector/inspection.h"
#include "ui/inspector/rich_text.h"
#include "ui/panels/rendering/choices.h"
#include "ui/session/session.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QTextBrowser>

namespace spandrel::ui::inspector {
namespace {

constexpr int diagramSide = 88;
constexpr std::size_t mostListedParts = 64;

QColor colorOfChannels(const raster::Channels& c)
{
    const auto unit = [](double value) { return static_cast<float>(std::clamp(value, 0.0, 1.0)); };
    return QColor::fromRgbF(unit(c[0]), unit(c[1]), unit(c[2]), unit(c[3]));
}

/// The label, and then each channel from 0 to 255.
QStringList channelCells(const QString& label, const raster::Channels& channels)
{
    QStringList cells{label};
    for (const double channel : channels)
        cells << QString::number(std::lround(channel * 255));
    return cells;
}

} // namespace

ProbeView::ProbeView(Session& session, Canvas& canvas, QWidget* parent)
    : QWidget(parent), m_session(session), m_canvas(canvas), m_text(new QTextBrowser)
{
    m_text->setAccessibleName(tr("Pixel readout"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(diagramSide + 4, 0, 0, 0);
    row->addWidget(m_text);

    // Waiting for the pointer to rest lets it leave for the dock without losing the pixel.
    m_rest.setSingleShot(true);
    m_rest.setInterval(100);
    connect(&m_rest, &QTimer::timeout, this, [this] {
        if (m_pointed)
            m_pixel = m_pointed;
        refresh();
    });
    connect(&canvas, &Canvas::pointerMoved, this, [this](QPointF at) {
        if (!isVisible())
            return;
        m_pointed = scan::nearestPixel(fromQt(at) - Point{0.5, 0.5});
        m_rest.start();
    });
    connect(&session, &Session::documentChanged, &m_rest, qOverload<>(&QTimer::start));
    canvas.viewport()->installEventFilter(this);
    canvas.addOverlay(this, [this](Overlay& overlay) {
        if (m_pixel && isVisible())
            overlay.outline(Path::rectangle(Rect::fromSize(m_pixel->x, m_pixel->y, 1, 1)), Overlay::Line::Solid,
                            toQt(inspector_colors::current));
    });
}

void ProbeView::probe(Pixel pixel)
{
    m_pixel = pixel;
    m_pointed.reset();
    refresh();
}

bool ProbeView::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Leave)
        m_pointed.reset();
    return false;
}

void ProbeView::showEvent(QShowEvent* /*event*/) { refresh(); }

void ProbeView::hideEvent(QHideEvent* /*event*/) { m_canvas.viewport()->update(); }

void ProbeView::refresh()
{
    if (!isVisible())
        return;
    m_probe = {};
    if (!m_pixel) {
        m_text->setPlainText(tr("Rest the pointer on the drawing to see the pieces or samples that make up a pixel."));
        return;
    }
    try {
        const Document& document = m_session.document();
        const View view{{}, {m_pixel->x, m_pixel->y, m_pixel->x + 1, m_pixel->y + 1}};
        m_probe = raster::probePixel(displayList(document, view).items, document.rendering, *m_pixel);
        m_text->setHtml(report());
    } catch (const std::exception& error) {
        m_text->setPlainText(messageOf(error));
    }
    update();
    m_canvas.viewport()->update();
}

QString ProbeView::report() const
{
    const raster::RenderSettings& settings = m_session.document().rendering;
    const bool sampled = !m_probe.parts.empty() && m_probe.parts.front().outline.size() == 1;
    const QString gamma = settings.gamma.isSrgb() ? tr("sRGB") : rich_text::number(settings.gamma.exponent);
    const QString title =
        tr("<b>Pixel (%1, %2)</b> · %3 · gamma %4")
            .arg(QString::number(m_pixel->x), QString::number(m_pixel->y),
                 panels::rendering::modeChoices().at(static_cast<std::size_t>(settings.antialias)).title, gamma);

    QStringList light{tr("Before gamma")};
    std::ranges::transform(m_probe.light, std::back_inserter(light), &rich_text::number);
    const QStringList channels{tr("R"), tr("G"), tr("B"), tr("A")};
    const QString mean =
        rich_text::table(QStringList{rich_text::swatch(fromQt(colorOfChannels(m_probe.value)))} + channels,
                         {light, channelCells(tr("After gamma"), m_probe.value)});

    QList<QStringList> rows;
    for (const raster::PixelPart& part :
         std::span(m_probe.parts).first(std::min(m_probe.parts.size(), mostListedParts)))
        rows << QStringList{rich_text::swatch(fromQt(colorOfChannels(part.color)))} +
                    channelCells(rich_text::number(part.weight), part.color);
    if (m_probe.parts.size() > mostListedParts)
        rows.append({QStringLiteral("…")});
    const QString count = (sampled ? tr("Samples: %1") : tr("Pieces: %1")).arg(m_probe.parts.size());
    return rich_text::paragraph(title) + mean + rich_text::table(QStringList{count, tr("Weight")} + channels, rows);
}

void ProbeView::paintEvent(QPaintEvent* /*event*/)
{
    const Rect square{0, 0, 1, 1};
    // A wide filter takes samples outside the pixel.
    double reach = 0.5;
    double heaviest = 0;
    for (const raster::PixelPart& part : m_probe.parts) {
        heaviest = std::max(heaviest, part.weight);
        for (const Point p : part.outline)
            reach = std::max({reach, std::abs(p.x - 0.5), std::abs(p.y - 0.5)});
    }
    const Transform toWidget =
        Transform::fitting(square.grown(reach - 0.5), Rect{0, 0, diagramSide, diagramSide}.grown(-5));
    const double largestDot = std::min(diagramSide / (2.6 * std::sqrt(static_cast<double>(m_probe.parts.size()))), 9.0);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::gray, 1));
    painter.setBrush(QBrush(Qt::gray, Qt::Dense6Pattern));
    painter.drawRect(toQt(toWidget.mapBounds(square)));
    for (const raster::PixelPart& part : m_probe.parts) {
        painter.setBrush(colorOfChannels(part.color));
        if (part.outline.size() == 1) {
            const double radius = largestDot * std::sqrt(part.weight / heaviest);
            painter.drawEllipse(toQt(toWidget.map(part.outline.front())), radius, radius);
        } else {
            painter.drawPath(toQt(Path::polygon(part.outline).transformed(toWidget)));
        }
    }
}

} // namespace spandrel::ui::inspector
