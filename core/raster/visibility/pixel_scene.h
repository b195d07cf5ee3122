#pragma once

#include "core/raster/visibility/fragments.h"

#include <unordered_map>

namespace spandrel::raster::visibility {

/// What lies in one pixel, laid out for the methods that work out what is visible. The pixel is the unit square.
class PixelScene {
public:
    struct Edge {
        float x0;
        float y0;
        float x1;
        float y1;
        std::uint32_t region;
    };

    /// The area that a figure covers. Figures with the same edges share one, so copies cost little.
    struct Region {
        /// The rearmost of its figures.
        const Fragment* figure;
        std::uint32_t firstEdge;
        std::uint32_t endEdge;
        /// The winding number in the top left corner, which the edges change as a ray from the left meets them.
        int baseWinding;
    };

    /// Takes in a stack.
    void gather(const FragmentStore& store, const Stack& stack);
    /// Swaps x and y, which changes no area.
    void transpose();

    const FragmentStore& store() const { return *m_store; }
    const Stack& stack() const { return m_stack; }
    /// Back to front.
    std::span<const Region> regions() const { return m_regions; }
    /// Each region's edges, closed along the pixel's left side so that they alone decide the winding.
    std::span<const Edge> edges() const { return m_edges; }
    std::span<const Edge> edgesOf(const Region& r) const
    {
        return edges().subspan(r.firstEdge, r.endEdge - r.firstEdge);
    }
    std::uint32_t regionOf(std::uint32_t fragment) const { return m_regionOf[fragment]; }

    bool contains(const Region& region, Point p) const;

    /// The colour where `isIn(region index)` holds.
    template <typename IsIn> Rgba colorWhere(IsIn isIn) const
    {
        return m_store->colorOf(m_stack.rearmost, m_stack.backing, [&](std::uint32_t index, Rgba behind) {
            const Fragment& figure = m_store->fragments[index];
            return over(figure.colorWhere(isIn(m_regionOf[index])), behind);
        });
    }
    Rgba colorAt(Point p) const;

    /// A combination has a bit for each of a few regions, set where it is inside.
    Rgba colorIn(std::uint32_t combination) const
    {
        return colorWhere([&](std::uint32_t region) { return (combination >> region & 1) != 0; });
    }
    /// A combination's share of the pixel if the regions' coverages were unrelated, as area mode takes them to be.
    float chanceOf(std::uint32_t combination) const;

private:
    void addFigures(std::uint32_t rearmost);
    std::uint32_t regionFor(const Fragment& figure);
    void addEdges();

    const FragmentStore* m_store = nullptr;
    Stack m_stack{};
    bool m_transposed = false;
    std::vector<Region> m_regions;
    std::vector<Edge> m_edges;
    std::vector<std::uint32_t> m_regionOf;
    std::unordered_map<std::uint64_t, std::uint32_t> m_regionByHash;
};

} // namespace spandrel::raster::visibility
