#include "core/document/arrowheads.h"

namespace spandrel::inline document {
namespace {

/// Measured in stroke widths, with the path's end at the origin and heading along x. All wind clockwise.
struct Head {
    Path outline;
    /// How far before the end the shaft stops.
    double inset = 0;
};

Head headOf(Arrowhead kind)
{
    switch (kind) {
    case Arrowhead::Triangle: return {Path::polygon(Ring{{0, 0}, {-4.5, 2.25}, {-4.5, -2.25}}), 3};
    case Arrowhead::Open:
        return {Path::polygon(Ring{{0, 0}, {-3.5, 3}, {-4.15, 2.25}, {-1.55, 0}, {-4.15, -2.25}, {-3.5, -3}}), 1.3};
    case Arrowhead::Circle: return {Path::ellipse({}, {1.9, 1.9})};
    case Arrowhead::Square: return {Path::rectangle({-1.7, -1.7, 1.7, 1.7})};
    case Arrowhead::Diamond: return {Path::polygon(Ring{{2.4, 0}, {0, 2.4}, {-2.4, 0}, {0, -2.4}})};
    case Arrowhead::Bar: return {Path::rectangle({-0.5, -2.5, 0.5, 2.5})};
    case Arrowhead::None: break;
    }
    return {};
}

/// Puts a head on the last of `segments` and shortens them to fit.
void addHead(Arrowhead kind, double width, std::vector<Segment>& segments, Path& heads)
{
    const Head head = headOf(kind);
    if (head.outline.isEmpty())
        return;
    const Point tip = segments.back().curve.p3;
    const double inset = head.inset * width;
    while (segments.size() > 1 && distance(segments.back().curve.p0, tip) < inset)
        segments.pop_back();
    Cubic& last = segments.back().curve;
    Point heading = last.endDirection();
    if (inset > 0) {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 30; ++halving)
            (distance(last.at((low + high) / 2), tip) > inset ? low : high) = (low + high) / 2;
        last = last.part(0, high);
        heading = normalized(tip - last.p3);
    }
    const Point x = heading * width;
    heads.append(head.outline.transformed({x.x, x.y, -x.y, x.x, tip.x, tip.y}));
}

void reverseSegments(std::vector<Segment>& segments)
{
    std::ranges::reverse(segments);
    for (Segment& segment : segments)
        segment.curve = segment.curve.reversed();
}

} // namespace

std::optional<ArrowedStroke> arrowedStroke(const Shape& shape)
{
    const Style& style = shape.style;
    if (!paints(style.stroke) || (style.startArrow == Arrowhead::None && style.endArrow == Arrowhead::None))
        return std::nullopt;
    Path heads;
    std::vector<Subpath> subpaths = shape.path.subpaths();
    for (Subpath& subpath : subpaths) {
        if (subpath.closed || subpath.segments.empty())
            continue;
        for (const Arrowhead kind : {style.endArrow, style.startArrow}) {
            addHead(kind, style.pen.width, subpath.segments, heads);
            reverseSegments(subpath.segments);
        }
        subpath.start = subpath.segments.front().curve.p0;
    }
    if (heads.isEmpty())
        return std::nullopt;
    return ArrowedStroke{Path::fromSubpaths(subpaths), std::move(heads)};
}

} // namespace spandrel::inline document
