#include "core/clip/polygon_clippers.h"
#include "core/clip/spikes.h"
#include "core/geometry/step_observer.h"

namespace spandrel::clip {
namespace {

/// Measured from the inner end, so that neighbours that share an edge cut it at the same point.
Point crossingOfSide(const ConvexWindow::Side& side, Point inner, Point outer)
{
    Point crossing = lerp(inner, outer, side.depthOf(inner) / (side.depthOf(inner) - side.depthOf(outer)));
    for (const auto axis : {&Point::x, &Point::y})
        if (side.from.*axis == side.to.*axis)
            crossing.*axis = side.from.*axis;
    return crossing;
}

void clipToSide(const Ring& ring, const ConvexWindow::Side& side, Ring& out, StepObserver* observer)
{
    out.clear();
    Point from = ring.back();
    bool wasInside = side.depthOf(from) >= 0;
    for (const Point to : ring) {
        const bool inside = side.depthOf(to) >= 0;
        const std::size_t before = out.size();
        if (inside != wasInside)
            out.push_back(inside ? crossingOfSide(side, to, from) : crossingOfSide(side, from, to));
        if (inside)
            out.push_back(to);
        observe(observer, [&] {
            static constexpr std::array cases{
                QT_TRANSLATE_NOOP("Steps", "Outside to outside: put out nothing"),
                QT_TRANSLATE_NOOP("Steps", "Outside to inside: put out the crossing and the end"),
                QT_TRANSLATE_NOOP("Steps", "Inside to outside: put out the crossing"),
                QT_TRANSLATE_NOOP("Steps", "Inside to inside: put out the end")};
            Step step{.description = cases[(wasInside ? 2U : 0U) + (inside ? 1U : 0U)],
                      .state = {{"from", from}, {"to", to}, {"corners", out.size()}},
                      .shapes = {{StepShape::Role::Focus, {side.from, side.to}}, {StepShape::Role::Focus, {from, to}}}};
            for (const Point added : std::span(out).subspan(before))
                step.shapes.push_back({StepShape::Role::Kept, {added}});
            return step;
        });
        from = to;
        wasInside = inside;
    }
}

} // namespace

Ring clipSutherlandHodgman(std::span<const Point> ring, const ConvexWindow& window, StepObserver* observer)
{
    Ring current(ring.begin(), ring.end());
    Ring next;
    for (const ConvexWindow::Side& side : window.sides()) {
        if (current.empty())
            break;
        clipToSide(current, side, next, observer);
        std::swap(current, next);
        observe(observer, [&] {
            return Step{
                .description = QT_TRANSLATE_NOOP("Steps", "The stage is done: pass its polygon on"),
                .state = {{"stage", &side - window.sides().data()}, {"corners", current.size()}},
                .shapes = {{StepShape::Role::Focus, {side.from, side.to}}, {StepShape::Role::Kept, current, true}}};
        });
    }
    return withoutSpikes(current);
}

} // namespace spandrel::clip
