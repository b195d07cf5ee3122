#pragma once

#include "core/fill/fill_plan.h"
#include "core/geometry/overlay/overlay.h"

namespace spandrel::fill {

/// A click that planFill() has found to be on the page and on a layer that can be changed.
struct CheckedClick {
    const Document& document;
    Point seed;
    const BucketSettings& settings;
    /// The index of the current layer, if there is one.
    std::optional<std::size_t> layer;
    const std::atomic<bool>* cancelled;

    /// The index of the only layer to look at.
    std::optional<std::size_t> sampledLayer() const { return settings.options.allLayers ? std::nullopt : layer; }
};

/// Whether a region of that colour is a line rather than a space between lines: it is thin, or dark and stringy as
/// traced ink is.
bool looksLikeLine(const overlay::FilledRings& region, std::uint32_t color);

/// Nothing if the seed lies on the boundary colour.
std::optional<FillPlan> planShapeFill(const CheckedClick& click);
std::optional<FillPlan> planPixelFill(const CheckedClick& click);

} // namespace spandrel::fill
