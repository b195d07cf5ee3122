#include "core/fill/seam_backing.h"

#include "core/fill/live/placed_fill.h"
#include "core/fill/shape/vicinity.h"
#include "core/geometry/overlay/curve_memory.h"

#include <QCoreApplication>
#include <map>

namespace spandrel::fill {
namespace {

/// In Fineness::pixel: how far a strip lies over the art, and under the fill.
constexpr double overArt = 0.75;
constexpr double underFill = 1.5;

/// What shows of each flat colour below the fill in the band around it.
std::map<std::uint32_t, overlay::Polygons> coloursIn(overlay::Polygons band, const shape::Vicinity& vicinity,
                                                     const Address& level)
{
    std::map<std::uint32_t, overlay::Polygons> colours;
    for (const shape::Sheet* sheet : vicinity.sheets()) {
        if (sheet->isAbove(level) || !sheet->bounds.intersects(shape::extentOf(band)))
            continue;
        if (sheet->hidesAll() && !sheet->unreliable && sheet->look.texture == 0)
            colours[sheet->look.color] =
                shape::sum(colours[sheet->look.color], shape::common(band, vicinity.areaOf(*sheet)));
        band = shape::without(band, vicinity.areaOf(*sheet));
    }
    return colours;
}

std::vector<NodePtr> backingOf(const Document& document, const live::PlacedFill& fill)
{
    const shape::Fineness fineness(document.page());
    const auto toParent = fill.parentToPage.inverted();
    if (!toParent || !fill.pageBounds().intersects(document.page()))
        return {};
    const shape::Vicinity vicinity(document, fill.pageBounds().grown(fineness.pixel).intersected(document.page()));
    const auto own = std::ranges::find(vicinity.sheets(), fill.node->key, &shape::Sheet::key);
    if (own == vicinity.sheets().end() || !(*own)->hidesAll() || (*own)->unreliable || (*own)->isStroke())
        return {};

    shape::Sheets hiding;
    std::copy_if(vicinity.sheets().begin(), own, std::back_inserter(hiding), [](auto* s) { return s->hidesAll(); });
    const overlay::FilledRings& area = vicinity.areaOf(**own);
    const overlay::FilledRings window = shape::boxArea(vicinity.window());
    const overlay::Offsetting round{.tolerance = fineness.grain};
    const overlay::Polygons rim = shape::common(
        shape::without(overlay::offset(overlay::polygonsOf(area), 1.5 * fineness.hair(), round), area), window);
    const overlay::Polygons exposed = shape::substantial(shape::without(rim, vicinity.areaOf(hiding)), fineness);
    if (exposed.empty())
        return {};

    std::vector<NodePtr> strips;
    const overlay::Polygons band =
        shape::common(shape::without(overlay::offset(exposed, overArt * fineness.pixel, round), area), window);
    for (const auto& [colour, shown] : coloursIn(band, vicinity, fill.address)) {
        const overlay::Polygons touching = shape::substantial(shape::common(shown, overlay::toArea(exposed)), fineness);
        if (touching.empty())
            continue;
        const overlay::Polygons reach = overlay::offset(touching, underFill * fineness.pixel, round);
        const overlay::Polygons strip = shape::common(
            reach, overlay::toArea(overlay::combine(overlay::toArea(shown), area, overlay::BooleanOp::Union)));
        strips.push_back(
            makeNode({.content = Shape{overlay::compactPath(strip, fineness.fit()), {.fill = colorOfArgb(colour)}},
                      .transform = *toParent,
                      .name = QCoreApplication::translate("Bucket", "Fill backing")}));
    }
    return strips;
}

} // namespace

Document withSeamsBacked(const Document& document)
{
    std::unordered_map<NodeKey, std::vector<NodePtr>> backings;
    KeySet keys;
    for (const live::PlacedFill& fill : live::liveFillsIn(document)) {
        backings[fill.node->key] = backingOf(document, fill);
        keys.insert(fill.node->key);
    }
    return rewritten(document, keys, [&](const Located& fill) {
        std::vector<NodePtr> nodes = backings.at(fill.node->key);
        nodes.push_back(fill.node);
        return nodes;
    });
}

} // namespace spandrel::fill
