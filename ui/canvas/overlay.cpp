#include "ui/canvas/overlay.h"

#include "core/clip/line_clippers.h"
#include "core/document/qt_conversions.h"
#include "core/edit/hit_test.h"

#include <QPainter>

namespace spandrel::ui::inline canvas {
namespace {

Rect overlayArea(const QPainter& painter)
{
    return Rect::fromSize(0, 0, painter.device()->width(), painter.device()->height());
}

/// Whether any of a handle at this point of the view could show.
bool isInView(const QPainter& painter, Point inView)
{
    return !clip::clipPoints({&inView, 1}, overlayArea(painter).grown(12)).empty();
}

/// The middle of the device pixel that holds a point of the view, where a thin line is sharp.
QPointF sharpPoint(const QPainter& painter, Point inView)
{
    const double ratio = painter.device()->devicePixelRatioF();
    const double offset = qRound(ratio) % 2 == 1 ? 0.5 : 0;
    return {(std::floor(inView.x * ratio) + offset) / ratio, (std::floor(inView.y * ratio) + offset) / ratio};
}

QPainterPath linesInView(const QPainter& painter, const Path& path, const Transform& toView)
{
    const Rect area = overlayArea(painter).grown(8);
    Polylines lines;
    flatten(path, toView, {0.15, area}, lines);
    const bool sharpen = !path.hasCurves() && path.points().size() <= 5;
    const auto placed = [&](Point p) { return sharpen ? sharpPoint(painter, p) : toQt(p); };
    QPainterPath shown;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::span<const Point> line = lines[i];
        for (std::size_t k = 0; k + (lines.isClosed(i) ? 0 : 1) < line.size(); ++k) {
            // QPainter would dash all of a line, also the miles out of view.
            const auto part = clip::clipLiangBarsky({line[k], line[(k + 1) % line.size()]}, area);
            if (!part || !isFinite(part->to - part->from))
                continue;
            if (shown.elementCount() == 0 || shown.currentPosition() != placed(part->from))
                shown.moveTo(placed(part->from));
            shown.lineTo(placed(part->to));
        }
    }
    return shown;
}

/// Whole device pixels wide.
QPen thinPen(const QPainter& painter, const QColor& color)
{
    const double ratio = painter.device()->devicePixelRatioF();
    return {color, std::round(ratio) / ratio, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin};
}

} // namespace

void Overlay::outline(const Path& path, Line line, const QColor& color)
{
    const QPainterPath shown = linesInView(m_painter, path, m_pageToView);
    QPen pen = thinPen(m_painter, color);
    if (line == Line::Dashed) {
        m_painter.strokePath(shown, thinPen(m_painter, Qt::white));
        pen.setDashPattern({4, 3});
    } else if (line == Line::Faint) {
        pen.setColor({color.red(), color.green(), color.blue(), 130});
    }
    m_painter.strokePath(shown, pen);
}

void Overlay::outline(const Document& document, const Located& object, Line line)
{
    if (m_pageToView.mapBounds(pageBounds(document, object)).intersects(overlayArea(m_painter)))
        outline(edit::outlineOnPage(document, object), line);
}

void Overlay::line(Point from, Point to, Line line, const QColor& color)
{
    outline(Path::polygon(std::array{from, to}, false), line, color);
}

void Overlay::tint(const Path& path, FillRule rule, const QColor& color)
{
    Polylines lines;
    flatten(path, m_pageToView, {0.15, overlayArea(m_painter)}, lines);
    Path straight;
    for (std::size_t i = 0; i < lines.size(); ++i)
        straight.append(Path::polygon(lines[i]));
    m_painter.fillPath(toQt(straight, rule), QColor(color.red(), color.green(), color.blue(), 48));
}

void Overlay::highlight(const Path& path, double width, const QColor& color)
{
    const QColor wash(color.red(), color.green(), color.blue(), 170);
    m_painter.strokePath(linesInView(m_painter, path, m_pageToView),
                         QPen(wash, width * m_pageToView.meanScale() + 3, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
}

void Overlay::handle(Point at, Handle kind, bool active)
{
    const Point inView = m_pageToView.map(at);
    if (!isInView(m_painter, inView))
        return;
    m_painter.save();
    m_painter.translate(sharpPoint(m_painter, inView));
    m_painter.setPen(thinPen(m_painter, active ? Qt::white : accent()));
    m_painter.setBrush(active ? accent() : Qt::white);
    const double half = active ? 5 : 4;
    if (kind == Handle::Diamond)
        m_painter.rotate(45);
    if (kind == Handle::Round)
        m_painter.drawEllipse(QPointF(), half + 0.5, half + 0.5);
    else if (kind == Handle::Dot)
        m_painter.drawEllipse(QPointF(), half - 1, half - 1);
    else
        m_painter.drawRect(QRectF(-half, -half, 2 * half, 2 * half));
    m_painter.restore();
}

void Overlay::swatch(Point at, Color color, bool active)
{
    const Point inView = m_pageToView.map(at);
    if (!isInView(m_painter, inView))
        return;
    m_painter.save();
    m_painter.setPen(active ? QPen(accent(), 2) : QPen(QColor(0, 0, 0, 140), 1));
    m_painter.setBrush(Qt::white);
    m_painter.drawEllipse(toQt(inView), 8, 8);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(toQt(color));
    m_painter.drawEllipse(toQt(inView), 5.5, 5.5);
    m_painter.restore();
}

void Overlay::label(Point at, const QString& text)
{
    const Rect area = overlayArea(m_painter);
    const QSizeF size = m_painter.fontMetrics().size(0, text) + QSize(12, 4);
    const Point corner = m_pageToView.map(at) + Point{14, 14};
    const QRectF box(QPointF(std::round(std::max(2.0, std::min(corner.x, area.right - size.width() - 2))),
                             std::round(std::max(2.0, std::min(corner.y, area.bottom - size.height() - 2)))),
                     size);
    m_painter.save();
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(QColor(0x20, 0x24, 0x2c, 225));
    m_painter.drawRoundedRect(box, 4, 4);
    m_painter.setPen(Qt::white);
    m_painter.drawText(box, Qt::AlignCenter, text);
    m_painter.restore();
}

} // namespace spandrel::ui::inline canvas
