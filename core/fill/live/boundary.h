#pragma once

#include "core/fill/live/change.h"
#include "core/fill/live/owners.h"
#include "core/geometry/overlay/point_index.h"

namespace spandrel::fill::live {

/// A point beside an edge, which says whether the fill was there. It moves with the object that makes the edge, and so
/// stays on its side of it however far the object goes.
struct Probe {
    Point before;
    Point after;
    /// The length of edge that it stands for.
    double weight = 0;
    bool isColoured = false;
    /// The edit changed the object, though perhaps not here.
    bool isOnChanged = false;
};

/// The objects that a fill's outline ran along before an edit, and what the edit did to them. It is found from the
/// geometry alone, so art that merely lies on the fill or crosses its edge is no part of it.
class Boundary {
public:
    Boundary(const Change& change, const DisturbedFill& fill);

    /// The fill's own, on the page.
    const map::Rings& outline() const { return m_outline; }
    const map::InsideIndex& inside() const { return m_inside; }

    /// Those that are still there.
    const KeySet& owners() const { return m_owners; }
    const KeySet& changedOwners() const { return m_changed; }
    /// Whether the edit changed any object that the fill may owe a part of its outline to.
    bool isDisturbed() const { return m_isDisturbed; }
    bool hasLostOwner() const { return m_hasLostOwner; }
    /// Whether the fill reached under the object, as it does under ink.
    bool ranUnder(NodeKey key) const { return m_ranUnder.contains(key); }
    /// Set if all of it moved as one figure.
    std::optional<Transform> commonMotion() const;

    /// The owners that are plain ink and have not changed, if they have been read for all of the window.
    std::vector<map::PaintedArea> unchangedInk(const Rect& window) const;
    /// Whether an owner passed over the point.
    bool isSwept(Point p) const;

    /// Beside the owners' edges, and inside the stretches of outline that have no owner.
    std::vector<Probe> probes() const;
    /// On both sides of the edges of some other paint, as far as they lie well inside the fill.
    std::vector<Probe> probesAlong(const map::PaintedArea& paint) const;

private:
    struct Sample {
        Point outward;
        double length = 0;
        NodeKey owner = 0;
    };

    std::vector<Point> takeSamples();
    std::vector<Contact> findContacts(const KeySet& above);
    KeySet changedAmong(KeySet keys, const KeySet& above) const;
    /// Whether the two take the fill to the same place.
    bool agree(const Transform& a, const Transform& b) const;
    void chooseOwners(const KeySet& above, const KeySet& doubted);
    bool liesOnFill(NodeKey key, double lengthOwned) const;
    void forEachSide(const map::PaintedArea& paint, const Rect& area,
                     const std::function<void(Point, double)>& visit) const;

    const Change& m_change;
    DisturbedFill m_fill;
    map::Rings m_outline;
    map::InsideIndex m_inside;
    double m_spacing;
    /// Where the art's rings are right.
    Rect m_view;
    std::vector<Sample> m_samples;
    std::vector<Point> m_points;
    overlay::PointIndex m_pointIndex;
    std::vector<map::PaintedArea> m_paints;

    KeySet m_owners;
    KeySet m_changed;
    KeySet m_ranUnder;
    bool m_isDisturbed = false;
    bool m_hasLostOwner = false;
};

} // namespace spandrel::fill::live
