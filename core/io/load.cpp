#include "core/io/load.h"

#include "core/document/failure.h"
#include "core/document/missing_fonts.h"
#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/image/image_reader.h"
#include "core/io/native/native_format.h"
#include "core/io/pdf_import/pdf_reader.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/text_encoding.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace spandrel::io {
namespace {

struct Loading {
    Q_DECLARE_TR_FUNCTIONS(Loading)
};

Loaded readByContent(const QByteArray& bytes, const QString& path)
{
    if (bytes.isEmpty())
        throw Failure(Loading::tr("The file is empty."));
    if (image::isImage(bytes)) {
        Loaded loaded{{}, {}, SourceFormat::Image};
        loaded.document = image::pageOfImage(image::decodeImage(bytes, &loaded.warnings),
                                             QFileInfo(readable(path)).completeBaseName());
        return loaded;
    }
    if (pdf_import::isPdf(bytes))
        return pdf_import::readPdf(bytes);
    if (bytes.startsWith("%!PS"))
        throw Failure(Loading::tr("It is PostScript, as EPS and early Illustrator files are. Convert it to PDF first, "
                                  "for example with Ghostscript's ps2pdf."));
    const QByteArray start = asUtf8(bytes.left(4096)).trimmed();
    if (start.startsWith('{') || start.startsWith('['))
        return native::readNative(bytes);
    if (!start.isEmpty() && !start.contains('<') && !bytes.startsWith("\x1f\x8b"))
        throw Failure(Loading::tr("It is not a Spandrel document, SVG, PDF, PNG, JPEG, WebP, BMP, GIF or TIFF."));
    return svg::readSvg(bytes, QFileInfo(absolutePath(path)).path());
}

} // namespace

Loaded loadFile(const QString& path)
{
    try {
        Loaded loaded = readByContent(readWholeFile(path), path);
        loaded.warnings += missingFontWarnings(loaded.document);
        return loaded;
    } catch (const std::exception& error) {
        throw Failure(Loading::tr("Cannot read %1: %2").arg(path, messageOf(error)));
    }
}

} // namespace spandrel::io
