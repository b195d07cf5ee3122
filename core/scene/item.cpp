#include "core/scene/item.h"

#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/document/effects.h"
#include "core/document/text_layout.h"
#include "core/scene/shown_bounds.h"

namespace spandrel::inline scene {
namespace {

Rect paintBounds(const Shape& shape)
{
    Rect box = shape.path.bounds();
    if (paints(shape.style.stroke))
        box = box.grown(shape.style.pen.reach() * (hasAlignedStroke(shape) ? 2 : 1));
    if (const auto arrowed = arrowedStroke(shape))
        box = box.united(arrowed->heads.controlBounds());
    return box;
}

Rect visibleBounds(const Item& item, const Transform& fromOwn, bool withinClips)
{
    Rect box;
    if (const Items* children = item.children()) {
        children->forEach([&](const Item& child) {
            if (child.appearance.visible)
                box = box.united(visibleBounds(child, fromOwn * child.appearance.transform, withinClips));
        });
    } else if (const auto warp = item.warp()) {
        box = (Homography::from(fromOwn) * *warp).mapBounds(leafBox(item));
    } else if (item.shape() != nullptr && (fromOwn.b != 0 || fromOwn.c != 0)) {
        box = item.shape()->path.transformed(fromOwn).bounds();
    } else {
        box = fromOwn.mapBounds(leafBox(item));
    }
    if (!withinClips || item.mattes.empty())
        return box;
    for (const auto& [kind, region] : item.mattes) {
        if (kind == Matte::Kind::Clip)
            box = box.intersected(geometryBounds(*region, fromOwn * region->appearance.transform));
    }
    return narrowedByMattes(box, item, fromOwn);
}

} // namespace

const Item* Shapes::tileOf(const Pattern& pattern) const
{
    if (derived)
        for (const auto& [owner, tile] : derived->tiles)
            if (owner == &pattern)
                return tile.get();
    return nullptr;
}

const Image* Item::image() const
{
    const auto* image = std::get_if<const Image*>(&content);
    return image != nullptr ? *image : nullptr;
}

const TextLayout* Item::longText() const
{
    const auto* shapes = std::get_if<Shapes>(&content);
    return shapes != nullptr && shapes->derived ? shapes->derived->longText.get() : nullptr;
}

std::span<const Shape> Item::shapes() const
{
    if (const TextLayout* layout = longText())
        return layout->ink().shapes;
    const auto* shapes = std::get_if<Shapes>(&content);
    return shapes != nullptr ? shapes->all : std::span<const Shape>();
}

const Shape* Item::shape() const { return text() == nullptr ? shapes().data() : nullptr; }

const Text* Item::text() const
{
    const auto* shapes = std::get_if<Shapes>(&content);
    return shapes != nullptr && shapes->derived ? shapes->derived->text : nullptr;
}

std::optional<Homography> Item::warp() const
{
    const Perspective* perspective = appearance.perspective;
    return perspective != nullptr ? Homography::onto(perspective->source, perspective->corners) : std::nullopt;
}

Rect ownBounds(const Item& item)
{
    Rect box = item.children() != nullptr ? item.children()->bounds()
               : item.shape() == nullptr  ? leafBox(item)
                                          : Rect{};
    if (const TextLayout* layout = item.longText())
        for (const TextLine& line : layout->lines())
            box = box.united(line.ink().bounds);
    else
        for (const Shape& shape : item.shapes())
            box = box.united(paintBounds(shape));
    if (const auto warp = item.warp())
        box = warp->mapBounds(box);
    const EffectStack* filter = item.appearance.filter;
    return filter != nullptr ? box.united(filter->reach(box)) : box;
}

Rect leafBox(const Item& leaf)
{
    if (const Image* image = leaf.image())
        return image->frame;
    const Shape* shape = leaf.shape();
    return shape != nullptr ? shape->path.bounds() : std::get<Shapes>(leaf.content).derived->cellBounds;
}

Rect geometryBounds(const Item& item, const Transform& fromOwn) { return visibleBounds(item, fromOwn, false); }

Rect clippedBounds(const Item& item, const Transform& fromOwn)
{
    // What is clipped away altogether keeps its box, or it could not be found again.
    const Rect shown = visibleBounds(item, fromOwn, true);
    return shown.isEmpty() ? geometryBounds(item, fromOwn) : shown;
}

} // namespace spandrel::inline scene
