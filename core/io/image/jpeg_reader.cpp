#include "core/document/failure.h"
#include "core/io/image/decoded.h"

#include <QCoreApplication>
#include <QScopeGuard>
#include <csetjmp>
#include <cstdio>

// They need <cstdio> first.
#include <jpeglib.h>

#include <jerror.h>

namespace spandrel::io::image {
namespace {

struct JpegInput {
    jpeg_decompress_struct codec = {};
    jpeg_error_mgr errors = {};
    jpeg_progress_mgr progress = {};
    std::jmp_buf onError = {};
    bool isDamaged = false;
};

void noteWarning(j_common_ptr codec, int level)
{
    // Most other warnings are about metadata and stray bytes, which do the picture no harm.
    const int code = codec->err->msg_code;
    if (level < 0 &&
        (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC))
        static_cast<JpegInput*>(codec->client_data)->isDamaged = true;
}

/// A small file with thousands of scans takes minutes; real ones have about ten.
void limitScans(j_common_ptr codec)
{
    constexpr int mostScans = 500;
    if (static_cast<JpegInput*>(codec->client_data)->codec.input_scan_number > mostScans)
        ERREXIT1(codec, JERR_BAD_SCAN_SCRIPT, mostScans);
}

// libjpeg reports a fault by jumping out, so nothing in these two may have a destructor.

bool readHeader(JpegInput& input, const QByteArray& bytes)
{
    input.codec.err = jpeg_std_error(&input.errors);
    input.codec.client_data = &input;
    input.errors.emit_message = noteWarning;
    input.errors.error_exit = [](j_common_ptr failed) {
        std::longjmp(static_cast<JpegInput*>(failed->client_data)->onError, 1);
    };
    if (setjmp(input.onError) != 0)
        return false;
    jpeg_create_decompress(&input.codec);
    input.progress.progress_monitor = limitScans;
    input.codec.progress = &input.progress;
    jpeg_mem_src(&input.codec, reinterpret_cast<const unsigned char*>(bytes.constData()),
                 static_cast<unsigned long>(bytes.size()));
    jpeg_read_header(&input.codec, TRUE);
    return true;
}

bool readRows(JpegInput& input, QImage& pixels)
{
    if (setjmp(input.onError) != 0)
        return false;
    jpeg_start_decompress(&input.codec);
    for (int y = 0; y < pixels.height(); ++y) {
        JSAMPLE* row = pixels.scanLine(y);
        jpeg_read_scanlines(&input.codec, &row, 1);
    }
    return true;
}

} // namespace

Decoded decodeJpeg(const QByteArray& bytes)
{
    JpegInput input;
    const auto release = qScopeGuard([&] { jpeg_destroy_decompress(&input.codec); });
    const auto check = [&](bool succeeded) {
        if (succeeded)
            return;
        std::array<char, JMSG_LENGTH_MAX> message{};
        input.errors.format_message(reinterpret_cast<j_common_ptr>(&input.codec), message.data());
        throw Failure(QCoreApplication::translate("ImageReader", "The JPEG image is damaged or cannot be decoded: %1")
                          .arg(QString::fromLatin1(message.data())));
    };
    check(readHeader(input, bytes));

    Decoded decoded{.isCmyk = input.codec.num_components == 4, .metadata = metadataOf(bytes)};
    input.codec.out_color_space = decoded.isCmyk ? JCS_CMYK : JCS_EXT_RGBA;
    decoded.pixels =
        allocateImage({static_cast<int>(input.codec.image_width), static_cast<int>(input.codec.image_height)},
                      QImage::Format_RGBA8888);
    check(readRows(input, decoded.pixels));
    // Adobe's programs store the paper that shows, not the ink.
    if (decoded.isCmyk && input.codec.saw_Adobe_marker != FALSE)
        decoded.pixels.invertPixels(QImage::InvertRgba);
    decoded.isDamaged = input.isDamaged;
    return decoded;
}

} // namespace spandrel::io::image
