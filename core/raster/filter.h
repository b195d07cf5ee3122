#pragma once

#include "core/raster/filter_graph.h"

namespace spandrel::raster {

/// The device pixels from which paint can be carried into a view.
struct FilterReads {
    Rect source;
    Rect backdrop = {};
    Rect images = {};
};

FilterReads inputsOf(const FilterGraph& graph, const Transform& toDevice, const Rect& view);

/// Graphs, each of which has the result of the one before as its source.
struct Filter {
    std::vector<FilterGraph> graphs;
    /// Cuts off the first source and the last result.
    std::optional<Rect> region;

    /// The box that the result can reach, given the box of the source. It holds what is read of the backdrop too.
    Rect reach(const Rect& source) const;
    /// Holds the same, and every result on the way that has bounds.
    Rect workArea(const Rect& source) const;

    FilterReads inputs(const Transform& toDevice, const Rect& view) const;
    bool readsBackdrop() const { return std::ranges::any_of(graphs, &FilterGraph::readsBackdrop); }

    /// The same as a single graph. `area` is its region, unless there is one already that holds for all.
    FilterGraph joined(const std::optional<Rect>& area = {}) const;
    /// Whether the source's own edges are blurred.
    bool blursSource() const;
};

/// A result that is the untouched source, within the region, with something behind it, in front of it, or both.
struct SourceLayers {
    std::optional<FilterGraph> behind;
    std::optional<FilterGraph> inFront;
};

/// Nothing if the result is of another kind. Layers that are merged in linear light count only if `inLightToo`.
std::optional<SourceLayers> layersAroundSource(const FilterGraph& graph, bool inLightToo);

} // namespace spandrel::raster
