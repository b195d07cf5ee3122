#pragma once

#include "app/command.h"
#include "core/io/export_options.h"

namespace spandrel {

std::vector<Option> exportCommandOptions();

/// All that does not depend on the document. Throws UsageError.
ExportOptions exportOptionsOf(const Arguments& arguments);

} // namespace spandrel
