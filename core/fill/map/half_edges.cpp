#include "core/fill/map/half_edges.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace spandrel::fill::map {
namespace {

constexpr std::uint32_t noIndex = std::numeric_limits<std::uint32_t>::max();

/// By angle, from just past straight up through right, down and left.
bool leavesEarlier(GridPoint a, GridPoint b)
{
    const bool aRight = a > GridPoint{};
    const bool bRight = b > GridPoint{};
    return aRight != bRight ? aRight : turnOf(a, b) > 0;
}

} // namespace

Groups::Groups(std::span<const std::uint32_t> keys, std::size_t keyCount) : m_starts(keyCount + 2), m_items(keys.size())
{
    for (const std::uint32_t key : keys)
        ++m_starts[key + 2];
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (std::uint32_t item = 0; item < keys.size(); ++item)
        m_items[m_starts[keys[item] + 1]++] = item;
}

HalfEdges::HalfEdges(NodedSegments noded) : m_noded(std::move(noded))
{
    const std::vector<Fragment>& fragments = m_noded.fragments;
    m_starts.reserve(fragments.size() + 1);
    m_origins.reserve(2 * fragments.size());
    for (std::uint32_t i = 0; i < fragments.size(); ++i) {
        if (i > 0 && fragments[i].low == fragments[i - 1].low && fragments[i].high == fragments[i - 1].high)
            continue;
        m_starts.push_back(i);
        m_origins.push_back(fragments[i].low);
        m_origins.push_back(fragments[i].high);
    }
    m_starts.push_back(static_cast<std::uint32_t>(fragments.size()));

    Groups leaving(m_origins, m_noded.vertices.size());
    std::vector<std::uint32_t> next(count());
    std::vector<std::uint32_t> lastLeaving(m_noded.vertices.size());
    for (std::size_t vertex = 0; vertex < lastLeaving.size(); ++vertex) {
        const std::span<std::uint32_t> fan = leaving[vertex];
        const auto isEarlier = [&, at = m_noded.vertices[vertex]](std::uint32_t a, std::uint32_t b) {
            return leavesEarlier(origin(a ^ 1U) - at, origin(b ^ 1U) - at);
        };
        if (fan.size() > 2)
            std::sort(fan.begin(), fan.end(), isEarlier);
        else if (isEarlier(fan.back(), fan.front()))
            std::swap(fan.front(), fan.back());
        std::uint32_t before = lastLeaving[vertex] = fan.back();
        for (const std::uint32_t half : fan) {
            next[half ^ 1U] = before;
            before = half;
        }
    }
    findFaces(next, lastLeaving);
}

/// Goes from left to right. A vertex whose edges all lead right and have no face yet is the leftmost of an island, so
/// the cycle around it is a hole in the face to its left. Every other cycle is a new face.
void HalfEdges::findFaces(std::span<const std::uint32_t> next, std::span<const std::uint32_t> lastLeaving)
{
    m_faces.assign(count(), noIndex);
    const auto label = [&](std::uint32_t half, std::uint32_t face) {
        for (; m_faces[half] == noIndex; half = next[half])
            m_faces[half] = face;
    };
    for (std::uint32_t vertex = 0; vertex < lastLeaving.size(); ++vertex) {
        const std::uint32_t last = lastLeaving[vertex];
        if (m_faces[last] == noIndex)
            label(last, vertex == 0 ? outside : m_faces[halfEdgeLeftOf(origin(last))]);
        for (std::uint32_t half = next[last ^ 1U]; half != last; half = next[half ^ 1U])
            if (m_faces[half] == noIndex)
                label(half, m_faceCount++);
    }
}

/// The nearest that a ray just below `p` meets, on the side that faces `p`. The frame makes sure that there is one.
std::uint32_t HalfEdges::halfEdgeLeftOf(GridPoint p) const
{
    std::uint32_t nearest = noIndex;
    std::pair best(-std::numeric_limits<long double>::infinity(), 0.0L);
    for (std::uint32_t half = 0; half < count() && origin(half) < p; half += 2) {
        const std::uint32_t up = origin(half).y > origin(half + 1).y ? half : half + 1;
        const GridPoint top = origin(up ^ 1U);
        const GridPoint down = origin(up) - top;
        if (p.y < top.y || p.y >= top.y + down.y || turnOf(down, p - top) >= 0)
            continue;
        const long double slope = static_cast<long double>(down.x) / down.y;
        if (const std::pair place(top.x + slope * (p.y - top.y), slope); place > best) {
            best = place;
            nearest = up;
        }
    }
    return nearest;
}

} // namespace spandrel::fill::map
