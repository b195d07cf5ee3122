#include "core/document/links.h"

#include "core/document/parts.h"
#include "core/document/text_guides.h"

namespace spandrel::inline document {
namespace {

using Places = std::unordered_map<NodeKey, Located>;

Places placesOf(const Document& document, const KeySet& keys)
{
    Places places;
    for (Located& place : locateAll(document, keys))
        places.emplace(place.node->key, std::move(place));
    return places;
}

KeySet originalKeysIn(const NodePtr& node)
{
    KeySet keys;
    for (const NodePtr& copy : copiesIn(node))
        keys.insert(copy->copy()->original);
    return keys;
}

bool turnAlike(const Transform& a, const Transform& b)
{
    const double error = std::abs(a.a - b.a) + std::abs(a.b - b.b) + std::abs(a.c - b.c) + std::abs(a.d - b.d);
    return error <= 1e-9 * a.largestScale();
}

bool placeAlike(const Transform& a, const Transform& b)
{
    return turnAlike(a, b) && distance(a.map({}), b.map({})) <= 1e-7;
}

/// The symbols that the layers' copies show, directly or through other symbols.
NodePtr symbolsInUse(const Document& document)
{
    const NodeList& symbols = document.symbols->group()->children;
    if (symbols.empty())
        return document.symbols;
    std::unordered_map<NodeKey, NodePtr> symbolHolding;
    NodePtr holder;
    forEachNode(symbolsOf(document), [&](const Located& place) {
        holder = place.layer == place.node->key ? place.node : holder;
        symbolHolding[place.node->key] = holder;
    });
    KeySet used;
    for (std::vector pending{document.root}; !pending.empty();) {
        const KeySet keys = originalKeysIn(pending.back());
        pending.pop_back();
        for (const NodeKey key : keys)
            if (const auto found = symbolHolding.find(key);
                found != symbolHolding.end() && used.insert(found->second->key).second)
                pending.push_back(found->second);
    }
    return withChildren(document.symbols, symbols.mapped([&](const NodePtr& symbol) {
        return used.contains(symbol->key) ? symbol : nullptr;
    }));
}

NodePtr maskedBy(const NodePtr& layer, const NodePtr& base)
{
    return edited(layer, [&](Node& copy) {
        std::get<Group>(copy.content).clipsToBelow = false;
        if (!base)
            return;
        const NodePtr placed =
            makeNode({.content = Group{{base}}, .transform = layer->transform.inverted().value_or(Transform{})});
        copy.mask = {makeNode({.content = Group{{placed}}, .mask = layer->mask}), Mask::Kind::Alpha};
    });
}

} // namespace

Document symbolsOf(const Document& document) { return {.root = document.symbols}; }

std::vector<NodePtr> copiesIn(const NodePtr& node)
{
    std::vector<NodePtr> copies;
    forEachPart(node, &References::originals, [&](const NodePtr& part) {
        if (part->copy() != nullptr)
            copies.push_back(part);
    });
    return copies;
}

Originals findOriginals(const Document& document, const KeySet& keys)
{
    Originals originals;
    for (const NodeKey key : keys)
        originals[key] = nullptr;
    for (const Document& tree : {symbolsOf(document), document})
        for (const Located& place : locateAll(tree, keys))
            originals[place.node->key] = place.node;
    return originals;
}

Originals originalsIn(const Document& document)
{
    KeySet keys = originalKeysIn(document.root);
    keys.merge(originalKeysIn(document.symbols));
    return findOriginals(document, keys);
}

Document withCopiesInPlace(const Document& before, const Document& after)
{
    if (!after.root->references.originals)
        return after;
    KeySet keys = originalKeysIn(after.root);
    keys.merge(originalKeysIn(after.symbols));
    const Places originalsBefore = placesOf(before, keys);
    Places moved = placesOf(after, keys);
    std::erase_if(moved, [&](const auto& now) {
        const auto old = originalsBefore.find(now.first);
        return old == originalsBefore.end() || old->second.node->transform == now.second.node->transform;
    });
    if (moved.empty())
        return after;

    KeySet copies;
    for (const NodePtr& copy : copiesIn(after.root))
        if (moved.contains(copy->copy()->original))
            copies.insert(copy->key);
    const Places copiesBefore = placesOf(before, copies);
    const Places copiesAfter = placesOf(after, copies);
    const auto wasPlaced = [&](NodeKey key) {
        return copiesBefore.contains(key) && copiesAfter.contains(key) &&
               !placeAlike(copiesBefore.at(key).toPage(), copiesAfter.at(key).toPage());
    };
    const auto held = [&](const NodePtr& part) {
        const Copy* link = part->copy();
        if (link == nullptr || !moved.contains(link->original))
            return part;
        const Located& old = originalsBefore.at(link->original);
        const Located& now = moved.at(link->original);
        const auto back = now.node->transform.inverted();
        const bool stays =
            wasPlaced(part->key) || (link->followsMoves ? placeAlike : turnAlike)(old.toPage(), now.toPage());
        if (!stays || !back)
            return part;
        return edited(part, [&](Node& copy) { transformContent(copy, old.node->transform * *back); });
    };
    Document result = after;
    result.root = withEachPart(after.root, &References::originals, held);
    result.symbols = withEachPart(after.symbols, &References::originals, held);
    return result;
}

Document withCopiesInPieces(const Document& document, const Pieces& pieces)
{
    const auto cutUp = [&](const NodePtr& part) {
        const auto found = part->copy() != nullptr ? pieces.find(part->copy()->original) : pieces.end();
        if (found == pieces.end())
            return part;
        std::vector<NodePtr> copies;
        copies.reserve(found->second.size());
        for (const NodeKey piece : found->second)
            copies.push_back(makeNode({.content = Copy{piece, part->copy()->followsMoves}}));
        return edited(part, [&](Node& node) { node.content = Group{NodeList(copies)}; });
    };
    Document result = document;
    if (!pieces.empty())
        for (NodePtr* tree : {&result.root, &result.symbols})
            *tree = withEachPart(*tree, &References::originals, cutUp);
    return result;
}

NodePtr unlinked(const NodePtr& copy, const NodePtr& original)
{
    const NodePtr content = duplicated(original);
    // A hidden copy needs no group to be hidden by.
    Node shown = *copy;
    shown.visible = true;
    if (changesItsContentsLook(shown))
        return edited(copy, [&](Node& node) { node.content = Group{{content}}; });
    return edited(content, [&](Node& node) {
        node.transform = copy->transform * node.transform;
        node.key = copy->key;
        node.id = copy->id;
        node.name = copy->name.isEmpty() ? node.name : copy->name;
        node.visible = node.visible && copy->visible;
        node.locked = copy->locked;
    });
}

NodePtr withCopiesUnlinked(const NodePtr& node, const Originals& originals,
                           const std::function<bool(const Node&)>& which)
{
    return withEachPart(node, &References::originals, [&](const NodePtr& part) {
        const auto found = part->copy() != nullptr ? originals.find(part->copy()->original) : originals.end();
        if (found == originals.end() || !found->second || (which && !which(*part)))
            return part;
        return unlinked(part, withCopiesUnlinked(found->second, originals, which));
    });
}

Document withAllUnlinked(const Document& document)
{
    Document result = document;
    result.root = withCopiesUnlinked(document.root, originalsIn(document));
    result.symbols = Document::noSymbols();
    return result;
}

Document withLinksMended(const Document& before, const Document& after)
{
    Document result = after;
    const Originals present = after.root->references.originals ? originalsIn(after) : Originals{};
    if (std::ranges::any_of(present, [](const auto& original) { return !original.second; })) {
        const Originals earlier = originalsIn(before);
        KeySet keys;
        for (const auto& [key, original] : earlier)
            keys.insert(key);
        const Originals left = findOriginals(after, keys);
        const auto isOrphan = [&](const Node& copy) { return !left.at(copy.copy()->original); };
        result.root = withCopiesUnlinked(after.root, earlier, isOrphan);
        result.symbols = withCopiesUnlinked(after.symbols, earlier, isOrphan);
    }
    result.symbols = symbolsInUse(result);
    return withGuidesFollowed(before, result);
}

Document withOriginalsFrom(const Document& whole, const Document& part)
{
    Document result = part;
    result.symbols = whole.symbols;
    if (part.root->references.originals) {
        std::vector<NodePtr> symbols = whole.symbols->group()->children.toVector();
        const Originals all = originalsIn(whole);
        KeySet keys;
        for (const auto& [key, original] : all)
            keys.insert(key);
        const Originals kept = findOriginals(result, keys);
        for (const Located& place : locateAll(whole, keys)) {
            if (kept.at(place.node->key))
                continue;
            // What it holds may be in the part as well, and so needs other keys.
            symbols.push_back(edited(duplicated(place.node), [&](Node& symbol) {
                symbol.key = place.node->key;
                symbol.id = place.node->id;
            }));
        }
        result.symbols = makeGroup(symbols);
    }
    result.symbols = symbolsInUse(result);
    return withGuidesFollowed(whole, result);
}

NodeList withClippedLayersMasked(const NodeList& siblings)
{
    if (std::ranges::none_of(siblings.chunks(), &NodeList::Chunk::hasClippedLayers))
        return siblings;
    NodePtr base;
    return siblings.mapped(
        [&](const NodePtr& node) { return node->isClippedLayer() ? maskedBy(node, base) : base = node; });
}

NodePtr withClippedLayersMasked(const NodePtr& group)
{
    const NodeList inner = group->group()->children.mapped(
        [](const NodePtr& child) { return child->isLayer() ? withClippedLayersMasked(child) : child; });
    return withChildren(group, withClippedLayersMasked(inner));
}

Document withLooksSpelledOut(const Document& document)
{
    const auto resolved = [&](const NodePtr& part) {
        return withColorsMapped(part, [&](Color color) { return document.swatches.resolved(color); });
    };
    Document result = document;
    result.root = withClippedLayersMasked(withEachPart(document.root, &References::swatches, resolved));
    result.symbols = withEachPart(document.symbols, &References::swatches, resolved);
    return result;
}

} // namespace spandrel::inline document
