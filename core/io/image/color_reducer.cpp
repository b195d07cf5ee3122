#include "core/io/image/color_reducer.h"

#include <numeric>

namespace spandrel::io::image {
namespace {

/// Bayer's 16 × 16 matrix, from 0 to 1: the bits of x ^ y and y, interleaved and reversed.
float orderedThreshold(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 4; ++bit)
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return (static_cast<float>(rank) + 0.5F) / 256;
}

std::vector<std::uint8_t> levelsOf(const PixelOptions& options, Gamma gamma)
{
    if (options.format == PixelFormat::Mono)
        return {0, 255};
    if (options.levels && options.takesLevels()) {
        // Gamma 1 asks for stored values to be averaged; it does not describe a display.
        const Gamma display = gamma.exponent == 1 ? Gamma{2.2} : gamma;
        std::vector<std::uint8_t> levels = pixelValueTable(intensityLevels(options.darkest, *options.levels), display);
        levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
        return levels;
    }
    std::vector<std::uint8_t> levels(options.format == PixelFormat::Rgb555 ? 32 : 256);
    std::iota(levels.begin(), levels.end(), 0);
    if (options.format == PixelFormat::Rgb555)
        for (std::uint8_t& level : levels)
            level = static_cast<std::uint8_t>(level << 3 | level >> 2);
    return levels;
}

} // namespace

ColorReducer::ColorReducer(const PixelOptions& options, Gamma gamma, QList<QRgb> palette)
    : m_format(*options.format), m_dither(options.dither), m_levels(levelsOf(options, gamma)),
      m_palette(std::move(palette))
{
    for (std::size_t value = 0; value < m_light.size(); ++value) {
        m_light[value] = static_cast<float>(gamma.toLight(static_cast<double>(value) / 255));
        m_srgbLight[value] = static_cast<float>(Gamma::srgb().toLight(static_cast<double>(value) / 255));
        const auto above = std::ranges::upper_bound(m_levels, value) - m_levels.begin();
        m_levelBelow[value] = static_cast<std::uint8_t>(std::max<std::ptrdiff_t>(above - 1, 0));
    }
    for (const QRgb entry : std::as_const(m_palette))
        m_tints.push_back(tintOf(entry));
    if (!m_tints.empty())
        m_recent.resize(1 << 16, {~std::uint64_t{0}, 0});
    else if (m_format == PixelFormat::Indexed || m_format == PixelFormat::Mono)
        for (const std::uint8_t level : m_levels)
            m_palette.append(qRgb(level, level, level));
}

QImage ColorReducer::reduce(const QImage& band, int top)
{
    QImage result(band.size(), m_format == PixelFormat::Rgb555 ? QImage::Format_RGB555
                               : m_format == PixelFormat::Grey ? QImage::Format_Grayscale8
                               : m_format == PixelFormat::Mono ? QImage::Format_Mono
                                                               : QImage::Format_Indexed8);
    if (result.isNull())
        throw std::bad_alloc();
    result.setColorTable(m_palette);
    result.fill(0U);
    for (int y = 0; y < band.height(); ++y)
        reduceRow(reinterpret_cast<const QRgb*>(band.constScanLine(y)), band.width(), top + y, result.scanLine(y));
    return result;
}

void ColorReducer::reduceRow(const QRgb* in, int width, int y, uchar* out)
{
    // One more at each end takes what falls off the picture.
    const auto padded = static_cast<std::size_t>(width) + 2;
    m_errors.swap(m_errorsBelow);
    m_errors.resize(padded);
    m_errorsBelow.assign(padded, {});
    // Rows run both ways by turns, or the errors would drift into diagonal worms.
    const int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
        Tint* here = m_errors.data() + x + 1;
        Tint& error = *here;
        const float threshold = m_dither == Dither::Ordered ? orderedThreshold(x, y) : 0.5F;
        if (!m_tints.empty()) {
            out[x] = chooseEntry(in[x], threshold, error);
        } else if (m_format == PixelFormat::Rgb555) {
            reinterpret_cast<quint16*>(out)[x] = static_cast<quint16>(
                chooseLevel(qRed(in[x]), threshold, error[0]) << 10 |
                chooseLevel(qGreen(in[x]), threshold, error[1]) << 5 | chooseLevel(qBlue(in[x]), threshold, error[2]));
        } else {
            const std::uint8_t level = chooseLevel(greyOf(in[x]), threshold, error[0]);
            if (m_format == PixelFormat::Mono)
                out[x / 8] |= static_cast<uchar>(level << (7 - x % 8));
            else
                out[x] = m_format == PixelFormat::Grey ? m_levels[level] : level;
        }
        if (m_dither != Dither::Diffusion)
            continue;
        // Floyd and Steinberg's shares.
        Tint* below = m_errorsBelow.data() + x + 1;
        for (std::size_t channel = 0; channel < error.size(); ++channel) {
            const float sixteenth = error[channel] / 16;
            here[step][channel] += 7 * sixteenth;
            below[-step][channel] += 3 * sixteenth;
            below[0][channel] += 5 * sixteenth;
            below[step][channel] += sixteenth;
        }
    }
}

std::uint8_t ColorReducer::chooseLevel(int value, float threshold, float& error) const
{
    const std::uint8_t lower = m_levelBelow[static_cast<std::size_t>(value)];
    const std::uint8_t low = m_levels[lower];
    // A value that is a level, or lies beyond them all, stays flat: stray errors would speckle it.
    if (value <= low || lower + 1U == m_levels.size()) {
        error = 0;
        return lower;
    }
    const std::uint8_t high = m_levels[lower + 1U];
    bool rises = 2 * value > low + high;
    if (m_dither != Dither::None) {
        const float wanted = m_light[static_cast<std::size_t>(value)] + error;
        rises = wanted > std::lerp(m_light[low], m_light[high], threshold);
        error = wanted - m_light[rises ? high : low];
    }
    return static_cast<std::uint8_t>(lower + (rises ? 1 : 0));
}

std::uint8_t ColorReducer::chooseEntry(QRgb color, float threshold, Tint& error)
{
    const Tint own = tintOf(color);
    const std::uint8_t nearest = nearestEntry(own);
    const Tint& near = m_tints[nearest];
    if (m_dither == Dither::None || near == own) {
        error = {};
        return nearest;
    }
    Tint wanted;
    if (m_dither == Dither::Diffusion) {
        for (std::size_t channel = 0; channel < own.size(); ++channel)
            wanted[channel] = std::clamp(own[channel] + error[channel], 0.0F, 255.0F);
        const std::uint8_t chosen = nearestEntry(wanted);
        std::ranges::transform(wanted, m_tints[chosen], error.begin(), std::minus());
        return chosen;
    }
    // The entry on the colour's other side is the first that is met on the way out from the nearest.
    std::uint8_t other = nearest;
    for (int factor = 2; factor <= 32 && other == nearest; factor *= 2) {
        for (std::size_t channel = 0; channel < own.size(); ++channel)
            wanted[channel] =
                std::clamp(std::lerp(near[channel], own[channel], static_cast<float>(factor)), 0.0F, 255.0F);
        other = nearestEntry(wanted);
    }
    float along = 0;
    float whole = 0;
    for (std::size_t channel = 0; channel < own.size(); ++channel) {
        const float span = m_tints[other][channel] - near[channel];
        along += span * (own[channel] - near[channel]);
        whole += span * span;
    }
    return along > whole * threshold ? other : nearest;
}

std::uint8_t ColorReducer::nearestEntry(const Tint& tint)
{
    // Sixteenths of a level tell apart the faintest colours, and equal keys give equal answers.
    std::uint64_t key = 0;
    Tint rounded;
    for (std::size_t channel = 0; channel < tint.size(); ++channel) {
        const auto sixteenths = static_cast<std::uint64_t>(tint[channel] * 16);
        key = key << 16 | sixteenths;
        rounded[channel] = (static_cast<float>(sixteenths) + 0.5F) / 16;
    }
    auto& [recentKey, entry] = m_recent[key * 0x9e3779b97f4a7c15 >> 48];
    if (std::exchange(recentKey, key) == key)
        return entry;
    float least = std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < m_tints.size(); ++i) {
        float squares = 0;
        for (std::size_t channel = 0; channel < tint.size(); ++channel)
            squares += (m_tints[i][channel] - rounded[channel]) * (m_tints[i][channel] - rounded[channel]);
        if (squares < least) {
            least = squares;
            entry = static_cast<std::uint8_t>(i);
        }
    }
    return entry;
}

int ColorReducer::greyOf(QRgb color) const
{
    if (qIsGray(color))
        return qRed(color);
    const auto light = [&](int value) { return m_srgbLight[static_cast<std::size_t>(value)]; };
    const float luminance =
        0.2126F * light(qRed(color)) + 0.7152F * light(qGreen(color)) + 0.0722F * light(qBlue(color));
    const auto* above = std::lower_bound(m_srgbLight.begin() + 1, m_srgbLight.end() - 1, luminance);
    return static_cast<int>(above - m_srgbLight.begin()) - (2 * luminance < above[-1] + above[0] ? 1 : 0);
}

} // namespace spandrel::io::image
