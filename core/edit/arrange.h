#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

enum class Stacking : std::uint8_t { ToFront, Forward, Backward, ToBack };
enum class Axis : std::uint8_t { Horizontal, Vertical };
/// The left or top edge, the centre, and the right or bottom edge.
enum class Alignment : std::uint8_t { Start, Centre, End };
enum class Spacing : std::uint8_t { Centres, Gaps };

/// Each node moves among its siblings, and the nodes keep their order among themselves.
Document withRestacked(const Document& document, const KeySet& keys, Stacking stacking);

/// Horizontal swaps left and right.
Transform flip(Axis axis, Point pivot);
/// For objects in `box`. In pixel art it keeps them on the pixels.
Transform quarterTurn(const Document& document, const Rect& box, Point pivot, bool clockwise);

/// The nodes line up with `target`, or else in their common box.
Document withAligned(const Document& document, const KeySet& keys, Axis axis, Alignment alignment,
                     const std::optional<Rect>& target = {});
/// The first and the last along the axis stay, and the rest are spread evenly between them.
Document withDistributed(const Document& document, const KeySet& keys, Axis axis, Spacing spacing);

} // namespace spandrel::edit
