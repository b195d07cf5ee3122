#pragma once

#include "core/fill/map/flood.h"

// Offsets come in two steps. A raw outline has each edge moved out, and may cross itself; the area is where it winds
// positively. A map of it then gives the clean outline. The functions that take `cancelled` throw Cancelled.

namespace spandrel::fill::map {

/// How a raw outline gets round corners.
struct Joins {
    /// How closely chords follow round joins. Zero: corners stay sharp, down to about 10°.
    double roundness = 0;
    /// Inner bends go by way of the corner itself whenever the edges are too short to meet. That makes many crossings,
    /// but without it a loop that is smaller than the offset turns inside out instead of vanishing.
    bool exact = false;
    /// If it is set: whether a join may take in the triangle between a corner and a line beyond it.
    std::function<bool(Point corner, Point from, Point to)> isClear = {};
};

/// `depths[i]` is how far the edge from corner i moves out.
Ring rawOffset(const Ring& ring, std::span<const double> depths, const Joins& joins);
/// Outwards, or inwards if `distance` is negative.
Rings rawOffset(const Rings& rings, double distance, const Joins& joins = {});

/// Each outline is a translucent paint of its own, whose `source` is its index. The first is in front.
PlanarMap mapOfOutlines(std::vector<Rings> outlines, Winding winding, const Precision& precision);

/// The clean outline of a raw one, as far as it lies within `limit`.
Rings resolved(Rings raw, const Rect& limit, const Precision& precision, const std::atomic<bool>* cancelled);
/// The clean outline of each connected piece.
std::vector<Rings> resolvedPieces(Rings raw, const Precision& precision, const std::atomic<bool>* cancelled);

/// What lies in the non-zero fill of all of `inside`, which is not empty, and of none of `outside`.
Rings selected(std::vector<Rings> inside, std::vector<Rings> outside, const Precision& precision,
               const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::map
