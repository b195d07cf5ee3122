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
#include <libdeflate.h>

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

QByteArray gzipped(const QByteArray& bytes)
{
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(9), &libdeflate_free_compressor);
    if (!compressor)
        throw std::bad_alloc();
    const auto size = static_cast<std::size_t>(bytes.size());
    const std::size_t room = libdeflate_gzip_compress_bound(compressor.get(), size);
    QByteArray packed(static_cast<qsizetype>(room), Qt::Uninitialized);
    packed.resize(
        static_cast<qsizetype>(libdeflate_gzip_compress(compressor.get(), bytes.data(), size, packed.data(), room)));
    return packed;
}

SaveReport saveDrawing(const Document& page, const QString& path, FileFormat format, const ExportOptions& options)
{
    SaveReport report;
    writeAtomically(path, [&](QIODevice& file) {
        if (isSvg(format)) {
            const svg_export::WrittenSvg svg = svg_export::writeSvg(withoutSeams(page), options);
            report.warnings = svg.warnings;
            writeBytes(file, format == FileFormat::Svgz ? gzipped(svg.bytes) : svg.bytes);
        } else if (format == FileFormat::Pdf) {
            writeBytes(file, pdf::writePdf(withoutSeams(page), options, report.warnings));
        } else if (format == FileFormat::Dxf) {
            throw Failure(Saving::tr("A DXF file holds only lines to cut."));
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
