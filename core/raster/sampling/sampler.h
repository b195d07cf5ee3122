#pragma once

#include "core/raster/sampling/sample_kernel.h"
#include "core/raster/tiles/tile_painter.h"
#include "core/raster/visibility/pixel_scene.h"

#include <functional>

namespace spandrel::raster::sampling {

struct Sample {
    /// In the tile, and from that pixel's corner.
    Pixel pixel;
    Point position;
    Rgba color;
    const SampleWeights& weights;
};

/// The sampling modes. Samples go into one tile of sums as they are taken, so their number costs no memory.
class Sampler {
public:
    Sampler(const tiles::Job& scene, tiles::TilePainter& painter);

    /// Takes every sample of the tile, apron included.
    void forEachSample(tiles::TileIndex tile, const std::function<void(const Sample&)>& take);
    /// Filters the tile's samples. `row()` then gives its pixels, from the first of the apron.
    void filter(tiles::TileIndex tile);
    Rgba* row(int y) { return m_sums.data() + std::ptrdiff_t{y + 1} * sumStride + 1; }

private:
    struct Pass {
        Point position;
        SampleWeights weights;
    };
    static constexpr int sumStride = coverage::tileSize + 2;

    template <typename Take> void takeSamples(tiles::TileIndex tile, const Take& take);
    template <typename Take> void takeJittered(Pixel pixel, Pixel device, const Take& take);
    template <typename Take> void takeWhereEdgesAre(Pixel pixel, const PixelRect& cells, const Take& take);
    Rect partOfPixel(const PixelRect& cells) const;

    const tiles::Job& m_scene;
    tiles::TilePainter& m_painter;
    /// Cells along each side of a pixel.
    int m_side;
    /// For `accumulate` its shifted passes; otherwise the cells' centres, row by row.
    std::vector<Pass> m_passes;
    SampleWeights m_wholePixel;
    visibility::PixelScene m_pixel;
    std::vector<Rgba> m_sums;
};

} // namespace spandrel::raster::sampling
