#include "ui/canvas/frame/backdrop.h"

#include "core/document/qt_conversions.h"
#include "ui/theme/theme.h"
#include "ui/widgets/swatch.h"

#include <QPainter>
#include <QPalette>

namespace spandrel::ui::inline canvas::frame {
namespace {

QRect pageOnDevice(const Camera& camera, const Rect& page)
{
    return toQt(PixelRect::covering(camera.pageToDevice().mapBounds(page), camera.deviceArea().grown(64)));
}

constexpr QColor darkerCheck(0xf7, 0xf7, 0xf8);

void paintCellChecks(QPainter& painter, const QRect& area, const Camera& camera, double step)
{
    painter.fillRect(area, Qt::white);
    const double side = step * camera.deviceScale();
    const Point corner = camera.corner();
    const auto cellAt = [&](double device) { return static_cast<std::int64_t>(std::floor(device / side)); };
    const auto edge = [&](std::int64_t cell, double origin) {
        return qRound(std::clamp(static_cast<double>(cell) * side - origin, -1e6, 1e6));
    };
    for (std::int64_t row = cellAt(corner.y + area.top()); row <= cellAt(corner.y + area.bottom() + 1); ++row)
        for (std::int64_t column = cellAt(corner.x + area.left()); column <= cellAt(corner.x + area.right() + 1);
             ++column)
            if ((row + column) % 2 == 0)
                painter.fillRect(toQt(PixelRect{edge(column, corner.x), edge(row, corner.y), edge(column + 1, corner.x),
                                                edge(row + 1, corner.y)}) &
                                     area,
                                 darkerCheck);
}

} // namespace

void paintDeskAndPage(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page,
                      const QPalette& palette, std::optional<double> gridStep)
{
    // Even the dark desk is light enough for black lines that stray off the page.
    const bool dark = theme::isDark(palette);
    const QRect sheet = pageOnDevice(camera, page);
    if (!sheet.contains(area)) {
        painter.fillRect(area, dark ? QColor(0x48, 0x4a, 0x4f) : QColor(0xd9, 0xdb, 0xdf));
        if (sheet.isEmpty())
            return;
        for (int spread = 1; spread <= 4; ++spread) {
            const int by = qRound(spread * camera.pixelRatio);
            painter.fillRect(sheet.adjusted(-by, -by + by / 2, by, by + by / 2) & area, QColor(0, 0, 0, 20 / spread));
        }
    }
    if (gridStep) {
        paintCellChecks(painter, sheet & area, camera, *gridStep);
        return;
    }
    const int side = qRound(8 * camera.pixelRatio);
    painter.setBrushOrigin(static_cast<int>(std::fmod(-camera.corner().x, 2 * side)),
                           static_cast<int>(std::fmod(-camera.corner().y, 2 * side)));
    painter.fillRect(sheet & area, widgets::checkBrush(side, darkerCheck));
}

double shownGridStep(double spacing, double zoom)
{
    constexpr double closest = 8;
    const double step = spacing > 0 ? spacing : 1;
    return step * std::exp2(std::max(0.0, std::ceil(std::log2(closest / (step * zoom)))));
}

void paintGrid(QPainter& painter, const Camera& camera, const Rect& page, double step, int alpha)
{
    const Rect seen = camera.visibleArea().intersected(page);
    if (seen.isEmpty())
        return;
    const QRect sheet = pageOnDevice(camera, page);
    const Transform toDevice = camera.pageToDevice();
    const QColor color(0x70, 0x78, 0x88, alpha);
    for (auto i = static_cast<std::int64_t>(std::ceil(seen.left / step)); static_cast<double>(i) * step <= seen.right;
         ++i)
        painter.fillRect(qRound(toDevice.map({static_cast<double>(i) * step, 0}).x), sheet.top(), 1, sheet.height(),
                         color);
    for (auto i = static_cast<std::int64_t>(std::ceil(seen.top / step)); static_cast<double>(i) * step <= seen.bottom;
         ++i)
        painter.fillRect(sheet.left(), qRound(toDevice.map({0, static_cast<double>(i) * step}).y), sheet.width(), 1,
                         color);
}

} // namespace spandrel::ui::inline canvas::frame
