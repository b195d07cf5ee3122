#pragma once

#include "core/color/color.h"
#include "core/geometry/transform.h"

#include <vector>

namespace spandrel::inline color {

struct GradientStop {
    double offset = 0;
    Color color;

    bool operator==(const GradientStop&) const = default;
};

enum class Spread : std::uint8_t { Pad, Reflect, Repeat };

struct Gradient {
    enum class Kind : std::uint8_t { Linear, Radial, Conic };

    Kind kind = Kind::Linear;
    /// A linear gradient runs from `start` to `end`. A radial one runs from the circle around `start`,
    /// its focus, to the circle around `end`, its centre. A conic one goes once around `end`, from the x axis
    /// towards the y axis; its `endRadius` only says where its handle lies, and it has no use for `spread`.
    Point start;
    Point end;
    double startRadius = 0;
    double endRadius = 0;
    /// Offsets never fall, and lie from 0 to 1.
    std::vector<GradientStop> stops;
    Spread spread = Spread::Pad;
    /// From the gradient's coordinates to those of the shape that it paints.
    Transform transform;

    bool operator==(const Gradient&) const = default;
};

} // namespace spandrel::inline color
