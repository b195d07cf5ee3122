#pragma once

#include "core/document/shape.h"
#include "core/fill/map/flood.h"

namespace spandrel::fill::map {

/// What one click fills, exactly as it shows.
struct Region {
    explicit Region(Rings rings)
        : outline(std::move(rings)), index(outline), area(areaOf(outline)), perimeter(perimeterOf(outline))
    {
    }

    Rings outline;
    InsideIndex index;
    double area;
    double perimeter;

    const Rect& bounds() const { return index.bounds(); }
};

/// All that a flood reaches. Cracks and closed gaps part it into regions; most often there is just one.
class Space {
public:
    /// `faces` come from flood(). Throws Cancelled.
    Space(const PlanarMap& map, Faces faces, const BucketOptions& options, const std::atomic<bool>* cancelled);

    const Faces& faces() const { return m_faces; }
    bool has(const Face& face) const { return m_members.contains(&face); }
    std::span<const Region> regions() const { return m_regions; }

    /// For a point in one of the faces. Null if it lies in a crack.
    const Region* regionAt(Point p) const;
    /// Null only if there is no region at all.
    const Region* regionNearest(Point p) const;
    /// Those that lie in one of the regions, wholly or in part, but not the slivers.
    const Faces& facesIn(const Region& region) const;
    /// Its outline, kept for the next hover.
    const Path& pathOf(const Region& region) const;

private:
    void sortFaces() const;

    Faces m_faces;
    FaceSet m_members;
    std::vector<Region> m_regions;
    Precision m_precision;
    mutable Once m_sorted;
    mutable std::vector<Faces> m_facesByRegion;
    mutable Once m_drawn;
    mutable std::vector<Path> m_paths;
};

/// A region, and the space that it is a part of.
struct RegionRef {
    std::shared_ptr<const Space> space;
    const Region* region = nullptr;

    const Region* operator->() const { return region; }
};

/// Closing gaps overrides 8-connectivity.
Crossing crossingFor(const BucketOptions& options, const Precision& precision);

} // namespace spandrel::fill::map
