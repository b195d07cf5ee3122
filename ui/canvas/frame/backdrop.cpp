#include "ui/canvas/frame/backdrop.h"

#include "core/document/qt_conversions.h"
#include "ui/theme/theme.h"
#include "ui/widgets/swatch.h"

#include <QPainter>
#include <QPalette>

namespace spandrel::ui::inline canvas::frame {
namespace {

constexpr QColor darkerCheck(0xf7, 0xf7, 0xf8);

/// The multiples of `step` from one value to another.
std::vector<double> multiplesBetween(double step, double from, double to)
{
    std::vector<double> all;
    for (auto i = static_cast<std::int64_t>(std::ceil(from / step)); static_cast<double>(i) * step <= to; ++i)
        all.push_back(static_cast<double>(i) * step);
    return all;
}

/// A box of the page with its edges on those of device pixels, which is only possible in a square view.
QRect boxOnDevice(const Transform& toDevice, const Rect& box)
{
    const Rect placed = toDevice.mapBounds(box);
    const auto whole = [](double value) { return qRound(std::clamp(value, -1e6, 1e6)); };
    return toQt(PixelRect{whole(placed.left), whole(placed.top), whole(placed.right), whole(placed.bottom)});
}

/// Each check ends exactly at the grid's lines.
void paintSquareCellChecks(QPainter& painter, const Rect& seen, const Camera& camera, double step)
{
    const Transform toDevice = camera.pageToDevice();
    for (const double shift : {0.0, step}) {
        std::vector<QRect> columns;
        for (const double x : multiplesBetween(2 * step, seen.left - shift - step, seen.right - shift))
            columns.push_back(boxOnDevice(toDevice, {std::max(x + shift, seen.left), seen.top,
                                                     std::min(x + shift + step, seen.right), seen.bottom}));
        for (const double y : multiplesBetween(2 * step, seen.top - shift - step, seen.bottom - shift)) {
            const QRect row = boxOnDevice(toDevice, {seen.left, std::max(y + shift, seen.top), seen.right,
                                                     std::min(y + shift + step, seen.bottom)});
            for (const QRect& column : columns)
                painter.fillRect(row & column, darkerCheck);
        }
    }
}

QBrush turnedCellChecks(const Rect& seen, const Camera& camera, double step)
{
    // With many texels in a cell, QPainter's rounding does not move the checks off the grid.
    constexpr int texels = 32;
    const Point first = Point{std::floor(seen.left / step / 2), std::floor(seen.top / step / 2)} * (2 * step);
    QBrush checks = widgets::checkBrush(texels, darkerCheck);
    checks.setTransform(toQt(camera.pageToDevice() * Transform{step / texels, 0, 0, step / texels, first.x, first.y}));
    return checks;
}

/// Fills the page, grown by some device pixels and moved down the screen by half as many.
void fillSheet(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page, int by,
               const QBrush& brush)
{
    if (camera.orientation.isSquare()) {
        painter.fillRect(pageOnDevice(camera, page).adjusted(-by, -by + by / 2, by, by + by / 2) & area, brush);
        return;
    }
    const Path sheet = Path::rectangle(pageNear(area, camera, page).grown(by / camera.deviceScale()));
    painter.setRenderHint(QPainter::Antialiasing, by == 0);
    painter.fillPath(toQt(sheet.transformed(Transform::translation({0, by / 2.0}) * camera.pageToDevice())), brush);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void paintChecks(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page,
                 std::optional<double> gridStep)
{
    const Rect seen = pageNear(area, camera, page);
    if (gridStep && !camera.orientation.isSquare())
        return fillSheet(painter, area, camera, page, 0, turnedCellChecks(seen, camera, *gridStep));
    if (gridStep) {
        fillSheet(painter, area, camera, page, 0, Qt::white);
        return paintSquareCellChecks(painter, seen, camera, *gridStep);
    }
    const int side = qRound(8 * camera.pixelRatio);
    painter.setBrushOrigin(static_cast<int>(std::fmod(-camera.corner().x, 2 * side)),
                           static_cast<int>(std::fmod(-camera.corner().y, 2 * side)));
    fillSheet(painter, area, camera, page, 0, widgets::checkBrush(side, darkerCheck));
}

} // namespace

QRect pageOnDevice(const Camera& camera, const Rect& page)
{
    return toQt(PixelRect::covering(camera.pageToDevice().mapBounds(page), camera.deviceArea().grown(64)));
}

Rect pageNear(const QRect& area, const Camera& camera, const Rect& page)
{
    const Transform toPage = camera.pageToDevice().inverted().value_or(Transform{});
    return toPage.mapBounds(fromQt(area).toRect().grown(16 * camera.pixelRatio)).intersected(page);
}

QColor deskColor(const QPalette& palette)
{
    // Even the dark desk is light enough for black lines that stray off the page.
    return theme::isDark(palette) ? QColor(0x48, 0x4a, 0x4f) : QColor(0xd9, 0xdb, 0xdf);
}

void paintDeskAndPages(QPainter& painter, const QRect& area, const Camera& camera, std::span<const Page> pages,
                       const QPalette& palette, std::optional<double> gridStep)
{
    std::vector<Rect> near;
    for (const Page& page : pages)
        if (!pageNear(area, camera, page.box()).isEmpty())
            near.push_back(page.box());
    const auto fillsArea = [&](const Rect& page) {
        return page.grown(-1 / camera.deviceScale()).contains(pageNear(area, camera, page));
    };
    if (std::ranges::none_of(near, fillsArea)) {
        painter.fillRect(area, deskColor(palette));
        for (const Rect& page : near)
            for (int spread = 1; spread <= 4; ++spread)
                fillSheet(painter, area, camera, page, qRound(spread * camera.pixelRatio),
                          QColor(0, 0, 0, 20 / spread));
    }
    for (const Rect& page : near)
        paintChecks(painter, area, camera, page, gridStep);
}

double shownGridStep(double spacing, double zoom)
{
    constexpr double closest = 8;
    const double step = spacing > 0 ? spacing : 1;
    return step * std::exp2(std::max(0.0, std::ceil(std::log2(closest / (step * zoom)))));
}

void paintGrid(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page, double step, int alpha)
{
    const Rect seen = pageNear(area, camera, page);
    if (seen.isEmpty())
        return;
    const Transform toDevice = camera.pageToDevice();
    const bool square = camera.orientation.isSquare();
    const QColor color(0x70, 0x78, 0x88, alpha);
    painter.setPen(QPen(color, 0));
    painter.setRenderHint(QPainter::Antialiasing, !square);
    const auto line = [&](Point from, Point to) {
        if (!square)
            return painter.drawLine(toQt(toDevice.map(from)), toQt(toDevice.map(to)));
        const QRect box = boxOnDevice(toDevice, Rect::between(from, to));
        painter.fillRect(QRect(box.topLeft(), box.size().expandedTo({1, 1})), color);
    };
    for (const double x : multiplesBetween(step, seen.left, seen.right))
        line({x, seen.top}, {x, seen.bottom});
    for (const double y : multiplesBetween(step, seen.top, seen.bottom))
        line({seen.left, y}, {seen.right, y});
    painter.setRenderHint(QPainter::Antialiasing, false);
}

} // namespace spandrel::ui::inline canvas::frame
