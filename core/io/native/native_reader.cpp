#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/document/parts.h"
#include "core/document/text_guides.h"
#include "core/io/native/effect_checks.h"
#include "core/io/native/native_format.h"
#include "core/io/native/value_reader.h"
#include "core/io/text_encoding.h"
#include "core/scene/evaluate.h"

#include <QJsonDocument>
#include <QMap>
#include <QVarLengthArray>

namespace spandrel::io::native {
namespace {

/// What it takes to draw a node with all that it refers to. Sharing lets a small file ask for a great deal.
struct Cost {
    static constexpr std::size_t mostNodes = 20'000'000;
    static constexpr std::size_t deepest = 2048;

    std::size_t nodes = 0;
    std::size_t depth = 0;

    void add(Cost other) { *this = {nodes + other.nodes, std::max(depth, other.depth)}; }
};

template <typename Variant, std::size_t Index = 0> void emplaceAlternative(Variant& variant, std::size_t index)
{
    if constexpr (Index < std::variant_size_v<Variant>) {
        if (index == Index)
            variant.template emplace<Index>();
        else
            emplaceAlternative<Variant, Index + 1>(variant, index);
    }
}

class Reader : ValueReader {
public:
    Loaded file(const QJsonObject& json)
    {
        checkVersion(json);
        Document document;
        Keys known{"format", "version", "shared", "layers", "symbols"};
        fields(json, document, known);
        noteUnknown(json, known);
        readShared(json);
        at("layers", [&] {
            NodeList layers;
            read(json[u"layers"], layers);
            if (layers.empty() ||
                !std::ranges::all_of(layers, [](const NodePtr& node) { return node->group() != nullptr; }))
                fail(tr("expected one or more groups."));
            checkCost(m_cost);
            document.root = makeNode({.content = Group{std::move(layers)}});
        });
        if (json.contains(u"symbols"))
            at("symbols", [&] {
                NodeList symbols;
                read(json[u"symbols"], symbols);
                checkCost(m_cost);
                document.symbols = makeNode({.content = Group{std::move(symbols)}});
            });
        document = withPagesChecked(document);
        link(document);
        evaluate(document);
        return {std::move(document), m_warnings.values(), SourceFormat::Native};
    }

    FilterPtr effects(const QJsonObject& json)
    {
        m_version = nativeVersion;
        readShared(json);
        FilterPtr stack;
        define(json[u"filter"], stack);
        return stack;
    }

private:
    using Keys = QVarLengthArray<const char*, 24>;
    using ValueReader::read;

    struct Entry {
        Shared item;
        Cost cost;
        bool isChild = false;
    };

    void checkVersion(const QJsonObject& json)
    {
        if (!json.contains(u"version") || json[u"format"].toString("spandrel") != u"spandrel")
            fail(tr("It is JSON, but not a Spandrel document: it has no \"version\", or another \"format\"."));
        m_range = {1};
        at("version", [&] { read(json[u"version"], m_version); });
        if (m_version > nativeVersion)
            fail(tr("The document is in version %1 of the format, and this Spandrel reads up to version %2. "
                    "It needs a newer Spandrel.")
                     .arg(m_version)
                     .arg(nativeVersion));
    }

    void readShared(const QJsonObject& json)
    {
        if (json.contains(u"shared"))
            at("shared", [&] { forEachItem(json[u"shared"], [&](const QJsonValue& item) { addShared(item); }); });
    }

    /// Turns the ids that were referred to into the keys of the nodes that have them.
    void link(Document& document) const
    {
        if (m_referredIds.empty())
            return;
        QHash<QString, NodePtr> nodes;
        for (const Document& tree : {document, symbolsOf(document)})
            forEachNode(tree, [&](const Located& place) {
                if (!nodes.contains(place.node->id))
                    nodes.insert(place.node->id, place.node);
            });
        const auto referred = [&](NodeKey number) { return nodes.value(m_referredIds.at(number - 1)); };
        const NodePtr current = document.currentLayer != 0 ? referred(document.currentLayer) : nullptr;
        document.currentLayer = current ? current->key : 0;

        const auto linked = [&](const NodePtr& part) {
            if (part->copy() == nullptr)
                return part;
            const NodePtr original = referred(part->copy()->original);
            const QString& id = m_referredIds.at(part->copy()->original - 1);
            if (!original)
                fail(tr("A linked copy's original, \"%1\", is the id of no object.").arg(id.left(60)));
            if (original->isLayer())
                fail(tr("A linked copy's original, \"%1\", is a layer.").arg(id.left(60)));
            return edited(part, [&](Node& copy) { std::get<Copy>(copy.content).original = original->key; });
        };
        const auto followed = [&](NodeKey number) {
            const NodePtr shape = referred(number);
            if (!shape || shape->shape() == nullptr)
                fail(tr("What a text follows, \"%1\", is the id of no shape.")
                         .arg(m_referredIds.at(number - 1).left(60)));
            return shape->key;
        };
        for (NodePtr* tree : {&document.root, &document.symbols})
            *tree = withGuideSourcesChanged(withEachPart(*tree, &References::originals, linked), followed);
        document = withLinksMended(document, document);
    }

    void checkCost(Cost cost) const
    {
        if (cost.depth > Cost::deepest)
            fail(tr("groups, clips, masks and patterns nest deeper than the limit of %1.").arg(Cost::deepest));
        if (cost.nodes > Cost::mostNodes)
            fail(tr("with its clips and masks the drawing has more than %L1 objects.").arg(Cost::mostNodes));
    }

    void noteUnknown(const QJsonObject& json, const Keys& known)
    {
        constexpr qsizetype mostWarnings = 20;
        for (const QString& key : json.keys())
            if (m_warnings.size() < mostWarnings && !m_warnings.contains(key) &&
                std::ranges::none_of(known, [&](const char* name) { return key == QLatin1String(name); }))
                m_warnings[key] = tr("The unknown property \"%1\" is left out.").arg(key.left(60));
    }

    template <typename Visit> void forEachItem(const QJsonValue& json, Visit visit)
    {
        const QJsonArray items = array(json);
        for (qsizetype i = 0; i < items.size(); ++i)
            at(i, [&] { visit(items[i]); });
    }

    template <Described Record> void fields(const QJsonObject& json, Record& record, Keys& found)
    {
        std::apply([&](const auto&... each) { (field(json, each, record, found), ...); }, fieldsOf<Record>);
        check(record);
    }

    template <typename Record, typename Value>
    void field(const QJsonObject& json, const Field<Record, Value>& field, Record& record, Keys& found)
    {
        Value& member = record.*field.member;
        if (const QJsonValue value = json.value(QLatin1String(field.name)); !value.isUndefined()) {
            found.append(field.name);
            m_range = field.range;
            at(field.name, [&] { read(value, member); });
        }
        if constexpr (Tagged<Value>)
            std::visit([&](auto& alternative) { fields(json, alternative, found); }, member);
    }

    template <typename Record> void check([[maybe_unused]] const Record& record) const
    {
        if constexpr (requires { faultOf(record); })
            if (const QString fault = faultOf(record); !fault.isEmpty())
                fail(fault);
    }

    void check(const Clip& clip) const
    {
        if (!clip.region)
            fail(tr("a clip needs a \"region\"."));
    }

    void check(const Copy& copy) const
    {
        if (copy.original == 0)
            fail(tr("a linked copy needs an \"original\"."));
    }
    void check(const Image& image) const
    {
        if (!image.data)
            fail(tr("an image needs an \"image\"."));
    }

    void check(const Pen& pen) const
    {
        for (const WidthProfile& profile : pen.profiles)
            if (!std::ranges::is_sorted(profile, {}, &WidthStop::at))
                fail(tr("the stops of a width profile must be in rising order."));
    }

    void check(const Gradient& gradient) const
    {
        if (!std::ranges::is_sorted(gradient.stops, {}, &GradientStop::offset))
            fail(tr("the offsets of a gradient's stops may not fall."));
    }

    template <Described Record> void read(const QJsonValue& json, Record& record)
    {
        const QJsonObject properties = object(json);
        Keys found;
        fields(properties, record, found);
        if (properties.size() != found.size())
            noteUnknown(properties, found);
    }

    template <Tagged Variant> void read(const QJsonValue& json, Variant& variant)
    {
        emplaceAlternative(variant, choice(json, alternativesOf<Variant>));
    }

    template <typename Enum>
    requires std::is_enum_v<Enum>
    void read(const QJsonValue& json, Enum& value) { value = static_cast<Enum>(choice(json, spellings<Enum>)); }

    template <typename List>
    requires isA<List, std::vector> || isA<List, QList>
    void read(const QJsonValue& json, List& list)
    {
        list.clear();
        forEachItem(json, [&](const QJsonValue& item) { read(item, list.emplace_back()); });
    }

    template <typename Item> void read(const QJsonValue& json, std::optional<Item>& item)
    {
        read(json, item.emplace());
    }
    void read(const QJsonValue& json, std::shared_ptr<const Perspective>& item) { define(json, item); }
    void read(const QJsonValue& json, std::shared_ptr<const Annotations>& item) { define(json, item); }

    /// The node may come later in the file, so until link() the key is a place in a list of ids.
    void read(const QJsonValue& json, NodeKey& key)
    {
        read(json, m_referredIds.emplace_back());
        if (m_referredIds.back().isEmpty())
            fail(tr("expected an id."));
        key = m_referredIds.size();
    }

    void read(const QJsonValue& json, Swatches& swatches)
    {
        if (array(json).size() > static_cast<qsizetype>(Swatches::most))
            fail(tr("there are more than the limit of %L1.").arg(Swatches::most));
        std::vector<Swatch> all;
        read(json, all);
        QSet<QString> names;
        for (Swatch& swatch : all) {
            if (swatch.name.isEmpty() || names.contains(swatch.name))
                fail(tr("each swatch needs a name of its own, and \"%1\" is not one.").arg(swatch.name.left(60)));
            names.insert(swatch.name);
            if (swatch.color.alpha < 1)
                fail(tr("the colour of \"%1\" has to be opaque.").arg(swatch.name.left(60)));
        }
        swatches = m_swatches = Swatches(std::move(all));
    }

    void read(const QJsonValue& json, Color& color)
    {
        if (!json.isObject())
            return ValueReader::read(json, color);
        const QString name = json[u"swatch"].toString();
        const Swatch* swatch = m_swatches.named(name);
        if (swatch == nullptr)
            fail(tr("there is no swatch \"%1\".").arg(name.left(60)));
        color = swatch->linkedColor();
        m_range = share;
        if (!json[u"alpha"].isUndefined())
            at("alpha", [&] { read(json[u"alpha"], color.alpha); });
        noteUnknown(json.toObject(), {"swatch", "alpha"});
    }

    void read(const QJsonValue& json, Paint& paint)
    {
        if (json.isArray()) {
            VertexColors shading;
            read(json, shading.colors);
            paint = std::make_shared<const VertexColors>(std::move(shading));
        } else if (json.isDouble()) {
            if (std::holds_alternative<PatternPtr>(entry(json).item))
                read(json, paint.emplace<PatternPtr>());
            else
                read(json, paint.emplace<GradientPtr>());
        } else if (json.toString() == u"none") {
            paint = NoPaint{};
        } else {
            read(json, paint.emplace<Color>());
        }
    }

    void read(const QJsonValue& json, NodeList& children)
    {
        std::vector<NodePtr> nodes;
        forEachItem(json, [&](const QJsonValue& item) {
            if (!item.isDouble())
                define(item, nodes.emplace_back());
            else if (std::exchange(entry(item).isChild, true))
                fail(tr("this shared node is already the child of a group."));
            else
                read(item, nodes.emplace_back());
        });
        children = NodeList(nodes);
    }

    template <typename Item> void read(const QJsonValue& json, std::shared_ptr<const Item>& item)
    {
        const Entry& shared = entry(json);
        const auto* found = std::get_if<std::shared_ptr<const Item>>(&shared.item);
        if (found == nullptr)
            fail(tr("shared[%1] is not of the kind \"%2\".").arg(json.toInt()).arg(sharedKinds[Shared(item).index()]));
        item = *found;
        m_cost.add(shared.cost);
    }

    /// An entry sees only those before it, so there can be no cycle.
    Entry& entry(const QJsonValue& json)
    {
        const int index = json.toInt(-1);
        if (index < 0 || index >= std::ssize(m_shared))
            fail(tr("expected the index of an earlier entry of \"shared\"."));
        return m_shared[static_cast<std::size_t>(index)];
    }

    template <Described Item> void define(const QJsonValue& json, std::shared_ptr<const Item>& item)
    {
        Item made;
        read(json, made);
        item = std::make_shared<const Item>(std::move(made));
    }

    void define(const QJsonValue& json, ImagePtr& item) const { item = image(json); }

    void define(const QJsonValue& json, NodePtr& item)
    {
        const Cost outer = std::exchange(m_cost, {});
        Node node;
        read(json, node);
        const Cost own{m_cost.nodes + 1, m_cost.depth + 1};
        checkCost(own);
        m_cost = outer;
        m_cost.add(own);
        item = makeNode(std::move(node));
    }

    void addShared(const QJsonValue& json)
    {
        const QJsonObject wrapper = object(json);
        Shared item;
        emplaceAlternative(item, choice(wrapper.size() == 1 ? wrapper.begin().key() : QString(), sharedKinds));
        at(sharedKinds[item.index()],
           [&] { std::visit([&](auto& pointer) { define(wrapper.begin().value(), pointer); }, item); });
        // A pattern's tile is drawn once, however many shapes it paints.
        if (std::holds_alternative<PatternPtr>(item))
            m_cost.nodes = 0;
        m_shared.push_back({std::move(item), std::exchange(m_cost, {})});
    }

    Swatches m_swatches;
    std::vector<QString> m_referredIds;
    std::vector<Entry> m_shared;
    /// Of what has been read so far inside the current node.
    Cost m_cost;
    QMap<QString, QString> m_warnings;
};

} // namespace

Loaded readNative(const QByteArray& bytes)
{
    const QByteArray text = asUtf8(bytes);
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        const QByteArray before = text.left(error.offset);
        throw Failure(QCoreApplication::translate("NativeReader", "Line %1, column %2: the JSON is damaged: %3.")
                          .arg(before.count('\n') + 1)
                          .arg(before.size() - before.lastIndexOf('\n'))
                          .arg(error.errorString()));
    }
    return Reader().file(json.object());
}

FilterPtr readEffects(const QByteArray& text) { return Reader().effects(QJsonDocument::fromJson(text).object()); }

} // namespace spandrel::io::native
