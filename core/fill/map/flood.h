#pragma once

#include "core/fill/map/planar_map.h"
#include "core/geometry/cancellation.h"

#include <unordered_set>

// From single faces to connected sets of them, and from sets to outlines. All of it throws Cancelled.

namespace spandrel::fill::map {

using Faces = std::vector<const Face*>;
using FaceSet = std::unordered_set<const Face*>;
using FaceTest = std::function<bool(const Face&)>;

/// No wider than what flattening leaves between shapes that touch.
inline bool isSliver(const Face& face, const Precision& precision)
{
    return 2 * face.area < 1.5 * precision.flatness * face.perimeter;
}

/// What a flood gets across, beside the edges between faces that it accepts.
enum class Crossing : std::uint8_t { EdgesOnly, Slivers, SliversAndCorners };

/// The accepted faces that are connected to `start`, which comes first, and the slivers that it crossed.
Faces flood(const PlanarMap& map, const Face& start, const FaceTest& accepts, Crossing crossing,
            const std::atomic<bool>* cancelled);

/// The faces within the limit that meet the area and pass the test.
Faces facesIn(const PlanarMap& map, const Rect& area, const FaceTest& test, const std::atomic<bool>* cancelled);

/// The edges between the faces and those neighbours that pass the test, joined end to end. A line that closes ends at
/// the point where it began. Several threads may call the test.
std::vector<Ring> sharedEdges(const PlanarMap& map, const Faces& faces, const FaceTest& isBeyond,
                              const std::atomic<bool>* cancelled);

/// Around all of the faces. Parts that touch at a corner get separate rings.
Rings outlineOf(const PlanarMap& map, const Faces& faces, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::map
