#pragma once

#include <cstdint>
#include <exception>
#include <functional>

namespace spandrel::trace {

inline constexpr std::size_t mostPixels = 80'000'000;
/// Of all the edges together, in sides of pixels. A crowded A4 page at 300 dpi has about a million.
inline constexpr std::size_t longestEdges = 6'000'000;
inline constexpr std::size_t mostOutlines = 50'000;
inline constexpr std::size_t mostColors = 64;
inline constexpr std::size_t mostPixelColors = 1024;
inline constexpr std::size_t mostPixelCorners = 1'000'000;

/// Each limit is tested before the slow work that it guards.
struct PastLimit : std::exception {
    enum class Kind : std::uint8_t { Edges, Outlines, PixelColors, PixelCorners };

    explicit PastLimit(Kind which) : kind(which) {}
    const char* what() const noexcept override { return "the image is too intricate to trace"; }

    Kind kind;
};

/// Is told the share of the work that is done, from 0 to 1.
using Progress = std::function<void(double)>;

} // namespace spandrel::trace
