#include "core/fill/map/region_map.h"

#include "core/scene/changed_areas.h"
#include "core/scene/evaluate.h"

#include <list>

namespace spandrel::fill::map {
namespace {

/// Enough for the bucket, a view of the gaps and one step of undo.
constexpr std::size_t mostKeptMaps = 4;
constexpr std::size_t mostKeptOptions = 8;

/// A tile is read whole, so it should hold few objects; but a large object is read again for each tile that it meets.
int tilesPerSide(const Document& document)
{
    return std::clamp(static_cast<int>(std::sqrt(evaluate(document)->weight.objects / 50.0)), 8, 32);
}

struct KeptMaps {
    std::mutex mutex;
    /// The last one used comes first.
    std::list<std::shared_ptr<const RegionMap>> maps;
};

KeptMaps& keptMaps()
{
    static KeptMaps kept;
    return kept;
}

} // namespace

std::shared_ptr<const RegionMap> RegionMap::of(const Document& document, const Sampling& sampling)
{
    auto& [mutex, maps] = keptMaps();
    const std::scoped_lock lock(mutex);
    const auto isAlike = [&](const std::shared_ptr<const RegionMap>& map) {
        const Document& other = map->m_document;
        return map->m_sampling == sampling && other.page() == document.page() &&
               other.background == document.background;
    };
    const auto same =
        std::ranges::find_if(maps, [&](auto& map) { return isAlike(map) && map->m_document == document; });
    if (same != maps.end()) {
        maps.splice(maps.begin(), maps, same);
        return maps.front();
    }
    const auto alike = std::ranges::find_if(maps, isAlike);
    maps.push_front(
        std::make_shared<const RegionMap>(document, sampling, alike != maps.end() ? alike->get() : nullptr));
    if (maps.size() > mostKeptMaps)
        maps.pop_back();
    return maps.front();
}

void RegionMap::forgetAll()
{
    auto& [mutex, maps] = keptMaps();
    const std::scoped_lock lock(mutex);
    maps.clear();
}

RegionMap::RegionMap(const Document& document, Sampling sampling, const RegionMap* earlier)
    : m_document(document), m_sampling(std::move(sampling)), m_sampled(sampledPart(document, m_sampling)),
      m_art(m_sampled), m_planar(planarMap(earlier)),
      m_colorSpace(WorkingSpace::get(document.rendering.gamma, document.rendering.blendSpace))
{
}

PlanarMap RegionMap::planarMap(const RegionMap* earlier) const
{
    const auto source = [this](const Rect& box) { return m_art.paintsIn(box); };
    if (earlier == nullptr)
        return {m_document.page(), m_art.precision(), tilesPerSide(m_sampled), source};
    return {earlier->m_planar, changedAreas(earlier->m_sampled, m_sampled), source};
}

bool RegionMap::reachesPageEdge(const Region& region) const
{
    return !m_document.page().contains(region.bounds().grown(precision().flatness));
}

std::shared_ptr<const Space> RegionMap::spaceAt(const Face& face, const BucketOptions& options,
                                                const std::atomic<bool>* cancelled) const
{
    stopIfCancelled(cancelled);
    const VisibleColor measuredFrom = options.boundary ? VisibleColor{argbOf(*options.boundary)} : colorOf(face);
    const auto accepts = [&](const Face& other) {
        return matches(colorOf(other), measuredFrom, options.tolerance) != options.boundary.has_value();
    };
    if (!accepts(face))
        return nullptr;
    {
        const std::scoped_lock lock(m_mutex);
        for (auto [entry, end] = m_spaces.equal_range(&face); entry != end; ++entry)
            if (entry->second->measuredFrom == measuredFrom && entry->second->options == options)
                return entry->second->space;
    }

    Faces faces = flood(m_planar, face, accepts, crossingFor(options, precision()), cancelled);
    const auto kept = std::make_shared<const KeptSpace>(KeptSpace{
        measuredFrom, options, std::make_shared<const Space>(m_planar, std::move(faces), options, cancelled)});

    const std::scoped_lock lock(m_mutex);
    if (std::ranges::count(m_optionsSeen, options) == 0) {
        if (m_optionsSeen.size() == mostKeptOptions) {
            m_optionsSeen.clear();
            m_spaces.clear();
        }
        m_optionsSeen.push_back(options);
    }
    for (const Face* member : kept->space->faces())
        m_spaces.emplace(member, kept);
    return kept->space;
}

} // namespace spandrel::fill::map
