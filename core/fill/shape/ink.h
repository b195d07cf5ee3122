#pragma once

#include "core/fill/map/cell.h"

// What a colourist takes for ink, and what for bare paper. Each paint counts by its own colour, so fading or blending
// a layer changes no answer.

namespace spandrel::fill::shape {

/// The paper itself, white, or the grey inside an outlined shape of a black-and-white drawing.
bool isBlank(const map::PaintedArea& paint);
/// It has no colour yet.
bool isBlank(const map::Face& face);
/// A stroke or a dark shape shows there.
bool isInk(const map::Face& face);

/// Whether a fill that lies under the paint may run on under it, if no faded group is in the way. A faded or blended
/// layer still counts as ink, so that colour meets under its lines; its white parts are there to be seen through.
bool canCoverFills(const map::PaintedArea& paint);

/// Whether a region of that colour is a line rather than a space between lines: it is thin, or dark and stringy as
/// traced ink is.
bool looksLikeLine(double area, double perimeter, std::uint32_t argb);

} // namespace spandrel::fill::shape
