#pragma once

#include "core/color/color.h"
#include "core/color/gamma.h"
#include "core/geometry/transform.h"

#include <optional>
#include <vector>

namespace spandrel::raster {

/// A Gaussian has under a thousandth of its weight past this many deviations.
inline constexpr double gaussianReach = 3.3;

/// Lengths are in the coordinates of the object that has the effect.
struct Effect {
    enum class Kind : std::uint8_t { Blur, DropShadow };

    Kind kind = Kind::Blur;
    /// The Gaussian's standard deviation along x and y.
    Point deviation;
    Point shadowOffset;
    Color shadowColor;
    BlendSpace space = BlendSpace::Srgb;

    /// The device pixels from which the blur or the shadow carries paint into `view`.
    Rect source(const Transform& toDevice, const Rect& view) const;

    bool operator==(const Effect&) const = default;
};

/// Effects, each applied to the result of the one before.
struct Filter {
    std::vector<Effect> effects;
    /// Cuts off both the input and the result, as SVG's filter region does.
    std::optional<Rect> region;

    /// The box that the result can reach, given the box of the input.
    Rect reach(const Rect& input) const;
    /// The device pixels from which paint can be carried into `view`, by the effects from one onwards.
    Rect input(const Transform& toDevice, Rect view, std::size_t firstEffect = 0) const;

    bool operator==(const Filter&) const = default;
};

} // namespace spandrel::raster
