#include "core/raster/tiles/job.h"

namespace spandrel::raster::tiles {
namespace {

coverage::Tiling tilingFor(const RenderSettings& settings, const PixelRect& area)
{
    const bool wide = settings.filter == SampleFilter::Bartlett || settings.filter == SampleFilter::Gaussian;
    return {area, takesSamples(settings.antialias) && wide ? 1 : 0};
}

} // namespace

IndexedList::IndexedList(const DisplayItems& source, const coverage::Tiling& tiling)
    : items(source), prepared(source.size())
{
    const Rect limit = tiling.area.grown(tiling.apron).toRect();
    // Truncating a positive number rounds down; the margin makes it positive.
    constexpr int margin = 8;
    const Point origin = tiling.area.toRect().topLeft() - Point{margin, margin};
    const auto pixel = [](double position) { return static_cast<std::int16_t>(static_cast<int>(position) - margin); };
    boxes.reserve(source.size());
    for (const DisplayItem& item : source) {
        hasComposites = hasComposites || compositeOf(item) != nullptr;
        hasBlends = hasBlends || blendOf(item) != BlendMode::Normal;
        const Rect box = item.bounds.intersected(limit).moved(-origin);
        boxes.push_back(
            box.isEmpty() ? Box{} : Box{pixel(box.left), pixel(box.top), pixel(box.right + 1), pixel(box.bottom + 1)});
        const Box added = boxes.back();
        if (boxes.size() % itemsPerGroup == 1)
            groupBoxes.push_back(added);
        Box& group = groupBoxes.back();
        group = {std::min(group.left, added.left), std::min(group.top, added.top), std::max(group.right, added.right),
                 std::max(group.bottom, added.bottom)};
    }
}

Job::Job(const DisplayItems& items, const RenderSettings& renderSettings, const PixelRect& area, bool precise,
         const Kernels& rowKernels)
    : settings(renderSettings), tiling(tilingFor(settings, area)),
      space(WorkingSpace::get(settings.gamma, settings.blendSpace, precise)), kernels(rowKernels), root(items, tiling)
{
}

} // namespace spandrel::raster::tiles
