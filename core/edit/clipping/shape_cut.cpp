#include "core/edit/clipping/shape_cut.h"

#include "core/edit/clipping/regions.h"
#include "core/geometry/inherited_widths.h"

namespace spandrel::edit::clipping {
namespace {

/// An arrowhead stays only on an end that the line had before.
std::vector<Shape> linesWithTheirArrowheads(const Shape& stroke, const Path& lines)
{
    if (stroke.style.startArrow == Arrowhead::None && stroke.style.endArrow == Arrowhead::None)
        return {{lines, stroke.style}};
    std::vector<Subpath> before = stroke.path.subpaths();
    std::erase_if(before, [](const Subpath& subpath) { return subpath.closed || subpath.segments.empty(); });
    const auto endOf = [](const Subpath& subpath) { return subpath.segments.back().curve.p3; };

    std::vector<Shape> shapes;
    for (const Subpath& part : lines.subpaths()) {
        Style style = stroke.style;
        if (std::ranges::count(before, part.start, &Subpath::start) == 0)
            style.startArrow = Arrowhead::None;
        if (part.segments.empty() || std::ranges::count(before, endOf(part), endOf) == 0)
            style.endArrow = Arrowhead::None;
        if (shapes.empty() || shapes.back().style != style)
            shapes.push_back({{}, style});
        shapes.back().path.append(Path::fromSubpaths({&part, 1}));
    }
    return shapes;
}

} // namespace

std::vector<Shape> strokesAlong(const Shape& shape, const Path& parts)
{
    std::vector<Shape> shapes = linesWithTheirArrowheads(shape, parts);
    for (Shape& lines : shapes)
        lines.style.pen = penForParts(shape.path, shape.style.pen, lines.path);
    return shapes;
}

Reshaped afterCut(const Shape& shape, const ShapeCut& cut)
{
    const bool linesAreCut = cut.lines && cut.lines->subpaths() != shape.path.subpaths();
    if (!cut.fill && !linesAreCut && !cut.strokeArea)
        return std::nullopt;
    std::vector<Shape> shapes;
    if (hasStroke(shape.style)) {
        Shape stroke{shape.path, shape.style};
        stroke.style.fill = NoPaint{};
        shapes = cut.strokeArea ? std::vector{*cut.strokeArea}
                 : linesAreCut  ? strokesAlong(stroke, *cut.lines)
                                : std::vector{stroke};
    }
    if (showsFill(shape) || !hasStroke(shape.style)) {
        Shape fill{cut.fill.value_or(shape.path), shape.style};
        fill.style.stroke = NoPaint{};
        shapes.insert(shape.style.strokeBehindFill ? shapes.end() : shapes.begin(), std::move(fill));
    }
    return shapes;
}

bool resistsCutting(const Node& leaf)
{
    const auto isShaded = [](const Shape& shape) {
        return std::holds_alternative<VertexColorsPtr>(shape.style.fill) ||
               std::holds_alternative<VertexColorsPtr>(shape.style.stroke);
    };
    return leaf.image() != nullptr || leaf.copy() != nullptr || leaf.perspective ||
           std::ranges::any_of(shapesOf(leaf), isShaded);
}

} // namespace spandrel::edit::clipping
