#include "core/geometry/overlay/ray_caster.h"

#include <numeric>

namespace spandrel::inline geometry::overlay {

RayCaster::RayCaster(std::vector<Edge> edges) : m_edges(std::move(edges)), m_starts(2)
{
    Rect box;
    double rise = 0;
    for (const auto& [from, to] : m_edges) {
        box = box.united(Rect::between(from, to));
        rise += std::abs(to.y - from.y);
    }
    if (!(rise > 1e-300 && std::isfinite(rise)))
        return;
    // Bands as tall as the mean edge list an edge twice on average.
    m_top = box.top;
    m_bandsPerUnit = static_cast<double>(m_edges.size()) / std::max(rise, box.height());
    m_lastBand = std::floor(box.height() * m_bandsPerUnit);
    const auto forEachEntry = [&](auto visit) {
        for (std::uint32_t index = 0; index < m_edges.size(); ++index) {
            const auto [top, bottom] = std::minmax(m_edges[index].from.y, m_edges[index].to.y);
            for (std::size_t band = bandOf(top), last = bandOf(bottom); band <= last; ++band)
                visit(band, index);
        }
    };
    // A counting sort. Filing moves each start on to that of the next band, so they begin one place late.
    m_starts.resize(static_cast<std::size_t>(m_lastBand) + 3);
    forEachEntry([&](std::size_t band, std::uint32_t) { ++m_starts[band + 2]; });
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_filed.resize(m_starts.back());
    forEachEntry([&](std::size_t band, std::uint32_t index) { m_filed[m_starts[band + 1]++] = index; });
}

} // namespace spandrel::inline geometry::overlay
