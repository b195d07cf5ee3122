#include "core/raster/pixel_probe.h"

#include "core/raster/effects/apply_filters.h"
#include "core/raster/sampling/sampler.h"
#include "core/raster/visibility/catmull.h"
#include "core/raster/visibility/resolver.h"

namespace spandrel::raster {
namespace {

Channels channelsOf(Rgba color)
{
    const Rgba straight = straightened(color);
    return {straight[0], straight[1], straight[2], alphaOf(color)};
}

Ring ringOf(const Rect& box)
{
    const auto corners = box.corners();
    return {corners.begin(), corners.end()};
}

class Prober {
public:
    explicit Prober(const tiles::Job& scene)
        : m_scene(scene), m_space(*scene.space), m_painter(scene),
          m_resolver(m_painter.store(), m_space, *scene.kernels.edges)
    {
    }

    PixelProbe probe()
    {
        const Rgba mean = takesSamples(m_scene.settings.antialias) ? probeSamples() : probePieces();
        m_probe.light = channelsOf(m_space.toLight(mean));
        m_probe.value = channelsOf(m_space.toStored(mean));
        return m_probe;
    }

private:
    void add(Ring outline, double weight, Rgba color)
    {
        if (weight > 1e-9)
            m_probe.parts.push_back({std::move(outline), weight, channelsOf(m_space.toStored(color))});
    }

    Rgba probeSamples()
    {
        const int apron = m_scene.tiling.apron;
        sampling::Sampler sampler(m_scene, m_painter);
        sampler.forEachSample({}, [&](const sampling::Sample& sample) {
            const Pixel from{sample.pixel.x - apron, sample.pixel.y - apron};
            const int towardsPixel = 3 * (1 - from.y) + 1 - from.x;
            add({{from.x + sample.position.x, from.y + sample.position.y}},
                sample.weights.at(static_cast<std::size_t>(towardsPixel)), sample.color);
        });
        sampler.filter({});
        return sampler.row(apron)[apron];
    }

    Rgba probePieces()
    {
        const Antialias mode = m_scene.settings.antialias;
        tiles::TileLayer& layer = m_painter.paint({});
        const visibility::Stack stack = layer.stackAt(0, 0);
        m_resolver.resolveRow(mode, layer.stacked(0) & 1, layer.rearmost(0), layer.row(0));
        m_resolver.finish();
        visibility::PixelScene pixel;
        pixel.gather(m_painter.store(), stack);
        if (mode == Antialias::Area)
            addCoverageBands(pixel);
        else if (mode == Antialias::None)
            add({{0.5, 0.5}}, 1, stack.backing);
        else if (auto pieces = visibility::visiblePieces(pixel))
            for (visibility::VisiblePiece& piece : *pieces)
                add(std::move(piece.corners), piece.area, piece.color);
        if (m_probe.parts.empty())
            add(ringOf({0, 0, 1, 1}), 1, layer.row(0)[0]);
        return layer.row(0)[0];
    }

    /// Area mode knows how much each shape covers but not where, so its terms are shown as bands.
    void addCoverageBands(const visibility::PixelScene& pixel)
    {
        const auto regions = pixel.regions();
        if (regions.size() > 10)
            return;
        double top = 0;
        for (std::uint32_t inside = 1U << regions.size(); inside-- > 0;) {
            const double chance = pixel.chanceOf(inside);
            add(ringOf({0, top, 1, top + chance}), chance, pixel.colorIn(inside));
            top += chance;
        }
    }

    const tiles::Job& m_scene;
    const WorkingSpace& m_space;
    tiles::TilePainter m_painter;
    visibility::Resolver m_resolver;
    PixelProbe m_probe;
};

} // namespace

PixelProbe probePixel(const DisplayItems& items, const RenderSettings& settings, Pixel pixel)
{
    const PixelRect area{pixel.x, pixel.y, pixel.x + 1, pixel.y + 1};
    const auto filtered = effects::withFiltersApplied(items, area.grown(1).toRect(), settings, {});
    tiles::Job scene(filtered ? filtered->items : items, settings, area, true, plainKernels());
    scene.keepsCoverage = true;
    return std::make_unique<Prober>(scene)->probe();
}

} // namespace spandrel::raster
