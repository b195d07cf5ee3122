#pragma once

#include "core/fill/live/placed_fill.h"
#include "core/fill/shape/vicinity.h"

namespace spandrel::fill::live {

/// A point just inside a fill's outer edge. It moves with the object that makes the edge there, and so stays on the
/// fill's side of it however far the object goes.
struct Foothold {
    Point at;
    /// Zero at the page's border and across a closed gap.
    NodeKey owner = 0;
    bool moved = false;
};

/// About `count` of them, evenly spread along the outer edges.
std::vector<Foothold> footholdsAround(const overlay::Polygons& shown, const shape::Vicinity& vicinity, int count);

/// How a fill stood among its neighbours before an edit, carried over to after it.
struct Footing {
    /// Those whose owner is gone are left out.
    std::vector<Foothold> footholds = {};
    bool hadOwners = false;
    /// Set if all owners moved as one figure.
    std::optional<Transform> carried = {};
    /// Translucent objects that lie over the fill as shading, and are no boundary to it.
    KeySet shading = {};
};

/// `old` is the fill in `before`, and `now` the same one in `after`.
Footing footingOf(const Document& before, const PlacedFill& old, const Document& after, const PlacedFill& now);

/// The sheets that a fill looks at: no live fills but those in `seen`.
shape::SheetFilter seenBy(const PlacedFill& fill, KeySet seen = {}, KeySet shading = {});

} // namespace spandrel::fill::live
