#include "core/raster/renderer.h"

#include "core/raster/effects/apply_filters.h"
#include "core/raster/sampling/sampler.h"
#include "core/raster/visibility/resolver.h"

#include <future>
#include <numeric>
#include <thread>

namespace spandrel::raster {
namespace {

std::ptrdiff_t bytesPerPixel(PixelLayout layout)
{
    return layout == PixelLayout::Float ? 16 : layout == PixelLayout::Rgba64 ? 8 : 4;
}

/// Takes tiles from painting to the surface. One for each thread.
class TileWorker {
public:
    TileWorker(const tiles::Job& job, const Surface& surface)
        : m_job(job), m_surface(surface), m_painter(job), m_resolver(m_painter.store(), *job.space, *job.kernels.edges)
    {
        if (takesSamples(job.settings.antialias))
            m_sampler.emplace(job, m_painter);
    }

    void releaseAbove(int row) { m_painter.releaseAbove(row); }

    void render(tiles::TileIndex tile)
    {
        const coverage::Tiling& tiling = m_job.tiling;
        const PixelRect place =
            PixelRect{tiling.area.left + tile.column * tiling.step(), tiling.area.top + tile.row * tiling.step(),
                      tiling.area.right, tiling.area.bottom};
        const int width = std::min(place.width(), tiling.step());
        const int height = std::min(place.height(), tiling.step());
        const coverage::RowMask columns = coverage::bitRange(0, width);
        const std::ptrdiff_t pixelBytes = bytesPerPixel(m_surface.layout);
        const tiles::PackedRows out{m_surface.firstRow + (place.top - m_surface.area.top) * m_surface.bytesPerRow +
                                        (place.left - m_surface.area.left) * pixelBytes,
                                    m_surface.bytesPerRow};
        if (m_sampler) {
            m_sampler->filter(tile);
            for (int y = 0; y < height; ++y)
                store(m_sampler->row(y + tiling.apron) + tiling.apron, columns, out.row(y));
            return;
        }
        const bool packs = pixelBytes == 4 && !m_job.root.hasBlends;
        tiles::TileLayer& layer = m_painter.paint(tile, std::nullopt, packs ? out : tiles::PackedRows{});
        for (int y = 0; y < height; ++y)
            if (layer.stacked(y) != 0)
                m_resolver.resolveRow(m_job.settings.antialias, layer.stacked(y), layer.rearmost(y), layer.row(y));
        m_resolver.finish();
        for (int y = 0; y < height; ++y)
            if (const coverage::RowMask unwritten = packs ? layer.painted(y) | layer.open(y) : columns; unwritten != 0)
                store(layer.row(y), unwritten, out.row(y));
        if (pixelBytes == 4)
            layer.forgetPaint();
    }

private:
    void store(Rgba* colors, coverage::RowMask pixels, std::uint32_t* out) const
    {
        if (m_surface.layout == PixelLayout::Float) {
            coverage::forEachRun(
                pixels, [&](int x, int count) { std::copy_n(colors + x, count, reinterpret_cast<Rgba*>(out) + x); });
            return;
        }
        if (!m_job.space->worksInStoredValues())
            coverage::forEachBit(pixels, [&](int x) { colors[x] = m_job.space->toStored(colors[x]); });
        if (m_surface.layout == PixelLayout::Rgba64)
            packWide(colors, pixels, reinterpret_cast<std::uint16_t*>(out));
        else if (m_surface.layout == PixelLayout::Argb32)
            m_job.kernels.packStraight(colors, pixels, out);
        else
            m_job.kernels.packPremultiplied(colors, pixels, out);
    }

    const tiles::Job& m_job;
    const Surface& m_surface;
    tiles::TilePainter m_painter;
    visibility::Resolver m_resolver;
    std::optional<sampling::Sampler> m_sampler;
};

void renderScene(const tiles::Job& job, const Surface& surface, const Execution& execution)
{
    const int columns = job.tiling.columns();
    const int blocksPerRow = (columns + tiles::ItemBins::tilesPerBlock - 1) / tiles::ItemBins::tilesPerBlock;
    const int blocks = blocksPerRow * job.tiling.rows();
    std::atomic<int> taken = 0;
    std::atomic<bool> failed = false;
    const auto stopped = [&] { return failed || (execution.cancelled != nullptr && *execution.cancelled); };

    std::vector<std::unique_ptr<TileWorker>> workers(
        static_cast<std::size_t>(std::min(execution.threadCount(), blocks)));
    // The row of tiles that each thread has come to.
    std::vector<std::atomic<int>> reached(workers.size());
    const auto work = [&](std::size_t thread) {
        try {
            workers[thread] = std::make_unique<TileWorker>(job, surface);
            for (int block = taken++; block < blocks && !stopped(); block = taken++) {
                reached[thread] = block / blocksPerRow;
                workers[thread]->releaseAbove(std::accumulate(reached.begin(), reached.end(), job.tiling.rows(),
                                                              [](int least, int row) { return std::min(least, row); }));
                const int first = block % blocksPerRow * tiles::ItemBins::tilesPerBlock;
                for (int column = first;
                     column < std::min(columns, first + tiles::ItemBins::tilesPerBlock) && !stopped(); ++column)
                    workers[thread]->render({column, block / blocksPerRow});
            }
        } catch (...) {
            failed = true;
            throw;
        }
    };
    // A future waits for its thread when it goes, also if this thread's share throws.
    std::vector<std::future<void>> others;
    for (std::size_t thread = 1; thread < workers.size(); ++thread)
        others.push_back(std::async(std::launch::async | std::launch::deferred, work, thread));
    work(0);
    for (std::future<void>& other : others)
        other.get();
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
    const PixelRect& area = surface.area;
    const auto filtered = effects::withFiltersApplied(items, area.grown(1).toRect(), settings, execution);
    const Kernels kernels = execution.plain ? plainKernels() : supportedKernels().front();
    // A filter's tiles are kept for their neighbours' sake, and in a square those are soon done.
    constexpr int largestFilteredSide = 2048;
    const int side = filtered ? largestFilteredSide : tiles::Job::largestSide;
    for (int top = area.top; top < area.bottom; top += side)
        for (int left = area.left; left < area.right; left += side) {
            tiles::Job job(filtered ? filtered->items : items, settings,
                           area.intersected({left, top, left + side, top + side}),
                           surface.layout == PixelLayout::Rgba64, kernels);
            job.threads = execution.threadCount();
            renderScene(job, surface, execution);
        }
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
