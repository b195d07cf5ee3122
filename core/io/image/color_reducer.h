#pragma once

#include "core/io/export_options.h"
#include "core/io/image/palette_builder.h"

namespace spandrel::io::image {

/// Turns bands of Format_ARGB32, from the top down, into a pixel format with fewer colours.
class ColorReducer {
public:
    /// A dither keeps the mean through `gamma`, as an edge does. `palette` counts for Indexed without levels.
    ColorReducer(const PixelOptions& options, Gamma gamma, QList<QRgb> palette);

    /// The result is Format_RGB555, Format_Grayscale8, Format_Indexed8 or Format_Mono.
    QImage reduce(const QImage& band, int top);

private:
    void reduceRow(const QRgb* in, int width, int y, uchar* out);
    /// `error` comes in as what the neighbours left over, and goes out as what this pixel does.
    std::uint8_t chooseLevel(int value, float threshold, float& error) const;
    std::uint8_t chooseEntry(QRgb color, float threshold, Tint& error);
    std::uint8_t nearestEntry(const Tint& tint);
    int greyOf(QRgb color) const;

    PixelFormat m_format;
    Dither m_dither;

    /// The values that a channel may take, rising, and for each value the last of them at or below it.
    std::vector<std::uint8_t> m_levels;
    std::array<std::uint8_t, 256> m_levelBelow = {};
    std::array<float, 256> m_light = {};
    std::array<float, 256> m_srgbLight = {};

    QList<QRgb> m_palette;
    std::vector<Tint> m_tints;
    /// Recent answers of nearestEntry(), by a hash of the colour.
    std::vector<std::pair<std::uint64_t, std::uint8_t>> m_recent;

    std::vector<Tint> m_errors;
    std::vector<Tint> m_errorsBelow;
};

} // namespace spandrel::io::image
