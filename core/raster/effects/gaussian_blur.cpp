#include "core/raster/effects/gaussian_blur.h"

#include <algorithm>
#include <numeric>

namespace spandrel::raster::effects {
namespace {

std::vector<float> gaussianTaps(double deviation)
{
    const int radius = static_cast<int>(std::ceil(3 * deviation));
    std::vector<float> taps;
    for (int i = -radius; i <= radius; ++i)
        taps.push_back(static_cast<float>(std::exp(-i * i / (2 * deviation * deviation))));
    const float sum = std::accumulate(taps.begin(), taps.end(), 0.0F);
    for (float& tap : taps)
        tap /= sum;
    return taps;
}

void addScaled(Rgba* out, const Rgba* in, std::ptrdiff_t count, float factor)
{
    for (std::ptrdiff_t i = 0; i < count; ++i)
        out[i] += in[i] * factor;
}

/// Both directions add whole shifted rows, so both read memory in order.
void blurAlong(std::vector<Rgba>& pixels, std::ptrdiff_t width, double deviation, bool down)
{
    if (!(deviation > 0.1))
        return;
    const std::vector<float> taps = gaussianTaps(deviation);
    const std::ptrdiff_t height = std::ssize(pixels) / width;
    std::vector<Rgba> blurred(pixels.size());
    for (std::ptrdiff_t y = 0; y < height; ++y) {
        Rgba* out = blurred.data() + y * width;
        const Rgba* in = pixels.data() + y * width;
        std::ptrdiff_t shift = -std::ssize(taps) / 2;
        for (const float tap : taps) {
            if (down && y + shift >= 0 && y + shift < height)
                addScaled(out, in + shift * width, width, tap);
            else if (!down && std::abs(shift) < width)
                addScaled(out + std::max<std::ptrdiff_t>(-shift, 0), in + std::max<std::ptrdiff_t>(shift, 0),
                          width - std::abs(shift), tap);
            ++shift;
        }
    }
    pixels = std::move(blurred);
}

} // namespace

void gaussianBlur(std::vector<Rgba>& pixels, int width, Point deviation)
{
    blurAlong(pixels, width, deviation.x, false);
    blurAlong(pixels, width, deviation.y, true);
}

} // namespace spandrel::raster::effects
