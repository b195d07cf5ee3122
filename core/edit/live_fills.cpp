#include "core/edit/live_fills.h"

#include "core/document/pages.h"
#include "core/fill/live/overlaps.h"
#include "core/fill/map/parallel.h"

#include <QSet>

namespace spandrel::edit {
namespace {

/// An edit as the fills on one page see it.
struct PageChange {
    std::unique_ptr<fill::live::Change> change;
    std::vector<fill::live::DisturbedFill> fills;
};

PageChange changeOn(const Page& page, const Page& was, const Document& before, const Document& after,
                    fill::map::Quality quality)
{
    auto change =
        std::make_unique<fill::live::Change>(withPrintedPage(before, was), withPrintedPage(after, page), quality);
    std::vector<fill::live::DisturbedFill> fills = change->disturbedFills();
    const bool isCarried = page.origin != was.origin && page.width == was.width && page.height == was.height;
    std::erase_if(fills, [&](const fill::live::DisturbedFill& fill) {
        const Point shift = fill.now->toPage().map({}) - fill.old->toPage().map({});
        // A page that is moved with its art changes none of its regions.
        return pageUnder(after, fill.now->pageBounds()) != page ||
               (isCarried && distance(shift, page.origin - was.origin) < change->precision().flatness);
    });
    return {std::move(change), std::move(fills)};
}

/// For the pages that have disturbed fills.
std::vector<PageChange> changesByPage(const Document& before, const Document& after, fill::map::Quality quality)
{
    // One look at the whole drawing spares a look at each page that the edit left alone.
    QSet<PageKey> touched;
    if (after.morePages.empty())
        touched.insert(after.pageKey);
    else
        for (const fill::live::Change whole(before, after); const auto& fill : whole.disturbedFills())
            touched.insert(pageUnder(after, fill.now->pageBounds()).key);

    std::vector<PageChange> changes;
    const std::vector<Page> oldPages = before.pages();
    for (const Page& page : after.pages()) {
        const auto old = std::ranges::find(oldPages, page.key, &Page::key);
        const Page& was = old != oldPages.end() ? *old : page;
        if (!touched.contains(page.key) && was.box() == page.box() && before.bleed == after.bleed)
            continue;
        if (PageChange change = changeOn(page, was, before, after, quality); !change.fills.empty())
            changes.push_back(std::move(change));
    }
    return changes;
}

Document withFillsFollowing(const PageChange& page, const Document& after, const std::atomic<bool>* cancelled)
{
    const fill::live::Change& change = *page.change;
    const std::vector<fill::live::DisturbedFill>& fills = page.fills;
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

Document withAllFollowing(const Document& before, const Document& after, fill::map::Quality quality,
                          const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    try {
        Document updated = after;
        for (const PageChange& page : changesByPage(before, after, quality))
            updated = withFillsFollowing(page, updated, cancelled);
        return updated;
    } catch (const Cancelled&) {
        return after;
    }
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
    return withAllFollowing(before, after, fill::map::Quality::Final, cancelled);
}

Document withLiveFillsDrafted(const Document& before, const Document& after, const std::atomic<bool>* cancelled)
{
    return withAllFollowing(before, after, fill::map::Quality::Draft, cancelled);
}

bool disturbsLiveFills(const Document& before, const Document& after)
{
    return !changesByPage(before, after, fill::map::Quality::Final).empty();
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
