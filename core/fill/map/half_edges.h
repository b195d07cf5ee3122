#pragma once

#include "core/fill/map/snap_rounding.h"

#include <span>

namespace spandrel::fill::map {

/// The faces of noded segments that lie in a frame. Edge e has the half-edges 2e, from its low vertex to its high one,
/// and 2e + 1. A half-edge has its face on the side that perpendicular() points to.
class HalfEdges {
public:
    /// The face around the frame.
    static constexpr std::uint32_t outside = 0;

    explicit HalfEdges(NodedSegments noded);

    std::uint32_t count() const { return static_cast<std::uint32_t>(m_origins.size()); }
    std::uint32_t faceCount() const { return m_faceCount; }
    GridPoint origin(std::uint32_t half) const { return m_noded.vertices[m_origins[half]]; }
    std::uint32_t faceOf(std::uint32_t half) const { return m_faces[half]; }
    /// The parts of segments that coincide in this edge.
    std::span<const Fragment> fragmentsOf(std::uint32_t half) const
    {
        return std::span(m_noded.fragments).subspan(m_starts[half / 2], m_starts[half / 2 + 1] - m_starts[half / 2]);
    }

private:
    void findFaces(std::span<const std::uint32_t> next, std::span<const std::uint32_t> lastLeaving);
    std::uint32_t halfEdgeLeftOf(GridPoint p) const;

    NodedSegments m_noded;
    std::vector<std::uint32_t> m_starts;
    std::vector<std::uint32_t> m_origins;
    std::vector<std::uint32_t> m_faces;
    std::uint32_t m_faceCount = 1;
};

/// Items grouped by a small whole key, each group in its original order.
class Groups {
public:
    /// `keys[i]` is the key of item i, and is less than `keyCount`.
    Groups(std::span<const std::uint32_t> keys, std::size_t keyCount);

    std::span<std::uint32_t> operator[](std::size_t key)
    {
        return std::span(m_items).subspan(m_starts[key], m_starts[key + 1] - m_starts[key]);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<std::uint32_t> m_items;
};

} // namespace spandrel::fill::map
