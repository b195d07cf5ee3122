#pragma once

#include "core/trace/strand.h"

namespace spandrel::trace {

/// The lines that the branches are parts of. At each crossing, those that continue each other best are joined, and
/// the others end on them.
std::vector<Strand> linesThrough(std::span<const Branch> branches, const InkMap& ink, const Depths& depths);

} // namespace spandrel::trace
