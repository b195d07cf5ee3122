#include "core/io/save.h"

#include "core/document/failure.h"
#include "core/fill/seam_backing.h"
#include "core/io/export_page.h"
#include "core/io/file_access.h"
#include "core/io/image/image_writer.h"
#include "core/io/native/native_format.h"
#include "core/io/pdf/pdf_writer.h"
#include "core/io/svg_export/svg_writer.h"
#include "core/io/vector/shared_borders.h"

#include <QCoreApplication>

namespace spandrel::io {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)
};

SaveReport savePicture(const Document& page, const QString& path, FileFormat format, const ExportOptions& options)
{
    image::Picture picture(page, format, options);
    writeAtomically(path, [&](QIODevice& file) {
        image::writePicture(picture, format, options, file);
        options.advance(1);
    });
    return {{}, picture.renderMilliseconds()};
}

Document withoutSeams(const Document& page) { return vector::withSharedBordersBacked(fill::withSeamsBacked(page)); }

SaveReport saveDrawing(const Document& page, const QString& path, FileFormat format, const ExportOptions& options)
{
    SaveReport report;
    writeAtomically(path, [&](QIODevice& file) {
        if (format == FileFormat::Svg) {
            const svg_export::WrittenSvg svg = svg_export::writeSvg(withoutSeams(page), options);
            report.warnings = svg.warnings;
            writeBytes(file, svg.bytes);
        } else if (format == FileFormat::Pdf) {
            writeBytes(file, pdf::writePdf(withoutSeams(page), options, report.warnings));
        } else {
            writeBytes(file, native::writeNative(page));
        }
        options.advance(1);
    });
    return report;
}

} // namespace

SaveReport saveFile(const Document& document, const QString& path, const ExportOptions& options)
{
    try {
        const auto format = options.format ? options.format : formatOfPath(path);
        if (!format)
            throw Failure(Saving::tr("The name has to end in one of .%1").arg(allNames<FileFormat>().join(" .")));
        const Document page = exportedPage(document, options);
        return isRaster(*format) ? savePicture(page, path, *format, options)
                                 : saveDrawing(resizedPage(page, options), path, *format, options);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        throw Failure(Saving::tr("Cannot write %1: %2").arg(path, messageOf(error)));
    }
}

} // namespace spandrel::io
