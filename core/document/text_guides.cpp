#include "core/document/text_guides.h"

#include "core/document/parts.h"

namespace spandrel::inline document {
namespace {

using PlaceOfKey = std::unordered_map<NodeKey, Located>;

/// The texts that follow shapes, and those shapes.
KeySet keysInGuides(const NodePtr& tree)
{
    KeySet keys;
    forEachPart(tree, &References::guides, [&](const NodePtr& part) {
        if (part->text() == nullptr)
            return;
        keys.insert(part->key);
        for (const TextGuide& guide : part->text()->guides)
            keys.insert(guide.source);
    });
    return keys;
}

PlaceOfKey placesByKey(const Document& document, const KeySet& keys)
{
    PlaceOfKey places;
    for (Located& place : locateAll(document, keys))
        places.emplace(place.node->key, std::move(place));
    return places;
}

void letGo(TextGuide& guide) { guide = {std::move(guide.path)}; }

NodePtr withEachGuide(const NodePtr& node, const std::function<void(TextGuide&, const Node&)>& change)
{
    return withEachPart(node, &References::guides, [&](const NodePtr& part) {
        if (part->text() == nullptr)
            return part;
        std::vector<TextGuide> guides = part->text()->guides;
        for (TextGuide& guide : guides)
            if (guide.source != 0)
                change(guide, *part);
        if (guides == part->text()->guides)
            return part;
        return edited(part, [&](Node& copy) { std::get<Text>(copy.content).guides = std::move(guides); });
    });
}

} // namespace

TextGuide guideFrom(const Located& shape, const Located& text)
{
    const Transform placement = text.toPage().inverted().value_or(Transform{}) * shape.toPage();
    return {shape.node->shape()->path.transformed(placement), shape.node->key, placement};
}

Originals guideSourcesIn(const Document& document)
{
    KeySet keys = keysInGuides(document.root);
    keys.merge(keysInGuides(document.symbols));
    return findOriginals(document, keys);
}

Document withGuidesFollowed(const Document& before, const Document& after)
{
    Document result = after;
    result.symbols = withGuideSourcesChanged(after.symbols, [](NodeKey) { return NodeKey{0}; });
    if (!after.root->references.guides)
        return result;
    const KeySet keys = keysInGuides(after.root);
    const PlaceOfKey now = placesByKey(after, keys);
    const PlaceOfKey then = placesByKey(before, keys);

    result.root = withEachGuide(after.root, [&](TextGuide& guide, const Node& text) {
        const auto shape = now.find(guide.source);
        if (shape == now.end() || shape->second.node->shape() == nullptr || !now.contains(text.key))
            return letGo(guide);
        const Path& path = shape->second.node->shape()->path;
        const auto shapeThen = then.find(guide.source);
        const auto textThen = then.find(text.key);
        if (shapeThen != then.end() && textThen != then.end() && shapeThen->second.node->shape() != nullptr &&
            textThen->second.node->text() != nullptr) {
            // A guide that the edit has set itself is already right.
            const std::vector<TextGuide>& old = textThen->second.node->text()->guides;
            const bool isUntouched = std::ranges::find(old, guide) != old.end();
            const Transform toPage = shape->second.toPage();
            const bool hasChanged =
                toPage != shapeThen->second.toPage() || path != shapeThen->second.node->shape()->path;
            const auto fromPageThen = shapeThen->second.toPage().inverted();
            const auto pageToText = now.at(text.key).toPage().inverted();
            // The shape's move, less the text's own.
            if (isUntouched && hasChanged && fromPageThen && pageToText)
                guide.placement = guide.placement * *fromPageThen * textThen->second.toPage() * *pageToText * toPage;
        }
        guide.path = path.transformed(guide.placement);
    });
    return result;
}

NodePtr withGuideSourcesChanged(const NodePtr& node, const std::function<NodeKey(NodeKey)>& change)
{
    return withEachGuide(node, [&](TextGuide& guide, const Node&) {
        guide.source = change(guide.source);
        if (guide.source == 0)
            letGo(guide);
    });
}

} // namespace spandrel::inline document
