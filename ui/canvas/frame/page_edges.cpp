#include "ui/canvas/frame/page_edges.h"

#include "core/document/crop_marks.h"
#include "core/document/pages.h"
#include "core/document/qt_conversions.h"
#include "ui/canvas/frame/backdrop.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

namespace spandrel::ui::inline canvas::frame {
namespace {

/// The part of a box of the canvas that is near the area, grown by some device pixels. Empty if there is none.
QPolygonF sheetOnDevice(const QRect& area, const Camera& camera, const Rect& box, double by)
{
    const Rect near = pageNear(area, camera, box);
    if (near.isEmpty())
        return {};
    if (camera.orientation.isSquare())
        return QRectF(pageOnDevice(camera, box)).adjusted(-by, -by, by, by);
    QPolygonF corners;
    for (const Point corner : near.grown(by / camera.deviceScale()).corners())
        corners.append(toQt(camera.pageToDevice().map(corner)));
    return corners;
}

void paintName(QPainter& painter, const Camera& camera, const Page& page, const QString& title, const QColor& color)
{
    const Rect box = camera.pageToView().mapBounds(page.box());
    if (!box.intersects(Rect::between({}, camera.size).grown(40)) || box.left < -4000 || box.top < 0)
        return;
    painter.save();
    painter.scale(camera.pixelRatio, camera.pixelRatio);
    painter.setFont(QGuiApplication::font());
    painter.setPen(color);
    const int room = static_cast<int>(std::min(box.width(), 4000.0));
    painter.drawText(QPointF(box.left + 4, box.top - 7), painter.fontMetrics().elidedText(title, Qt::ElideRight, room));
    painter.restore();
}

} // namespace

void paintDimming(QPainter& painter, const QRect& area, const Camera& camera, const PageLayout& layout,
                  const QPalette& palette)
{
    QRegion outside(area);
    for (const Page& page : layout.pages)
        outside -= QRegion(sheetOnDevice(area, camera, page.box(), 0).toPolygon());
    QColor veil = deskColor(palette);
    veil.setAlpha(190);
    for (const QRect& part : outside)
        painter.fillRect(part, veil);
}

void paintPageEdges(QPainter& painter, const QRect& area, const Camera& camera, const PageLayout& layout,
                    const QPalette& palette)
{
    const double width = std::max(1.0, std::floor(camera.pixelRatio));
    const auto surround = [&](const Rect& box, double by, const QColor& color) {
        painter.setPen(QPen(color, width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter.drawPolygon(sheetOnDevice(area, camera, box, by * width));
    };
    const QColor ink = palette.color(QPalette::WindowText);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    for (std::size_t i = 0; i < layout.pages.size(); ++i) {
        const Rect box = layout.pages[i].box();
        surround(box, 1.5, QColor(255, 255, 255, 120));
        surround(box, 0.5, QColor(0, 0, 0, 130));
        if (layout.bleed > 0)
            surround(box.grown(layout.bleed), 0.5, QColor(0xe5, 0x39, 0x35));
        painter.setPen(QPen(ink, width));
        for (const Subpath& mark :
             layout.cropMarks ? cropMarksFor(box, layout.bleed, layout.resolution).subpaths() : std::vector<Subpath>())
            if (const Rect seen = pageNear(area, camera, Rect::between(mark.start, mark.segments[0].curve.p3));
                !seen.isEmpty())
                painter.drawLine(toQt(camera.pageToDevice().map(seen.topLeft())),
                                 toQt(camera.pageToDevice().map(seen.bottomRight())));
        if (layout.pages.size() > 1) {
            Page withBleed = layout.pages[i];
            withBleed.origin.y -= layout.bleed;
            paintName(painter, camera, withBleed, pageTitle(withBleed, i), ink);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

} // namespace spandrel::ui::inline canvas::frame
