#pragma once

#include "core/document/node.h"

#include <unordered_map>

namespace spandrel::inline document {

// What a node holds: styles and their colours, children, and attachments (clip regions, a mask, pattern tiles).

template <typename AnyNode, typename Visit> void forEachStyle(AnyNode& node, const Visit& visit)
{
    if (auto* shape = std::get_if<Shape>(&node.content))
        visit(shape->style);
    else if (auto* text = std::get_if<Text>(&node.content))
        for (auto& run : text->runs) {
            visit(run.style);
            for (auto& decoration : run.decorationStyles)
                visit(decoration.style);
        }
}

template <typename AnyNode, typename Visit> void forEachPaint(AnyNode& node, const Visit& visit)
{
    forEachStyle(node, [&](auto& style) {
        visit(style.fill);
        visit(style.stroke);
    });
}

/// The flat colours, gradient stops and vertex colours of the node's own paints.
template <typename Visit> void forEachColor(const Node& node, const Visit& visit)
{
    forEachPaint(node, [&](const Paint& paint) {
        match(
            paint, [](NoPaint) {}, [](const PatternPtr&) {}, [&](Color color) { visit(color); },
            [&](const GradientPtr& gradient) { std::ranges::for_each(gradient->stops, visit, &GradientStop::color); },
            [&](const VertexColorsPtr& shading) { std::ranges::for_each(shading->colors, visit); });
    });
}

template <typename Visit> void forEachAttachment(const Node& node, const Visit& visit)
{
    for (const Clip& clip : node.clips)
        visit(clip.region);
    if (node.mask.content)
        visit(node.mask.content);
    forEachPaint(node, [&](const Paint& paint) {
        if (const auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content)
            visit((*pattern)->content);
    });
}

using ColorMap = std::function<Color(Color)>;

/// The same paint if the map changes none of its colours. A pattern's lie in its tile, and are left.
Paint withColorsMapped(const Paint& paint, const ColorMap& map);
/// The same for the node's own paints.
NodePtr withColorsMapped(const NodePtr& node, const ColorMap& map);

/// Which nodes a walk goes into. Null: all of them.
using WithReferenceTo = bool References::*;

/// Visits the node, its children and its attachments, at any depth. What is shared is visited once.
void forEachPart(const NodePtr& node, WithReferenceTo only, const std::function<void(const NodePtr&)>& visit);
/// Puts what `change` makes of each of those in its place, from the inside out. `change` does not return null.
NodePtr withEachPart(const NodePtr& node, WithReferenceTo only, const std::function<NodePtr(const NodePtr&)>& change);

/// Links the copies of each of the map's keys to its value instead.
NodePtr withOriginalsReplaced(const NodePtr& node, const std::unordered_map<NodeKey, NodeKey>& replacements);

} // namespace spandrel::inline document
