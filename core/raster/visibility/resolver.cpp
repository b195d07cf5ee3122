#include "core/raster/visibility/resolver.h"

#include "core/raster/hot_loop.h"
#include "core/raster/lanes.h"
#include "core/raster/visibility/catmull.h"
#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {
namespace {

/// A figure on a backing of its own colour, such as white on white, has an edge that parts nothing.
inline Stack withoutIdleFigures(Stack stack, const Fragment* fragments)
{
    while (stack.rearmost != 0 && fragments[stack.rearmost].isFigure()) {
        const Fragment& figure = fragments[stack.rearmost];
        const Rgba outside = over(figure.outside(), stack.backing);
        const auto differs = std::bit_cast<PairMask>(over(figure.inside(), stack.backing) != outside);
        if ((differs[0] | differs[1]) != 0) [[likely]]
            break;
        stack = {outside, figure.front};
    }
    return stack;
}

} // namespace

SPANDREL_HOT_LOOP void Resolver::resolveRow(Antialias mode, coverage::RowMask stacked, const std::uint32_t* rearmost,
                                            Rgba* colors)
{
    // Pixels with one simple edge come first and alone: that loop has no branch that depends on the picture.
    const Fragment* const fragments = m_store.fragments.data();
    coverage::RowMask single = 0;
    if (mode != Antialias::Exact)
        coverage::forEachBit(stacked, [&](int x) {
            const Fragment& figure = fragments[rearmost[x]];
            single |= coverage::RowMask{(figure.front | static_cast<std::uint32_t>(figure.kind)) == 0} << x;
        });
    coverage::forEachBit(single, [&](int x) {
        const Fragment& figure = fragments[rearmost[x]];
        const float coverage = figure.coverage();
        const float share = coverage < crackArea ? 0 : coverage > 1 - crackArea ? 1 : coverage;
        colors[x] = m_space.mean(over(figure.inside(), colors[x]), over(figure.outside(), colors[x]), share);
    });
    coverage::forEachBit(stacked & ~single, [&](int x) {
        Stack stack{colors[x], rearmost[x]};
        if (mode == Antialias::Seamless) {
            stack = withoutIdleFigures(stack, fragments);
            colors[x] = stack.backing;
            if (stack.rearmost == 0 || m_batches.take({colors + x, stack.rearmost}))
                return;
        }
        colors[x] = mode == Antialias::Seamless ? seamless(stack)
                    : mode == Antialias::Exact  ? exact(stack)
                                                : byCoverage(stack);
    });
}

void Resolver::finish()
{
    for (const auto [color, rearmost] : m_batches.solve())
        *color = seamless({*color, rearmost});
}

Rgba Resolver::seamless(const Stack& stack)
{
    if (const auto color = m_faces.mean(stack))
        return *color;
    m_scene.gather(m_store, stack);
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
