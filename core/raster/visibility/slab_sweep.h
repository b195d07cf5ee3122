#pragma once

#include "core/color/working_space.h"
#include "core/raster/visibility/pixel_scene.h"

namespace spandrel::raster::visibility {

/// Averages any pixel by cutting it into level slabs wherever an edge ends or two cross. Between two edges in a slab
/// the colour is constant and the area is a trapezoid's, so the result is exact.
///
/// A pixel with so many edges that this would take quadratic time gets a fixed number of slabs instead, laid across
/// most of the edges. It stays exact along each slab, and no edge is left out.
class SlabSweep {
public:
    Rgba mean(PixelScene& scene, const WorkingSpace& space);

private:
    struct Slope {
        float top;
        float bottom;
        float xAtTop;
        float xPerY;
        std::uint32_t region;
        int turn;

        float xAt(float y) const { return xAtTop + (y - top) * xPerY; }
    };
    struct Crossing {
        float x;
        std::uint32_t slope;
    };

    /// Up to this many regions, areas are summed for each combination and coloured afterwards.
    static constexpr std::size_t tabledRegions = 10;

    void takeSlopes(const PixelScene& scene);
    bool cutExactly();
    void cutEvenly(PixelScene& scene);
    template <typename SetInside, typename AddArea> void sweep(const PixelScene& scene, SetInside set, AddArea add);

    std::vector<Slope> m_slopes;
    std::vector<float> m_cuts;
    std::vector<Crossing> m_crossings;
    std::vector<int> m_windings;
    std::vector<std::uint32_t> m_combinations;
    std::array<float, std::size_t{1} << tabledRegions> m_areas{};
};

} // namespace spandrel::raster::visibility
