#pragma once

#include <cstdint>
#include <span>

namespace spandrel::trace {

/// Finds how bright the paper is at each place, and turns each pixel into how much darker it is: 0 for paper, 255 for
/// black. Returns the standard deviation of the paper's grain, on that scale.
double replaceLumaByDarkness(std::span<std::uint8_t> pixels, int width, int height);

} // namespace spandrel::trace
