#pragma once

#include "core/io/export_options.h"

#include <QSizeF>

namespace spandrel::io {

/// The document cut down to the options' objects, with their area as its page, their background and their rendering.
/// Throws Failure if that leaves no page.
Document exportedPage(const Document& document, const ExportOptions& options);

/// The size, in pixels and not rounded, that the options give such a page.
QSizeF exportedSize(const Document& page, const ExportOptions& options);
/// The same page, stretched to that size, for a vector format, where `dpi` has no part in it.
Document resizedPage(const Document& page, const ExportOptions& options);

} // namespace spandrel::io
