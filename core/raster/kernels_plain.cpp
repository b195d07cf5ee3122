#include "core/raster/kernels.h"
#include <utility>

namespace spandrel::raster {
namespace {

Rgba withAlphaApart(Rgba color)
{
    Rgba straight = straightened(color);
    straight[3] = alphaOf(clamped(color));
    return straight;
}

std::uint32_t packedArgb(Rgba color)
{
    const Rgba levels = clamped(color) * 255 + roundingBias;
    const auto level = [&](int channel) { return static_cast<std::uint32_t>(levels[channel]); };
    return level(3) << 24 | level(0) << 16 | level(1) << 8 | level(2);
}

std::uint32_t packedStraight(Rgba color) { return packedArgb(withAlphaApart(color)); }

} // namespace

void packWide(const Rgba* row, coverage::RowMask mask, std::uint16_t* out)
{
    coverage::forEachBit(mask, [&](int x) {
        const Rgba levels = withAlphaApart(row[x]) * 65535 + 0.5F;
        for (int channel = 0; channel < 4; ++channel)
            out[4 * x + channel] = static_cast<std::uint16_t>(levels[channel]);
    });
}

Kernels plainKernels()
{
    return withBaselineKernels({
        .name = "plain",
        .fillBehind =
            [](Rgba* tile, coverage::RowMask rows, const coverage::RowMask* masks, const Rgba& color) {
                coverage::forEachBit(rows, [&](int y) {
                    Rgba* row = tile + std::ptrdiff_t{y} * coverage::rowStride;
                    coverage::forEachBit(masks[y], [&](int x) { row[x] = over(row[x], color); });
                });
            },
        .paintBehind =
            [](Rgba* pixels, int count, const Rgba* colors, float opacity) {
                for (int i = 0; i < count; ++i)
                    pixels[i] = over(pixels[i], colors[i] * opacity);
            },
        .fillPacked =
            [](unsigned char* first, std::ptrdiff_t bytesPerRow, coverage::RowMask rows, const coverage::RowMask* masks,
               std::uint32_t argb) {
                coverage::forEachBit(rows, [&](int y) {
                    auto* row = reinterpret_cast<std::uint32_t*>(first + y * bytesPerRow);
                    coverage::forEachRun(masks[y], [&](int x, int count) { std::fill_n(row + x, count, argb); });
                });
            },
        .packStraight =
            [](Rgba* row, coverage::RowMask mask, std::uint32_t* out) {
                coverage::forEachBit(mask, [&](int x) { out[x] = packedStraight(std::exchange(row[x], Rgba{})); });
            },
        .packPremultiplied =
            [](Rgba* row, coverage::RowMask mask, std::uint32_t* out) {
                coverage::forEachBit(mask, [&](int x) { out[x] = packedArgb(std::exchange(row[x], Rgba{})); });
            },
    });
}

} // namespace spandrel::raster
