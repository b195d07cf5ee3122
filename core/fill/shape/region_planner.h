#pragma once

#include "core/fill/map/region_map.h"
#include "core/fill/request.h"

namespace spandrel::fill::shape {

/// Works out where the colour for a region goes.
class RegionPlanner {
public:
    explicit RegionPlanner(const Request& request);

    const Request& request() const { return m_request; }
    const map::RegionMap& map() const { return *m_map; }

    /// For a point on the page. Nothing if it has the boundary colour.
    std::optional<FillPlan> planAt(Point point) const;
    /// `seed` lies in the region.
    FillPlan planFor(const map::RegionRef& region, Point seed) const;
    /// Makes the plan's new shape take in all of these regions.
    void setRegions(FillPlan& plan, std::vector<map::RegionRef> regions) const;

private:
    struct Paints;

    Paints paintsIn(const map::RegionRef& region, const map::Face& atSeed) const;
    Surroundings surroundingsOf(const Paints& paints, Point seed) const;
    bool isLocked(const Address& address) const;
    void blendWithScans(FillPlan& plan, const Paints& paints) const;
    void tryRecolouring(FillPlan& plan, const map::RegionRef& region, const Paints& paints) const;
    QString noteOn(const FillPlan& plan, const Paints& paints, const map::Face& atSeed) const;

    const Request& m_request;
    std::shared_ptr<const map::RegionMap> m_map;
};

/// The region that a click at a point of the page fills. It has no space if the point has the boundary colour.
map::RegionRef regionAt(const map::RegionMap& map, Point point, const BucketOptions& options,
                        const std::atomic<bool>* cancelled);

/// The outline for a fill of the regions that stands at `level`.
Path outlineAt(const Address& level, const map::RegionMap& map, std::span<const map::RegionRef> regions,
               const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
