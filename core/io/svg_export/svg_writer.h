#pragma once

#include "core/io/export_options.h"

namespace spandrel::io::svg_export {

struct WrittenSvg {
    QByteArray bytes;
    /// What SVG could not express, each thing once.
    QStringList warnings;
};

/// The whole page as SVG in UTF-8. Of the options, only those for embedded pictures count: `dpi` and `execution`.
WrittenSvg writeSvg(const Document& document, const ExportOptions& options = {});

} // namespace spandrel::io::svg_export
