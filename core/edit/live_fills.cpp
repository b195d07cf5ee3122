#include "core/edit/live_fills.h"

#include "core/fill/live/follower.h"
#include "core/scene/changed_areas.h"

namespace spandrel::edit {
namespace {

struct DisturbedFill {
    std::optional<fill::live::PlacedFill> old;
    fill::live::PlacedFill now;
};

/// Leaves out the areas that changed only because a fill came, went or got new paint: fills do not bound each other.
std::vector<Rect> changedArt(const Document& before, const Document& after,
                             std::span<const fill::live::PlacedFill> oldFills,
                             std::span<const fill::live::PlacedFill> fills)
{
    std::unordered_map<const Node*, int> versions;
    for (const auto& list : {oldFills, fills})
        for (const fill::live::PlacedFill& fill : list)
            ++versions[fill.node];
    std::vector<Rect> areas = changedAreas(before, after);
    for (const auto& list : {oldFills, fills}) {
        for (const fill::live::PlacedFill& fill : list) {
            const auto own = versions[fill.node] == 1 ? std::ranges::find(areas, fill.pageBounds()) : areas.end();
            if (own != areas.end())
                areas.erase(own);
        }
    }
    return areas;
}

std::vector<DisturbedFill> disturbedFills(const Document& before, const Document& after)
{
    const bool resized = before.page() != after.page();
    const std::vector<fill::live::PlacedFill> fills =
        before.root == after.root && !resized ? std::vector<fill::live::PlacedFill>{} : fill::live::liveFillsIn(after);
    if (fills.empty())
        return {};
    const std::vector<fill::live::PlacedFill> oldFills = fill::live::liveFillsIn(before);
    std::unordered_map<NodeKey, const fill::live::PlacedFill*> oldByKey;
    for (const fill::live::PlacedFill& fill : oldFills)
        oldByKey[fill.node->key] = &fill;
    const std::vector<Rect> areas = changedArt(before, after, oldFills, fills);

    std::vector<DisturbedFill> disturbed;
    KeySet newcomers;
    for (const fill::live::PlacedFill& fill : fills) {
        const auto found = oldByKey.find(fill.node->key);
        if (found == oldByKey.end()) {
            newcomers.insert(fill.node->key);
            continue;
        }
        const fill::live::PlacedFill& old = *found->second;
        // An edit that sets the outline itself has the last word.
        if (old.node != fill.node && old.node->shape()->path != fill.node->shape()->path)
            continue;
        const Rect near = fill.pageBounds().grown(1 + fill.form().options.gap);
        // What closes an open region may lie anywhere along the leak.
        const auto matters = [&](const Rect& area) { return fill.form().open || area.intersects(near); };
        if (old.toPage() != fill.toPage() || (resized && fill.form().boundedByPage) ||
            std::ranges::any_of(areas, matters))
            disturbed.push_back({old, fill});
    }
    // Lines may have moved while a fill was hidden. One that was just made or pasted is left as it came.
    for (const Located& shown : locateAll(before, newcomers))
        disturbed.push_back(
            {std::nullopt, *std::ranges::find(fills, shown.node->key, [](auto& fill) { return fill.node->key; })});
    return disturbed;
}

/// Fills side by side find their regions apart, so that neither holds the other in place. But one that was poured over
/// earlier fills owes its shape to them, and so does one that stopped where an earlier fill had closed a gap.
KeySet fillsReliedOn(const DisturbedFill& fill, std::span<const fill::live::PlacedFill> oldFills)
{
    if (!fill.old)
        return {};
    const fill::live::PlacedFill& self = *fill.old;
    KeySet keys;
    KeySet lower;
    bool stacked = false;
    for (const fill::live::PlacedFill& other : oldFills) {
        if (other.node == self.node || !other.pageBounds().intersects(self.pageBounds()))
            continue;
        if (other.address < self.address) {
            lower.insert(other.node->key);
            stacked = stacked || other.holds(self.pageSeed()) || self.holds(other.pageSeed());
        } else if (other.form().options.gap > self.form().options.gap && !self.holds(other.pageSeed())) {
            keys.insert(other.node->key);
        }
    }
    if (stacked)
        keys.merge(lower);
    return keys;
}

Document withFollowed(const Document& after, const std::vector<fill::live::Follower>& followers)
{
    KeySet keys;
    std::unordered_map<NodeKey, const fill::live::Follower*> byKey;
    for (const fill::live::Follower& follower : followers) {
        keys.insert(follower.fill().node->key);
        byKey[follower.fill().node->key] = &follower;
    }
    return rewritten(after, keys,
                     [&](const Located& fill) { return std::vector{byKey.at(fill.node->key)->updated(fill.node)}; });
}

/// Two fills whose regions have run together cannot both have it, so both keep their outlines.
void openMergedFills(std::vector<fill::live::Follower>& followers)
{
    std::vector<fill::live::Follower*> merged;
    for (fill::live::Follower& one : followers)
        for (const fill::live::Follower& other : followers)
            if (&one != &other && one.hasOverrun(other) && other.hasOverrun(one))
                merged.push_back(&one);
    for (fill::live::Follower* follower : merged)
        follower->giveUp();
}

Document withFillsFollowing(const Document& before, const Document& after, std::span<const DisturbedFill> fills,
                            const std::atomic<bool>* cancelled)
{
    const std::vector<fill::live::PlacedFill> oldFills = fill::live::liveFillsIn(before);
    std::vector<fill::live::Follower> followers;
    std::vector<KeySet> seen;
    for (const DisturbedFill& fill : fills) {
        stopIfCancelled(cancelled);
        followers.emplace_back(before, fill.old, after, fill.now, cancelled);
        seen.push_back(fillsReliedOn(fill, oldFills));
        if (seen.back().empty())
            followers.back().follow(after, {});
    }
    openMergedFills(followers);

    // Now those that depend on other fills, among them any that has run into an open one and has to go round it.
    const Document partly = withFollowed(after, followers);
    for (std::size_t i = 0; i < followers.size(); ++i) {
        for (const fill::live::Follower& other : followers)
            if (other.outcome() == fill::live::Follower::Outcome::Open && followers[i].hasOverrun(other))
                seen[i].insert(other.fill().node->key);
        if (!seen[i].empty())
            followers[i].follow(partly, seen[i]);
    }
    return withFollowed(after, followers);
}

NodePtr frozen(const NodePtr& node)
{
    if (node->group() != nullptr)
        return withEachChild(node, frozen);
    if (fill::liveFillOf(*node) == nullptr)
        return node;
    return edited(node, [](Node& copy) { std::get<Shape>(copy.content).form = FreePath{}; });
}

} // namespace

Document withLiveFillsUpdated(const Document& before, const Document& after, const std::atomic<bool>* cancelled)
{
    const std::vector<DisturbedFill> fills = disturbedFills(before, after);
    try {
        return fills.empty() ? after : withFillsFollowing(before, after, fills, cancelled);
    } catch (const Cancelled&) {
        return after;
    }
}

bool disturbsLiveFills(const Document& before, const Document& after) { return !disturbedFills(before, after).empty(); }

Document withFillsFrozen(const Document& document, const KeySet& keys)
{
    return rewritten(document, keys, [](const Located& place) { return std::vector{frozen(place.node)}; });
}

bool holdsLiveFill(const Node& node)
{
    const Group* group = node.group();
    return group != nullptr ? std::any_of(group->children.begin(), group->children.end(),
                                          [](const NodePtr& child) { return holdsLiveFill(*child); })
                            : fill::liveFillOf(node) != nullptr;
}

} // namespace spandrel::edit
