#include "core/edit/structure.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/edit/live_fills.h"

#include <QCoreApplication>

namespace spandrel::edit {
namespace {

NodePtr releasedFrom(const Node& group, const NodePtr& child)
{
    return edited(child, [&](Node& copy) {
        const Transform intoChild = child->transform.inverted().value_or(Transform{});
        for (Clip clip : group.clips) {
            clip.region =
                edited(duplicated(clip.region), [&](Node& region) { region.transform = intoChild * region.transform; });
            copy.clips.push_back(std::move(clip));
        }
        copy.transform = group.transform * child->transform;
        copy.opacity *= group.opacity;
        copy.visible = copy.visible && group.visible;
        copy.antialias = copy.antialias && group.antialias;
        if (copy.blend == BlendMode::Normal)
            copy.blend = group.blend;
    });
}

void collectSelectable(const Node& parent, KeySet& keys)
{
    for (const NodePtr& child : parent.group()->children) {
        if (!child->visible || child->locked)
            continue;
        if (child->isLayer())
            collectSelectable(*child, keys);
        else
            keys.insert(child->key);
    }
}

} // namespace

std::vector<Located> outermost(const Document& document, const KeySet& keys)
{
    std::vector<Located> found;
    rewritten(document, keys, [&](const Located& place) {
        found.push_back(place);
        return std::vector{place.node};
    });
    return found;
}

KeySet selectableObjects(const Document& document, NodeKey container)
{
    const auto place = locate(document, container);
    const bool entered = place && place->node->group() != nullptr && !place->node->isLayer();
    KeySet keys;
    collectSelectable(entered ? *place->node : *document.root, keys);
    return keys;
}

NodePtr reparented(const Located& place, const Transform& newParentToPage)
{
    const auto fromPage = newParentToPage.inverted();
    if (!fromPage || newParentToPage == place.parentToPage)
        return place.node;
    return edited(place.node, [&](Node& copy) { copy.transform = *fromPage * place.toPage(); });
}

Document withDeleted(const Document& document, const KeySet& keys)
{
    Document result = withRemoved(document, keys);
    if (result.layers().empty())
        result.root = Document::blankRoot();
    return result;
}

Restructured withDuplicated(const Document& document, const KeySet& keys)
{
    std::vector<NodePtr> nodes;
    for (const Located& place : outermost(document, keys))
        nodes.push_back(place.node);
    nodes = duplicated(nodes);
    KeySet made;
    const Document doubled = rewritten(document, keys, [&](const Located& place) {
        const NodePtr& copy = nodes[made.size()];
        made.insert(copy->key);
        return std::vector{place.node, copy};
    });
    return {withFillsFrozen(doubled, made), made};
}

Restructured withGrouped(const Document& document, const KeySet& keys)
{
    std::vector<Located> members = outermost(document, keys);
    std::erase_if(members, [](const Located& member) { return member.node->isLayer(); });
    if (members.empty())
        return {document, keys};
    const Located& top = members.back();
    std::vector<NodePtr> children;
    KeySet taken;
    for (const Located& member : members) {
        children.push_back(reparented(member, top.parentToPage));
        taken.insert(member.node->key);
    }
    const NodePtr group = makeGroup(children);
    const auto replace = [&](const Located& place) {
        return place.node == top.node ? std::vector{group} : std::vector<NodePtr>{};
    };
    return {rewritten(document, taken, replace), {group->key}};
}

Restructured withUngrouped(const Document& document, const KeySet& keys)
{
    KeySet made;
    const Document result = rewritten(document, keys, [&](const Located& place) {
        const Node& node = *place.node;
        std::vector<NodePtr> nodes{place.node};
        if (node.group() != nullptr && !node.isLayer()) {
            if (node.mask.content || node.filter)
                throw Failure(QCoreApplication::translate(
                    "Edit", "This group has a mask or an effect. Release or remove that first, then ungroup it."));
            nodes.clear();
            for (const NodePtr& child : node.group()->children)
                nodes.push_back(releasedFrom(node, child));
        }
        for (const NodePtr& released : nodes)
            made.insert(released->key);
        return nodes;
    });
    return {result, made};
}

bool canMove(const Document& document, const KeySet& keys, NodeKey parent)
{
    const std::vector<Located> moved = outermost(document, keys);
    const auto isLayer = [](const Located& place) { return place.node->isLayer(); };
    if (parent == document.root->key)
        return !moved.empty() && std::ranges::all_of(moved, isLayer);
    const std::vector<Located> line = lineage(document, parent);
    if (moved.empty() || line.empty() || line.back().node->group() == nullptr)
        return false;
    return std::ranges::none_of(line, [&](const Located& step) { return keys.contains(step.node->key); }) &&
           (isLayer(line.back()) || std::ranges::none_of(moved, isLayer));
}

Document withMoved(const Document& document, const KeySet& keys, NodeKey parent, std::size_t index)
{
    if (!canMove(document, keys, parent))
        return document;
    const Located target = locate(document, parent).value_or(Located{.node = document.root});
    index = std::min(index, target.node->group()->children.size());
    std::size_t leaving = 0;
    std::vector<NodePtr> nodes;
    for (const Located& place : outermost(document, keys)) {
        nodes.push_back(reparented(place, target.toPage()));
        if (place.parent == parent && place.index < index)
            ++leaving;
    }
    return withCopiesInPlace(document, withInserted(withRemoved(document, keys), parent, nodes, index - leaving));
}

} // namespace spandrel::edit
