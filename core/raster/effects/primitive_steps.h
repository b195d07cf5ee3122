#pragma once

#include "core/raster/effects/step.h"

/// A step for each primitive. Lengths are in the grid's pixels, and the inputs are in the primitive's colour space.
namespace spandrel::raster::effects {

// color_steps.cpp: each pixel comes from the same pixel of the inputs.
StepPtr stepOf(const StepSite& site, const primitive::Merge& merge);
StepPtr stepOf(const StepSite& site, const primitive::Blend& blend);
StepPtr stepOf(const StepSite& site, const primitive::ColorMatrix& matrix);
StepPtr stepOf(const StepSite& site, const primitive::ComponentTransfer& transfer);
StepPtr stepOf(const StepSite& site, const primitive::Composite& composite);
StepPtr floodStep(const StepSite& site, Rgba color);
Planes convertedTo(BlendSpace space, const PlaneMath& math, Planes pixels);

// moving_steps.cpp
StepPtr stepOf(const StepSite& site, const primitive::Offset& offset);
/// `scale` is for each axis.
StepPtr displacementStep(const StepSite& site, const primitive::DisplacementMap& map, Point scale);
/// The part of the input that lies in `box`, continued beyond it.
StepPtr extendedStep(const StepSite& site, const Rect& box, primitive::EdgeMode mode);

// blur_step.cpp, morphology_step.cpp, round_dilation_step.cpp
StepPtr stepOf(const StepSite& site, const primitive::GaussianBlur& blur);
StepPtr stepOf(const StepSite& site, const primitive::Morphology& morphology);
StepPtr stepOf(const StepSite& site, const primitive::RoundDilation& dilation);

// kernel_steps.cpp
StepPtr stepOf(const StepSite& site, const primitive::ConvolveMatrix& matrix);
/// `color` is the light's, in the primitive's space.
StepPtr lightingStep(const StepSite& site, const primitive::Lighting& lighting, Rgba color);

// turbulence_step.cpp. `stitched` is the subregion, in the object's coordinates.
StepPtr turbulenceStep(const StepSite& site, const primitive::Turbulence& turbulence, const Transform& toObject,
                       const Rect& stitched);

} // namespace spandrel::raster::effects
