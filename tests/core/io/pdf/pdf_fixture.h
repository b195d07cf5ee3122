#pragma once

#include "core/io/pdf/pdf_writer.h"
#include "core/io/svg/svg_reader.h"
#include "tests/support/pictures.h"
#include "tests/support/poppler.h"
#include "tests/support/suite.h"

namespace spandrel::testing {

inline Document drawingOfSvg(const QString& body, int width = 120, int height = 80)
{
    const QString start =
        QString("<svg xmlns='http://www.w3.org/2000/svg' width='%1' height='%2'>").arg(width).arg(height);
    return io::svg::readSvg((start + body + "</svg>").toUtf8()).document;
}

inline QByteArray pdfOf(const Document& drawing, QStringList* warnings = nullptr)
{
    QStringList ignored;
    return io::pdf::writePdf(drawing, {}, warnings != nullptr ? *warnings : ignored);
}

/// Empty if poppler shows the drawing as we do.
inline QString faultOf(const PdfFile& file, const Document& drawing, double allowed = 0.004)
{
    const double share = shareAstray(file.picture(2), picture(drawing, 2));
    return share <= allowed ? QString() : QString("%1% of the picture differs").arg(100 * share);
}

} // namespace spandrel::testing
