#include "core/io/image/jpeg_writer.h"

#include "core/document/failure.h"
#include "core/io/image/color_profiles.h"

#include <QScopeGuard>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>

// It needs <cstdio> first.
#include <jpeglib.h>

namespace spandrel::io::image {
namespace {

struct JpegJob {
    jpeg_compress_struct codec = {};
    jpeg_error_mgr errors = {};
    std::jmp_buf onError = {};
    unsigned char* bytes = nullptr;
    unsigned long size = 0;
};

UINT16 jpegDensity(int dotsPerMetre)
{
    return static_cast<UINT16>(std::clamp(qRound(dotsPerMetre * 0.0254), 1, 65'535));
}

/// libjpeg reports a fault by jumping out, so nothing in here may have a destructor.
bool compressJpeg(JpegJob& job, const QImage& rows, int quality, const QByteArray& profile)
{
    jpeg_compress_struct& codec = job.codec;
    codec.err = jpeg_std_error(&job.errors);
    codec.client_data = &job;
    job.errors.error_exit = [](j_common_ptr failed) {
        std::longjmp(static_cast<JpegJob*>(failed->client_data)->onError, 1);
    };
    if (setjmp(job.onError) != 0)
        return false;

    jpeg_create_compress(&codec);
    jpeg_mem_dest(&codec, &job.bytes, &job.size);
    codec.image_width = static_cast<JDIMENSION>(rows.width());
    codec.image_height = static_cast<JDIMENSION>(rows.height());
    codec.input_components = rows.depth() / 8;
    codec.in_color_space = codec.input_components == 1 ? JCS_GRAYSCALE : JCS_RGB;
    jpeg_set_defaults(&codec);
    jpeg_set_quality(&codec, quality, TRUE);
    codec.comp_info[0].h_samp_factor = codec.comp_info[0].v_samp_factor = 1;
    codec.optimize_coding = TRUE;
    codec.density_unit = 1; // Dots to the inch.
    codec.X_density = jpegDensity(rows.dotsPerMeterX());
    codec.Y_density = jpegDensity(rows.dotsPerMeterY());
    jpeg_start_compress(&codec, TRUE);
    jpeg_write_icc_profile(&codec, reinterpret_cast<const JOCTET*>(profile.constData()),
                           static_cast<unsigned>(profile.size()));
    for (int y = 0; y < rows.height(); ++y) {
        auto* row = const_cast<JSAMPLE*>(rows.constScanLine(y));
        jpeg_write_scanlines(&codec, &row, 1);
    }
    jpeg_finish_compress(&codec);
    return true;
}

} // namespace

QByteArray encodeJpeg(const QImage& image, int quality)
{
    const bool isGrey = image.depth() <= 8 && image.isGrayscale();
    const QImage rows = image.convertToFormat(isGrey ? QImage::Format_Grayscale8 : QImage::Format_RGB888);
    if (rows.isNull())
        throw std::bad_alloc();
    JpegJob job;
    const bool done = compressJpeg(job, rows, quality, srgbProfile(isGrey));
    const auto release = qScopeGuard([&] {
        // Only this tells where the buffer is, if the work stopped after it had grown.
        if (!done && job.codec.dest != nullptr)
            job.codec.dest->term_destination(&job.codec);
        jpeg_destroy_compress(&job.codec);
        std::free(job.bytes);
    });
    if (done)
        return {reinterpret_cast<const char*>(job.bytes), static_cast<qsizetype>(job.size)};
    std::array<char, JMSG_LENGTH_MAX> message{};
    job.errors.format_message(reinterpret_cast<j_common_ptr>(&job.codec), message.data());
    throw Failure(QString::fromLatin1(message.data()));
}

} // namespace spandrel::io::image
