#include "core/fill/map/visible_color.h"

#include "core/color/blending.h"
#include "core/fill/pixel/seed_fill.h"

namespace spandrel::fill::map {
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

/// Mixes the paints inside a group from the back, each group inside it on its own first.
Rgba mixed(Stack stack, const BlendGroup* within, const WorkingSpace& space)
{
    const auto groupInside = [&](const PaintedArea* paint) {
        const BlendGroup* group = paint->group.get();
        while (group != within && group->outer.get() != within)
            group = group->outer.get();
        return group;
    };
    Rgba result{};
    while (!stack.empty()) {
        const BlendGroup* group = groupInside(stack.back());
        std::size_t count = 1;
        while (group != within && count < stack.size() && groupInside(stack[stack.size() - 1 - count]) == group)
            ++count;
        result = group == within
                     ? over(space.working(colorOfArgb(stack.back()->color.argb), stack.back()->opacity), result)
                     : blended(group->blend, mixed(stack.last(count), group, space) * group->opacity, result);
        stack = stack.first(stack.size() - count);
    }
    return result;
}

} // namespace

VisibleColor colorOf(const raster::Drawing& drawing, std::uint64_t identity)
{
    if (const auto* color = std::get_if<Color>(&drawing.brush))
        return {argbOf(*color)};

    const std::vector<Color> samples = samplesOf(drawing.brush);
    VisibleColor seen;
    if (samples.empty())
        return seen;
    for (const int shift : channelShifts) {
        int total = 0;
        for (const Color sample : samples)
            total += channelOf(argbOf(sample), shift);
        const int mean = total / static_cast<int>(samples.size());
        seen.argb |= static_cast<std::uint32_t>(mean) << shift;
        for (const Color sample : samples)
            seen.spread = std::max(seen.spread, std::abs(channelOf(argbOf(sample), shift) - mean));
    }
    // Samples can miss the thin lines of a scan, so an image never passes for flat.
    if (std::holds_alternative<std::shared_ptr<const raster::ImageBrush>>(drawing.brush))
        seen.spread = std::max(seen.spread, 1);
    seen.texture = seen.spread > 0 ? identity : 0;
    return seen;
}

bool isOpaque(const raster::Drawing& drawing)
{
    return drawing.opacity >= 1 &&
           std::ranges::all_of(samplesOf(drawing.brush), [](Color color) { return color.alpha >= 1; });
}

VisibleColor colorOf(Stack stack, const WorkingSpace& space)
{
    if (stack.size() == 1 && stack.front()->occludes())
        return stack.front()->color;
    VisibleColor seen;
    for (const PaintedArea* paint : stack) {
        seen.spread = std::max(seen.spread, paint->color.spread);
        if (paint->color.texture != 0)
            seen.texture = seen.texture * 1'000'003 + paint->color.texture;
    }
    const Rgba stored = space.toStored(mixed(stack, nullptr, space));
    // The little extra keeps the order of the sums from deciding which way a half is rounded.
    const Rgba straight = straightened(stored) * 255 + 0.01F;
    const auto level = [&](int channel) { return static_cast<std::uint8_t>(std::lround(straight[channel])); };
    seen.argb = argbOf({level(0), level(1), level(2), alphaOf(stored) + 0.01F / 255});
    return seen;
}

bool matches(const VisibleColor& a, const VisibleColor& b, int tolerance)
{
    const int slack = a.texture == b.texture ? tolerance : tolerance - a.spread - b.spread;
    return slack >= 0 && pixel::pixelsMatch(a.argb, b.argb, slack);
}

} // namespace spandrel::fill::map
