#pragma once

#include "core/document/document.h"

namespace spandrel::io {

enum class SourceFormat : std::uint8_t { Native, Svg, Image, Pdf };

struct Loaded {
    Document document;
    /// What could not be kept, each thing once.
    QStringList warnings = {};
    SourceFormat format = SourceFormat::Native;
};

/// Reads a document, an SVG file, a PDF or an image, told apart by content.
/// Throws Failure with the file's name and the cause.
Loaded loadFile(const QString& path);

} // namespace spandrel::io
