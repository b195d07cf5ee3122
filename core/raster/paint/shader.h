#pragma once

#include "core/color/working_space.h"
#include "core/raster/display_list.h"
#include "core/raster/kernels.h"

namespace spandrel::raster::paint {

/// Gives the colours of a brush that is not one colour.
class Shader {
public:
    virtual ~Shader() = default;

    /// The colours at `count` points a pixel apart along a row, from the device position `first`.
    virtual void shade(Point first, int count, Rgba* out) const = 0;

    /// Every colour that it gives is opaque.
    bool opaque = false;
};

struct Shading {
    /// From device pixels to the coordinates that the brush is given in.
    Homography fromDevice;
    float opacity;
    const WorkingSpace& space;
    /// A colour stands for its whole pixel, and not for one point.
    bool averaged;
    const Kernels& kernels;
};

/// Null if the brush paints nothing.
std::unique_ptr<Shader> makeShader(const Gradient& gradient, const Shading& shading);
std::unique_ptr<Shader> makeShader(const ImageBrush& brush, const Shading& shading);
std::unique_ptr<Shader> makeShader(const ShadedBrush& brush, const Shading& shading);

/// Alpha multiplied in.
inline Rgba premultiplied(Rgba straight)
{
    return (straight * Rgba{1, 1, 1, 0} + Rgba{0, 0, 0, 1}) * splat(alphaOf(straight));
}

} // namespace spandrel::raster::paint
