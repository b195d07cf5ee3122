#include "core/raster/kernels.h"

namespace spandrel {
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

} // namespace

void packWide(const Rgba* pixels, int count, std::uint16_t* out)
{
    for (int i = 0; i < count; ++i) {
        const Rgba levels = withAlphaApart(pixels[i]) * 65535 + 0.5F;
        for (int channel = 0; channel < 4; ++channel)
            *out++ = static_cast<std::uint16_t>(levels[channel]);
    }
}

Kernels plainKernels()
{
    return {
        .fillBehind =
            [](Rgba* pixels, int count, const Rgba& color) {
                for (int i = 0; i < count; ++i)
                    pixels[i] = over(pixels[i], color);
            },
        .paintBehind =
            [](Rgba* pixels, int count, const Rgba* colors, float opacity) {
                for (int i = 0; i < count; ++i)
                    pixels[i] = over(pixels[i], colors[i] * opacity);
            },
        .packStraight =
            [](const Rgba* pixels, int count, std::uint32_t* out) {
                for (int i = 0; i < count; ++i)
                    out[i] = packedArgb(withAlphaApart(pixels[i]));
            },
        .packPremultiplied =
            [](const Rgba* pixels, int count, std::uint32_t* out) {
                for (int i = 0; i < count; ++i)
                    out[i] = packedArgb(pixels[i]);
            },
    };
}

} // namespace spandrel
