#pragma once

#include "core/io/export_options.h"

namespace spandrel::io::pdf {

/// The page as a one-page PDF, at 96 pixels to the inch. Of the options, only those for embedded pictures count.
/// Adds what PDF could not express to `warnings`. Throws Failure with the cause.
QByteArray writePdf(const Document& document, const ExportOptions& options, QStringList& warnings);

} // namespace spandrel::io::pdf
