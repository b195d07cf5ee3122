#pragma once

#include "core/trace/grid.h"

#include <cstdint>
#include <functional>
#include <span>

namespace spandrel::trace {

/// Which of a few kinds each pixel is.
using Labels = Grid<std::uint8_t>;

/// The pixels of one row from `left` up to, but without, `right`.
struct Run {
    int y;
    int left;
    int right;
};

/// Visits each set of pixels that have one label and touch by sides or corners.
void forEachArea(const Labels& labels, const std::function<void(std::span<const Run>)>& visit);

/// How many times larger a speck may be if it has the one label and lies on the other. It is at least 1.
using Faintness = std::function<double(std::uint8_t, std::uint8_t)>;

/// Each area smaller than `speckArea`, and each faint fringe, takes the label with which it has the most border.
void absorbSpecks(
    Labels& labels, double speckArea, const Faintness& faintness = [](int, int) { return 1.0; });

} // namespace spandrel::trace
