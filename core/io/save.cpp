#include "core/io/save.h"

#include "core/document/failure.h"
#include "core/io/cutting/dxf_writer.h"
#include "core/io/export_sheets.h"
#include "core/io/file_access.h"
#include "core/io/image/image_writer.h"
#include "core/io/native/native_format.h"
#include "core/io/pdf/pdf_writer.h"
#include "core/io/svg_export/svg_writer.h"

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

QByteArray vectorFile(const Document& document, const ExportOptions& options, QStringList& warnings)
{
    if (options.format == FileFormat::Pdf)
        return pdf::writePdf(sheetsOf(document, options), options, warnings);
    const Document drawing = drawingOf(document, options);
    if (options.format == FileFormat::Native)
        return native::writeNative(drawing);
    if (options.format == FileFormat::Dxf)
        return cutting::writeDxf(drawing);
    const svg_export::WrittenSvg svg = svg_export::writeSvg(drawing, options);
    warnings = svg.warnings;
    return options.format == FileFormat::Svgz ? gzipped(svg.bytes) : svg.bytes;
}

SaveReport saveDrawing(const Document& document, const QString& path, const ExportOptions& options)
{
    SaveReport report;
    const QByteArray bytes = vectorFile(document, options, report.warnings);
    writeAtomically(path, [&](QIODevice& file) {
        writeBytes(file, bytes);
        options.advance(1);
    });
    return report;
}

} // namespace

SaveReport saveFile(const Document& document, const QString& path, const ExportOptions& options)
{
    try {
        ExportOptions settled = options;
        settled.format = options.format ? options.format : formatOfPath(path);
        if (!settled.format)
            throw Failure(Saving::tr("The name has to end in one of .%1").arg(allNames<FileFormat>().join(" .")));
        if (!isRaster(*settled.format))
            return saveDrawing(document, path, settled);
        if (options.cut)
            throw Failure(Saving::tr("A cutting file has to be SVG, PDF or DXF."));
        return savePicture(drawingOf(document, settled), path, *settled.format, settled);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        throw Failure(Saving::tr("Cannot write %1: %2").arg(path, messageOf(error)));
    }
}

} // namespace spandrel::io
