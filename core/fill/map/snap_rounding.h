#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace spandrel::fill::map {

/// No coordinate is farther than 2^30 from another, so that cross products are exact.
struct GridPoint {
    std::int64_t x = 0;
    std::int64_t y = 0;

    auto operator<=>(const GridPoint&) const = default;
};

constexpr GridPoint operator-(GridPoint a, GridPoint b) { return {a.x - b.x, a.y - b.y}; }
constexpr std::int64_t turnOf(GridPoint a, GridPoint b) { return a.x * b.y - a.y * b.x; }

struct GridSegment {
    GridPoint from;
    GridPoint to;
    /// The caller's, handed on to the fragments.
    std::uint32_t owner = 0;
};

/// A part of a segment between two vertices, of which `low` has the lower index.
struct Fragment {
    std::uint32_t low = 0;
    std::uint32_t high = 0;
    std::uint32_t owner = 0;
    /// 1 if the segment runs from `low` to `high`, otherwise -1.
    int direction = 1;
};

struct NodedSegments {
    /// In rising order.
    std::vector<GridPoint> vertices;
    /// By their ends, so those that coincide are neighbours.
    std::vector<Fragment> fragments;
};

/// Hobby's snap rounding: each end and each crossing makes its grid square a vertex, and every segment is led through
/// all such squares that it passes. Fragments then meet only at their ends, however degenerate the input is.
NodedSegments snapRounded(std::vector<GridSegment> segments);

} // namespace spandrel::fill::map
