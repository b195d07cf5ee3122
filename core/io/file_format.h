#pragma once

#include "core/document/names.h"

namespace spandrel::io {

/// What can be written.
enum class FileFormat : std::uint8_t { Png, Jpeg, Webp, Bmp, Tiff, Svg, Pdf, Native, Svgz, Dxf };

constexpr bool isRaster(FileFormat format) { return format < FileFormat::Svg; }
constexpr bool isSvg(FileFormat format) { return format == FileFormat::Svg || format == FileFormat::Svgz; }

/// In either case, without the dot; also "jpeg" and "tif".
std::optional<FileFormat> formatOfExtension(const QString& extension);
std::optional<FileFormat> formatOfPath(const QString& path);
/// For people: "JPEG".
QString titleOf(FileFormat format);

} // namespace spandrel::io

/// Each format's usual extension.
template <>
inline constexpr auto spandrel::spellings<spandrel::io::FileFormat> = spelled("png", "jpg", "webp", "bmp", "tiff",
                                                                              "svg", "pdf", "spandrel", "svgz", "dxf");
