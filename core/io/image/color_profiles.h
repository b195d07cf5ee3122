#pragma once

#include "core/io/image/decoded.h"

namespace spandrel::io::image {

enum class Conversion : std::uint8_t {
    /// The pixels were sRGB already.
    None,
    Converted,
    /// The profile is damaged, or is for another kind of pixel, so the pixels were taken as if they had none.
    ProfileUnusable
};

/// Leaves the pixels in sRGB, as Format_ARGB32. CMYK with no profile is converted by the plain formula.
Conversion convertToSrgb(Decoded& decoded);

/// An ICC profile that says "sRGB", for colour or for grey pixels. It is the same bytes each time.
QByteArray srgbProfile(bool isGrey);

} // namespace spandrel::io::image
