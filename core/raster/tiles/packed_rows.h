#pragma once

#include <cstddef>
#include <cstdint>

namespace spandrel::raster::tiles {

/// Where a tile's finished pixels go, as 0xAARRGGBB.
struct PackedRows {
    unsigned char* first = nullptr;
    std::ptrdiff_t bytesPerRow = 0;

    std::uint32_t* row(int y) const { return reinterpret_cast<std::uint32_t*>(first + y * bytesPerRow); }
};

} // namespace spandrel::raster::tiles
