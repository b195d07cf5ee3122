#include "core/document/node.h"

#include "core/document/effects.h"
#include "core/document/parts.h"
#include "core/document/text_guides.h"

#include <atomic>
#include <unordered_map>

namespace spandrel::inline document {
namespace {

References referencesOf(const Node& node)
{
    References all{.originals = node.copy() != nullptr};
    if (const Text* text = node.text())
        all.guides = std::ranges::any_of(text->guides, [](const TextGuide& guide) { return guide.source != 0; });
    if (const Group* group = node.group())
        all.add(group->children.references());
    forEachAttachment(node, [&](const NodePtr& attached) { all.add(attached->references); });
    forEachColor(node, [&](Color color) { all.add({.swatches = color.swatch != 0}); });
    return all;
}

NodePtr withNewKeys(const NodePtr& node, std::unordered_map<NodeKey, NodeKey>& newKeys)
{
    return edited(node, [&](Node& copy) {
        copy.key = newKeys[node->key] = newNodeKey();
        copy.id.clear();
        for (Clip& clip : copy.clips)
            clip.region = withNewKeys(clip.region, newKeys);
        if (auto* group = std::get_if<Group>(&copy.content))
            group->children = group->children.mapped([&](const NodePtr& child) { return withNewKeys(child, newKeys); });
    });
}

} // namespace

NodeKey newNodeKey()
{
    static std::atomic<NodeKey> last = 0;
    return ++last;
}

NodePtr makeNode(Node node)
{
    if (auto* shape = std::get_if<Shape>(&node.content))
        if (auto path = pathOf(shape->form))
            shape->path = std::move(*path);
    node.references = referencesOf(node);
    return std::make_shared<const Node>(std::move(node));
}

NodePtr makeShape(Path path, Style style) { return makeNode({.content = Shape{std::move(path), std::move(style)}}); }

NodePtr makeGroup(std::span<const NodePtr> children) { return makeNode({.content = Group{NodeList(children)}}); }

NodePtr makeLayer(const QString& name, std::span<const NodePtr> children)
{
    return makeNode({.content = Group{NodeList(children), true}, .name = name});
}

NodePtr withChildren(const NodePtr& group, NodeList children)
{
    if (children.isSameAs(group->group()->children))
        return group;
    return edited(group, [&](Node& copy) { std::get<Group>(copy.content).children = std::move(children); });
}

NodePtr withEachChild(const NodePtr& group, const std::function<NodePtr(const NodePtr&)>& change)
{
    const NodeList& before = group->group()->children;
    NodeList after = before.mapped(change);
    return after.empty() && !before.empty() && !group->isLayer() ? nullptr : withChildren(group, std::move(after));
}

NodePtr withShapes(const NodePtr& leaf, std::vector<Shape> shapes)
{
    return edited(leaf, [&](Node& copy) {
        if (shapes.size() == 1) {
            copy.content = std::move(shapes.front());
            return;
        }
        std::vector<NodePtr> children;
        children.reserve(shapes.size());
        for (Shape& shape : shapes)
            children.push_back(makeNode({.content = std::move(shape), .perspective = copy.perspective}));
        copy.content = Group{NodeList(children)};
        copy.perspective.reset();
    });
}

void transformContent(Node& node, const Transform& by)
{
    node.transform = node.transform * by;
    const Transform back = by.inverted().value_or(Transform{});
    const auto holdStill = [&](Node& attached) { attached.transform = back * attached.transform; };
    for (Clip& clip : node.clips)
        clip.region = edited(clip.region, holdStill);
    if (node.mask.content)
        node.mask.content = edited(node.mask.content, holdStill);
    node.filter = withEffectsTransformed(node.filter, back);
}

bool changesItsContentsLook(const Node& node)
{
    return node.opacity < 1 || node.blend != BlendMode::Normal || node.isolated || !node.visible || !node.antialias ||
           !node.clips.empty() || node.mask.content || node.filter;
}

std::vector<NodePtr> duplicated(std::span<const NodePtr> nodes)
{
    std::unordered_map<NodeKey, NodeKey> newKeys;
    std::vector<NodePtr> made;
    made.reserve(nodes.size());
    for (const NodePtr& node : nodes)
        made.push_back(withNewKeys(node, newKeys));
    const auto renewed = [&](NodeKey key) { return newKeys.contains(key) ? newKeys.at(key) : key; };
    for (NodePtr& node : made)
        node = withGuideSourcesChanged(withOriginalsReplaced(node, newKeys), renewed);
    return made;
}

NodePtr duplicated(const NodePtr& node) { return duplicated(std::span(&node, 1)).front(); }

QString labelOf(const Node& node) { return node.name.isEmpty() ? node.id : node.name; }

std::optional<Homography> warpOf(const Node& node)
{
    return node.perspective ? Homography::onto(node.perspective->source, node.perspective->corners) : std::nullopt;
}

} // namespace spandrel::inline document
