#include "core/io/recolor.h"

#include "core/color/gamma.h"
#include "core/document/effects.h"
#include "core/document/shown_image.h"
#include "core/io/image/image_reader.h"

namespace spandrel::io {
namespace {

using ColorMix = std::function<Color(Color from, Color to, double share)>;

Color mixedThrough(Gamma gamma, Color from, Color to, double share)
{
    const auto channel = [&](std::uint8_t first, std::uint8_t second) {
        const double light = std::lerp(gamma.toLight(first / 255.0), gamma.toLight(second / 255.0), share);
        return static_cast<std::uint8_t>(std::lround(255 * gamma.toValue(light)));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            std::lerp(from.alpha, to.alpha, static_cast<float>(share))};
}

/// Adds stops until straight mixing between them follows `mix` to within a level or two.
std::vector<GradientStop> stopsFollowing(std::span<const GradientStop> stops, const ColorMix& mix)
{
    static constexpr double smallestStep = 1.0 / 256;
    std::vector<GradientStop> result;
    for (std::size_t i = 0; i < stops.size(); ++i) {
        const GradientStop& from = stops[i > 0 ? i - 1 : 0];
        const auto at = [&](double share) {
            return GradientStop{std::lerp(from.offset, stops[i].offset, share), mix(from.color, stops[i].color, share)};
        };
        for (double reached = 0, step = 1; reached < 1;) {
            const GradientStop end = at(reached + step);
            const Color wanted = at(reached + step / 2).color;
            const Color straight = i > 0 ? mixedThrough(Gamma{1}, result.back().color, end.color, 0.5) : wanted;
            const int error = std::max({std::abs(wanted.red - straight.red), std::abs(wanted.green - straight.green),
                                        std::abs(wanted.blue - straight.blue)});
            if (error > 1 && end.offset - result.back().offset > smallestStep) {
                step /= 2;
                continue;
            }
            result.push_back(end);
            reached += step;
            step = std::min(2 * step, 1 - reached);
        }
    }
    return result;
}

/// Replaces what is shared by a changed copy.
template <typename Value, typename Change> void changeShared(std::shared_ptr<const Value>& shared, Change change)
{
    Value copy = *shared;
    change(copy);
    shared = std::make_shared<const Value>(std::move(copy));
}

void recolorPaint(Paint& paint, const ColorMap& map, const std::function<void(Node&)>& prepare)
{
    if (auto* color = std::get_if<Color>(&paint))
        *color = map(*color);
    else if (auto* gradient = std::get_if<GradientPtr>(&paint))
        changeShared(*gradient, [&](Gradient& copy) {
            copy.stops = stopsFollowing(copy.stops, [&](Color from, Color to, double share) {
                return map(mixedThrough(Gamma{1}, from, to, share));
            });
        });
    else if (auto* shading = std::get_if<VertexColorsPtr>(&paint))
        changeShared(*shading,
                     [&](VertexColors& copy) { std::ranges::transform(copy.colors, copy.colors.begin(), map); });
    else if (auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content)
        changeShared(*pattern, [&](Pattern& copy) {
            copy.content = edited(copy.content, [&](Node& content) { recolor(content, map, prepare); });
        });
}

std::shared_ptr<const ImageData> recoloredImage(Bitmap bitmap, const ColorMap& map)
{
    for (std::uint32_t& pixel : bitmap.pixels)
        pixel = argbOf(map(colorOfArgb(pixel)));
    return image::imageDataOf(image::viewOf(bitmap));
}

Effect effectMapping(const ColorMap& map)
{
    raster::primitive::TransferFunction curve{raster::primitive::TransferFunction::Kind::Table};
    for (int level = 0; level <= 255; level += 5) {
        const auto grey = static_cast<std::uint8_t>(level);
        curve.table.push_back(map({grey, grey, grey}).red / 255.0);
    }
    const raster::Primitive transfer{raster::primitive::ComponentTransfer{curve, curve, curve, {}},
                                     {raster::sourceGraphic}};
    return {.kind = Effect::Kind::Graph, .graph = {{transfer}}};
}

} // namespace

void recolor(Node& node, const ColorMap& map, const std::function<void(Node&)>& prepare)
{
    prepare(node);
    // A filter makes colours of its own, so its result is mapped and not what goes into it.
    if (node.filter) {
        changeShared(node.filter, [&](EffectStack& stack) { stack.effects.push_back(effectMapping(map)); });
        return;
    }
    forEachPaint(node, [&](Paint& paint) { recolorPaint(paint, map, prepare); });
    if (auto* image = std::get_if<Image>(&node.content))
        *image = {recoloredImage(shownData(*image)->bitmap, map), image->frame, image->smooth};
    if (auto* group = std::get_if<Group>(&node.content))
        group->children = group->children.mapped(
            [&](const NodePtr& child) { return edited(child, [&](Node& copy) { recolor(copy, map, prepare); }); });
}

std::vector<GradientStop> mixedInLight(std::span<const GradientStop> stops)
{
    return stopsFollowing(
        stops, [](Color from, Color to, double share) { return mixedThrough(Gamma::srgb(), from, to, share); });
}

} // namespace spandrel::io
