#include "core/fill/live/placed_fill.h"

namespace spandrel::fill::live {
namespace {

void collectFills(const Node& group, const Transform& toPage, bool locked, Address& address,
                  std::vector<PlacedFill>& fills)
{
    address.push_back(0);
    for (const NodePtr& child : group.group()->children) {
        if (child->group() != nullptr)
            collectFills(*child, toPage * child->transform, locked || child->locked, address, fills);
        else if (liveFillOf(*child) != nullptr)
            fills.push_back({child.get(), address, toPage, locked || child->locked});
        ++address.back();
    }
    address.pop_back();
}

} // namespace

std::vector<PlacedFill> liveFillsIn(const Document& document)
{
    std::vector<PlacedFill> fills;
    Address address;
    collectFills(*document.root, document.root->transform, false, address, fills);
    return fills;
}

map::Rings outlineOf(const Node& fill, const Transform& toPage, const map::Precision& precision)
{
    map::Rings rings = flatten(fill.shape()->path, precision.flatness, toPage).rings();
    const auto isInReach = [](Point p) { return Rect{0, 0, 0, 0}.grown(1e12).contains(p); };
    std::erase_if(rings, [&](const Ring& ring) { return !std::ranges::all_of(ring, isInReach); });
    rings = map::withoutIdleCorners(std::move(rings), precision.flatness / 16);
    return map::areaOf(rings) < 0 ? map::reversed(std::move(rings)) : rings;
}

} // namespace spandrel::fill::live
