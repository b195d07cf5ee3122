#include "core/document/tree.h"

#include <unordered_map>

namespace spandrel::inline document {
namespace {

/// Whether two versions of a group treat their children alike, and each child paints only within its own bounds.
bool differOnlyInChildren(const Node& a, const Node& b)
{
    const auto sameClip = [](const Clip& p, const Clip& q) {
        return p.region == q.region && p.inverted == q.inverted && p.enabled == q.enabled;
    };
    return a.group() != nullptr && b.group() != nullptr && a.transform == b.transform && a.opacity == b.opacity &&
           a.blend == b.blend && a.isolated == b.isolated && a.visible == b.visible && a.antialias == b.antialias &&
           std::ranges::equal(a.clips, b.clips, sameClip) && a.mask.content == b.mask.content &&
           a.mask.kind == b.mask.kind && !a.filter && !b.filter;
}

/// The entries of `list` outside the chunks that it has in common with `other`, each with the number of common
/// chunks before it: a node that passes one of those has changed places.
std::vector<std::pair<const NodeList::Entry*, std::size_t>> unsharedEntries(const NodeList& list, const NodeList& other)
{
    std::unordered_set<const NodeList::Chunk*> shared;
    for (const NodeList::ChunkPtr& chunk : other.chunks())
        shared.insert(chunk.get());
    std::vector<std::pair<const NodeList::Entry*, std::size_t>> entries;
    std::size_t passed = 0;
    for (const NodeList::ChunkPtr& chunk : list.chunks()) {
        if (shared.contains(chunk.get()))
            ++passed;
        else
            for (const NodeList::Entry& entry : chunk->entries)
                entries.emplace_back(&entry, passed);
    }
    return entries;
}

void addChanges(const Node& before, const Node& after, const Transform& parentToPage, std::vector<Rect>& areas)
{
    const auto add = [&](const Transform& toPage, const Rect& box) {
        if (!box.isEmpty())
            areas.push_back(toPage.mapBounds(box));
    };
    if (&before == &after)
        return;
    if (!differOnlyInChildren(before, after)) {
        add(parentToPage, before.bounds);
        if (after.bounds != before.bounds)
            add(parentToPage, after.bounds);
        return;
    }

    const Transform toPage = parentToPage * after.transform;
    const auto old = unsharedEntries(before.group()->children, after.group()->children);
    std::unordered_map<NodeKey, std::size_t> unmatched;
    for (std::size_t i = 0; i < old.size(); ++i)
        unmatched[old[i].first->key] = i;
    std::size_t reached = 0;
    for (const auto& [entry, passed] : unsharedEntries(after.group()->children, before.group()->children)) {
        const auto match = unmatched.find(entry->key);
        if (match == unmatched.end() || match->second < reached || old[match->second].second != passed) {
            add(toPage, entry->bounds);
            continue;
        }
        reached = match->second;
        addChanges(*old[reached].first->node, *entry->node, toPage, areas);
        unmatched.erase(match);
    }
    for (const auto& [entry, passed] : old)
        if (unmatched.contains(entry->key))
            add(toPage, entry->bounds);
}

} // namespace

std::vector<Rect> changedAreas(const Document& before, const Document& after)
{
    std::vector<Rect> areas;
    addChanges(*before.root, *after.root, {}, areas);
    return areas;
}

} // namespace spandrel::inline document
