#include "core/raster/sampling/sampler.h"

namespace spandrel::raster::sampling {
namespace {

int cellsPerSide(const RenderSettings& settings)
{
    if (settings.antialias == Antialias::Supersample && settings.filter == SampleFilter::Weighted)
        return 3;
    return std::clamp(settings.samples, 1, RenderSettings::maximumSamples);
}

/// A point in the unit square that looks random but depends only on the pixel and the sample.
Point jitterFor(Pixel pixel, std::size_t sample)
{
    std::uint64_t bits = std::bit_cast<std::uint64_t>(pixel) * 0x9E3779B97F4A7C15U + sample;
    for (int round = 0; round < 2; ++round)
        bits = (bits ^ bits >> 31) * 0xD6E8FEB86659FD93U;
    return Point{static_cast<double>(bits >> 48), static_cast<double>(bits >> 32 & 0xFFFF)} / 65536;
}

bool passesThrough(const visibility::PixelScene::Edge& edge, const Rect& box)
{
    const Point from{edge.x0, edge.y0};
    const Point to{edge.x1, edge.y1};
    const Rect around = Rect::between(from, to);
    if (around.right <= box.left || around.left >= box.right || around.bottom <= box.top || around.top >= box.bottom)
        return false;
    const double reach = (std::abs(to.x - from.x) * box.height() + std::abs(to.y - from.y) * box.width()) / 2;
    return std::abs(cross(to - from, box.centre() - from)) < reach;
}

} // namespace

Sampler::Sampler(const tiles::Job& scene, tiles::TilePainter& painter)
    : m_scene(scene), m_painter(painter), m_side(cellsPerSide(scene.settings)),
      m_wholePixel(weightsOf(scene.settings.filter, {0, 0, 1, 1})), m_sums(std::size_t{sumStride} * sumStride)
{
    const int count = m_side * m_side;
    for (int i = 0; i < count; ++i) {
        if (scene.settings.antialias != Antialias::Accumulate) {
            const Rect cell = partOfPixel({i % m_side, i / m_side, i % m_side + 1, i / m_side + 1});
            m_passes.push_back({cell.centre(), weightsOf(scene.settings.filter, cell)});
            continue;
        }
        // A shift past the pixel's border is the same pass, read from the neighbouring pixel.
        const Point shifted = filterOffset(scene.settings.filter, i, count) + Point{0.5, 0.5};
        const double apron = scene.tiling.apron;
        const Point neighbour{std::clamp(std::floor(shifted.x), -apron, apron),
                              std::clamp(std::floor(shifted.y), -apron, apron)};
        Pass& pass = m_passes.emplace_back(Pass{shifted - neighbour, {}});
        pass.weights.at(static_cast<std::size_t>(3 * (1 - neighbour.y) + 1 - neighbour.x)) =
            1 / static_cast<float>(count);
    }
}

Rect Sampler::partOfPixel(const PixelRect& cells) const
{
    return Transform::scaling(1.0 / m_side, 1.0 / m_side).mapBounds(cells.toRect());
}

template <typename Take> void Sampler::takeSamples(tiles::TileIndex tile, const Take& take)
{
    const Antialias mode = m_scene.settings.antialias;
    if (mode == Antialias::Supersample || mode == Antialias::Accumulate) {
        const auto fixed = [](double position) {
            return std::clamp(static_cast<int>(position * coverage::subpixels), 0, coverage::subpixels - 1);
        };
        for (const Pass& pass : m_passes) {
            tiles::TileLayer& layer =
                m_painter.paint(tile, coverage::FixedPoint{fixed(pass.position.x), fixed(pass.position.y)});
            for (int y = 0; y < layer.window().bottom; ++y)
                for (int x = 0; x < layer.window().right; ++x)
                    take(Sample{{x, y}, pass.position, layer.row(y)[x], pass.weights});
        }
        return;
    }

    const coverage::Tiling& tiling = m_scene.tiling;
    const tiles::TileLayer& layer = m_painter.paint(tile);
    for (int y = 0; y < layer.window().bottom; ++y)
        for (int x = 0; x < layer.window().right; ++x) {
            const visibility::Stack stack = layer.stackAt(x, y);
            // With no edge in a pixel, all its samples would be the same.
            if (stack.rearmost == 0) {
                take(Sample{{x, y}, {0.5, 0.5}, stack.backing, m_wholePixel});
                continue;
            }
            m_pixel.gather(m_painter.store(), stack);
            if (mode == Antialias::Adaptive)
                takeWhereEdgesAre({x, y}, {0, 0, m_side, m_side}, take);
            else
                takeJittered(
                    {x, y},
                    {tiling.area.left + tiling.start(tile.column) + x, tiling.area.top + tiling.start(tile.row) + y},
                    take);
        }
}

template <typename Take> void Sampler::takeJittered(Pixel pixel, Pixel device, const Take& take)
{
    for (std::size_t i = 0; i < m_passes.size(); ++i) {
        const Point position = m_passes[i].position + (jitterFor(device, i) - Point{0.5, 0.5}) / m_side;
        take(Sample{pixel, position, m_pixel.colorAt(position), m_passes[i].weights});
    }
}

template <typename Take> void Sampler::takeWhereEdgesAre(Pixel pixel, const PixelRect& cells, const Take& take)
{
    if (cells.isEmpty())
        return;
    const Rect part = partOfPixel(cells);
    if (cells.width() * cells.height() > 1 &&
        std::ranges::any_of(m_pixel.edges(),
                            [&](const visibility::PixelScene::Edge& edge) { return passesThrough(edge, part); })) {
        const int x = (cells.left + cells.right) / 2;
        const int y = (cells.top + cells.bottom) / 2;
        for (const PixelRect& quarter :
             {PixelRect{cells.left, cells.top, x, y}, PixelRect{x, cells.top, cells.right, y},
              PixelRect{cells.left, y, x, cells.bottom}, PixelRect{x, y, cells.right, cells.bottom}})
            takeWhereEdgesAre(pixel, quarter, take);
        return;
    }
    SampleWeights weights{};
    for (int y = cells.top; y < cells.bottom; ++y)
        for (int x = cells.left; x < cells.right; ++x) {
            const int cell = y * m_side + x;
            std::ranges::transform(weights, m_passes[static_cast<std::size_t>(cell)].weights, weights.begin(),
                                   std::plus());
        }
    take(Sample{pixel, part.centre(), m_pixel.colorAt(part.centre()), weights});
}

void Sampler::forEachSample(tiles::TileIndex tile, const std::function<void(const Sample&)>& take)
{
    takeSamples(tile, take);
}

void Sampler::filter(tiles::TileIndex tile)
{
    const WorkingSpace& space = *m_scene.space;
    const int apron = m_scene.tiling.apron;
    std::ranges::fill(m_sums, Rgba{});
    takeSamples(tile, [&](const Sample& sample) {
        const Rgba light = space.toLight(sample.color);
        const float* centre = &sample.weights[4];
        for (int dy = -apron; dy <= apron; ++dy)
            for (int dx = -apron; dx <= apron; ++dx)
                row(sample.pixel.y + dy)[sample.pixel.x + dx] += light * centre[3 * dy + dx];
    });
    for (Rgba& sum : m_sums)
        sum = space.fromLight(sum);
}

} // namespace spandrel::raster::sampling
