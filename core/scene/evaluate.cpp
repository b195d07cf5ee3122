#include "core/scene/evaluate.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/parts.h"
#include "core/document/text_layout.h"
#include "core/geometry/cancellation.h"

#include <QCoreApplication>
#include <mutex>

namespace spandrel::inline scene {
namespace {

struct Evaluation {
    Q_DECLARE_TR_FUNCTIONS(Evaluation)
};

/// What references resolve to in one version of a document.
struct Context {
    NodePtr symbols;
    Swatches swatches;
    Originals originals;
    std::uint64_t serial = 0;
};
using ContextPtr = std::shared_ptr<const Context>;

template <typename Value> class Guarded {
public:
    Value get() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_value;
    }
    void set(Value value) const
    {
        const std::scoped_lock lock(m_mutex);
        std::swap(m_value, value);
    }

private:
    mutable std::mutex m_mutex;
    mutable Value m_value;
};

/// The memo of a node or a chunk that has references. One that has none comes to the same in every document, so its
/// memo is simply the result.
template <typename Value> struct Dependent {
    struct Result {
        std::shared_ptr<const Value> value;
        std::uint64_t context = 0;
        Swatches swatches;
    };

    Memo alone;
    Guarded<Result> latest;
    /// For a document's root: its context, once that has been checked.
    Guarded<std::pair<ContextPtr, ItemPtr>> scene;
};

template <typename Value> const Dependent<Value>& dependentIn(const Memo& memo)
{
    return memo.get([] { return Dependent<Value>{}; });
}

[[noreturn]] void refuse(const QString& message, const Node& copy)
{
    const QString label = labelOf(copy);
    throw Failure(message.arg(label.isEmpty() ? Evaluation::tr("A linked copy")
                                              : Evaluation::tr("The linked copy “%1”").arg(label)));
}

[[noreturn]] void refuseDepth(const Node& copy)
{
    refuse(Evaluation::tr("%2 is nested deeper than the limit of %1.").arg(deepestNesting), copy);
}

ItemPtr owning(const NodePtr& node, ItemPtr item)
{
    const Item* address = item.get();
    return {std::make_shared<std::pair<NodePtr, ItemPtr>>(node, std::move(item)), address};
}

class Evaluator {
public:
    /// Without a document, references are not followed.
    Evaluator(const Document* document, const Context* context, const std::atomic<bool>* cancelled)
        : m_document(document), m_context(context), m_cancelled(cancelled)
    {
    }

    const Item& alone(const Node& node) const
    {
        return kept<Item>(node, [&] { return Evaluator(nullptr, nullptr, m_cancelled).build(node); });
    }

    ItemPtr itemOf(const NodePtr& node)
    {
        if (m_context == nullptr || !node->references.any())
            return {node, &alone(*node)};
        return owning(node, unownedItemOf(*node));
    }

    ItemPtr unownedItemOf(const Node& node)
    {
        if (!node.references.any())
            return {ItemPtr(), &alone(node)};
        if (++m_depth > deepestNesting && !m_openCopies.empty())
            refuseDepth(*m_openCopies.front());
        ItemPtr item = resolved<Item>(node, [&] { return build(node); });
        --m_depth;
        return item;
    }

private:
    template <typename Value> static const Value& kept(const auto& part, const auto& make)
    {
        return (part.references.any() ? dependentIn<Value>(part.evaluated).alone : part.evaluated).get(make);
    }

    /// A result that comes out as it did last time is the same object, so that scenes compare quickly.
    template <typename Value> std::shared_ptr<const Value> resolved(const auto& part, const auto& make)
    {
        const auto& memo = dependentIn<Value>(part.evaluated).latest;
        auto [value, context, swatches] = memo.get();
        if (value && (context == m_context->serial || (!part.references.originals && swatches == m_context->swatches)))
            return value;
        // Made in place on the heap, because this frame is on the stack once for each level of nesting.
        if (std::shared_ptr<const Value> fresh(new Value(make())); !value || *fresh != *value)
            value = std::move(fresh);
        memo.set({value, m_context->serial, m_context->swatches});
        return value;
    }

    Item build(const Node& node)
    {
        using Content = decltype(Item::content);
        stopIfCancelled(m_cancelled);
        Item item{match(
                      node.content,
                      [&](const Shape& shape) {
                          return Content(painted(node, {{&shape, 1}}));
                      },
                      [&](const Text& text) { return Content(painted(node, lettered(node, text))); },
                      [&](const Image& image) { return Content(&image); },
                      [&](const Group& group) { return Content(childrenOf(group)); },
                      [&](const Copy& copy) { return Content(originalOf(node, copy)); }),
                  {node.transform, node.opacity, node.blend, node.isolated, node.visible, node.antialias,
                   node.filter.get(), node.perspective.get()},
                  mattesOf(node),
                  node.key};
        item.bounds = node.transform.mapBounds(ownBounds(item));
        item.weight = weightOf(item);
        return item;
    }

    static Weight weightOf(const Item& item)
    {
        Weight weight = item.children() != nullptr ? item.children()->weight() : Weight{};
        if (const TextLayout* layout = item.longText())
            for (const TextLine& line : layout->lines())
                weight.add({.points = static_cast<std::uint32_t>(line.ink().points)});
        else
            for (const Shape& shape : item.shapes())
                weight.add({.points = static_cast<std::uint32_t>(shape.path.points().size())});
        for (const Matte& matte : item.mattes)
            weight.add(matte.content->weight);
        // A tile is drawn once, however many shapes it paints.
        if (const auto* shapes = std::get_if<Shapes>(&item.content); shapes != nullptr && shapes->derived)
            for (const auto& [pattern, tile] : shapes->derived->tiles)
                weight.add({.depth = tile->weight.depth});
        weight.add({.objects = 1, .depth = weight.depth + 1});
        return weight;
    }

    Shapes lettered(const Node& node, const Text& text) const
    {
        if (m_context != nullptr)
            return std::get<Shapes>(alone(node).content);
        // Shorter texts are quick enough to put together whole, and then their lines may overlap like any glyphs.
        static constexpr int longestWhole = 1000;
        auto layout = std::make_shared<const TextLayout>(text);
        auto derived = std::make_shared<Shapes::Derived>(Shapes::Derived{.text = &text, .cellBounds = layout->frame()});
        if (layout->lines().back().first > longestWhole)
            derived->longText = std::move(layout);
        else
            derived->shapes = layout->ink().shapes;
        return {derived->shapes, derived};
    }

    /// In the swatches' present colours, and with the patterns' tiles.
    [[gnu::noinline]] Shapes painted(const Node& node, Shapes shapes)
    {
        decltype(Shapes::Derived::tiles) tiles;
        const auto addTiles = [&](std::span<const Shape> all) {
            for (const Shape& shape : all)
                for (const Paint* paint : {&shape.style.fill, &shape.style.stroke})
                    if (const auto* pattern = std::get_if<PatternPtr>(paint); pattern != nullptr && (*pattern)->content)
                        tiles.emplace_back(pattern->get(), itemOf((*pattern)->content));
        };
        addTiles(shapes.all);
        const TextLayout* longText = shapes.derived ? shapes.derived->longText.get() : nullptr;
        for (const TextLine& line : longText != nullptr ? longText->lines() : std::span<const TextLine>())
            addTiles(line.ink().shapes);
        bool isStale = false;
        if (m_context != nullptr)
            forEachColor(node, [&](Color color) { isStale = isStale || m_context->swatches.resolved(color) != color; });
        if (tiles.empty() && !isStale)
            return shapes;

        auto derived = std::make_shared<Shapes::Derived>(shapes.derived ? *shapes.derived : Shapes::Derived{});
        derived->tiles = std::move(tiles);
        if (isStale) {
            const std::span<const Shape> all = longText != nullptr ? longText->ink().shapes : shapes.all;
            derived->shapes.assign(all.begin(), all.end());
            derived->longText.reset();
            for (Shape& shape : derived->shapes)
                shape.style = m_context->swatches.resolved(shape.style);
        }
        return {isStale || shapes.derived ? derived->shapes : shapes.all, derived};
    }

    Items childrenOf(const Group& group)
    {
        const NodeList children = withClippedLayersMasked(group.children);
        std::vector<Items::ChunkPtr> chunks;
        chunks.reserve(children.chunks().size());
        for (const NodeList::ChunkPtr& chunk : children.chunks()) {
            const auto make = [&] {
                std::vector<ItemPtr> entries;
                entries.reserve(chunk->entries.size());
                for (const NodeList::Entry& entry : chunk->entries)
                    entries.push_back(itemOf(entry.node));
                return Items::Chunk(std::move(entries));
            };
            if (m_context == nullptr || !chunk->references.any())
                chunks.emplace_back(chunk, &kept<Items::Chunk>(*chunk, make));
            else
                chunks.push_back(resolved<Items::Chunk>(*chunk, make));
        }
        return Items(std::move(chunks));
    }

    Items originalOf(const Node& node, const Copy& copy)
    {
        if (m_context == nullptr)
            return {};
        const auto known = m_context->originals.find(copy.original);
        const NodePtr original = known != m_context->originals.end()
                                     ? known->second
                                     : findOriginals(*m_document, {copy.original}).at(copy.original);
        if (!original)
            return {};
        if (std::ranges::find(m_openCopies, &node) != m_openCopies.end())
            refuse(Evaluation::tr("%1 would show itself: its original holds it, or is a copy of it."), node);
        m_openCopies.push_back(&node);
        Items shown(itemOf(original));
        m_openCopies.pop_back();
        return shown;
    }

    std::vector<Matte> mattesOf(const Node& node)
    {
        using enum Matte::Kind;
        std::vector<Matte> mattes;
        for (const document::Clip& clip : node.clips)
            if (clip.enabled)
                mattes.push_back({clip.inverted ? InvertedClip : Clip, itemOf(clip.region)});
        if (node.mask.content)
            mattes.push_back(
                {node.mask.kind == Mask::Kind::Alpha ? AlphaMask : LuminanceMask, itemOf(node.mask.content)});
        return mattes;
    }

    const Document* m_document;
    const Context* m_context;
    const std::atomic<bool>* m_cancelled;
    std::vector<const Node*> m_openCopies;
    std::uint32_t m_depth = 0;
};

void checkLimits(const Document& document, Evaluator& evaluator, const Item& scene)
{
    Weight copied;
    std::pair<NodePtr, Weight> heaviest;
    for (const NodePtr& copy : copiesIn(document.root)) {
        const Weight weight = evaluator.itemOf(copy)->children()->weight();
        copied.add(weight);
        if (!heaviest.first ||
            std::pair(weight.objects, weight.points) >= std::pair(heaviest.second.objects, heaviest.second.points))
            heaviest = {copy, weight};
    }
    if (!heaviest.first)
        return;
    if (scene.weight.depth > deepestNesting + 1)
        refuseDepth(*heaviest.first);
    if (copied.objects > mostCopiedObjects || copied.points > mostCopiedPoints)
        refuse(Evaluation::tr("%3 takes the drawing's copies past the limit of %L1 objects or %L2 points.")
                   .arg(mostCopiedObjects)
                   .arg(mostCopiedPoints),
               *heaviest.first);
}

std::pair<ContextPtr, ItemPtr> sceneOf(const Document& document, const std::atomic<bool>* cancelled)
{
    const Node& root = *document.root;
    const auto* memo = root.references.any() ? &dependentIn<Item>(root.evaluated).scene : nullptr;
    if (auto known = memo != nullptr ? memo->get() : std::pair<ContextPtr, ItemPtr>();
        known.first && known.first->symbols == document.symbols && known.first->swatches == document.swatches)
        return known;

    static std::atomic<std::uint64_t> serial = 0;
    const auto context =
        std::make_shared<const Context>(Context{document.symbols, document.swatches, originalsIn(document), ++serial});
    Evaluator evaluator(&document, context.get(), cancelled);
    // Kept without its node, which would otherwise own itself.
    const ItemPtr item = evaluator.unownedItemOf(root);
    checkLimits(document, evaluator, *item);
    if (memo != nullptr)
        memo->set({context, item});
    return {context, item};
}

} // namespace

ItemPtr evaluate(const Document& document, const std::atomic<bool>* cancelled)
{
    if (!document.root->references.any())
        return Evaluator(nullptr, nullptr, cancelled).itemOf(document.root);
    return owning(document.root, sceneOf(document, cancelled).second);
}

ItemPtr evaluate(const Document& document, const NodePtr& node)
{
    const ContextPtr context = node->references.any() ? sceneOf(document, nullptr).first : nullptr;
    return Evaluator(&document, context.get(), nullptr).itemOf(node);
}

const Item& evaluateAlone(const Node& node) { return Evaluator(nullptr, nullptr, nullptr).alone(node); }

std::span<const Shape> shapesOf(const Node& node)
{
    if (const Shape* shape = node.shape())
        return {shape, 1};
    return node.group() == nullptr ? evaluateAlone(node).shapes() : std::span<const Shape>();
}

Rect pageBounds(const Document& document, const Located& place)
{
    return place.parentToPage.mapBounds(evaluate(document, place.node)->bounds);
}

Rect objectBounds(const Document& document, const Located& place, const Transform& fromPage)
{
    return clippedBounds(*evaluate(document, place.node), fromPage * place.toPage());
}

} // namespace spandrel::inline scene
