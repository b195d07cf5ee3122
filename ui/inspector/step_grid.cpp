#include "ui/inspector/step_grid.h"

#include "core/document/qt_conversions.h"

#include <QApplication>
#include <QPainter>
#include <QWheelEvent>

namespace spandrel::ui::inspector {
namespace {

constexpr double smallestFittedCell = 4;
constexpr double largestFittedCell = 40;

Rect extentOf(const explain::AlgorithmRun& run)
{
    Rect box;
    for (const explain::ResultCell& cell : run.cells)
        box = box.united(scan::pointOf(cell.pixel));
    for (const auto* shapes : {&run.geometry, &run.window})
        for (const StepShape& shape : *shapes)
            for (const Point p : shape.points)
                box = box.united(p);
    return box;
}

Color colorOfRole(StepShape::Role role)
{
    return role == StepShape::Role::Focus  ? Color{200, 90, 0}
           : role == StepShape::Role::Kept ? inspector_colors::kept
                                           : inspector_colors::dropped;
}

} // namespace

StepGrid::StepGrid(const Inspection& inspection, QWidget* parent) : QWidget(parent), m_inspection(inspection)
{
    setAccessibleName(tr("Pixel grid"));
    setToolTip(tr("Click a pixel to go to the step that sets it, or to move the test point.\n"
                  "The wheel zooms, a drag pans and a double click fits."));
    setMinimumSize(160, 190);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QRectF StepGrid::field() const
{
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("0000"), fontMetrics().height(), 0, 0);
}

QPointF StepGrid::toWidget(Point p) const { return field().center() + toQt((p - m_centre) * m_scale); }

Point StepGrid::toGrid(QPointF p) const { return m_centre + fromQt(p - field().center()) / m_scale; }

QRectF StepGrid::boxOf(const PixelRect& cells) const
{
    const Rect box = cells.toRect().moved({-0.5, -0.5});
    return {toWidget(box.topLeft()), toWidget(box.bottomRight())};
}

void StepGrid::fit()
{
    m_fitted = true;
    if (const Rect box = extentOf(m_inspection.run).grown(1); !box.isEmpty()) {
        m_centre = box.centre();
        const double fitting = std::min(field().width() / box.width(), field().height() / box.height());
        m_scale = std::clamp(std::floor(fitting), smallestFittedCell, largestFittedCell);
        if (fitting < smallestFittedCell)
            followStep();
    }
    update();
}

void StepGrid::setPosition(std::size_t position)
{
    m_position = position;
    followStep();
    update();
}

void StepGrid::followStep()
{
    const Step* step = m_inspection.stepAt(m_position);
    if (step == nullptr)
        return;
    const std::vector<Pixel>& pixels = step->set.empty() ? step->examined : step->set;
    const QRectF shown = field();
    if (!pixels.empty() &&
        std::ranges::none_of(pixels, [&](Pixel p) { return shown.contains(toWidget(scan::pointOf(p))); }))
        m_centre = scan::pointOf(pixels.front());
}

QImage StepGrid::cellImage(const PixelRect& cells) const
{
    QImage image(cells.width(), cells.height(), QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    const auto put = [&](Pixel p, QRgb color) {
        if (cells.contains(p))
            image.setPixel(p.x - cells.left, p.y - cells.top, color);
    };
    const explain::AlgorithmRun& run = m_inspection.run;
    const PixelRect picture = cells.intersected({0, 0, run.picture.width, run.picture.height});
    for (int y = picture.top; y < picture.bottom; ++y)
        for (int x = picture.left; x < picture.right; ++x)
            put({x, y}, run.picture.pixels[static_cast<std::size_t>(std::ptrdiff_t{y} * run.picture.width + x)]);

    const bool finished = m_inspection.isFinishedAt(m_position);
    for (const explain::ResultCell& cell : run.cells) {
        if (cell.step >= m_position && !finished)
            continue;
        const Color plain = cell.step + 1 == m_position ? inspector_colors::current : inspector_colors::set;
        put(cell.pixel, toQt(cell.color.value_or(plain)).rgba());
    }
    if (finished) {
        for (const Pixel p : m_inspection.onlyOwn)
            put(p, toQt(inspector_colors::onlyOwn).rgba());
        for (const Pixel p : m_inspection.onlyRival)
            put(p, toQt(inspector_colors::onlyRival).rgba());
    }
    return image;
}

void StepGrid::paintLines(QPainter& painter, const PixelRect& cells) const
{
    if (m_scale < smallestFittedCell)
        return;
    const QRectF box = boxOf(cells);
    painter.setPen(QPen(QColor(128, 128, 128, 60), 0));
    for (int i = 0; i <= cells.width(); ++i)
        painter.drawLine(QLineF(box.topLeft(), box.bottomLeft()).translated(i * m_scale, 0));
    for (int i = 0; i <= cells.height(); ++i)
        painter.drawLine(QLineF(box.topLeft(), box.topRight()).translated(0, i * m_scale));
}

void StepGrid::paintShape(QPainter& painter, const StepShape& shape, Color color, double width,
                          Qt::PenStyle style) const
{
    QPolygonF points;
    for (const Point p : shape.points)
        points << toWidget(p);
    if (points.size() == 1) {
        painter.setPen(QPen(Qt::white, 1));
        painter.setBrush(toQt(color));
        painter.drawEllipse(points.front(), 2 + width, 2 + width);
        return;
    }
    painter.setPen(QPen(toQt(color), width, style, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    if (shape.closed)
        painter.drawPolygon(points);
    else
        painter.drawPolyline(points);
}

void StepGrid::paintStep(QPainter& painter, const Step& step) const
{
    const auto frame = [&](Pixel p) { painter.drawRect(boxOf({p.x, p.y, p.x + 1, p.y + 1}).adjusted(1, 1, -1, -1)); };
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(toQt(inspector_colors::current), 1.5));
    std::ranges::for_each(step.examined, frame);
    // A single pixel may have a colour of its own, and so not show as the current one.
    if (step.set.size() == 1)
        frame(step.set.front());
    for (const StepShape& shape : step.shapes)
        paintShape(painter, shape, colorOfRole(shape.role), 2);
}

void StepGrid::paintCoordinates(QPainter& painter, const PixelRect& cells) const
{
    const auto everyFor = [&](double room) {
        int every = 1;
        for (int turn = 0; every * m_scale < room; ++turn)
            every = turn % 3 == 1 ? every / 2 * 5 : every * 2;
        return every;
    };
    const QRectF area = field();
    const double textWidth = fontMetrics().horizontalAdvance(QString::number(std::max(cells.right, -cells.left))) + 12;
    painter.setPen(palette().color(QPalette::PlaceholderText));
    for (int x = cells.left, every = everyFor(textWidth); x < cells.right; ++x)
        if (const double at = toWidget(scan::pointOf({x, 0})).x();
            x % every == 0 && at > area.left() && at < area.right() - textWidth / 3)
            painter.drawText(QRectF(at - textWidth / 2, 0, textWidth, area.top()), Qt::AlignCenter, QString::number(x));
    for (int y = cells.top, every = everyFor(area.top()); y < cells.bottom; ++y)
        if (const double at = toWidget(scan::pointOf({0, y})).y();
            y % every == 0 && at > area.top() && at < area.bottom() - area.top() / 3)
            painter.drawText(QRectF(0, at - area.top() / 2, area.left() - 4, area.top()),
                             Qt::AlignRight | Qt::AlignVCenter, QString::number(y));
}

void StepGrid::paintEvent(QPaintEvent* /*event*/)
{
    const Rect shown = Rect::between(toGrid(field().topLeft()), toGrid(field().bottomRight()));
    const PixelRect cells = PixelRect::covering(shown.moved({0.5, 0.5}), scan::everyPixel);
    QPainter painter(this);
    paintCoordinates(painter, cells);
    painter.setClipRect(field());
    painter.fillRect(field(), Qt::white);
    painter.drawImage(boxOf(cells), cellImage(cells));
    paintLines(painter, cells);

    painter.setRenderHint(QPainter::Antialiasing);
    const explain::AlgorithmRun& run = m_inspection.run;
    for (const StepShape& shape : run.window)
        paintShape(painter, shape, inspector_colors::window, 1.5);
    for (const StepShape& shape : run.geometry)
        paintShape(painter, shape, inspector_colors::geometry, 1.25);
    if (const Step* step = m_inspection.stepAt(m_position))
        paintStep(painter, *step);
    if (m_inspection.isFinishedAt(m_position)) {
        for (const StepShape& shape : run.kept)
            paintShape(painter, shape, inspector_colors::kept, 3);
        for (const StepShape& shape : m_inspection.rivalRun.kept)
            paintShape(painter, shape, inspector_colors::onlyOwn, 1.5, Qt::DashLine);
    }
}

void StepGrid::resizeEvent(QResizeEvent* /*event*/)
{
    if (m_fitted)
        fit();
}

void StepGrid::wheelEvent(QWheelEvent* event)
{
    const Point under = toGrid(event->position());
    m_scale = std::clamp(m_scale * std::pow(1.25, event->angleDelta().y() / 120.0), 1.0, 128.0);
    m_centre = m_centre + under - toGrid(event->position());
    m_fitted = false;
    update();
}

void StepGrid::mousePressEvent(QMouseEvent* event)
{
    m_lastPointer = event->position();
    m_panning = false;
}

void StepGrid::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - m_lastPointer;
    if (!m_panning && moved.manhattanLength() < QApplication::startDragDistance())
        return;
    m_centre = m_centre - fromQt(moved) / m_scale;
    m_lastPointer = event->position();
    m_panning = true;
    m_fitted = false;
    update();
}

void StepGrid::mouseReleaseEvent(QMouseEvent* event)
{
    if (const Pixel cell = scan::nearestPixel(toGrid(event->position()));
        !m_panning && event->button() == Qt::LeftButton)
        emit cellClicked(cell.x, cell.y);
}

void StepGrid::mouseDoubleClickEvent(QMouseEvent* event)
{
    fit();
    // The cell under the pointer is another one now, so the release is no click.
    m_lastPointer = event->position();
    m_panning = true;
}

} // namespace spandrel::ui::inspector
