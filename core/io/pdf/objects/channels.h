#pragma once

#include "core/color/color.h"
#include "core/color/rgba.h"

#include <vector>

namespace spandrel::io::pdf::objects {

/// What is written of a colour.
enum class Channels : std::uint8_t {
    Rgb,
    /// For a mask. PDF would weigh red, green and blue otherwise than the drawing does.
    Luminance,
    /// As a grey. PDF's gradients are opaque, so one that fades is painted through a mask of this.
    Alpha
};

/// From 0 to 1, with alpha not multiplied in.
inline Rgba sharesOf(Color color)
{
    return Rgba{static_cast<float>(color.red), static_cast<float>(color.green), static_cast<float>(color.blue), 0} /
               255 +
           Rgba{0, 0, 0, color.alpha};
}

inline std::vector<double> componentsOf(Rgba color, Channels channels)
{
    if (channels == Channels::Rgb)
        return {color[0], color[1], color[2]};
    return {channels == Channels::Alpha ? color[3] : luminanceOf(color)};
}

inline const char* colorSpaceOf(Channels channels) { return channels == Channels::Rgb ? "/DeviceRGB" : "/DeviceGray"; }

} // namespace spandrel::io::pdf::objects
