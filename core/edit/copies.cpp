#include "core/edit/copies.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/document/parts.h"
#include "core/edit/transform.h"
#include "core/scene/leaves.h"

#include <QCoreApplication>

namespace spandrel::edit {
namespace {

struct Copies {
    Q_DECLARE_TR_FUNCTIONS(Copies)
};

NodePtr linkedCopyOf(const Located& place, const Transform& onPage, bool followsMoves)
{
    if (place.node->isLayer())
        throw Failure(Copies::tr("A layer cannot have linked copies. Select the objects on it."));
    const bool isCopy = place.node->copy() != nullptr;
    // A copy of a copy goes straight to the original, so that it outlives the one in between.
    const NodePtr copy = isCopy ? duplicated(place.node) : makeNode({.content = Copy{place.node->key}});
    return edited(copy, [&](Node& node) {
        std::get<Copy>(node.content).followsMoves = followsMoves;
        node.locked = false;
        if (!onPage.isIdentity())
            node.transform = ownTransformAfter({.node = copy, .parentToPage = place.parentToPage}, onPage);
    });
}

Restructured withCopiesAbove(const Document& document, const KeySet& keys, std::span<const Transform> onPage,
                             bool followsMoves)
{
    Restructured result{document, {}};
    result.document = rewritten(document, keys, [&](const Located& place) {
        std::vector<NodePtr> nodes{place.node};
        for (const Transform& transform : onPage) {
            nodes.push_back(linkedCopyOf(place, transform, followsMoves));
            result.made.insert(nodes.back()->key);
        }
        return nodes;
    });
    evaluate(result.document);
    return result;
}

/// The symbol that is `key`, or holds it, takes the place of a copy of it.
Document withSymbolPlaced(const Document& document, NodeKey key, const NodePtr& copy)
{
    const NodePtr symbol = locate(symbolsOf(document), key)->node;
    Document before = document;
    before.symbols = withRemoved(symbolsOf(document), {key}).root;
    if (changesItsContentsLook(*copy))
        return withEdited(before, {copy->key}, [&](Node& node, const Located&) { node.content = Group{{symbol}}; });

    const Transform back = copy->transform.inverted().value_or(Transform{});
    const auto relinked = [&](const NodePtr& part) {
        if (part->copy() == nullptr || part->copy()->original != key)
            return part;
        return edited(part, [&](Node& node) { transformContent(node, back); });
    };
    Document after = rewritten(before, {copy->key}, [&](const Located&) {
        return std::vector{edited(symbol, [&](Node& node) { node.transform = copy->transform * node.transform; })};
    });
    for (NodePtr* tree : {&after.root, &after.symbols})
        *tree = withOriginalsReplaced(withEachPart(*tree, &References::originals, relinked), {{copy->key, key}});
    return after;
}

} // namespace

Restructured withLinkedCopies(const Document& document, const KeySet& keys, const Transform& onPage)
{
    return withCopiesAbove(document, keys, {&onPage, 1}, false);
}

Restructured withRepeated(const Document& document, const KeySet& keys, std::span<const Transform> onPage)
{
    const Restructured one = keys.size() > 1 ? withGrouped(document, keys) : Restructured{document, keys};
    Restructured result = withCopiesAbove(one.document, one.made, onPage, true);
    result.made.insert(one.made.begin(), one.made.end());
    return result;
}

std::vector<Transform> ringPlacements(int count, Point centre, const Rect& box, bool turns)
{
    std::vector<Transform> placements;
    for (int i = 1; i < count; ++i) {
        const Transform turn = Transform::rotation(EllipseForm::fullTurn * i / count).about(centre);
        placements.push_back(turns ? turn : Transform::translation(turn.map(box.centre()) - box.centre()));
    }
    return placements;
}

std::vector<Transform> gridPlacements(int columns, int rows, Point step)
{
    std::vector<Transform> placements;
    for (int row = 0; row < rows; ++row)
        for (int column = row == 0 ? 1 : 0; column < columns; ++column)
            placements.push_back(Transform::translation({column * step.x, row * step.y}));
    return placements;
}

std::vector<Transform> mirrorPlacements(Point centre, bool leftToRight, bool topToBottom)
{
    std::vector<Transform> placements;
    for (const auto& [x, y] : {std::pair(-1, 1), std::pair(1, -1), std::pair(-1, -1)})
        if ((x > 0 || leftToRight) && (y > 0 || topToBottom))
            placements.push_back(Transform::scaling(x, y).about(centre));
    return placements;
}

Point likelyCentre(const Document& document, const KeySet& keys)
{
    Rect box;
    for (const Located& place : locateAll(document, keys))
        box = box.united(objectBounds(document, place));
    const double size = std::max(box.width(), box.height());
    Point centre = pageUnder(document, box).box().centre();
    forEachLeafIn(
        document, box.grown(size),
        [&](const PlacedItem& leaf) {
            const Rect other = clippedBounds(*leaf.item, leaf.toPage());
            if (std::min(other.width(), other.height()) > 2 * size && !box.contains(other.centre()))
                centre = other.centre();
        },
        [&](const PlacedItem& at) { return !keys.contains(at.place.node->key); });
    return centre;
}

Document withUnlinked(const Document& document, const KeySet& keys)
{
    if (!document.root->references.originals)
        return document;
    const Originals originals = originalsIn(document);
    const Document result = rewritten(
        document, keys, [&](const Located& place) { return std::vector{withCopiesUnlinked(place.node, originals)}; });
    return withLinksMended(document, result);
}

Restructured withOriginalsShown(const Document& document, const KeySet& keys)
{
    Restructured result{document, {}};
    for (const Located& place : locateAll(document, keys)) {
        const Copy* copy = place.node->copy();
        if (copy != nullptr && result.made.insert(copy->original).second &&
            locate(symbolsOf(result.document), copy->original))
            result.document =
                withSymbolPlaced(result.document, copy->original, locate(result.document, place.node->key)->node);
    }
    return result;
}

Document rewrittenWithOriginals(const Document& document, const KeySet& keys,
                                const std::function<NodePtr(const Located&)>& change)
{
    KeySet all = keys;
    std::vector<NodePtr> pending;
    if (document.root->references.originals)
        for (const Located& place : outermost(document, keys))
            pending.push_back(place.node);
    const Originals originals = pending.empty() ? Originals{} : originalsIn(document);
    while (!pending.empty()) {
        const std::vector<NodePtr> copies = copiesIn(pending.back());
        pending.pop_back();
        for (const NodePtr& copy : copies)
            if (const NodePtr& original = originals.at(copy->copy()->original);
                original && all.insert(original->key).second)
                pending.push_back(original);
    }

    const auto replace = [&](const Located& place) {
        if (place.locked && !keys.contains(place.node->key))
            throw Failure(Copies::tr("The original of this linked copy is locked. Unlock it, or unlink the copy."));
        return std::vector{change(place)};
    };
    Document result = rewritten(document, all, replace);
    result.symbols = rewritten(symbolsOf(document), all, replace).root;
    return result;
}

} // namespace spandrel::edit
