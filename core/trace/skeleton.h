#pragma once

#include "core/trace/thinning.h"

namespace spandrel::trace {

/// The pixels of a thinned line from one fork or tip to the next, both included.
struct Branch {
    std::vector<Pixel> pixels;
    /// At its first and its last pixel.
    std::array<bool, 2> isTip{};
    /// A ring with no fork. Its first pixel is not repeated.
    bool closed = false;

    Pixel end(std::size_t which) const { return which == 0 ? pixels.front() : pixels.back(); }
    double length() const;
};

/// The branches of a thinned mask, without the spurs that bumps and corners of the ink give it. Throws PastLimit.
std::vector<Branch> branchesOf(Labels skeleton, const Depths& depths);

} // namespace spandrel::trace
