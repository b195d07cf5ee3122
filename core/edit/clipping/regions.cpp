#include "core/edit/clipping/regions.h"

#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel::edit::clipping {
namespace {

overlay::FilledPath coveredArea(const Item& item, const Transform& fromOwn, bool asOperand)
{
    std::vector<overlay::FilledPath> parts;
    if (const Items* children = item.children()) {
        children->forEach([&](const Item& child) {
            if (child.appearance.visible)
                parts.push_back(coveredArea(child, fromOwn * child.appearance.transform, asOperand));
        });
    } else if (const Image* image = item.image()) {
        if (asOperand)
            throw Failure(
                QCoreApplication::translate("Clipping", "An image has no outline to combine. Clip it instead."));
        parts.push_back({placedPath(Path::rectangle(image->frame), item.warp(), fromOwn)});
    }
    for (const Shape& shape : item.shapes()) {
        if (asOperand && isOpenLine(shape))
            parts.push_back({placedPath(strokeAsShape(shape, fromOwn).path, item.warp(), fromOwn)});
        else
            parts.push_back({placedPath(shape.path, item.warp(), fromOwn), shape.style.fillRule});
    }
    return withinClips(parts.size() == 1 ? std::move(parts.front())
                                         : overlay::FilledPath{overlay::combine(parts, overlay::BooleanOp::Union)},
                       item, fromOwn);
}

} // namespace

Path placedPath(const Path& path, const std::optional<Homography>& warp, const Transform& fromOwn)
{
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

overlay::FilledPath regionOf(const Item& item, const Transform& fromOwn)
{
    return item.appearance.visible ? coveredArea(item, fromOwn, false) : overlay::FilledPath{};
}

overlay::FilledPath operandOf(const Item& item, const Transform& fromOwn) { return coveredArea(item, fromOwn, true); }

Path outlinesOf(const Item& item, const Transform& fromOwn)
{
    Path outlines;
    if (const Items* children = item.children())
        children->forEach([&](const Item& child) {
            if (child.appearance.visible)
                outlines.append(outlinesOf(child, fromOwn * child.appearance.transform));
        });
    for (const Shape& shape : item.shapes())
        outlines.append(placedPath(shape.path, item.warp(), fromOwn));
    return outlines;
}

overlay::FilledPath withinClips(overlay::FilledPath area, const Item& item, const Transform& fromOwn)
{
    for (const Matte& matte : item.mattes)
        if (matte.isClip())
            area = {overlay::combine(
                std::move(area), regionOf(*matte.content, fromOwn * matte.content->appearance.transform),
                matte.kind == Matte::Kind::Clip ? overlay::BooleanOp::Intersect : overlay::BooleanOp::Subtract)};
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
    if (std::exchange(pen.hairline, false)) {
        pen.width = 1 / toPage.largestScale();
        pen.profiles.clear();
    }
    const auto arrowed = arrowedStroke(shape);
    Path outline = hasAlignedStroke(shape) ? alignedStrokeArea(shape)
                                           : overlay::strokeToPath(arrowed ? arrowed->shaft : shape.path, pen);
    if (arrowed)
        outline = overlay::combine({outline}, {arrowed->heads}, overlay::BooleanOp::Union);
    return {std::move(outline), {.fill = shape.style.stroke, .fillOpacity = shape.style.strokeOpacity}};
}

} // namespace spandrel::edit::clipping
