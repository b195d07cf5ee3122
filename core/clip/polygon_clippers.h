#pragma once

#include "core/clip/window.h"
#include "core/geometry/overlay/overlay.h"

namespace spandrel::clip {

/// Passes the ring through one stage for each side of the window. Winding numbers inside the window are kept, so it
/// serves either fill rule. Parts of a concave ring stay joined by edges along the border. Empty if nothing is left.
Ring clipSutherlandHodgman(std::span<const Point> ring, const ConvexWindow& window, StepObserver* observer = nullptr);

/// Combines any two even-odd outlines: concave, self-crossing, with holes, sharing edges or corners.
/// The result is even-odd too, and its rings may touch. The time goes as the product of the two numbers of edges.
/// Throws std::invalid_argument if a coordinate is not finite.
std::vector<Ring> clipGreinerHormann(std::span<const Ring> subject, std::span<const Ring> window,
                                     overlay::BooleanOp op = overlay::BooleanOp::Intersect,
                                     StepObserver* observer = nullptr);

} // namespace spandrel::clip
