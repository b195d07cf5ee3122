#include "core/trace/color_regions.h"

#include "core/trace/borders.h"
#include "core/trace/chains.h"
#include "core/trace/color_labels.h"
#include "core/trace/grain.h"
#include "core/trace/palette.h"
#include "core/trace/sharp_ink.h"

namespace spandrel::trace {
namespace {

struct Area {
    std::uint8_t label;
    /// Its borders, with the area on their right.
    std::vector<Subpath> sides = {};
};

Grid<std::uint16_t> numberAreas(const Labels& labels, std::vector<Area>& areas)
{
    static_assert(mostOutlines <= std::numeric_limits<std::uint16_t>::max());
    Grid<std::uint16_t> numbers(labels.width, labels.height);
    forEachArea(labels, [&](std::span<const Run> runs) {
        if (areas.size() == mostOutlines)
            throw PastLimit(PastLimit::Kind::Outlines);
        for (const Run& run : runs)
            std::fill_n(&numbers[{run.left, run.y}], run.right - run.left, areas.size());
        areas.push_back({labels[{runs[0].left, runs[0].y}]});
    });
    return numbers;
}

Subpath fitBorder(const Border& border, double smoothing)
{
    // The mean rise is less than that of an edge that is crossed squarely. Within a gradient there is next to none.
    const double steepness = border.steepness > 0.97 ? 1 : std::clamp(1.2 * border.steepness, 0.25, 0.9);
    const Accuracy accuracy = accuracyOf(steepness, steepness < 1 ? 1.4 * smoothing : smoothing);
    Raggedness raggedness;
    raggedness.add(border.points, accuracy);
    Subpath side = fitEdge(border.points, border.closed, raggedness.allowedFor(accuracy));
    if (side.segments.empty())
        side.segments.push_back(Segment::line(side.start, border.closed ? side.start : border.points.back()));
    return side;
}

} // namespace

ColorRegions colorRegionsOf(const Bitmap& original, const ColorOptions& options, const Progress& progress)
{
    if (original.pixels.empty())
        return {};
    const std::optional<Bitmap> cleaned = withoutGrain(original);
    const Bitmap& image = cleaned ? *cleaned : original;
    const std::vector<Tint> palette = paletteOf(image, std::min(options.colors, mostColors));
    progress(0.1);
    Labels labels = labelsOf(image, palette);
    progress(0.3);
    const double plainContrast = cleaned ? 180 : 70;
    const Faintness faintness = [&](std::uint8_t own, std::uint8_t other) {
        return std::clamp(plainContrast * plainContrast / (palette[own].squaredDistance(palette[other]) + 1), 1.0,
                          100.0);
    };
    // Specks that lie side by side may have taken each other's colours.
    absorbSpecks(labels, options.speckArea, faintness);
    absorbSpecks(labels, options.speckArea, faintness);
    std::vector<Area> areas;
    const Grid<std::uint16_t> numbers = numberAreas(labels, areas);
    progress(0.45);
    const std::vector<Border> borders = bordersOf(labels, image, palette);
    for (std::size_t i = 0; i < borders.size(); ++i) {
        const Subpath side = fitBorder(borders[i], options.smoothing);
        if (const Pixel right = borders[i].first.right(); numbers.holds(right))
            areas[numbers[right]].sides.push_back(side);
        if (const Pixel left = borders[i].first.left(); numbers.holds(left))
            areas[numbers[left]].sides.push_back(reversed(side));
        progress(0.6 + 0.4 * static_cast<double>(i) / static_cast<double>(borders.size()));
    }
    ColorRegions result;
    for (std::size_t label = 0; label < palette.size(); ++label) {
        const Color color = colorOf(palette[label]);
        if (color.alpha == 0 || std::ranges::find(areas, label, &Area::label) == areas.end())
            continue;
        for (const Area& area : areas) {
            if (area.label == label)
                result.regions.push_back({result.colors.size(), chained(area.sides)});
        }
        result.colors.push_back(color);
    }
    return result;
}

} // namespace spandrel::trace
