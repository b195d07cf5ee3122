#pragma once

#include "core/geometry/width_profile.h"

#include <optional>
#include <string>

// SVG has no stroke of varying width. Ours is written as its outline, with attributes from which to make it again.

namespace spandrel::io::syntax {

/// `spandrel:widths`: the place, factor and slope of each stop, with a semicolon after each profile.
std::string spellProfiles(std::span<const WidthProfile> profiles);
/// Nothing if any of it is malformed or out of range.
std::optional<std::vector<WidthProfile>> parseProfiles(std::string_view text);

/// `spandrel:outline-checksum`, which tells whether another program has changed the outline's path data.
std::string checksumOf(std::string_view pathData);

} // namespace spandrel::io::syntax
