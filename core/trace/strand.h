#pragma once

#include "core/trace/ink_map.h"
#include "core/trace/polyline.h"
#include "core/trace/skeleton.h"

namespace spandrel::trace {

/// The middle of a stretch of ink, found between pixels, with the ink's width at each point. It has at least one.
struct Strand {
    Ring points;
    std::vector<double> widths;
    bool closed = false;

    /// From the first point (0) or the last (1), away from the rest. It has no heading if the strand is one point.
    Ray leaving(std::size_t end) const;
    /// Adds a point beyond an end, with the width that is there.
    void extend(std::size_t end, Point to);
    void reverse();
};

/// It stops short of forks, where other lines hide its edges, and runs on to the middle of the cap at a tip.
Strand strandOf(const Branch& branch, const InkMap& ink, const Depths& depths);

} // namespace spandrel::trace
