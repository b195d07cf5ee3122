#pragma once

#include "core/raster/effects/step.h"

/// Between levels.
namespace spandrel::raster::effects {

/// The input, with each pixel of a coarse level the mean of finer ones. It is kept.
StepPtr averagedStep(Workspace& workspace, const StepPtr& input);

/// The variance of the cubic B-spline that enlarges, in the coarse pixels. Its slope has no creases for a light to
/// show.
inline constexpr double splineVariance = 1.0 / 3;

/// An area of level `to`, from the step at a level that is no finer. The spline is used along each axis on which that
/// is the coarse level `smoothed`.
Planes enlarged(const PlaneKernels& kernels, const Step& step, Level from, Level smoothed, Level to,
                const PixelRect& area);

/// A step that is computed at no level finer than `finest`, and enlarged for those that are.
StepPtr enlargedStep(const StepSite& site, Level finest, Step::Computation compute);

} // namespace spandrel::raster::effects
