#pragma once

#include "core/fill/address.h"

namespace spandrel::fill {

/// Where in the tree a new fill goes.
struct FillPlace {
    Address level;
    NodeKey layer = 0;
    NodeKey parent = 0;
    Transform parentToPage;
};

/// What lies in and around a region.
struct Surroundings {
    /// The frontmost paint that the fill replaces. Empty: none, or only the page's background.
    Address highestPaint;
    /// The other objects near it, which it should stay under.
    std::vector<Address> art = {};
    /// Whether the clips of a group around `highestPaint` leave the whole region showing.
    std::function<bool(NodeKey group)> clipsAdmit = {};
};

/// The layer that the user is working on.
struct CurrentLayer {
    /// Nothing if the fill is left to choose.
    std::optional<std::size_t> index;
    /// The fill goes on it whatever lies above.
    bool isBinding = false;
};

/// Just above the highest paint, but outside any group that would fade or cut the fill. It goes up to the current
/// layer if that passes no art, or if it has to. Throws Failure if the paint's layer is locked and none above will do.
FillPlace placeFill(const Document& document, const Surroundings& around, const CurrentLayer& current);

/// Nothing if there is no such layer. Throws Failure if it is locked or hidden.
std::optional<std::size_t> editableLayerIndex(const Document& document, NodeKey layer);

} // namespace spandrel::fill
