#pragma once

#include "core/io/syntax/scanner.h"

#include <functional>

namespace spandrel::io::syntax {

/// Reads one number of a formula, with its unit.
using TermReader = std::function<std::optional<double>(Scanner&)>;

/// CSS's calc(), min(), max() or clamp(), held to the range of a float. Any terms may be added or multiplied, because
/// in SVG a bare number is a length too. Takes nothing if it fails.
std::optional<double> readFormula(Scanner& in, const TermReader& readTerm);

} // namespace spandrel::io::syntax
