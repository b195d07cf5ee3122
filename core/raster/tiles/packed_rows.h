#pragma once

#include "core/raster/coverage/tiling.h"

#include <array>
#include <cstring>

namespace spandrel::raster::tiles {

/// Where a tile's finished pixels go, as 0xAARRGGBB.
struct PackedRows {
    unsigned char* first = nullptr;
    std::ptrdiff_t bytesPerRow = 0;

    std::uint32_t* row(int y) const { return reinterpret_cast<std::uint32_t*>(first + y * bytesPerRow); }

    [[gnu::always_inline]] void fill(int y, coverage::RowMask pixels, std::uint32_t argb) const
    {
        const std::array four{argb, argb, argb, argb};
        while (pixels != 0) {
            const auto [first, end] = coverage::takeRun(pixels);
            std::uint32_t* out = row(y) + first;
            const std::ptrdiff_t count = end - first;
            // Overlapping stores need no loop for the last few pixels.
            if (count < 4) {
                out[0] = out[count / 2] = out[count - 1] = argb;
                continue;
            }
            for (std::ptrdiff_t i = 4; i < count - 4; i += 8) {
                std::memcpy(out + i, four.data(), sizeof four);
                std::memcpy(out + std::min(i + 4, count - 4), four.data(), sizeof four);
            }
            std::memcpy(out, four.data(), sizeof four);
            std::memcpy(out + count - 4, four.data(), sizeof four);
        }
    }
};

} // namespace spandrel::raster::tiles
