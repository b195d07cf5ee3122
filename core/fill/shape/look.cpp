#include "core/fill/shape/look.h"

#include "core/fill/pixel/seed_fill.h"

namespace spandrel::fill::shape {
namespace {

constexpr std::array<int, 4> channelShifts{0, 8, 16, 24};

int channelOf(std::uint32_t argb, int shift) { return static_cast<int>(argb >> shift & 0xFFU); }

/// Colours that stand for all those of the brush.
std::vector<Color> samplesOf(const raster::Brush& brush)
{
    static constexpr int imageSamples = 24;
    if (const auto* color = std::get_if<Color>(&brush))
        return {*color};
    if (const auto* shaded = std::get_if<std::shared_ptr<const raster::ShadedBrush>>(&brush))
        return (*shaded)->colors;
    std::vector<Color> samples;
    if (const auto* gradient = std::get_if<const Gradient*>(&brush)) {
        for (const GradientStop& stop : (*gradient)->stops)
            samples.push_back(stop.color);
        return samples;
    }
    const Bitmap& bitmap = *std::get<std::shared_ptr<const raster::ImageBrush>>(brush)->bitmap;
    const pixel::PixelGrid grid{bitmap.pixels.data(), bitmap.width, bitmap.height};
    for (int y = 0; y < imageSamples; ++y)
        for (int x = 0; x < imageSamples; ++x)
            samples.push_back(colorOfArgb(grid.at({x * grid.width / imageSamples, y * grid.height / imageSamples})));
    return samples;
}

} // namespace

Look lookOf(const raster::Drawing& drawing, std::uint64_t identity)
{
    const auto faded = [&](Color color) { return argbOf(color.withAlpha(color.alpha * drawing.opacity)); };
    if (const auto* color = std::get_if<Color>(&drawing.brush))
        return {faded(*color)};

    const std::vector<Color> samples = samplesOf(drawing.brush);
    Look look;
    if (samples.empty())
        return look;
    for (const int shift : channelShifts) {
        int total = 0;
        for (const Color sample : samples)
            total += channelOf(faded(sample), shift);
        const int mean = total / static_cast<int>(samples.size());
        look.color |= static_cast<std::uint32_t>(mean) << shift;
        for (const Color sample : samples)
            look.spread = std::max(look.spread, std::abs(channelOf(faded(sample), shift) - mean));
    }
    // Samples can miss the thin lines of a scan, so an image never passes for flat.
    if (std::holds_alternative<std::shared_ptr<const raster::ImageBrush>>(drawing.brush))
        look.spread = std::max(look.spread, 1);
    look.texture = look.spread > 0 ? identity : 0;
    return look;
}

bool isOpaque(const raster::Drawing& drawing)
{
    return drawing.opacity >= 1 &&
           std::ranges::all_of(samplesOf(drawing.brush), [](Color color) { return color.alpha >= 1; });
}

bool LookRule::accepts(const Look& look) const
{
    const int slack = look.texture == reference.texture ? tolerance : tolerance - look.spread - reference.spread;
    return (slack >= 0 && pixel::pixelsMatch(look.color, reference.color, slack)) != isBoundary;
}

std::optional<bool> LookRule::acceptsAllBetween(std::uint32_t darkest, std::uint32_t lightest) const
{
    // One more allows for rounding.
    const int slack = tolerance + 1;
    for (const int shift : {0, 8, 16}) {
        const int wanted = channelOf(reference.color, shift);
        if (wanted + slack < channelOf(darkest, shift) || channelOf(lightest, shift) < wanted - slack)
            return isBoundary;
    }
    return std::nullopt;
}

} // namespace spandrel::fill::shape
