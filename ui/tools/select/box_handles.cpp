#include "ui/tools/select/box_handles.h"

#include "core/edit/drawing/constraints.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::select {
namespace {

constexpr Point knobShare{0.5, 0};

bool isCornerShare(Point share) { return share.x != 0.5 && share.y != 0.5; }

} // namespace

std::vector<Point> BoxHandles::shares() const
{
    if (m_box.box.isEmpty())
        return {};
    // A flat box has only its two ends, and a short side no room for a handle in its middle.
    const auto along = [&](double side, double otherSide) {
        return side < 1e-9                                ? std::vector{0.5}
               : side < 28 * m_pixel && otherSide >= 1e-9 ? std::vector{0.0, 1.0}
                                                          : std::vector{0.0, 0.5, 1.0};
    };
    std::vector<Point> all;
    for (const double y : along(m_box.box.height(), m_box.box.width()))
        for (const double x : along(m_box.box.width(), m_box.box.height()))
            if (x != 0.5 || y != 0.5)
                all.push_back({x, y});
    return all;
}

Point BoxHandles::knob() const { return m_box.at(knobShare) + m_box.toPage().mapVector({0, -22 * m_pixel}); }

std::optional<BoxHandles::Grip> BoxHandles::gripAt(Point point) const
{
    const std::vector<Point> all = shares();
    // The inside of a small box is for moving it.
    if (all.empty() || (encloses(point) && std::min(m_box.box.width(), m_box.box.height()) < 16 * m_pixel &&
                        std::max(m_box.box.width(), m_box.box.height()) < 28 * m_pixel))
        return std::nullopt;
    const auto away = [&](Point share) { return distance(m_box.at(share), point) / m_pixel; };
    const Point nearest = *std::ranges::min_element(all, {}, away);
    if (away(nearest) <= 7)
        return Grip{nearest};
    if (distance(knob(), point) <= 7 * m_pixel)
        return Grip{knobShare, true};
    if (isCornerShare(nearest) && away(nearest) <= 18 &&
        !m_box.box.grown(4 * m_pixel).contains(m_box.fromPage().map(point)))
        return Grip{nearest, true};
    return std::nullopt;
}

Qt::CursorShape BoxHandles::sizingCursor(Point share, const Orientation& view) const
{
    constexpr std::array shapes{Qt::SizeHorCursor, Qt::SizeFDiagCursor, Qt::SizeVerCursor, Qt::SizeBDiagCursor};
    const Point outwards = Transform::rotation(m_box.angle).map(share - Point{0.5, 0.5});
    const double angle = edit::drawing::angleOf(view.toView().map(outwards));
    return shapes.at(static_cast<std::size_t>(std::lround(angle / (std::numbers::pi / 4)) + 8) % 4);
}

void BoxHandles::paint(Overlay& overlay, std::optional<Grip> active) const
{
    const std::vector<Point> all = shares();
    if (all.empty())
        return;
    overlay.outline(Path::rectangle(m_box.box).transformed(m_box.toPage()));
    overlay.line(m_box.at(knobShare), knob(), Overlay::Line::Faint);
    overlay.handle(knob(), Overlay::Handle::Round, active && active->turns);
    for (const Point share : all)
        overlay.handle(m_box.at(share), Overlay::Handle::Square, active == Grip{share});
}

Point BoxHandles::factors(Point share, Point still, Point to, bool proportional) const
{
    const Point was = m_box.fromPage().mapVector(m_box.at(share) - m_box.at(still));
    const Point now = m_box.fromPage().mapVector(to - m_box.at(still));
    // Nothing may be squeezed flat: it could never be pulled out again.
    const auto ratio = [&](double after, double before) {
        return before == 0 ? 1 : std::copysign(std::max(std::abs(after), m_pixel / 2), after) / before;
    };
    Point grown{share.x != 0.5 ? ratio(now.x, was.x) : 1, share.y != 0.5 ? ratio(now.y, was.y) : 1};
    if (proportional) {
        const double size =
            isCornerShare(share) ? std::max(std::abs(grown.x), std::abs(grown.y)) : std::abs(grown.x * grown.y);
        grown = {std::copysign(size, grown.x), std::copysign(size, grown.y)};
    }
    return grown;
}

} // namespace spandrel::ui::tools::select
