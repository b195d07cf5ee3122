#include "core/edit/live_fills.h"

#include "core/fill/live/overlaps.h"
#include "core/fill/map/parallel.h"

namespace spandrel::edit {
namespace {

Document withFillsFollowing(const fill::live::Change& change, const Document& after, const std::atomic<bool>* cancelled)
{
    const std::vector<fill::live::DisturbedFill> fills = change.disturbedFills();
    std::vector<std::unique_ptr<fill::live::Follower>> followers(fills.size());
    fill::map::forEachInParallel(fills.size(), [&](std::size_t i) {
        stopIfCancelled(cancelled);
        auto follower = std::make_unique<fill::live::Follower>(change, fills[i], cancelled);
        if (follower->outcome() != fill::live::Follower::Outcome::Untouched)
            followers[i] = std::move(follower);
    });
    std::erase(followers, nullptr);
    fill::live::settleOverlaps(change, followers, cancelled);

    std::vector<NodePtr> nodes(followers.size());
    fill::map::forEachInParallel(followers.size(), [&](std::size_t i) { nodes[i] = followers[i]->updated(); });
    KeySet keys;
    std::unordered_map<NodeKey, NodePtr> updated;
    for (const NodePtr& node : nodes) {
        if (node) {
            keys.insert(node->key);
            updated[node->key] = node;
        }
    }
    return rewritten(after, keys, [&](const Located& fill) { return std::vector{updated.at(fill.node->key)}; });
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
    const CancellationScope scope(cancelled);
    try {
        return withFillsFollowing({before, after}, after, cancelled);
    } catch (const Cancelled&) {
        return after;
    }
}

bool disturbsLiveFills(const Document& before, const Document& after)
{
    return !fill::live::Change(before, after).disturbedFills().empty();
}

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
