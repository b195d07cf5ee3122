#pragma once

#include "core/io/export_plan.h"

// An export that is kept names its pages and its objects in a way that outlasts edits, and its file from the drawing's
// own folder, so that both can be moved together.

namespace spandrel::io {

/// The document with one more kept export, or with this in place of the one that has the same file. Objects that had no
/// ids get some. `folder` is the drawing's, and is empty if it has no file yet.
Document withExportKept(const Document& document, const QString& path, const ExportOptions& options,
                        const QString& folder);

/// What is sent to others should not name the user's files.
Document withoutKeptExports(Document document);

/// Throws Failure, naming the export, if a page or an object has gone or an option is wrong.
ExportOptions optionsOf(const KeptExport& kept, const Document& document);

/// The files that a kept export comes to, with their folder made. `source` is the drawing's own file, which is never
/// among them, and `folder` stands for the one that it lies in. Throws Failure, naming the export, or Cancelled.
std::vector<PlannedFile> preparedFiles(const KeptExport& kept, const Document& document, const QString& source,
                                       const QString& folder);

/// Whether it is written into the drawing's folder, or one inside that. A drawing from somebody else should not write
/// anywhere else unasked.
bool staysInFolder(const KeptExport& kept, const QString& folder);
/// Whole, from the drawing's folder.
QString pathOf(const KeptExport& kept, const QString& folder);

} // namespace spandrel::io
