#include "core/edit/clipping/regions.h"

#include "core/document/arrowheads.h"
#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel::edit::clipping {
namespace {

overlay::FilledPath coveredArea(const Node& node, const Transform& fromOwn, bool asOperand)
{
    std::vector<overlay::FilledPath> parts;
    if (const Group* group = node.group()) {
        for (const NodePtr& child : group->children)
            if (child->visible)
                parts.push_back(coveredArea(*child, fromOwn * child->transform, asOperand));
    } else if (const Image* image = node.image()) {
        if (asOperand)
            throw Failure(
                QCoreApplication::translate("Clipping", "An image has no outline to combine. Clip it instead."));
        parts.push_back({placedPath(Path::rectangle(image->frame), node, fromOwn)});
    }
    for (const Shape& shape : shapesOf(node)) {
        if (asOperand && isOpenLine(shape))
            parts.push_back({placedPath(strokeAsShape(shape, fromOwn).path, node, fromOwn)});
        else
            parts.push_back({placedPath(shape.path, node, fromOwn), shape.style.fillRule});
    }
    return withinClips(parts.size() == 1 ? std::move(parts.front())
                                         : overlay::FilledPath{overlay::combine(parts, overlay::BooleanOp::Union)},
                       node, fromOwn);
}

} // namespace

Path placedPath(const Path& path, const Node& leaf, const Transform& fromOwn)
{
    const auto warp = warpOf(leaf);
    if (!warp)
        return path.transformed(fromOwn);
    Polylines lines = flatten(path, overlay::flatteningToleranceFor(path.controlBounds()));
    for (Point& p : lines.points)
        p = fromOwn.map(warp->mapBeforeHorizon(p));
    Path placed;
    for (std::size_t i = 0; i < lines.size(); ++i)
        placed.append(Path::polygon(lines[i], lines.isClosed(i)));
    return placed;
}

overlay::FilledPath regionOf(const Node& node, const Transform& fromOwn)
{
    return node.visible ? coveredArea(node, fromOwn, false) : overlay::FilledPath{};
}

overlay::FilledPath operandOf(const Node& node, const Transform& fromOwn) { return coveredArea(node, fromOwn, true); }

Path outlinesOf(const Node& node, const Transform& fromOwn)
{
    Path outlines;
    if (const Group* group = node.group())
        for (const NodePtr& child : group->children)
            if (child->visible)
                outlines.append(outlinesOf(*child, fromOwn * child->transform));
    for (const Shape& shape : shapesOf(node))
        outlines.append(placedPath(shape.path, node, fromOwn));
    return outlines;
}

overlay::FilledPath withinClips(overlay::FilledPath area, const Node& node, const Transform& fromOwn)
{
    for (const Clip& clip : node.clips)
        if (clip.enabled)
            area = {overlay::combine(std::move(area), regionOf(*clip.region, fromOwn * clip.region->transform),
                                     clip.inverted ? overlay::BooleanOp::Subtract : overlay::BooleanOp::Intersect)};
    return area;
}

bool showsFill(const Shape& shape)
{
    const auto isLine = [](const Subpath& subpath) {
        return subpath.segments.empty() || (subpath.segments.size() == 1 && subpath.segments.front().straight);
    };
    return paints(shape.style.fill) && !std::ranges::all_of(shape.path.subpaths(), isLine);
}

bool isOpenLine(const Shape& shape)
{
    return hasStroke(shape.style) && !showsFill(shape) &&
           std::ranges::count(shape.path.verbs(), Path::Verb::Close) == 0 &&
           std::ranges::none_of(shape.path.subpaths(), [](const Subpath& subpath) {
               return subpath.segments.size() > 1 && subpath.segments.back().curve.p3 == subpath.start;
           });
}

Shape strokeAsShape(const Shape& shape, const Transform& toPage)
{
    Pen pen = shape.style.pen;
    if (std::exchange(pen.hairline, false))
        pen.width = 1 / toPage.largestScale();
    const auto arrowed = arrowedStroke(shape);
    Path outline = overlay::strokeToPath(arrowed ? arrowed->shaft : shape.path, pen);
    if (arrowed)
        outline = overlay::combine({outline}, {arrowed->heads}, overlay::BooleanOp::Union);
    return {std::move(outline), {.fill = shape.style.stroke, .fillOpacity = shape.style.strokeOpacity}};
}

} // namespace spandrel::edit::clipping
