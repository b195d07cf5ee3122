#pragma once

#include "core/color/color.h"
#include "core/geometry/path.h"

#include <string>

namespace spandrel::io {

/// As `digits`: the fewest that read back as the very same number.
inline constexpr int exactDigits = 0;

/// With at most `digits` significant digits, in no locale. It is held to a float's range, as readers hold it.
void appendNumber(std::string& out, double value, int digits = exactDigits);
void appendNumber(std::string& out, float value);
/// As #rrggbb; the alpha is left out.
void appendHex(std::string& out, Color color);
/// As SVG's path data with only M, L, C and Z.
void appendPath(std::string& out, const Path& path, int digits = exactDigits);

} // namespace spandrel::io
