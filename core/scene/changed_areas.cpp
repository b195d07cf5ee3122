#include "core/scene/changed_areas.h"

#include "core/document/effects.h"
#include "core/document/text_layout.h"
#include "core/scene/evaluate.h"

#include <unordered_map>

namespace spandrel::inline scene {
namespace {

struct Unshared {
    const Item* item;
    /// The number of shared chunks before it. An item that passes one of those has changed places.
    std::size_t sharedBefore;
};

/// The items of `list` outside the chunks that it has in common with `other`.
std::vector<Unshared> unsharedItems(const Items& list, const Items& other)
{
    if (list.original() != nullptr)
        return {{list.original(), 0}};
    std::unordered_set<const Items::Chunk*> shared;
    for (const Items::ChunkPtr& chunk : other.chunks())
        shared.insert(chunk.get());
    std::vector<Unshared> items;
    std::size_t passed = 0;
    for (const Items::ChunkPtr& chunk : list.chunks()) {
        if (shared.contains(chunk.get()))
            ++passed;
        else
            for (const ItemPtr& entry : chunk->entries)
                items.push_back({entry.get(), passed});
    }
    return items;
}

class Comparison {
public:
    void compare(const Item& before, const Item& after, const Transform& parentToPage)
    {
        if (&before == &after)
            return;
        if (before.longText() != nullptr && after.longText() != nullptr && before.appearance == after.appearance &&
            before.mattes == after.mattes && after.appearance.filter == nullptr &&
            after.appearance.perspective == nullptr) {
            for (const Rect& area : after.longText()->differencesFrom(*before.longText()))
                areas.push_back((parentToPage * after.appearance.transform).mapBounds(area));
            return;
        }
        // A filter carries a change beyond the child that has it.
        if (before.children() == nullptr || after.children() == nullptr || before.appearance != after.appearance ||
            after.appearance.filter != nullptr ||
            !std::ranges::equal(before.mattes, after.mattes, {}, &Matte::kind, &Matte::kind)) {
            add(before, parentToPage);
            if (after.bounds != before.bounds)
                add(after, parentToPage);
            return;
        }
        const Transform toPage = parentToPage * after.appearance.transform;
        for (std::size_t i = 0; i < after.mattes.size(); ++i)
            compare(*before.mattes[i].content, *after.mattes[i].content, toPage);
        compare(unsharedItems(*before.children(), *after.children()),
                unsharedItems(*after.children(), *before.children()), toPage);
    }

    /// Adds what a filter makes of the changes behind it. `changed` is around all the areas.
    void addReadersOfBackdrop(const Item& item, const Transform& parentToPage, Rect& changed)
    {
        const Transform toPage = parentToPage * item.appearance.transform;
        if (item.appearance.filter != nullptr && item.appearance.filter->readsBackdrop()) {
            add(item, parentToPage);
            changed = changed.united(parentToPage.mapBounds(item.bounds));
        } else if (const auto fromPage = item.children() != nullptr ? toPage.inverted() : std::nullopt) {
            item.children()->forEachIn(fromPage->mapBounds(changed), [&](const Item& child, std::size_t) {
                if (child.appearance.filter != nullptr || child.children() != nullptr)
                    addReadersOfBackdrop(child, toPage, changed);
            });
        }
    }

    std::vector<Rect> areas;

private:
    void compare(const std::vector<Unshared>& before, const std::vector<Unshared>& after, const Transform& toPage)
    {
        // Any pairing that keeps the order gives a right answer, and that by source gives a small one.
        if (before.size() == 1 && after.size() == 1 && before[0].sharedBefore == after[0].sharedBefore)
            return compare(*before[0].item, *after[0].item, toPage);
        std::unordered_map<NodeKey, std::size_t> indexBefore;
        for (std::size_t i = 0; i < before.size(); ++i)
            indexBefore[before[i].item->source] = i;
        std::size_t next = 0;
        for (const auto& [item, sharedBefore] : after) {
            const auto found = indexBefore.find(item->source);
            if (found == indexBefore.end() || found->second < next ||
                before[found->second].sharedBefore != sharedBefore) {
                add(*item, toPage);
                continue;
            }
            for (; next < found->second; ++next)
                add(*before[next].item, toPage);
            compare(*before[next++].item, *item, toPage);
        }
        for (; next < before.size(); ++next)
            add(*before[next].item, toPage);
    }

    void add(const Item& item, const Transform& parentToPage)
    {
        if (!item.bounds.isEmpty())
            areas.push_back(parentToPage.mapBounds(item.bounds));
    }
};

} // namespace

std::vector<Rect> changedAreas(const Document& before, const Document& after)
{
    const ItemPtr old = evaluate(before);
    Comparison comparison;
    const ItemPtr now = evaluate(after);
    comparison.compare(*old, *now, {});
    Rect changed;
    for (const Rect& area : comparison.areas)
        changed = changed.united(area);
    if (!changed.isEmpty())
        comparison.addReadersOfBackdrop(*now, {}, changed);
    return std::move(comparison.areas);
}

} // namespace spandrel::inline scene
