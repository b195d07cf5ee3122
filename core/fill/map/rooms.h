#pragma once

#include "core/fill/map/offset.h"

// Two ways to part a connected area where it is narrow. Both throw Cancelled.

namespace spandrel::fill::map {

/// What is left without the cracks, in the pieces that they joined. An area that is all crack stays whole.
std::vector<Rings> withoutCracks(Rings area, const Precision& precision, const std::atomic<bool>* cancelled);

/// Closes gaps. A disc as wide as the gap cannot pass one, so the places that it can roll to fall into rooms. What it
/// cannot enter (corners, tips and doorways) goes to the room on which it opens widest. The rooms make up the area.
std::vector<Rings> roomsOf(Rings area, double gap, const Precision& precision, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::map
