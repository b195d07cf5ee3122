#include "core/io/image/color_profiles.h"

#include <QColorSpace>
#include <lcms2.h>
#include <memory>

namespace spandrel::io::image {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;
using ColorTransform = std::unique_ptr<void, decltype(&cmsDeleteTransform)>;

/// From four bytes a pixel to the same, of which the last is left alone. Null if the profile does not fit.
ColorTransform toSrgb(const QByteArray& bytes, bool isCmyk, bool isGrey)
{
    const Profile own(cmsOpenProfileFromMem(bytes.constData(), static_cast<cmsUInt32Number>(bytes.size())),
                      &cmsCloseProfile);
    const Profile srgb(cmsCreate_sRGBProfile(), &cmsCloseProfile);
    if (!own)
        return {nullptr, &cmsDeleteTransform};
    constexpr cmsUInt32Number greyInFour = COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | BYTES_SH(1);
    const cmsUInt32Number layout = isCmyk                                                    ? TYPE_CMYK_8
                                   : isGrey && cmsGetColorSpace(own.get()) == cmsSigGrayData ? greyInFour
                                                                                             : TYPE_RGBA_8;
    return {cmsCreateTransform(own.get(), layout, srgb.get(), TYPE_RGBA_8, INTENT_PERCEPTUAL, 0), &cmsDeleteTransform};
}

/// Most files that have a profile have one of the many for sRGB, and rounding would only disturb them.
bool changesColors(void* transform, bool isGrey)
{
    for (int i = 0; i < 216; ++i) {
        const auto level = [&](int place) { return static_cast<uchar>((isGrey ? i : i / place) % 6 * 45 + 20); };
        const std::array<uchar, 4> before{level(1), level(6), level(36), 0};
        std::array<uchar, 4> after{};
        cmsDoTransform(transform, before.data(), after.data(), 1);
        if (!std::ranges::equal(before, after, [](int a, int b) { return std::abs(a - b) <= 1; }))
            return true;
    }
    return false;
}

void convertInks(QImage& pixels)
{
    for (int y = 0; y < pixels.height(); ++y)
        for (uchar *pixel = pixels.scanLine(y), *end = pixel + std::ptrdiff_t{4} * pixels.width(); pixel != end;
             pixel += 4)
            for (int i = 0; i < 3; ++i)
                pixel[i] = static_cast<uchar>(((255 - pixel[i]) * (255 - pixel[3]) + 127) / 255);
}

/// For a PNG that gives a gamma in place of a profile. 2.2 is how programs without the sRGB chunk spell sRGB.
Conversion convertByGamma(QImage& pixels)
{
    QColorSpace space = pixels.colorSpace();
    if (space.transferFunction() == QColorSpace::TransferFunction::Gamma && std::abs(space.gamma() - 2.2F) < 0.03F)
        space.setTransferFunction(QColorSpace::TransferFunction::SRgb);
    if (!space.isValid() || space == QColorSpace::SRgb)
        return Conversion::None;
    pixels.setColorSpace(space);
    pixels.convertToColorSpace(QColorSpace::SRgb);
    return Conversion::Converted;
}

Conversion convertByProfile(Decoded& decoded)
{
    QImage& pixels = decoded.pixels;
    const bool isGrey = !decoded.isCmyk && pixels.allGray();
    pixels.convertTo(QImage::Format_RGBA8888);
    const ColorTransform transform = toSrgb(decoded.metadata.profile, decoded.isCmyk, isGrey);
    if (!transform)
        return Conversion::ProfileUnusable;
    if (!decoded.isCmyk && !changesColors(transform.get(), isGrey))
        return Conversion::None;
    for (int y = 0; y < pixels.height(); ++y)
        cmsDoTransform(transform.get(), pixels.constScanLine(y), pixels.scanLine(y),
                       static_cast<cmsUInt32Number>(pixels.width()));
    return Conversion::Converted;
}

} // namespace

Conversion convertToSrgb(Decoded& decoded)
{
    QImage& pixels = decoded.pixels;
    Conversion conversion = decoded.metadata.profile.isEmpty() ? convertByGamma(pixels) : convertByProfile(decoded);
    if (decoded.isCmyk) {
        if (conversion != Conversion::Converted)
            convertInks(pixels);
        conversion = conversion == Conversion::None ? Conversion::Converted : conversion;
        for (int y = 0; y < pixels.height(); ++y) {
            uchar* row = pixels.scanLine(y);
            for (std::ptrdiff_t x = 0; x < pixels.width(); ++x)
                row[4 * x + 3] = decoded.alpha.isNull() ? 255 : decoded.alpha.constScanLine(y)[x];
        }
    }
    pixels.convertTo(QImage::Format_ARGB32);
    return conversion;
}

QByteArray srgbProfile(bool isGrey)
{
    Profile profile(cmsCreate_sRGBProfile(), &cmsCloseProfile);
    if (isGrey) {
        const auto* curve = static_cast<const cmsToneCurve*>(cmsReadTag(profile.get(), cmsSigRedTRCTag));
        profile.reset(cmsCreateGrayProfile(cmsD50_xyY(), curve));
    }
    cmsUInt32Number size = 0;
    cmsSaveProfileToMem(profile.get(), nullptr, &size);
    QByteArray bytes(size, 0);
    cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
    // The time of its making, in the header, would make every export differ.
    constexpr qsizetype dateAt = 24;
    return bytes.replace(dateAt, 12, QByteArray::fromHex("07ea00010001000000000000"));
}

} // namespace spandrel::io::image
