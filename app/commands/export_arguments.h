#pragma once

#include "app/command.h"
#include "core/io/export_options.h"

namespace spandrel::app::commands {

std::vector<Option> exportCommandOptions();

/// All that does not depend on the document. Throws UsageError.
io::ExportOptions exportOptionsOf(const Arguments& arguments);

} // namespace spandrel::app::commands
