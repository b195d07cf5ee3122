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

/// These two pivot on the centre of the nodes' common box. Horizontal swaps left and right.
Document withFlipped(const Document& document, const KeySet& keys, Axis axis);
Document withQuarterTurn(const Document& document, const KeySet& keys, bool clockwise);

/// Several nodes line up in their common box; one alone lines up with the page.
Document withAligned(const Document& document, const KeySet& keys, Axis axis, Alignment alignment);
/// The first and the last along the axis stay, and the rest are spread evenly between them.
Document withDistributed(const Document& document, const KeySet& keys, Axis axis, Spacing spacing);

} // namespace spandrel::edit
