#include "core/raster/tile_renderer.h"

#include "core/raster/sampling/sampler.h"
#include "core/raster/visibility/resolver.h"

#include <future>
#include <numeric>

namespace spandrel::raster {

/// Takes tiles from painting to the surface. One for each thread.
class TileRenderer::Worker {
public:
    explicit Worker(const tiles::Job& job)
        : m_job(job), m_painter(job), m_resolver(m_painter.store(), *job.space, *job.kernels.edges)
    {
        if (takesSamples(job.settings.antialias))
            m_sampler.emplace(job, m_painter);
    }

    void releaseAbove(int row) { m_painter.releaseAbove(row); }

    void render(tiles::TileIndex tile, const Surface& surface)
    {
        const coverage::Tiling& tiling = m_job.tiling;
        const PixelRect place =
            PixelRect{tiling.area.left + tile.column * tiling.step(), tiling.area.top + tile.row * tiling.step(),
                      tiling.area.right, tiling.area.bottom};
        const int width = std::min(place.width(), tiling.step());
        const int height = std::min(place.height(), tiling.step());
        const coverage::RowMask columns = coverage::bitRange(0, width);
        const std::ptrdiff_t pixelBytes = bytesPerPixel(surface.layout);
        const tiles::PackedRows out{surface.firstRow + (place.top - surface.area.top) * surface.bytesPerRow +
                                        (place.left - surface.area.left) * pixelBytes,
                                    surface.bytesPerRow};
        if (m_sampler) {
            m_sampler->filter(tile);
            for (int y = 0; y < height; ++y)
                store(m_sampler->row(y + tiling.apron) + tiling.apron, columns, surface.layout, out.row(y));
            return;
        }
        const bool packs = pixelBytes == 4 && !m_job.root.hasBlends;
        tiles::TileLayer& layer = m_painter.paint(tile, std::nullopt, packs ? out : tiles::PackedRows{});
        for (int y = 0; y < height; ++y)
            if (layer.stacked(y) != 0)
                m_resolver.resolveRow(m_job.settings.antialias, layer.stacked(y), layer.rearmost(y), layer.row(y));
        m_resolver.finish();
        for (int y = 0; y < height; ++y)
            if (const coverage::RowMask unwritten = packs ? layer.painted(y) : columns; unwritten != 0)
                store(layer.row(y), unwritten, surface.layout, out.row(y));
        if (packs)
            layer.packBlank(out);
        if (pixelBytes == 4)
            layer.forgetPaint();
    }

private:
    void store(Rgba* colors, coverage::RowMask pixels, PixelLayout layout, std::uint32_t* out) const
    {
        if (layout == PixelLayout::Float) {
            coverage::forEachRun(
                pixels, [&](int x, int count) { std::copy_n(colors + x, count, reinterpret_cast<Rgba*>(out) + x); });
            return;
        }
        if (!m_job.space->worksInStoredValues())
            coverage::forEachBit(pixels, [&](int x) { colors[x] = m_job.space->toStored(colors[x]); });
        if (layout == PixelLayout::Rgba64)
            packWide(colors, pixels, reinterpret_cast<std::uint16_t*>(out));
        else if (layout == PixelLayout::Argb32)
            m_job.kernels.packStraight(colors, pixels, out);
        else
            m_job.kernels.packPremultiplied(colors, pixels, out);
    }

    const tiles::Job& m_job;
    tiles::TilePainter m_painter;
    visibility::Resolver m_resolver;
    std::optional<sampling::Sampler> m_sampler;
};

TileRenderer::TileRenderer(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area,
                           PixelLayout layout, const Execution& execution)
    : m_job(items, settings, area, layout == PixelLayout::Rgba64,
            execution.plain ? plainKernels() : supportedKernels().front()),
      m_execution(execution), m_workers(static_cast<std::size_t>(execution.threadCount()))
{
    m_job.threads = execution.threadCount();
}

TileRenderer::~TileRenderer() = default;

void TileRenderer::render(const Surface& surface)
{
    const coverage::Tiling& tiling = m_job.tiling;
    const PixelRect part = surface.area.intersected(tiling.area);
    const int firstRow = (part.top - tiling.area.top) / tiling.step();
    const int rows = (part.height() + tiling.step() - 1) / tiling.step();
    const int columns = tiling.columns();
    const int blocksPerRow = (columns + tiles::ItemBins::tilesPerBlock - 1) / tiles::ItemBins::tilesPerBlock;
    const int blocks = blocksPerRow * rows;
    std::atomic<int> taken = 0;
    std::atomic<bool> failed = false;
    const auto stopped = [&] { return failed || (m_execution.cancelled != nullptr && *m_execution.cancelled); };

    // The row of tiles that each thread has come to, counted from the first.
    std::vector<std::atomic<int>> reached(static_cast<std::size_t>(std::min(m_job.threads, blocks)));
    const auto work = [&](std::size_t thread) {
        try {
            std::unique_ptr<Worker>& worker = m_workers[thread];
            if (!worker)
                worker = std::make_unique<Worker>(m_job);
            for (int block = taken++; block < blocks && !stopped(); block = taken++) {
                reached[thread] = block / blocksPerRow;
                worker->releaseAbove(firstRow +
                                     std::accumulate(reached.begin(), reached.end(), rows,
                                                     [](int least, int row) { return std::min(least, row); }));
                const int first = block % blocksPerRow * tiles::ItemBins::tilesPerBlock;
                for (int column = first;
                     column < std::min(columns, first + tiles::ItemBins::tilesPerBlock) && !stopped(); ++column)
                    worker->render({column, firstRow + block / blocksPerRow}, surface);
            }
        } catch (...) {
            failed = true;
            throw;
        }
    };
    // A future waits for its thread when it goes, also if this thread's share throws.
    std::vector<std::future<void>> others;
    for (std::size_t thread = 1; thread < reached.size(); ++thread)
        others.push_back(std::async(std::launch::async | std::launch::deferred, work, thread));
    work(0);
    for (std::future<void>& other : others)
        other.get();
}

} // namespace spandrel::raster
