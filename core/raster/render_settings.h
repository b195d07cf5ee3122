#pragma once

#include "core/color/gamma.h"
#include "core/scan/algorithm_choice.h"

namespace spandrel::raster {

enum class Antialias : std::uint8_t { Seamless, Exact, Area, None, Supersample, Adaptive, Stochastic, Accumulate };
enum class SampleFilter : std::uint8_t { Box, Weighted, Bartlett, Gaussian };

/// Whether `samples` and `filter` matter.
constexpr bool takesSamples(Antialias mode) { return mode >= Antialias::Supersample; }

/// What decides a pixel's value. It is saved with the document.
struct RenderSettings {
    static constexpr int maximumSamples = 32;

    Antialias antialias = Antialias::Seamless;
    /// Along each side of a pixel, from 1 to `maximumSamples`.
    int samples = 4;
    SampleFilter filter = SampleFilter::Box;
    Gamma gamma = Gamma::srgb();
    BlendSpace blendSpace = BlendSpace::Srgb;
    scan::AlgorithmChoice algorithms = {};

    bool operator==(const RenderSettings&) const = default;
};

} // namespace spandrel::raster
