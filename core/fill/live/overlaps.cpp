#include "core/fill/live/overlaps.h"

#include "core/fill/map/offset.h"
#include "core/fill/map/parallel.h"

namespace spandrel::fill::live {
namespace {

using Outcome = Follower::Outcome;

class Referee {
public:
    Referee(const Change& change, std::span<const std::unique_ptr<Follower>> followers,
            const std::atomic<bool>* cancelled)
        : m_change(change), m_cancelled(cancelled)
    {
        std::unordered_map<const PlacedFill*, const Follower*> byFill;
        for (const auto& follower : followers)
            byFill[&follower->fill()] = follower.get();
        for (const PlacedFill& fill : change.fills()) {
            const Follower* follower = byFill.contains(&fill) ? byFill.at(&fill) : nullptr;
            m_rivals.push_back({&fill, follower, fill.pageBounds()});
            if (follower != nullptr)
                m_rivals.back().reach =
                    m_rivals.back()
                        .reach.united(boundsOf(follower->region()))
                        .united(follower->toPage().mapBounds(fill.node->shape()->path.controlBounds()));
        }
    }

    /// The areas of the other fills that this one would take colour from.
    std::vector<map::Rings> invadedBy(const Follower& follower) const
    {
        const Rect bounds = follower.gainBounds();
        std::optional<map::Rings> gain;
        std::vector<map::Rings> invaded;
        for (const Rival& rival : m_rivals) {
            if (!rival.reach.intersects(bounds) || rival.follower == &follower ||
                moveTogether(follower, rival.follower))
                continue;
            if (!gain)
                gain = substantial(select({follower.region()}, {follower.boundary().outline()}));
            if (gain->empty())
                break;
            if (!rival.reach.intersects(boundsOf(*gain)))
                continue;
            map::Rings area = areaOf(rival);
            if (!substantial(select({*gain, area})).empty() && !mayOverlap(follower, rival))
                invaded.push_back(std::move(area));
        }
        return invaded;
    }

    map::Rings select(std::vector<map::Rings> inside, std::vector<map::Rings> outside = {}) const
    {
        return map::selected(std::move(inside), std::move(outside), m_change.precision(), m_cancelled);
    }

    /// Without the slivers that fills which abut have in common.
    map::Rings substantial(map::Rings rings) const
    {
        std::erase_if(rings, [&](const Ring& ring) {
            return std::abs(signedArea(ring)) < m_change.precision().overlap() * map::perimeterOf(ring);
        });
        return map::meanHalfWidth(rings) > m_change.precision().overlap() ? rings : map::Rings{};
    }

private:
    struct Rival {
        const PlacedFill* fill;
        /// Null if the edit did not come near it.
        const Follower* follower;
        Rect reach;
    };

    /// Fills that follow the same line keep to their own sides of it.
    static bool moveTogether(const Follower& one, const Follower* other)
    {
        return other != nullptr && one.outcome() == Outcome::Followed && other->outcome() == Outcome::Followed &&
               !one.sharesRegionWith(*other) && std::ranges::any_of(one.boundary().changedOwners(), [&](NodeKey key) {
                   return other->boundary().changedOwners().contains(key);
               });
    }

    map::Rings areaOf(const Rival& rival) const
    {
        if (rival.follower != nullptr && rival.follower->hasRegion())
            return rival.follower->region();
        return outlineOf(*rival.fill->node, rival.follower != nullptr ? rival.follower->toPage() : rival.fill->toPage(),
                         m_change.precision());
    }

    /// A shadow lies on its flat colour, and a side that was recoloured on the whole. The lower of such a pair hides
    /// nothing, and the upper may move across it with its line.
    bool mayOverlap(const Follower& follower, const Rival& rival) const
    {
        if (follower.outcome() != Outcome::Followed && follower.fill().address > rival.fill->address)
            return false;
        const map::Rings& own = follower.boundary().outline();
        const map::Rings other = rival.follower != nullptr ? rival.follower->boundary().outline() : areaOf(rival);
        return 10 * map::areaOf(select({own, other})) > std::min(map::areaOf(own), map::areaOf(other));
    }

    const Change& m_change;
    const std::atomic<bool>* m_cancelled;
    std::vector<Rival> m_rivals;
};

} // namespace

void settleOverlaps(const Change& change, std::span<const std::unique_ptr<Follower>> followers,
                    const std::atomic<bool>* cancelled)
{
    std::vector<Follower*> yielding;
    std::vector<Follower*> bending;
    for (const auto& follower : followers) {
        const bool isOutside = follower->fill().form().boundedByPage;
        if (follower->outcome() == Outcome::Followed || (follower->outcome() == Outcome::Reclosed && isOutside))
            bending.push_back(follower.get());
        else if (follower->outcome() == Outcome::Reclosed)
            yielding.push_back(follower.get());
    }
    if (yielding.empty() && bending.empty())
        return;
    const Referee referee(change, followers, cancelled);

    // All are judged before any yields, so two that have run together both do. That may put others in the wrong.
    for (bool again = true; again;) {
        std::vector<char> invades(yielding.size());
        map::forEachInParallel(yielding.size(),
                               [&](std::size_t i) { invades[i] = referee.invadedBy(*yielding[i]).empty() ? 0 : 1; });
        for (std::size_t i = 0; i < yielding.size(); ++i)
            if (invades[i] != 0)
                yielding[i]->keepLastOutline();
        again = std::erase_if(yielding, [](const Follower* follower) { return !follower->hasRegion(); }) > 0;
    }

    std::vector<std::optional<map::Rings>> rests(bending.size());
    map::forEachInParallel(bending.size(), [&](std::size_t i) {
        std::vector<map::Rings> invaded = referee.invadedBy(*bending[i]);
        if (invaded.empty())
            return;
        // Only what it has gained is in dispute.
        const map::Rings& own = bending[i]->boundary().outline();
        for (map::Rings& area : invaded)
            area = referee.select({area}, {own});
        rests[i] = referee.substantial(referee.select({bending[i]->region()}, std::move(invaded)));
    });
    for (std::size_t i = 0; i < bending.size(); ++i)
        if (rests[i])
            bending[i]->giveWay(std::move(*rests[i]));
}

} // namespace spandrel::fill::live
