#pragma once

#include "core/document/failure.h"
#include "core/io/pdf/pdf_writer.h"

// What goes into a file: the pages at their size, with bleed, crop marks and lines to cut. The options have to name
// their format. Each of these throws Failure with the cause, or Cancelled.

namespace spandrel::io {

/// For a PDF or a printer: a sheet for each page, or for each colour of each page.
std::vector<pdf::Sheet> sheetsOf(const Document& document, const ExportOptions& options);

/// For any other format. One page grows to hold what lies round it, and several stay as they are on the canvas.
/// A picture has one page, which is not yet at the picture's size.
Document drawingOf(const Document& document, const ExportOptions& options);

/// Those that get a sheet of their own with `byColor`.
std::vector<Color> colorsToCut(const Document& document, const ExportOptions& options);
/// Six hexadecimal digits, and two more if it is translucent.
QString digitsOf(Color color);
Failure nothingToCut();

/// For a preview: the one sheet of one of plannedSheets(), with its contour as a layer.
Document sheetToShow(const Document& document, const ExportOptions& options);

} // namespace spandrel::io
