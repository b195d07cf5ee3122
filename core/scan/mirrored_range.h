#pragma once

#include <algorithm>
#include <cstdint>

namespace spandrel::scan {

/// The distances from an axis of symmetry at which a column, or its mirror image, can be in view.
struct MirroredRange {
    std::int64_t first = 0;
    std::int64_t last = 0;

    /// For the columns from `low` to `high`, measured from the axis.
    static constexpr MirroredRange of(std::int64_t low, std::int64_t high)
    {
        return {std::max({low, -high, std::int64_t{0}}), std::max(-low, high)};
    }
};

} // namespace spandrel::scan
