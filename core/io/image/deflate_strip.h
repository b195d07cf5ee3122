#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace spandrel::io::image {

/// Raw deflate data that other strips' can follow, unless it is the last. `bytes` is used as scratch space.
std::vector<std::uint8_t> deflateStrip(std::span<std::uint8_t> bytes, int level, bool isLast);

} // namespace spandrel::io::image
