#pragma once

#include "core/fill/map/half_edges.h"
#include "core/geometry/overlay/curve_memory.h"
#include "core/geometry/overlay/path_boolean.h"

#include <functional>

namespace spandrel::edit::builder {

/// The faces into which some outlines cut the plane, hidden outlines too. It is noded as the region map is, but keeps
/// the curves. The outline of any set of faces is made of the same edges, so neighbouring sets always fit.
class Arrangement {
public:
    struct Figure {
        overlay::FilledPath outline;
        /// Set for a line, which covers nothing. Its open ends reach this much farther, to meet what they touch.
        std::optional<double> lineReach = {};
    };
    using Face = std::uint32_t;
    /// A flag for each face.
    using FaceSet = std::vector<bool>;

    /// There is at least one figure with a point. It can be cancelled; see CancellationScope.
    explicit Arrangement(std::span<const Figure> figures);

    /// The closed faces that a straight move lies in or enters, in order. The move may have no length.
    std::vector<Face> facesAlong(Point from, Point to) const;
    /// The indices of the figures that cover it, in rising order.
    const std::vector<std::uint32_t>& figuresOver(Face face) const { return m_faces[face].figures; }

    /// The faces, and the slivers beside them, which are too thin to aim at and would be left as cracks or specks.
    FaceSet withSlivers(std::span<const Face> faces) const;
    FaceSet coveredBy(std::size_t figure) const;

    /// The outline of the faces together, to be filled by either rule. As rings it is quick, but has no curves.
    std::vector<Ring> ringsOf(const FaceSet& faces) const;
    Path pathOf(const FaceSet& faces) const;
    /// The farthest that an edge lies from its curve.
    double tolerance() const { return m_curves.tolerance(); }

private:
    struct Grid {
        Rect frame;
        double step = 1;
    };
    struct FaceData {
        std::vector<std::uint32_t> halfEdges;
        std::vector<std::uint32_t> figures;
        double area = 0;
        double perimeter = 0;
    };

    static Grid gridFor(std::span<const Figure> figures);
    fill::map::NodedSegments noded(std::span<const Figure> figures) const;
    void findCover(std::span<const Figure> figures);
    Point origin(std::uint32_t half) const;
    Face faceAt(Point point) const;
    bool isClosed(Face face) const { return face != m_edges.faceOf(0) && face != m_edges.faceOf(1); }

    Grid m_grid;
    overlay::CurveMemory m_curves;
    fill::map::HalfEdges m_edges;
    std::vector<FaceData> m_faces;
};

} // namespace spandrel::edit::builder
