#pragma once

#include "app/command.h"
#include "core/io/export_options.h"

namespace spandrel::app::commands {

std::vector<Option> exportCommandOptions();

/// All that does not depend on the document. Throws UsageError.
io::ExportOptions exportOptionsOf(const Arguments& arguments);
/// Throws UsageError if an option makes no sense for the format, which has to be set.
void checkFormatTakes(const io::ExportOptions& options);
/// Adds those that depend on the drawing: its pages, and lengths with units.
void readOptionsFor(const Document& document, const Arguments& arguments, io::ExportOptions& options);

} // namespace spandrel::app::commands
