#pragma once

#include "core/io/export_options.h"

namespace spandrel::io::pdf {

/// One page of a PDF. Its boxes and its path are in the drawing's page pixels.
struct Sheet {
    /// Its page is the whole sheet, with any bleed and marks, and its resolution gives the real size.
    Document drawing;
    /// Where the finished piece is cut out.
    std::optional<Rect> trimBox = {};
    /// How far the art runs past that.
    std::optional<Rect> bleedBox = {};
    /// Stroked over the art in the spot colour CutContour.
    Path cutContour = {};
    /// What a viewer calls the page. It may be empty.
    QString label = {};
};

/// The first sheet gives the title. Of the options, only those for embedded pictures and for progress count.
/// Adds what PDF could not express to `warnings`. Throws Failure with the cause, or Cancelled.
QByteArray writePdf(std::span<const Sheet> sheets, const ExportOptions& options, QStringList& warnings);

inline QByteArray writePdf(const Document& page, const ExportOptions& options, QStringList& warnings)
{
    return writePdf(std::array{Sheet{page}}, options, warnings);
}

} // namespace spandrel::io::pdf
