#include "ui/tools/bucket/marks.h"

#include "core/document/qt_conversions.h"
#include "ui/theme/icon.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <set>

namespace spandrel::ui::tools::bucket {
namespace {

constexpr QColor unfilledColor{0xff, 0x00, 0xc8};
constexpr QColor gapColor{0xe5, 0x1c, 0x23};
/// In screen pixels, as is the size under which a region gets one.
constexpr double ringRadius = 9;
constexpr double easilyMissed = 12;

Rect viewOf(const Overlay& overlay) { return fromQt(QRectF(overlay.painter().window())).grown(2 * ringRadius); }

/// With a white edge, to show on any colour.
void strokeBoldly(QPainter& painter, const QPainterPath& path, const QColor& color)
{
    painter.strokePath(path, QPen(Qt::white, 6, Qt::SolidLine, Qt::RoundCap));
    painter.strokePath(path, QPen(color, 2.5, Qt::SolidLine, Qt::RoundCap));
}

} // namespace

void markUnfilled(Overlay& overlay, std::span<const fill::UnfilledRegion> regions)
{
    QPainter& painter = overlay.painter();
    const Transform& toView = overlay.pageToView();
    const Rect view = viewOf(overlay);
    // One ring serves all the specks in a cell of a grid, so that the rings do not bury the drawing.
    std::set<std::pair<int, int>> ringedCells;
    std::vector<Point> specks;
    for (const fill::UnfilledRegion& unfilled : regions) {
        stopIfCancelled();
        const Rect box = toView.mapBounds(unfilled.region.controlBounds());
        if (!box.intersects(view))
            continue;
        const double size = std::max(box.width(), box.height());
        if (size >= 1) {
            const QPainterPath inView = toQt(unfilled.region.transformed(toView), FillRule::EvenOdd);
            painter.fillPath(inView, QColor(unfilledColor.red(), unfilledColor.green(), unfilledColor.blue(), 110));
            painter.fillPath(inView, QBrush(unfilledColor, Qt::BDiagPattern));
            overlay.outline(unfilled.region, Overlay::Line::Solid, unfilledColor);
        }
        const Point at = toView.map(unfilled.inside);
        if (size < easilyMissed &&
            ringedCells.emplace(qRound(at.x / ringRadius / 2), qRound(at.y / ringRadius / 2)).second)
            specks.push_back(at);
    }
    for (const Point at : specks) {
        QPainterPath ring;
        ring.addEllipse(toQt(at), ringRadius, ringRadius);
        strokeBoldly(painter, ring, unfilledColor);
    }
}

void markGaps(Overlay& overlay, std::span<const fill::Gap> gaps, double room)
{
    const Rect view = viewOf(overlay);
    for (const fill::Gap& gap : gaps) {
        const Point from = overlay.pageToView().map(gap.from);
        const Point to = overlay.pageToView().map(gap.to);
        const Point middle = lerp(from, to, 0.5);
        const double radius = distance(from, to) / 2 + room;
        if (!view.grown(radius).contains(middle))
            continue;
        QPainterPath mark(toQt(from));
        mark.lineTo(toQt(to));
        mark.addEllipse(toQt(middle), radius, radius);
        strokeBoldly(overlay.painter(), mark, gapColor);
    }
}

void markOpenFills(Overlay& overlay, std::span<const Located> fills)
{
    QPainter& painter = overlay.painter();
    for (const Located& place : fills) {
        const auto* fill = std::get_if<LiveFill>(&place.node->shape()->form);
        if (!place.visible || fill == nullptr)
            continue;
        overlay.outline(place.node->shape()->path.transformed(place.toPage()), Overlay::Line::Dashed,
                        theme::warningColor());
        const Point seed = overlay.pageToView().map(place.toPage().map(fill->seed));
        if (!viewOf(overlay).contains(seed))
            continue;
        const QRect sign(toQt(seed).toPoint() - QPoint(8, 8), QSize(16, 16));
        QPainterPath badge;
        badge.addRoundedRect(sign.adjusted(-2, -2, 2, 2), 4, 4);
        painter.fillPath(badge, theme::warningColor());
        theme::icon("warning").paint(&painter, sign);
    }
}

} // namespace spandrel::ui::tools::bucket
