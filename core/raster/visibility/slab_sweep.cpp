#include "core/raster/visibility/slab_sweep.h"

#include "core/raster/visibility/color_tree.h"
#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {
namespace {

/// One edge that runs along the slabs is then placed to within half an 8-bit level.
constexpr std::size_t mostSlabs = 256;
/// With thousands of edges: within two levels.
constexpr std::size_t fewestEvenSlabs = 64;
constexpr std::size_t mostExactSlopes = 128;

/// The lists here are nearly always tiny.
template <typename Value, typename Key> void sortSmall(std::vector<Value>& values, Key key)
{
    if (values.size() > 24) {
        std::ranges::sort(values, {}, key);
        return;
    }
    for (std::size_t i = 1; i < values.size(); ++i) {
        const Value value = values[i];
        std::size_t j = i;
        for (; j > 0 && key(value) < key(values[j - 1]); --j)
            values[j] = values[j - 1];
        values[j] = value;
    }
}

} // namespace

void SlabSweep::takeSlopes(const PixelScene& scene)
{
    m_slopes.clear();
    for (const PixelScene::Edge& e : scene.edges()) {
        const bool down = e.y0 < e.y1;
        if (e.y0 != e.y1)
            m_slopes.push_back({std::min(e.y0, e.y1), std::max(e.y0, e.y1), down ? e.x0 : e.x1,
                                (e.x1 - e.x0) / (e.y1 - e.y0), e.region, down ? 1 : -1});
    }
    sortSmall(m_slopes, [](const Slope& slope) { return slope.top; });
}

bool SlabSweep::cutExactly()
{
    if (m_slopes.size() > mostExactSlopes)
        return false;
    m_cuts.assign({0, 1});
    for (std::size_t i = 0; i < m_slopes.size(); ++i) {
        const Slope& a = m_slopes[i];
        m_cuts.push_back(a.top);
        m_cuts.push_back(a.bottom);
        for (std::size_t j = i + 1; j < m_slopes.size() && m_slopes[j].top < a.bottom; ++j) {
            const Slope& b = m_slopes[j];
            const float bottom = std::min(a.bottom, b.bottom);
            const float above = a.xAt(b.top) - b.xAtTop;
            const float below = a.xAt(bottom) - b.xAt(bottom);
            // Edges that only touch, or that coincide, differ by rounding alone.
            if (above * below < 0 && std::min(std::abs(above), std::abs(below)) > 1e-5F)
                m_cuts.push_back(b.top + (bottom - b.top) * above / (above - below));
        }
        if (m_cuts.size() > 2 * mostSlabs)
            return false;
    }
    sortSmall(m_cuts, [](float y) { return y; });
    m_cuts.erase(std::unique(m_cuts.begin(), m_cuts.end()), m_cuts.end());
    return true;
}

void SlabSweep::cutEvenly(PixelScene& scene)
{
    float lean = 0;
    for (const PixelScene::Edge& e : scene.edges())
        if (e.x0 != 0 || e.x1 != 0)
            lean += std::abs(e.x1 - e.x0) - std::abs(e.y1 - e.y0);
    if (lean > 0) {
        scene.transpose();
        takeSlopes(scene);
    }
    const std::size_t count = std::clamp(mostSlabs * 256 / (m_slopes.size() + 1), fewestEvenSlabs, mostSlabs);
    m_cuts.assign({0});
    for (std::size_t i = 1; i < count; ++i) {
        // Slightly uneven, so that the slabs do not fall in step with a regular hatching.
        const float jitter = static_cast<float>(i * i * 37 % 101) / 101 - 0.5F;
        m_cuts.push_back((static_cast<float>(i) + jitter / 2) / static_cast<float>(count));
    }
    m_cuts.push_back(1);
}

template <typename SetInside, typename AddArea>
void SlabSweep::sweep(const PixelScene& scene, SetInside set, AddArea add)
{
    const auto regions = scene.regions();
    m_windings.resize(regions.size());
    const auto wind = [&](std::uint32_t region, int winding) {
        m_windings[region] = winding;
        set(region, isInside(winding, regions[region].figure->rule));
    };
    for (std::uint32_t region = 0; region < regions.size(); ++region)
        wind(region, regions[region].baseWinding);

    m_crossings.clear();
    std::uint32_t next = 0;
    for (std::size_t slab = 1; slab < m_cuts.size(); ++slab) {
        const float height = m_cuts[slab] - m_cuts[slab - 1];
        const float y = m_cuts[slab - 1] + height / 2;
        for (; next < m_slopes.size() && m_slopes[next].top <= y; ++next)
            m_crossings.push_back({0, next});
        std::erase_if(m_crossings, [&](const Crossing& c) { return m_slopes[c.slope].bottom <= y; });
        for (Crossing& crossing : m_crossings)
            crossing.x = m_slopes[crossing.slope].xAt(y);
        sortSmall(m_crossings, [](const Crossing& crossing) { return crossing.x; });

        float x = 0;
        for (const Crossing& crossing : m_crossings) {
            if (crossing.x > x)
                add((crossing.x - std::exchange(x, crossing.x)) * height);
            const Slope& slope = m_slopes[crossing.slope];
            wind(slope.region, m_windings[slope.region] + slope.turn);
        }
        if (x < 1)
            add((1 - x) * height);
        for (const Crossing& crossing : m_crossings) {
            const std::uint32_t region = m_slopes[crossing.slope].region;
            wind(region, regions[region].baseWinding);
        }
    }
}

Rgba SlabSweep::mean(PixelScene& scene, const WorkingSpace& space)
{
    takeSlopes(scene);
    if (!cutExactly())
        cutEvenly(scene);

    LightSum sum(space);
    if (scene.regions().size() > tabledRegions) {
        ColorTree tree(scene);
        std::vector<bool> state(scene.regions().size());
        sweep(
            scene,
            [&](std::uint32_t region, bool inside) {
                if (state[region] != inside)
                    tree.setInside(region, inside);
                state[region] = inside;
            },
            [&](float area) { sum.add(tree.color(), area); });
        return sum.mean();
    }

    std::uint32_t combination = 0;
    m_combinations.clear();
    sweep(
        scene,
        [&](std::uint32_t region, bool inside) {
            combination = (combination & ~(1U << region)) | (static_cast<std::uint32_t>(inside) << region);
        },
        [&](float area) {
            if (m_areas[combination] == 0)
                m_combinations.push_back(combination);
            m_areas[combination] += area;
        });
    for (const std::uint32_t inside : m_combinations)
        sum.addUnlessCrack(scene.colorIn(inside), std::exchange(m_areas[inside], 0));
    return sum.mean();
}

} // namespace spandrel::raster::visibility
