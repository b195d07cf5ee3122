#pragma once

#include "core/document/document.h"

namespace spandrel::bench {

/// Adds the benchmarks that work on a drawing from a file.
void registerDrawing(const std::string& name, const Document& drawing);

} // namespace spandrel::bench
