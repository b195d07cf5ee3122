#pragma once

#include "core/fill/survey.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::bucket {

/// Hatches each region, and rings those that are too small to notice at this zoom.
void markUnfilled(Overlay& overlay, std::span<const fill::UnfilledRegion> regions);
/// A bar across each gap, in a ring that stands `room` screen pixels clear of it.
void markGaps(Overlay& overlay, std::span<const fill::Gap> gaps, double room);
/// The outlines that they keep, in the colour of the Layers panel's warning.
void markOpenFills(Overlay& overlay, std::span<const Located> fills);

} // namespace spandrel::ui::tools::bucket
