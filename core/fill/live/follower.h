#pragma once

#include "core/fill/live/ballot.h"

namespace spandrel::fill::live {

/// Finds one live fill's region again after an edit, with no regard to other fills. Throws Cancelled.
class Follower {
public:
    enum class Outcome : std::uint8_t {
        /// Nothing that bounds it has changed.
        Untouched,
        /// Its whole figure has moved, and it comes along as it is.
        Carried,
        /// The same objects bound it as before.
        Followed,
        /// Its boundary broke, but other lines close the region.
        Reclosed,
        /// It was moved by itself, and takes the region where it landed.
        Landed,
        /// It keeps its last outline.
        Open
    };

    Follower(const Change& change, const DisturbedFill& fill, const std::atomic<bool>* cancelled);

    const PlacedFill& fill() const { return *m_fill.now; }
    const Boundary& boundary() const { return m_boundary; }
    Outcome outcome() const { return m_outcome; }
    bool hasRegion() const { return !m_region.empty(); }
    /// As it shows, if it was found again; otherwise empty.
    const map::Rings& region() const { return m_region; }
    /// Around what the region has that the last outline had not.
    Rect gainBounds() const;
    bool sharesRegionWith(const Follower& other) const;
    /// From the fill's own coordinates, once it has come along with its figure.
    const Transform& toPage() const { return m_toPage; }

    void keepLastOutline();
    /// Leaves a part of the region to another colour, and is marked as open.
    void giveWay(map::Rings rest);

    /// The fill as it should be now; null if that is as it is.
    NodePtr updated() const;

private:
    bool followOwners(std::span<const Probe> probes);
    bool searchAllArt(const std::vector<Probe>& probes, const Rect& around);
    std::vector<map::PaintedArea> read(const Rect& window, const std::function<bool(const AddressedNode&)>& counts);
    bool claim(const Rect& window, std::vector<map::PaintedArea> paints, std::span<const Probe> probes);
    Rect windowAround(const Rect& box) const;
    bool covers(const map::PaintedArea& paint) const;

    const Change& m_change;
    DisturbedFill m_fill;
    const std::atomic<bool>* m_cancelled;
    Boundary m_boundary;
    Transform m_toPage;
    Outcome m_outcome = Outcome::Untouched;

    /// Of the objects that were read, those that lie over the fill.
    KeySet m_above;
    std::optional<map::PlanarMap> m_map;
    Claim m_claim;
    map::Rings m_region;
    bool m_gaveWay = false;
};

} // namespace spandrel::fill::live
