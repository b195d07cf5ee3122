#include "core/raster/renderer.h"

#include "core/raster/effects/apply_filters.h"
#include "core/raster/tile_renderer.h"

#include <thread>

namespace spandrel::raster {
namespace {

void renderInSquares(const DisplayItems& items, const std::optional<DisplayList>& filtered,
                     const RenderSettings& settings, const Surface& surface, const Execution& execution)
{
    const PixelRect& area = surface.area;
    // A filter's tiles are kept for their neighbours' sake, and in a square those are soon done.
    constexpr int largestFilteredSide = 2048;
    const int side = filtered ? largestFilteredSide : tiles::Job::largestSide;
    for (int top = area.top; top < area.bottom; top += side)
        for (int left = area.left; left < area.right; left += side)
            TileRenderer(filtered ? filtered->items : items, settings,
                         area.intersected({left, top, left + side, top + side}), surface.layout, execution)
                .render(surface);
}

/// Threads wait for each other at the end of a band, so there are only a few, and none is tiny.
int bandHeight(const PixelRect& area, int tileHeight)
{
    constexpr int mostBands = 8;
    constexpr int fewestPixels = 1 << 17;
    const int rows = std::max(area.height() / mostBands, fewestPixels / area.width());
    return std::min((rows / tileHeight + 1) * tileHeight, area.height());
}

} // namespace

int Execution::threadCount() const
{
    static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return threads > 0 ? threads : cores;
}

void render(const DisplayItems& items, const RenderSettings& settings, const Surface& surface,
            const Execution& execution)
{
    renderInSquares(items, effects::withFiltersApplied(items, surface.area.grown(1).toRect(), settings, execution),
                    settings, surface, execution);
}

bool renderInBands(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area, PixelLayout layout,
                   const std::function<bool(const Surface&)>& visit, const Execution& execution)
{
    if (area.isEmpty())
        return true;
    const auto filtered = effects::withFiltersApplied(items, area.grown(1).toRect(), settings, execution);
    std::optional<TileRenderer> renderer;
    if (!filtered && std::max(area.width(), area.height()) <= tiles::Job::largestSide)
        renderer.emplace(items, settings, area, layout, execution);
    const int rows = renderer ? bandHeight(area, renderer->tileHeight()) : area.height();
    const std::ptrdiff_t bytesPerRow = area.width() * bytesPerPixel(layout);
    const auto memory = std::make_unique_for_overwrite<unsigned char[]>(static_cast<std::size_t>(rows * bytesPerRow));
    for (int top = area.top; top < area.bottom; top += rows) {
        const Surface band{area.intersected({area.left, top, area.right, top + rows}), layout, memory.get(),
                           bytesPerRow};
        if (renderer)
            renderer->render(band);
        else
            renderInSquares(items, filtered, settings, band, execution);
        if (!visit(band))
            return false;
    }
    return true;
}

std::string simdName() { return supportedKernels().front().name; }

Bitmap renderBitmap(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area,
                    const Execution& execution)
{
    Bitmap bitmap{area.width(), area.height(), {}};
    bitmap.pixels.resize(static_cast<std::size_t>(bitmap.width) * static_cast<std::size_t>(bitmap.height));
    render(items, settings,
           {area, PixelLayout::Argb32, reinterpret_cast<unsigned char*>(bitmap.pixels.data()),
            std::ptrdiff_t{bitmap.width} * 4},
           execution);
    return bitmap;
}

} // namespace spandrel::raster
