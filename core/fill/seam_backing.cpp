#include "core/fill/seam_backing.h"

#include "core/fill/live/placed_fill.h"
#include "core/fill/map/offset.h"
#include "core/fill/map/region_map.h"
#include "core/fill/shape/outline_fit.h"

#include <QCoreApplication>
#include <set>

namespace spandrel::fill {
namespace {

/// In Precision::pixel: how far a strip lies over the art, and under the fill.
constexpr double stripReach = 1.5;

/// Null unless one flat colour is all that shows.
const map::PaintedArea* flatPaintOf(const map::Face& face)
{
    const map::PaintedArea* paint = face.stack.empty() ? nullptr : face.stack.front();
    return paint != nullptr && paint->occludes() && !paint->soft ? paint : nullptr;
}

std::vector<NodePtr> backingOf(const map::RegionMap& map, const live::PlacedFill& fill)
{
    const map::PlanarMap& planar = map.planar();
    const double reach = stripReach * map.precision().pixel;
    const Rect near = fill.pageBounds().grown(reach);
    const auto toParent = fill.parentToPage.inverted();
    if (!toParent)
        return {};
    const AddressBook book = addressesIn(map.document(), near);
    const auto isFill = [&](const map::Face& face) {
        const map::PaintedArea* paint = flatPaintOf(face);
        return paint != nullptr && paint->source == fill.node->key && !paint->isStroke;
    };
    // Zero unless the face shows flat art that lies below the fill.
    const auto colorBelow = [&](const map::Face& face) -> std::uint32_t {
        const map::PaintedArea* paint = flatPaintOf(face);
        if (paint == nullptr || paint->color.texture != 0 || map::isSliver(face, map.precision()))
            return 0;
        const auto object = book.find(paint->source);
        return object == book.end() || object->second.address < fill.address ? paint->color.argb : 0;
    };

    const map::Faces own = facesIn(planar, near, isFill, nullptr);
    std::set<std::uint32_t> colors;
    for (const map::Face* face : own)
        planar.forEachNeighbour(*face, [&](Point, Point, const map::Face& other) { colors.insert(colorBelow(other)); });
    colors.erase(0);

    std::vector<NodePtr> strips;
    for (const std::uint32_t color : colors) {
        const auto isArt = [&](const map::Face& face) { return colorBelow(face) == color; };
        Path seams;
        for (const Ring& seam : sharedEdges(planar, own, isArt, nullptr))
            seams.append(Path::polygon(seam, false));
        const Pen pen{.width = 2 * reach, .cap = LineCap::Round, .join = LineJoin::Round};
        const map::Faces allowed = facesIn(
            planar, near, [&](auto& face) { return isFill(face) || isArt(face); }, nullptr);
        const map::Rings strip = map::selected(
            {strokeOutline(seams, pen, map.precision().flatness).rings(), outlineOf(planar, allowed, nullptr)}, {},
            map.precision(), nullptr);
        strips.push_back(makeNode(
            {.content = Shape{shape::fittedOutline(strip, map.precision(), nullptr), {.fill = colorOfArgb(color)}},
             .transform = *toParent,
             .name = QCoreApplication::translate("Bucket", "Fill backing")}));
    }
    return strips;
}

} // namespace

Document withSeamsBacked(const Document& document)
{
    const std::vector<live::PlacedFill> fills = live::liveFillsIn(document);
    if (fills.empty())
        return document;
    const map::RegionMap map(document, {}, nullptr);
    std::unordered_map<NodeKey, std::vector<NodePtr>> backings;
    KeySet keys;
    for (const live::PlacedFill& fill : fills) {
        backings[fill.node->key] = backingOf(map, fill);
        keys.insert(fill.node->key);
    }
    return rewritten(document, keys, [&](const Located& fill) {
        std::vector<NodePtr> nodes = backings.at(fill.node->key);
        nodes.push_back(fill.node);
        return nodes;
    });
}

} // namespace spandrel::fill
