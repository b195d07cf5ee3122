#pragma once

#include "core/geometry/stroke.h"
#include "core/trace/outlines.h"

namespace spandrel::trace {

struct CentreLine {
    Path path;
    Pen pen;
};

struct CentreLines {
    std::vector<CentreLine> lines;
    /// The outlines of ink that is several times as broad as the typical line, and so was filled in and not drawn.
    Path solids;
};

/// Throws PastLimit, and watches the CancellationScope.
CentreLines centreLinesOf(const SharpInk& sharp, double speckArea, const Progress& progress);

} // namespace spandrel::trace
