#pragma once

#include "core/raster/filter_graph.h"

/// Where a graph's results can lie, what they are made from, and the pixels in which they are worked out.
namespace spandrel::raster {

/// A Gaussian has under a thousandth of its weight past this many deviations.
inline constexpr double gaussianReach = 3.3;

/// A box for each primitive of a graph, and for what goes into it.
struct GraphBoxes {
    std::vector<Rect> primitives;
    Rect source;
    Rect backdrop;

    const Rect& of(FilterInput input) const;
    Rect& of(FilterInput input);
};

/// Around all that each result can paint, before its subregion cuts it off.
GraphBoxes uncutBounds(const FilterGraph& graph, const Rect& source);
/// Around all that the graph's result can paint.
Rect resultBounds(const FilterGraph& graph, const Rect& source);
/// For a graph in pixels: the part of each result that it takes to make `view` of the last.
GraphBoxes neededParts(const FilterGraph& graph, const Rect& view);

/// In other coordinates. What follows the axes, such as a region, stays upright, and noise is left as it is.
FilterGraph transformed(FilterGraph graph, const Transform& by);

/// The pixels in which a graph is worked out. They are the device's, unless the object is turned or mirrored and a
/// primitive depends on its axes.
struct FilterGrid {
    FilterGrid(const FilterGraph& graph, const Transform& objectToDevice);

    Transform fromObject;
    Transform toDevice;
    Transform fromDevice;
    /// With every length in the grid's pixels, and every region on their borders.
    FilterGraph graph;

    bool followsObjectAxes() const { return fromObject.b == 0 && fromObject.c == 0; }
};

} // namespace spandrel::raster
