#pragma once

#include "core/color/working_space.h"
#include "core/raster/edge_kernels.h"
#include "core/raster/visibility/fragments.h"

#include <optional>

namespace spandrel::raster::visibility {

/// Averages a pixel over the faces that its edges cut it into. No face is ever built: by Green's theorem each stretch
/// of an edge adds an area to the face on its right and takes it from the face on its left. A face is named by a bit
/// for each figure that it lies in.
class FaceSolver {
public:
    FaceSolver(const FragmentStore& store, const WorkingSpace& space, const EdgeKernels& kernels)
        : m_store(store), m_space(space), m_kernels(kernels)
    {
    }

    /// Nothing if the pixel has too many edges or figures.
    std::optional<Rgba> mean(const Stack& stack);

private:
    /// A place along an edge where a figure's winding beside it changes.
    struct Crossing {
        float share;
        std::int32_t figure;
        std::int32_t change;
    };
    struct Face {
        std::uint32_t figures;
        float area;
    };

    bool gather(std::uint32_t rearmost);
    bool gatherNested(std::uint32_t rearmost);
    void addArea(std::int32_t left, std::int32_t right, float area);
    std::size_t findCrossings(std::size_t edge);
    void followCrossings(std::size_t edge);
    /// Leaves the areas at zero.
    Rgba meanOfFaces(const Stack& stack);
    Rgba colorOf(const Stack& stack, std::uint32_t face) const;

    const FragmentStore& m_store;
    const WorkingSpace& m_space;
    const EdgeKernels& m_kernels;
    PixelEdges m_edges;
    /// In the order in which FragmentStore::colorOf() meets them.
    std::array<const Fragment*, PixelEdges::mostFigures> m_figures{};
    /// Whether the stack holds a layer or a stencil.
    bool m_isNested = false;
    std::array<Crossing, 2 * PixelEdges::capacity> m_crossings{};
    /// By face. All are zero between pixels.
    std::vector<float> m_areas;
    /// The faces that have been added to, each as often as that happened.
    coverage::Pool<Face> m_faces;
};

} // namespace spandrel::raster::visibility
