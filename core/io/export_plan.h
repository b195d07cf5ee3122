#pragma once

#include "core/io/export_options.h"

namespace spandrel::io {

/// For saveFile().
struct PlannedFile {
    QString path;
    ExportOptions options;
};

/// The files that one export comes to: one for each object, size, page of a picture, and colour of a cutting file that
/// is no PDF. What tells them apart takes the place of {object}, {page}, {size} or {colour} in the name, or else is
/// added to it. Throws Failure with the name and the cause, or Cancelled.
std::vector<PlannedFile> plannedFiles(const Document& document, const QString& path, const ExportOptions& options);

/// For a preview: the options for each picture, page and colour of those files by itself. They have to name their
/// format.
std::vector<ExportOptions> plannedSheets(const Document& document, const ExportOptions& options);

/// The places, from 0, of the pages in a list such as "3,1,5-7". A name or "2-" needs the document. Nothing if it is
/// no such list; pages that the document lacks are not refused here.
std::optional<std::vector<int>> parsePageList(const QString& list, const Document& document);
/// The widths in a list such as "16, 32", each once. Nothing if it is no such list.
std::optional<std::vector<int>> parseSizeList(const QString& list);

} // namespace spandrel::io
