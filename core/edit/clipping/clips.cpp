#include "core/edit/clipping/clips.h"

#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/copies.h"
#include "core/edit/live_fills.h"
#include "core/edit/restyle.h"

#include <QCoreApplication>
#include <unordered_map>

namespace spandrel::edit::clipping {
namespace {

struct Clips {
    Q_DECLARE_TR_FUNCTIONS(Clips)
};

bool holdsImage(const Node& node)
{
    return node.image() != nullptr ||
           (node.group() != nullptr &&
            std::ranges::any_of(node.group()->children, [](const NodePtr& child) { return holdsImage(*child); }));
}

Document documentAround(const NodePtr& region, const Transform& toPage = {})
{
    const NodePtr layer = makeNode({.content = Group{{region}, true}, .transform = toPage});
    return {.root = makeGroup({&layer, 1})};
}

NodePtr onlyObjectOf(const Document& document) { return document.layers()[0]->group()->children[0]; }

Document withOwnersRewritten(const Document& document, std::span<const ClipRef> clips,
                             const std::function<std::vector<NodePtr>(const NodePtr&, std::size_t index)>& replace)
{
    std::unordered_map<NodeKey, std::size_t> indices;
    KeySet pending;
    for (const ClipRef& clip : clips) {
        indices[clip.owner] = clip.index;
        pending.insert(clip.owner);
    }
    if (pending.empty())
        throw Failure(Clips::tr("Neither the selection nor the current layer has a clip."));
    // One pass does not look inside the nodes that it replaces, and an owner may lie inside another.
    Document result = document;
    while (!pending.empty()) {
        editableNodes(result, pending);
        result = rewritten(result, KeySet(pending), [&](const Located& place) {
            pending.erase(place.node->key);
            const std::size_t index = indices.at(place.node->key);
            return index < place.node->clips.size() ? replace(place.node, index) : std::vector{place.node};
        });
    }
    return result;
}

NodePtr withoutClip(const NodePtr& owner, std::size_t index)
{
    return edited(owner,
                  [&](Node& copy) { copy.clips.erase(copy.clips.begin() + static_cast<std::ptrdiff_t>(index)); });
}

} // namespace

NodePtr makeClipRegion(Shape shape)
{
    shape.style = {.fill = NoPaint{}, .stroke = Color::black()};
    return makeNode({.content = std::move(shape)});
}

Restructured withClipAdded(const Document& document, const KeySet& keys, const NodePtr& regionOnPage)
{
    const std::vector<Located> places = editableNodes(document, keys);
    if (holdsImage(*regionOnPage))
        throw Failure(Clips::tr("An image cannot be a clip. Put a shape or a text on top, or use it as a mask."));
    const overlay::FilledPath area = regionOf(evaluateAlone(*regionOnPage), regionOnPage->transform);
    if (overlay::combine({&area, 1}, overlay::BooleanOp::Union).isEmpty())
        throw Failure(Clips::tr("The clip encloses no area, so it would hide everything."));

    const bool groups =
        places.size() > 1 && std::ranges::none_of(places, [](const Located& place) { return place.node->isLayer(); });
    Restructured result = groups ? withGrouped(document, keys) : Restructured{document, keys};
    result.document = withEdited(result.document, result.made, [&](Node& node, const Located& place) {
        node.clips.push_back({reparented({.node = regionOnPage}, place.toPage())});
    });
    return result;
}

Restructured withClipSet(const Document& document, const KeySet& keys)
{
    const std::vector<Located> places = editableNodes(document, keys);
    const Located& top = places.back();
    if (top.node->isLayer())
        throw Failure(Clips::tr("A layer cannot be a clip. Select a shape or a text above what it should clip."));
    KeySet clipped;
    for (const Located& place : std::span(places).first(places.size() - 1))
        clipped.insert(place.node->key);

    const NodePtr region = onlyObjectOf(
        withFillsFrozen(documentAround(reparented(*locate(withUnlinked(document, {top.node->key}), top.node->key), {})),
                        {top.node->key}));
    const Document rest = withRemoved(document, {top.node->key});
    if (clipped.empty())
        return {withClipAdded(rest, {top.parent}, region).document, {}};
    return withClipAdded(rest, clipped, region);
}

std::vector<ClipRef> nearestClips(const Document& document, std::span<const Located> places)
{
    std::vector<ClipRef> clips;
    KeySet seen;
    const auto take = [&](const Node& node) {
        if (!node.clips.empty() && seen.insert(node.key).second)
            clips.push_back({node.key, node.clips.size() - 1});
        return !node.clips.empty();
    };
    KeySet parents;
    for (const Located& place : places) {
        if (take(*place.node) || !parents.insert(place.parent).second)
            continue;
        const std::vector<Located> line = lineage(document, place.parent);
        for (auto around = line.rbegin(); around != line.rend() && !take(*around->node);)
            ++around;
    }
    return clips;
}

Restructured withClipsReleased(const Document& document, std::span<const ClipRef> clips)
{
    KeySet made;
    const Document result = withOwnersRewritten(document, clips, [&](const NodePtr& owner, std::size_t index) {
        // Copies of a clipped node may share a region, so each release needs keys of its own.
        const NodePtr& region = owner->clips[index].region;
        const NodePtr freed = edited(duplicated(region), [&](Node& copy) {
            copy.id = region->id;
            if (!owner->isLayer())
                copy.transform = owner->transform * copy.transform;
        });
        made.insert(freed->key);
        if (!owner->isLayer())
            return std::vector{withoutClip(owner, index), freed};
        const NodeList& children = owner->group()->children;
        return std::vector{withChildren(withoutClip(owner, index), children.spliced(children.size(), 0, {&freed, 1}))};
    });
    return {result, made};
}

Document withClipsRemoved(const Document& document, std::span<const ClipRef> clips)
{
    return withOwnersRewritten(document, clips, [](const NodePtr& owner, std::size_t index) {
        return std::vector{withoutClip(owner, index)};
    });
}

Document withClipsChanged(const Document& document, std::span<const ClipRef> clips,
                          const std::function<void(Clip&)>& change)
{
    return withOwnersRewritten(document, clips, [&](const NodePtr& owner, std::size_t index) {
        return std::vector{edited(owner, [&](Node& copy) { change(copy.clips[index]); })};
    });
}

FillRule fillRuleOf(const Clip& clip)
{
    const auto first = firstStyle(documentAround(clip.region), {clip.region->key});
    return first ? first->style.fillRule : FillRule::NonZero;
}

void setFillRule(Clip& clip, FillRule rule)
{
    clip.region = onlyObjectOf(withRestyled(documentAround(clip.region), {clip.region->key},
                                            [rule](Style& style, const StyleOwner&) { style.fillRule = rule; }));
}

Document regionAsDrawing(const Located& owner, std::size_t index)
{
    return documentAround(owner.node->clips.at(index).region, owner.toPage());
}

Document withRegionEdited(const Document& document, ClipRef clip,
                          const std::function<Document(const Document& drawing, NodeKey region)>& change)
{
    const Located owner = editableNodes(document, {clip.owner}).front();
    const NodePtr& before = owner.node->clips.at(clip.index).region;
    const auto after = locate(change(regionAsDrawing(owner, clip.index), before->key), before->key);
    if (!after)
        throw Failure(Clips::tr("That would leave nothing of the clip. Remove the clip instead."));
    if (after->node == before)
        return document;
    return withClipsChanged(document, {&clip, 1}, [&](Clip& changed) { changed.region = after->node; });
}

} // namespace spandrel::edit::clipping
