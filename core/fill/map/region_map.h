#pragma once

#include "core/fill/map/art.h"
#include "core/fill/map/sampling.h"
#include "core/fill/map/space.h"
#include "core/fill/map/visible_color.h"

namespace spandrel::fill::map {

/// The planar map of a page: the faces into which the visible edges of some layers cut it, and their colours.
/// Any thread may use one.
class RegionMap {
public:
    /// The last few maps are kept. A new one shares the tiles that the edit since then did not touch.
    static std::shared_ptr<const RegionMap> of(const Document& document, const Sampling& sampling = {});
    /// Frees the maps that are kept.
    static void forgetAll();

    /// `earlier` may be null; otherwise it has the same page.
    RegionMap(const Document& document, Sampling sampling, const RegionMap* earlier);
    RegionMap(const RegionMap&) = delete;
    RegionMap& operator=(const RegionMap&) = delete;

    const Document& document() const { return m_document; }
    const PlanarMap& planar() const { return m_planar; }
    const Precision& precision() const { return m_planar.precision(); }
    VisibleColor colorOf(const Face& face) const { return map::colorOf(face.stack, *m_colorSpace); }
    bool reachesPageEdge(const Region& region) const;

    /// All that a bucket reaches from a face; null if that has the boundary colour. Spaces are kept, so asking again
    /// from any face of one is quick. Throws Cancelled.
    std::shared_ptr<const Space> spaceAt(const Face& face, const BucketOptions& options,
                                         const std::atomic<bool>* cancelled) const;

private:
    struct KeptSpace {
        VisibleColor measuredFrom;
        BucketOptions options;
        std::shared_ptr<const Space> space;
    };

    PlanarMap planarMap(const RegionMap* earlier) const;

    Document m_document;
    Sampling m_sampling;
    Document m_sampled;
    Art m_art;
    PlanarMap m_planar;
    std::shared_ptr<const WorkingSpace> m_colorSpace;

    mutable std::mutex m_mutex;
    mutable std::unordered_multimap<const Face*, std::shared_ptr<const KeptSpace>> m_spaces;
    /// Those that the kept spaces were made with; other options start afresh.
    mutable std::vector<BucketOptions> m_optionsSeen;
};

} // namespace spandrel::fill::map
