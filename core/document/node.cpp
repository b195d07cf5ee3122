#include "core/document/node.h"

#include "core/document/arrowheads.h"
#include "core/document/text_layout.h"

#include <atomic>

namespace spandrel::inline document {
namespace {

Rect paintBounds(const Shape& shape)
{
    Rect box = shape.path.bounds();
    if (paints(shape.style.stroke))
        box = box.grown(shape.style.pen.reach());
    if (const auto arrowed = arrowedStroke(shape))
        box = box.united(arrowed->heads.controlBounds());
    return box;
}

Rect ownBounds(const Node& node)
{
    Rect box;
    if (const Group* group = node.group())
        box = group->children.bounds();
    else if (const Image* image = node.image())
        box = image->frame;
    else if (const Text* text = node.text())
        box = text->cellBounds;
    for (const Shape& shape : shapesOf(node))
        box = box.united(paintBounds(shape));
    if (const auto warp = warpOf(node))
        box = warp->mapBounds(box);
    return node.filter ? box.united(node.filter->reach(box)) : box;
}

} // namespace

NodeKey newNodeKey()
{
    static std::atomic<NodeKey> last = 0;
    return ++last;
}

NodePtr makeNode(Node node)
{
    if (auto* shape = std::get_if<Shape>(&node.content)) {
        if (auto path = pathOf(shape->form))
            shape->path = std::move(*path);
    } else if (auto* text = std::get_if<Text>(&node.content)) {
        layOut(*text);
    }
    node.bounds = node.transform.mapBounds(ownBounds(node));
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

NodePtr duplicated(const NodePtr& node)
{
    return edited(node, [](Node& copy) {
        copy.key = newNodeKey();
        copy.id.clear();
        for (Clip& clip : copy.clips)
            clip.region = duplicated(clip.region);
        if (auto* group = std::get_if<Group>(&copy.content))
            group->children = group->children.mapped(duplicated);
    });
}

std::span<const Shape> shapesOf(const Node& node)
{
    if (const Shape* shape = node.shape())
        return {shape, 1};
    if (const Text* text = node.text())
        return text->outlines;
    return {};
}

std::optional<Homography> warpOf(const Node& node)
{
    return node.perspective ? Homography::onto(node.perspective->source, node.perspective->corners) : std::nullopt;
}

Rect geometryBounds(const Node& node, const Transform& fromOwn)
{
    Rect box;
    if (const Group* group = node.group()) {
        for (const NodePtr& child : group->children)
            if (child->visible)
                box = box.united(geometryBounds(*child, fromOwn * child->transform));
        return box;
    }
    const Shape* shape = node.shape();
    const auto warp = warpOf(node);
    if (shape != nullptr && !warp && (fromOwn.b != 0 || fromOwn.c != 0))
        return shape->path.transformed(fromOwn).bounds();
    box = shape != nullptr          ? shape->path.bounds()
          : node.image() != nullptr ? node.image()->frame
                                    : node.text()->cellBounds;
    return warp ? (Homography::from(fromOwn) * *warp).mapBounds(box) : fromOwn.mapBounds(box);
}

Rect clippedBounds(const Node& node, const Transform& fromOwn)
{
    Rect box;
    if (const Group* group = node.group()) {
        for (const NodePtr& child : group->children)
            if (child->visible)
                box = box.united(clippedBounds(*child, fromOwn * child->transform));
    } else {
        box = geometryBounds(node, fromOwn);
    }
    // What is clipped away altogether keeps its box, or it could not be found again.
    for (const Clip& clip : node.clips) {
        const Rect inside = box.intersected(geometryBounds(*clip.region, fromOwn * clip.region->transform));
        if (clip.enabled && !clip.inverted && !inside.isEmpty())
            box = inside;
    }
    return box;
}

} // namespace spandrel::inline document
