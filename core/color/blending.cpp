#include "core/color/blending.h"

#include <algorithm>
#include <cmath>

namespace spandrel::inline color {
namespace {

float screen(float a, float b) { return a + b - a * b; }

float hardLight(float front, float back) { return front <= 0.5F ? 2 * front * back : screen(2 * front - 1, back); }

float softLight(float front, float back)
{
    if (front <= 0.5F)
        return back - (1 - 2 * front) * back * (1 - back);
    const float lifted = back <= 0.25F ? ((16 * back - 12) * back + 4) * back : std::sqrt(back);
    return back + (2 * front - 1) * (lifted - back);
}

/// The allowance keeps a black backdrop black when rounding has left a trace in it.
float dodge(float front, float back) { return back < 1e-5F ? 0 : back >= 1 - front ? 1 : back / (1 - front); }

float blendChannel(BlendMode mode, float front, float back)
{
    switch (mode) {
    case BlendMode::Multiply: return front * back;
    case BlendMode::Screen: return screen(front, back);
    case BlendMode::Overlay: return hardLight(back, front);
    case BlendMode::Darken: return std::min(front, back);
    case BlendMode::Lighten: return std::max(front, back);
    case BlendMode::ColorDodge: return dodge(front, back);
    case BlendMode::ColorBurn: return 1 - dodge(1 - front, 1 - back);
    case BlendMode::HardLight: return hardLight(front, back);
    case BlendMode::SoftLight: return softLight(front, back);
    case BlendMode::Difference: return std::abs(front - back);
    case BlendMode::Exclusion: return front + back - 2 * front * back;
    default: return front;
    }
}

float lowest(Rgba c) { return std::min({c[0], c[1], c[2]}); }
float highest(Rgba c) { return std::max({c[0], c[1], c[2]}); }
float luminosity(Rgba c) { return 0.3F * c[0] + 0.59F * c[1] + 0.11F * c[2]; }

Rgba withLuminosityOf(Rgba color, Rgba model)
{
    const float wanted = luminosity(model);
    const Rgba chroma = color - luminosity(color);
    // A channel that would leave the range pulls the colour towards grey.
    float scale = 1;
    if (wanted + lowest(chroma) < 0)
        scale = wanted / -lowest(chroma);
    if (wanted + highest(chroma) > 1 && highest(chroma) > 0)
        scale = std::min(scale, (1 - wanted) / highest(chroma));
    return wanted + chroma * scale;
}

Rgba withSaturationOf(Rgba color, Rgba model)
{
    const float range = highest(color) - lowest(color);
    return range > 1e-5F ? (color - lowest(color)) * ((highest(model) - lowest(model)) / range) : Rgba{};
}

Rgba blendStraight(BlendMode mode, Rgba front, Rgba back)
{
    switch (mode) {
    case BlendMode::Hue: return withLuminosityOf(withSaturationOf(front, back), back);
    case BlendMode::Saturation: return withLuminosityOf(withSaturationOf(back, front), back);
    case BlendMode::Color: return withLuminosityOf(front, back);
    case BlendMode::Luminosity: return withLuminosityOf(back, front);
    default:
        return Rgba{blendChannel(mode, front[0], back[0]), blendChannel(mode, front[1], back[1]),
                    blendChannel(mode, front[2], back[2]), 1};
    }
}

} // namespace

Rgba blended(BlendMode mode, Rgba front, Rgba back)
{
    const float overlap = alphaOf(front) * alphaOf(back);
    if (mode == BlendMode::Normal || overlap <= 0)
        return over(front, back);
    if (mode == BlendMode::PlusLighter)
        return clamped(front + back);
    Rgba mixed = clamped(blendStraight(mode, straightened(front), straightened(back)));
    mixed[3] = 1;
    return front * (1 - alphaOf(back)) + back * (1 - alphaOf(front)) + mixed * overlap;
}

} // namespace spandrel::inline color
