#include "core/geometry/overlay/ray_caster.h"

namespace spandrel::inline geometry::overlay {

RayCaster::RayCaster(std::vector<Edge> edges) : m_edges(std::move(edges)), m_bands(1)
{
    Rect box;
    double rise = 0;
    for (const auto& [from, to] : m_edges) {
        box = box.united(Rect::between(from, to));
        rise += std::abs(to.y - from.y);
    }
    if (!(rise > 0))
        return;
    // Bands as tall as the mean edge list an edge twice on average.
    m_top = box.top;
    m_bandHeight = std::max(rise, box.height()) / static_cast<double>(m_edges.size());
    m_bands.resize(static_cast<std::size_t>(box.height() / m_bandHeight) + 1);
    for (std::size_t index = 0; index < m_edges.size(); ++index) {
        const auto [top, bottom] = std::minmax(m_edges[index].from.y, m_edges[index].to.y);
        for (std::size_t band = bandOf(top), last = bandOf(bottom); band <= last; ++band)
            m_bands[band].push_back(index);
    }
}

std::size_t RayCaster::bandOf(double y) const
{
    return static_cast<std::size_t>(
        std::clamp((y - m_top) / m_bandHeight, 0.0, static_cast<double>(m_bands.size() - 1)));
}

} // namespace spandrel::inline geometry::overlay
