#pragma once

#include "core/explain/catalogue.h"

namespace spandrel::explain {

/// What the algorithm is for and how it goes about it, in a sentence or two.
QString ideaOf(const Algorithm& algorithm);

/// What a variable, a table or a column in its steps stands for. Empty if it has none of that name.
QString meaningOf(const Algorithm& algorithm, std::string_view symbol);

/// The variables, tables and columns in the steps, each once, in the order that they first come.
std::vector<const char*> symbolsIn(const AlgorithmRun& run);

} // namespace spandrel::explain
