#pragma once

#include "app/command.h"
#include "core/io/export_options.h"

namespace spandrel {

std::vector<Option> exportCommandOptions();

/// All that does not depend on the document. Each of these throws UsageError.
ExportOptions exportOptionsOf(const Arguments& arguments);
/// `settings`, changed where an option says so.
RenderSettings overruled(RenderSettings settings, const Arguments& arguments);

} // namespace spandrel
