#include "core/raster/visibility/resolver.h"

#include "core/raster/visibility/catmull.h"
#include "core/raster/visibility/chords.h"
#include "core/raster/visibility/faces.h"
#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {

void Resolver::resolveRow(Antialias mode, int y, coverage::RowMask stacked, const std::uint32_t* rearmost, Rgba* colors)
{
    // Pixels with one simple edge come first and alone: that loop has no branch that depends on the picture.
    coverage::RowMask single = 0;
    if (mode != Antialias::Exact)
        coverage::forEachBit(stacked, [&](int x) {
            const Fragment& figure = m_store.fragments[rearmost[x]];
            single |= coverage::RowMask{(figure.front | static_cast<std::uint32_t>(figure.kind)) == 0} << x;
        });
    coverage::forEachBit(single, [&](int x) {
        const Fragment& figure = m_store.fragments[rearmost[x]];
        const float coverage = figure.coverage();
        const float share = coverage < crackArea ? 0 : coverage > 1 - crackArea ? 1 : coverage;
        colors[x] = m_space.mean(over(figure.inside(), colors[x]), over(figure.outside(), colors[x]), share);
    });
    coverage::forEachBit(stacked & ~single, [&](int x) {
        const Stack stack{colors[x], rearmost[x], {x, y}};
        colors[x] = mode == Antialias::Seamless ? seamless(stack)
                    : mode == Antialias::Exact  ? exact(stack)
                                                : byCoverage(stack);
    });
}

Rgba Resolver::seamless(const Stack& stack)
{
    if (const auto color = meanByChords(m_store, stack, m_space))
        return *color;
    if (const auto color = meanByFaces(m_store, stack, m_space))
        return *color;
    m_scene.gather(m_store, stack);
    if (m_scene.regions().size() == 1 && m_scene.regions()[0].figure->kind == Fragment::Kind::Simple) {
        const float coverage = m_scene.regions()[0].figure->coverage();
        LightSum sum(m_space);
        sum.addUnlessCrack(m_scene.colorIn(1), coverage);
        sum.addUnlessCrack(m_scene.colorIn(0), 1 - coverage);
        return sum.mean();
    }
    return m_sweep.mean(m_scene, m_space);
}

Rgba Resolver::exact(const Stack& stack)
{
    m_scene.gather(m_store, stack);
    const auto pieces = visiblePieces(m_scene);
    if (!pieces)
        return m_sweep.mean(m_scene, m_space);
    // Among many pieces, small ones are the picture and not cracks.
    const double smallest = pieces->size() <= 8 ? crackArea : 0;
    LightSum sum(m_space);
    for (const VisiblePiece& piece : *pieces)
        if (piece.area >= smallest)
            sum.add(piece.color, static_cast<float>(piece.area));
    return sum.mean();
}

Rgba Resolver::byCoverage(const Stack& stack)
{
    bool nested = false;
    for (std::uint32_t i = stack.rearmost; i != 0; i = m_store.fragments[i].front)
        nested = nested || !m_store.fragments[i].isFigure();
    if (nested) {
        // A group's coverage has to reach the backdrop as coverage, or gamma would miss it: try every combination.
        m_scene.gather(m_store, stack);
        if (const auto regions = m_scene.regions(); regions.size() <= 6) {
            LightSum sum(m_space);
            for (std::uint32_t inside = 0; inside < 1U << regions.size(); ++inside)
                sum.add(m_scene.colorIn(inside), m_scene.chanceOf(inside));
            return sum.mean();
        }
    }
    return m_store.colorOf(stack.rearmost, stack.backing, [&](std::uint32_t index, Rgba behind) {
        const Fragment& figure = m_store.fragments[index];
        return m_space.mean(over(figure.inside(), behind), over(figure.outside(), behind), figure.coverage());
    });
}

} // namespace spandrel::raster::visibility
