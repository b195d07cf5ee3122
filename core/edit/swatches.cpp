#include "core/edit/swatches.h"

#include "core/color/bitmap.h"
#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/edit/copies.h"

#include <QCoreApplication>
#include <map>

namespace spandrel::edit {
namespace {

struct SwatchEditing {
    Q_DECLARE_TR_FUNCTIONS(SwatchEditing)
};

Document withSwatchChanged(const Document& document, SwatchKey key, const std::function<void(Swatch&)>& change)
{
    std::vector<Swatch> all(document.swatches.all().begin(), document.swatches.all().end());
    for (Swatch& swatch : all)
        if (swatch.key == key)
            change(swatch);
    Document result = document;
    if (!std::ranges::equal(all, document.swatches.all()))
        result.swatches = Swatches(std::move(all));
    return result;
}

using ColorIdentity = std::pair<SwatchKey, std::uint32_t>;

ColorIdentity identityOf(Color color) { return {color.swatch, argbOf(color.withAlpha(1))}; }

/// Maps the colours that nodes show, as they show.
class ColorMapper {
public:
    ColorMapper(const Swatches& swatches, const ColorMap& map) : m_swatches(swatches), m_map(map) {}

    NodePtr mapped(const NodePtr& node)
    {
        if (node->locked)
            return node;
        if (node->group() != nullptr)
            return withEachChild(node, [&](const NodePtr& child) { return mapped(child); });
        Node copy = *node;
        bool changed = false;
        forEachPaint(copy, [&](Paint& paint) {
            const Paint next = mapped(paint);
            changed = changed || next != paint;
            paint = next;
        });
        return changed ? makeNode(std::move(copy)) : node;
    }

private:
    Paint mapped(const Paint& paint)
    {
        const auto* pattern = std::get_if<PatternPtr>(&paint);
        if (pattern == nullptr || !(*pattern)->content)
            return withColorsMapped(paint, [&](Color color) {
                const Color shown = m_swatches.resolved(color);
                const Color next = m_map(shown);
                return next == shown ? color : next;
            });
        const NodePtr& tile = (*pattern)->content;
        if (!m_tiles.contains(tile))
            m_tiles.emplace(tile, mapped(tile));
        Pattern retiled = **pattern;
        retiled.content = m_tiles.at(tile);
        return retiled.content == tile ? paint : std::make_shared<const Pattern>(std::move(retiled));
    }

    const Swatches& m_swatches;
    const ColorMap& m_map;
    std::map<NodePtr, NodePtr> m_tiles;
};

Document withShownColorsMapped(const Document& document, const KeySet& keys, const ColorMap& map)
{
    ColorMapper mapper(document.swatches, map);
    if (!keys.empty())
        return rewrittenWithOriginals(document, keys, [&](const Located& place) {
            return place.locked ? place.node : mapper.mapped(place.node);
        });
    Document result = document;
    result.root = mapper.mapped(document.root);
    result.symbols = mapper.mapped(document.symbols);
    return result;
}

} // namespace

Swatches withSwatchAdded(const Swatches& swatches, Swatch swatch)
{
    if (swatches.all().size() >= Swatches::most)
        throw Failure(SwatchEditing::tr("A drawing can have at most %L1 swatches.").arg(Swatches::most));
    const QString stem = swatch.name;
    for (int number = 2; swatches.named(swatch.name) != nullptr; ++number)
        swatch.name = stem + u' ' + QString::number(number);
    swatch.color = swatch.color.withoutSwatch().withAlpha(1);
    std::vector<Swatch> all(swatches.all().begin(), swatches.all().end());
    all.push_back(std::move(swatch));
    return Swatches(std::move(all));
}

Document withSwatchRenamed(const Document& document, SwatchKey key, const QString& name)
{
    const QString plain = name.simplified();
    if (plain.isEmpty())
        throw Failure(SwatchEditing::tr("A swatch needs a name."));
    if (const Swatch* other = document.swatches.named(plain); other != nullptr && other->key != key)
        throw Failure(SwatchEditing::tr("There is already a swatch called “%1”.").arg(plain));
    return withSwatchChanged(document, key, [&](Swatch& swatch) { swatch.name = plain; });
}

Document withSwatchColor(const Document& document, SwatchKey key, Color color)
{
    return withSwatchChanged(document, key, [&](Swatch& swatch) { swatch.color = color.withoutSwatch().withAlpha(1); });
}

Document withSwatchRemoved(const Document& document, SwatchKey key)
{
    const auto freed = [&](Color color) {
        return color.swatch == key ? document.swatches.resolved(color).withoutSwatch() : color;
    };
    Document result = document;
    for (NodePtr* tree : {&result.root, &result.symbols})
        *tree = withEachPart(*tree, &References::swatches,
                             [&](const NodePtr& part) { return withColorsMapped(part, freed); });
    std::vector<Swatch> kept(document.swatches.all().begin(), document.swatches.all().end());
    std::erase_if(kept, [&](const Swatch& swatch) { return swatch.key == key; });
    result.swatches = Swatches(std::move(kept));
    return result;
}

std::vector<ColorUse> colorsIn(const Document& document, const KeySet& keys)
{
    std::vector<ColorUse> uses;
    std::map<ColorIdentity, std::size_t> indices;
    withShownColorsMapped(document, keys, [&](Color color) {
        const auto [entry, isNew] = indices.try_emplace(identityOf(color), uses.size());
        if (isNew)
            uses.push_back({color.withAlpha(1)});
        ++uses[entry->second].count;
        return color;
    });
    std::ranges::stable_sort(uses, std::greater(), &ColorUse::count);
    return uses;
}

Document withColorsReplaced(const Document& document, const KeySet& keys,
                            std::span<const ColorReplacement> replacements)
{
    std::map<ColorIdentity, Color> inPaints;
    std::vector<ColorReplacement> inSwatches;
    for (const auto& [from, to] : replacements) {
        if (keys.empty() && from.swatch != 0 && to.swatch == 0)
            inSwatches.push_back({from, to});
        else
            inPaints[identityOf(from)] = to;
    }
    Document result = withShownColorsMapped(document, keys, [&](Color color) {
        const auto found = inPaints.find(identityOf(color));
        return found != inPaints.end() ? found->second.withAlpha(color.alpha) : color;
    });
    for (const auto& [from, to] : inSwatches)
        result = withSwatchColor(result, from.swatch, to);
    return result;
}

Document withSwatchesMade(const Document& document, const KeySet& keys, std::span<const Color> colors)
{
    Document result = document;
    std::vector<ColorReplacement> links;
    for (const Color color : colors) {
        if (color.swatch != 0)
            continue;
        const Swatch swatch{toQt(color).name(), color};
        result.swatches = withSwatchAdded(result.swatches, swatch);
        links.push_back({color, swatch.linkedColor()});
    }
    return withColorsReplaced(result, keys, links);
}

} // namespace spandrel::edit
