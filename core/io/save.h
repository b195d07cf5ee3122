#pragma once

#include "core/io/export_options.h"

namespace spandrel::io {

struct SaveReport {
    /// What the format could not express, each thing once.
    QStringList warnings = {};
    /// The part of the time that went into rendering a raster format.
    double renderMilliseconds = 0;
};

/// Saves or exports; any thread may call it. The old file is replaced only once the new one is whole.
/// Throws Failure with the file's name and the cause, or Cancelled.
SaveReport saveFile(const Document& document, const QString& path, const ExportOptions& options = {});

} // namespace spandrel::io
