#include "core/edit/fragment.h"

#include "core/document/annotations.h"
#include "core/document/links.h"
#include "core/document/parts.h"
#include "core/edit/live_fills.h"
#include "core/edit/swatches.h"
#include "core/edit/transform.h"
#include "core/scene/render.h"

namespace spandrel::edit {
namespace {

NodePtr withoutLayers(const NodePtr& node)
{
    if (!node->isLayer())
        return node;
    return edited(node, [](Node& copy) {
        copy.content = Group{copy.group()->children.mapped(withoutLayers)};
        copy.locked = false;
    });
}

/// Adds the source's swatches that the nodes use, and points the nodes at them.
void importSwatches(const Swatches& source, NodePtr& nodes, Swatches& target)
{
    std::unordered_map<SwatchKey, SwatchKey> keys;
    const auto imported = [&](Color color) {
        const Swatch* swatch = source.find(color.swatch);
        if (swatch == nullptr)
            return color.withoutSwatch();
        const auto [entry, isNew] = keys.try_emplace(swatch->key, swatch->key);
        if (isNew && target.find(swatch->key) == nullptr) {
            if (const Swatch* twin = target.named(swatch->name); twin != nullptr && twin->color == swatch->color)
                entry->second = twin->key;
            else
                target = withSwatchAdded(target, *swatch);
        }
        return target.find(entry->second)->linkedColor(color.alpha);
    };
    nodes = withEachPart(nodes, &References::swatches,
                         [&](const NodePtr& part) { return withColorsMapped(part, imported); });
}

/// Copies whose originals the target still has are linked to those, where they now stand.
NodePtr withOriginalsOf(const Originals& now, const Document& source, const NodePtr& nodes)
{
    const Originals old = originalsIn(source);
    return withEachPart(nodes, &References::originals, [&](const NodePtr& part) {
        const auto found = part->copy() != nullptr ? now.find(part->copy()->original) : now.end();
        const auto back = found != now.end() && found->second ? found->second->transform.inverted() : std::nullopt;
        if (!back || found->second->transform == old.at(found->first)->transform)
            return part;
        return edited(part, [&](Node& copy) { transformContent(copy, old.at(found->first)->transform * *back); });
    });
}

NodePtr withCredits(const NodePtr& node, const Annotations& ofDrawing)
{
    Annotations notes = node->annotations ? *node->annotations : Annotations{};
    notes.metadata += ofDrawing.metadata;
    for (const QString& notice : ofDrawing.notices)
        notes.metadata.append("<metadata>" + notice.toHtmlEscaped() + "</metadata>");
    if (notes.metadata.isEmpty())
        return node;
    return edited(node, [&](Node& copy) { copy.annotations = std::make_shared<const Annotations>(notes); });
}

} // namespace

Document fragmentOf(const Document& document, const KeySet& keys)
{
    std::vector<NodePtr> nodes;
    for (const Located& place : outermost(document, keys))
        nodes.push_back(reparented(place, {}));
    const Document part{.width = document.width,
                        .height = document.height,
                        .root = makeGroup(std::array{makeLayer({}, nodes)}),
                        .rendering = document.rendering,
                        .swatches = document.swatches,
                        .resolution = document.resolution};
    return withOriginalsFrom(document, withCopiesInPlace(document, part));
}

Imported imported(const Document& source, const Document& target)
{
    Document frozen = withFillsFrozen(source, keysOf(source.layers().toVector()));
    frozen.root = withClippedLayersMasked(frozen.root);
    const NodePtr first = frozen.layers()[0];
    std::vector<NodePtr> nodes = frozen.layers().size() == 1 && !changesItsContentsLook(*first)
                                     ? transformedTogether(first->group()->children.toVector(), first->transform)
                                     : frozen.layers().toVector();
    std::ranges::transform(nodes, nodes.begin(), withoutLayers);
    if (source.annotations && !nodes.empty())
        nodes.front() = withCredits(nodes.front(), *source.annotations);
    const std::size_t count = nodes.size();
    const std::vector<NodePtr> offered = source.symbols->group()->children.toVector();
    const Originals present = findOriginals(target, keysOf(offered));
    std::ranges::copy_if(offered, std::back_inserter(nodes),
                         [&](const NodePtr& symbol) { return !present.at(symbol->key); });

    Imported result{target, {}};
    NodePtr all = withOriginalsOf(present, source, makeGroup(nodes));
    importSwatches(source.swatches, all, result.target.swatches);
    result.nodes = duplicated(all->group()->children.toVector());
    const NodeList& symbols = target.symbols->group()->children;
    if (result.nodes.size() > count)
        result.target.symbols =
            withChildren(target.symbols, symbols.spliced(symbols.size(), 0, std::span(result.nodes).subspan(count)));
    result.nodes.resize(count);
    return result;
}

Document withPageFitted(const Document& document)
{
    const Rect box = drawnArea(document);
    if (!(box.width() > 0 && box.height() > 0))
        return document;
    const Point corner = box.topLeft();
    Document result = withTransformed(document, keysOf(document.layers().toVector()), Transform::translation(-corner));
    result.origin = {};
    result.width = std::min(box.width(), Document::largestSide);
    result.height = std::min(box.height(), Document::largestSide);
    for (Guide& guide : result.guides)
        guide.position -= guide.vertical ? corner.x : corner.y;
    return result;
}

} // namespace spandrel::edit
