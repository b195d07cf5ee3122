#pragma once

#include "core/fill/live/footing.h"
#include "core/fill/shape/region.h"

namespace spandrel::fill::live {

/// Finds one live fill's region again after an edit.
class Follower {
public:
    enum class Outcome : std::uint8_t {
        Found,
        Open,
        /// Other objects cover it, so there is nothing to go by.
        Covered
    };

    /// `old` is the fill in `before`, if it showed there. The documents have to outlive this.
    Follower(const Document& before, std::optional<PlacedFill> old, const Document& after, PlacedFill now,
             const std::atomic<bool>* cancelled);

    /// Looks in `document`, which is `after` but for other fills' outlines. Only the live fills in `seen` count.
    void follow(const Document& document, const KeySet& seen);
    void giveUp() { m_outcome = Outcome::Open; }

    const PlacedFill& fill() const { return m_now; }
    Outcome outcome() const { return m_outcome; }
    /// Whether the region now has the other's seed, which it did not have before.
    bool hasOverrun(const Follower& other) const;
    /// The fill as it should be now; the same node if nothing changed.
    NodePtr updated(const NodePtr& node) const;

private:
    struct Candidate {
        shape::Region region;
        /// How many objects of the old boundary bound it, and how many footholds it has.
        std::pair<std::size_t, std::size_t> score;
        /// It is on the right side of each object that moved.
        bool keptUp = false;
    };

    shape::Region regionAt(const Document& document, const PlacedFill& fill, Point seed, const KeySet& seen) const;
    std::optional<Candidate> candidateAt(const Document& document, Point seed, const KeySet& seen,
                                         std::vector<bool>& tried) const;
    bool hasLeaked(const shape::Region& region) const { return region.reachesLimit && !m_now.form().boundedByPage; }
    bool wasAlreadySo(const shape::Region& region, const KeySet& seen) const;

    const Document& m_before;
    std::optional<PlacedFill> m_old;
    PlacedFill m_now;
    const std::atomic<bool>* m_cancelled;
    Footing m_footing;
    /// From the fill's own coordinates, once it has come along with its figure.
    Transform m_toPage;

    Outcome m_outcome = Outcome::Covered;
    Point m_seed;
    overlay::Polygons m_area;
    Path m_outline;
    bool m_reachesPage = false;
};

} // namespace spandrel::fill::live
