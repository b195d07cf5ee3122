#include "core/io/image/tiff_file.h"

#include "core/io/library_function.h"

#include <QCoreApplication>

namespace spandrel::io::image {

const TiffLibrary& TiffLibrary::loaded()
{
    static const TiffLibrary functions = [] {
        constexpr int interfaceVersion = 6;
        QLibrary library("tiff", interfaceVersion);
        const QString complaint =
            QCoreApplication::translate("ImageReader", "Reading TIFF needs libtiff 4.5 or later: %1");
        const auto find = [&](const char* name) { return LibraryFunction(library, name, complaint); };
        return TiffLibrary{find("TIFFOpenOptionsAlloc"),
                           find("TIFFOpenOptionsFree"),
                           find("TIFFOpenOptionsSetErrorHandlerExtR"),
                           find("TIFFOpenOptionsSetWarningHandlerExtR"),
                           find("TIFFClientOpenExt"),
                           find("TIFFClose"),
                           find("TIFFGetFieldDefaulted"),
                           find("TIFFIsTiled"),
                           find("TIFFComputeTile"),
                           find("TIFFComputeStrip"),
                           find("TIFFReadEncodedTile"),
                           find("TIFFReadEncodedStrip"),
                           find("TIFFRGBAImageOK"),
                           find("TIFFReadRGBAImageOriented")};
    }();
    return functions;
}

TiffFile::TiffFile(const QByteArray& bytes) : m_bytes(bytes)
{
    const auto read = [](thandle_t owner, void* into, tmsize_t wanted) {
        auto& file = *static_cast<TiffFile*>(owner);
        const auto size = static_cast<toff_t>(file.m_bytes.size());
        const toff_t start = std::min(file.m_position, size);
        const toff_t count = std::min(static_cast<toff_t>(wanted), size - start);
        std::copy_n(file.m_bytes.data() + start, count, static_cast<char*>(into));
        file.m_position += count;
        return static_cast<tmsize_t>(count);
    };
    const auto size = [](thandle_t owner) {
        return static_cast<toff_t>(static_cast<TiffFile*>(owner)->m_bytes.size());
    };
    const auto seek = [](thandle_t owner, toff_t offset, int origin) {
        auto& file = *static_cast<TiffFile*>(owner);
        const auto end = static_cast<toff_t>(file.m_bytes.size());
        return file.m_position = offset + (origin == SEEK_CUR ? file.m_position : origin == SEEK_END ? end : 0);
    };
    const auto keepError = [](TIFF*, void* owner, const char*, const char* format, va_list values) {
        static_cast<TiffFile*>(owner)->m_error = QString::vasprintf(format, values);
        return 1;
    };
    TIFFOpenOptions* options = m_library.makeOptions();
    m_library.onError(options, keepError, this);
    m_library.onWarning(
        options, [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
    m_handle = m_library.open(
        "", "rm", this, read, [](thandle_t, void*, tmsize_t) { return tmsize_t{0}; }, seek, [](thandle_t) { return 0; },
        size, nullptr, nullptr, options);
    m_library.freeOptions(options);
    if (m_handle == nullptr)
        fail();
}

void TiffFile::fail() const
{
    throw Failure(
        QCoreApplication::translate("ImageReader", "The TIFF image is damaged or cannot be decoded: %1").arg(m_error));
}

} // namespace spandrel::io::image
