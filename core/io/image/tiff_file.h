#pragma once

#include <QByteArray>
#include <QString>
#include <cstdint>
#include <tiffio.h>

namespace spandrel::io::image {

/// libtiff's functions. The library brings six others with it, so it is loaded only when a TIFF file is met.
struct TiffLibrary {
    /// Throws Failure if it is not installed.
    static const TiffLibrary& loaded();

    decltype(&TIFFOpenOptionsAlloc) makeOptions;
    decltype(&TIFFOpenOptionsFree) freeOptions;
    decltype(&TIFFOpenOptionsSetErrorHandlerExtR) onError;
    decltype(&TIFFOpenOptionsSetWarningHandlerExtR) onWarning;
    decltype(&TIFFClientOpenExt) open;
    decltype(&TIFFClose) close;
    decltype(&TIFFGetFieldDefaulted) field;
    decltype(&TIFFIsTiled) isTiled;
    decltype(&TIFFComputeTile) tileAt;
    decltype(&TIFFComputeStrip) stripAt;
    decltype(&TIFFReadEncodedTile) readTile;
    decltype(&TIFFReadEncodedStrip) readStrip;
    decltype(&TIFFRGBAImageOK) canReadAsRgba;
    decltype(&TIFFReadRGBAImageOriented) readAsRgba;
};

/// The first picture of a TIFF file in memory.
class TiffFile {
public:
    /// Throws Failure.
    explicit TiffFile(const QByteArray& bytes);
    ~TiffFile() { m_library.close(m_handle); }
    Q_DISABLE_COPY_MOVE(TiffFile)

    TIFF* handle() const { return m_handle; }
    /// `Value` has to be the type that libtiff gives for the tag.
    template <typename Value> Value field(std::uint32_t tag, Value fallback = {}) const
    {
        m_library.field(m_handle, tag, &fallback);
        return fallback;
    }
    /// Throws Failure with libtiff's last error.
    [[noreturn]] void fail() const;

private:
    const TiffLibrary& m_library = TiffLibrary::loaded();
    QByteArrayView m_bytes;
    toff_t m_position = 0;
    QString m_error;
    TIFF* m_handle = nullptr;
};

} // namespace spandrel::io::image
