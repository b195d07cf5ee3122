#include "core/fill/map/space.h"

#include "core/fill/map/rooms.h"

namespace spandrel::fill::map {

Crossing crossingFor(const BucketOptions& options, const Precision& precision)
{
    return options.crossesCorners && options.gap <= precision.crack() ? Crossing::SliversAndCorners : Crossing::Slivers;
}

Space::Space(const PlanarMap& map, Faces faces, const BucketOptions& options, const std::atomic<bool>* cancelled)
    : m_faces(std::move(faces)), m_members(m_faces.begin(), m_faces.end()), m_precision(map.precision())
{
    const Precision& precision = map.precision();
    Rings outline = outlineOf(map, m_faces, cancelled);
    if (outline.empty())
        return;
    if (crossingFor(options, precision) == Crossing::SliversAndCorners) {
        m_regions.emplace_back(std::move(outline));
        return;
    }
    for (Rings& piece : withoutCracks(std::move(outline), precision, cancelled)) {
        if (options.gap <= precision.crack()) {
            m_regions.emplace_back(std::move(piece));
            continue;
        }
        for (Rings& room : roomsOf(std::move(piece), options.gap, precision, cancelled))
            m_regions.emplace_back(std::move(room));
    }
}

const Region* Space::regionAt(Point p) const
{
    if (m_regions.size() == 1)
        return &m_regions.front();
    const auto found = std::ranges::find_if(m_regions, [&](const Region& region) { return region.index.holds(p); });
    return found != m_regions.end() ? &*found : nullptr;
}

const Region* Space::regionNearest(Point p) const
{
    if (const Region* holder = regionAt(p); holder != nullptr || m_regions.empty())
        return holder;
    return &*std::ranges::min_element(m_regions, {}, [&](const Region& r) { return distanceToOutline(r.outline, p); });
}

const Faces& Space::facesIn(const Region& region) const
{
    m_sorted([this] { sortFaces(); });
    return m_facesByRegion[static_cast<std::size_t>(&region - m_regions.data())];
}

const Path& Space::pathOf(const Region& region) const
{
    m_drawn([this] {
        for (const Region& each : m_regions)
            m_paths.push_back(Path::polygons(each.outline));
    });
    return m_paths[static_cast<std::size_t>(&region - m_regions.data())];
}

void Space::sortFaces() const
{
    m_facesByRegion.resize(m_regions.size());
    for (const Face* face : m_faces) {
        for (std::size_t i = 0; i < m_regions.size() && !isSliver(*face, m_precision); ++i) {
            const auto leadsIntoRegion = [&](const Edge& edge) {
                const Point p = lerp(edge.from, edge.to, 0.5) +
                                perpendicular(normalized(edge.to - edge.from)) * m_precision.crack();
                return m_regions[i].index.holds(p) && face->cell->box().contains(p) && &face->cell->faceAt(p) == face;
            };
            if (m_regions.size() == 1 ||
                (face->bounds.intersects(m_regions[i].bounds()) && std::ranges::any_of(face->edges, leadsIntoRegion)))
                m_facesByRegion[i].push_back(face);
        }
    }
}

} // namespace spandrel::fill::map
