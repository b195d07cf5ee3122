#pragma once

#include "core/fill/pixel/seed_fill.h"

namespace spandrel::fill::pixel {

/// The seed's part of a connected region once gaps up to `gap` pixels wide are closed. A square one pixel wider cannot
/// pass them, so the places that it can slide to fall into rooms; every other pixel goes to the nearest room.
PixelMask withGapsClosed(const PixelMask& region, const Seeding& seeding, int gap);

} // namespace spandrel::fill::pixel
