#include "core/io/file_format.h"

#include <QFileInfo>

namespace spandrel::io {

std::optional<FileFormat> formatOfExtension(const QString& extension)
{
    const QString word = extension.toLower();
    if (word == u"jpeg")
        return FileFormat::Jpeg;
    if (word == u"tif")
        return FileFormat::Tiff;
    return fromName<FileFormat>(word);
}

std::optional<FileFormat> formatOfPath(const QString& path) { return formatOfExtension(QFileInfo(path).suffix()); }

QString titleOf(FileFormat format)
{
    static constexpr std::array titles{"PNG", "JPEG", "WebP", "BMP", "TIFF", "SVG", "PDF", "Spandrel", "SVGZ", "DXF"};
    return QString::fromLatin1(titles.at(static_cast<std::size_t>(format)));
}

} // namespace spandrel::io
