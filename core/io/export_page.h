#pragma once

#include "core/io/export_options.h"

#include <QSizeF>

namespace spandrel::io {

/// The places of the pages that the options ask for, or else of all. Throws Failure if the document lacks one.
std::vector<int> exportedPages(const Document& document, const ExportOptions& options);

/// One page with its corner at the origin: the first that the options ask for, or else the one that their objects lie
/// on, or their area. It is cut down to their objects, and has their background and their rendering.
/// Throws Failure if that leaves no page.
Document exportedPage(const Document& document, const ExportOptions& options);
/// The same with all of exportedPages(), where they lie on the canvas.
Document exportedDrawing(const Document& document, const ExportOptions& options);

/// The size, in pixels and not rounded, that the options give the first page.
QSizeF exportedSize(const Document& page, const ExportOptions& options);
/// The same drawing, stretched to that size, for a vector format, where `dpi` has no part in it.
Document resizedPage(const Document& page, const ExportOptions& options);

/// The same art, moved so that the box is the only page, at the origin. Throws Failure if it cannot be a page.
Document withPageAt(const Document& document, const Rect& box);
/// The same drawing, moved so that its first page begins at the origin.
Document withFirstPageAtOrigin(const Document& document);

} // namespace spandrel::io
