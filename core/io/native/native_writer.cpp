#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/text_guides.h"
#include "core/document/tree.h"
#include "core/io/native/native_format.h"
#include "core/io/native/schema.h"
#include "core/io/number_text.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <unordered_map>

namespace spandrel::io::native {
namespace {

/// JSON parsers limit nesting, so a group deeper than this goes into the shared list and starts again from the top.
constexpr int deepestInlineGroup = 40;

template <typename Value> bool isDefault(const Value& value, const Value& standard)
{
    if constexpr (isA<Value, std::vector> || std::is_same_v<Value, NodeList>)
        return value.empty();
    else if constexpr (std::is_same_v<Value, Mask>)
        return !value.content;
    else
        return value == standard;
}

/// Writes the text itself: QJsonDocument would sort the keys, and could not give each object a line of its own.
class Writer {
public:
    QByteArray file(Document document)
    {
        m_swatches = document.swatches;
        document = withGuidesFollowed(document, document);
        m_referred = originalsIn(document);
        m_referred.merge(guideSourcesIn(document));
        if (const auto layer = locate(document, document.currentLayer))
            m_referred[layer->node->key] = layer->node;
        else
            document.currentLayer = 0;
        m_out = R"({"format":"spandrel","version":)" + std::to_string(nativeVersion);
        fields(document);
        const std::string head = std::exchange(m_out, {});
        value(document.layers());
        if (const NodeList& symbols = document.symbols->group()->children; !symbols.empty()) {
            m_out += ",\n\"symbols\":";
            value(symbols);
        }
        QByteArray bytes = QByteArray::fromStdString(head);
        if (!m_shared.empty())
            bytes.append(",\n\"shared\":[").append(QByteArrayView(m_shared)).append(']');
        return bytes.append(",\n\"layers\":").append(QByteArrayView(m_out)).append("}\n");
    }

    QByteArray effects(const EffectStack& stack)
    {
        m_out = R"({"filter":)";
        value(stack);
        if (!m_shared.empty())
            m_out.append(R"(,"shared":[)").append(m_shared).append("]");
        return QByteArray::fromStdString(m_out + '}');
    }

private:
    template <Described Record> void fields(const Record& record)
    {
        [[maybe_unused]] static const Record standard{};
        std::apply([&](const auto&... each) { (field(each, record, standard), ...); }, fieldsOf<Record>);
    }

    template <typename Record, typename Value>
    void field(const Field<Record, Value>& field, const Record& record, const Record& standard)
    {
        const Value& member = record.*field.member;
        if constexpr (std::is_same_v<Value, Path> && std::is_same_v<Record, Shape>) {
            if (pathOf(record.form))
                return;
        }
        if constexpr (Tagged<Value>) {
            if (member.index() != (standard.*field.member).index()) {
                key(field.name);
                word(alternativesOf<Value>[member.index()]);
            }
            std::visit([&](const auto& alternative) { fields(alternative); }, member);
        } else if (!isDefault(member, standard.*field.member)) {
            key(field.name);
            m_range = field.range;
            value(member);
        }
    }

    void key(const char* name)
    {
        if (m_out.back() != '{')
            m_out += ',';
        word(name);
        m_out += ':';
    }

    void word(std::string_view plain) { m_out.append(1, '"').append(plain).append(1, '"'); }

    template <typename Items> void list(const Items& items)
    {
        m_out += '[';
        for (const auto& item : items) {
            if (m_out.back() != '[')
                m_out += ',';
            value(item);
        }
        m_out += ']';
    }

    template <Described Record> void value(const Record& record)
    {
        m_out += '{';
        fields(record);
        m_out += '}';
    }

    template <typename Enum>
    requires std::is_enum_v<Enum>
    void value(Enum choice) { word(spellings<Enum>.at(static_cast<std::size_t>(choice))); }

    double inRange(double number) const
    {
        return std::clamp(std::isnan(number) ? 0 : number, m_range.least, m_range.most);
    }

    void value(bool flag) { m_out += flag ? "true" : "false"; }
    void value(double number) { appendNumber(m_out, inRange(number)); }
    void value(int number) { value(static_cast<double>(number)); }
    void value(float number) { appendNumber(m_out, static_cast<float>(inRange(number))); }
    void value(Point p) { list(std::array{p.x, p.y}); }
    void value(const Quad& corners) { list(corners); }
    void value(const Transform& t) { list(std::array{t.a, t.b, t.c, t.d, t.e, t.f}); }
    void value(const Rect& r)
    {
        list(r.isEmpty() ? std::vector<double>{} : std::vector{r.left, r.top, r.right, r.bottom});
    }
    void value(Gamma gamma) { gamma.isSrgb() ? word("srgb") : value(gamma.exponent); }
    void value(const QStringList& texts) { list(texts); }
    void value(NoPaint) { word("none"); }
    void value(const VertexColorsPtr& shading) { list(shading->colors); }
    void value(const std::shared_ptr<const Perspective>& perspective) { value(*perspective); }
    void value(const std::shared_ptr<const Annotations>& annotations) { value(*annotations); }
    template <typename Item> void value(const std::vector<Item>& items) { list(items); }
    template <typename Item> void value(const std::optional<Item>& item) { value(*item); }

    void value(const Paint& paint)
    {
        std::visit([&](const auto& alternative) { value(alternative); }, paint);
    }

    void value(const QString& text)
    {
        const QByteArray array = QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact);
        m_out.append(array.begin() + 1, array.end() - 1);
    }

    void value(NodeKey key)
    {
        if (!m_referred.at(key))
            throw Failure(QCoreApplication::translate("NativeWriter", "A linked copy has lost its original."));
        value(m_referred.at(key)->id);
    }

    void value(const Swatches& swatches) { list(swatches.all()); }

    void value(Color color)
    {
        if (const Swatch* swatch = m_swatches.find(color.swatch)) {
            m_out += '{';
            key("swatch");
            value(swatch->name);
            if (color.alpha < 1) {
                key("alpha");
                appendNumber(m_out, std::max(color.alpha, 0.0F));
            }
            m_out += '}';
            return;
        }
        m_out += '"';
        appendHex(m_out, color);
        if (color.alpha < 1) {
            m_out += '/';
            appendNumber(m_out, std::max(color.alpha, 0.0F));
        }
        m_out += '"';
    }

    void value(const Path& path)
    {
        m_out += '"';
        appendPath(m_out, path);
        m_out += '"';
    }

    void value(const ImageData& image)
    {
        const QByteArray text = image.encoded.toBase64();
        word({text.constData(), static_cast<std::size_t>(text.size())});
    }

    void value(const NodeList& children)
    {
        ++m_depth;
        m_out += '[';
        for (const NodePtr& child : children) {
            m_out += m_out.back() == '[' ? "\n" : ",\n";
            m_out.append(static_cast<std::size_t>(m_depth), ' ');
            if (m_depth > deepestInlineGroup && child->group() != nullptr)
                reference(addShared(entry(child)));
            else
                value(*child);
        }
        m_out += ']';
        --m_depth;
    }

    template <typename Item> void value(const std::shared_ptr<const Item>& item)
    {
        if (!m_indexOfAddress.contains(item.get())) {
            std::string text = entry(item);
            // Nodes that only look alike stay apart, because each has a key of its own.
            if constexpr (std::is_same_v<Item, Node>) {
                m_indexOfAddress[item.get()] = addShared(text);
            } else {
                const auto [place, isNew] = m_indexOfText.try_emplace(std::move(text));
                if (isNew)
                    place->second = addShared(place->first);
                m_indexOfAddress[item.get()] = place->second;
            }
        }
        reference(m_indexOfAddress[item.get()]);
    }

    void reference(std::size_t index) { m_out += std::to_string(index); }

    /// Whatever the item itself refers to is added to the shared list first.
    template <typename Item> std::string entry(const std::shared_ptr<const Item>& item)
    {
        std::string outer = std::exchange(m_out, "{");
        const int depth = std::exchange(m_depth, 1);
        key(sharedKinds[Shared(item).index()]);
        value(*item);
        m_out += '}';
        m_depth = depth;
        return std::exchange(m_out, std::move(outer));
    }

    std::size_t addShared(const std::string& text)
    {
        m_shared.append(m_shared.empty() ? "\n " : ",\n ").append(text);
        return m_sharedCount++;
    }

    Swatches m_swatches;
    /// Every node that is referred to.
    Originals m_referred;
    std::string m_out;
    /// Of the field that is being written.
    Range m_range;
    int m_depth = 0;
    std::string m_shared;
    std::size_t m_sharedCount = 0;
    std::unordered_map<const void*, std::size_t> m_indexOfAddress;
    std::unordered_map<std::string, std::size_t> m_indexOfText;
};

} // namespace

QByteArray writeNative(const Document& document) { return Writer().file(withUniqueIds(document)); }

QByteArray writeEffects(const EffectStack& stack) { return Writer().effects(stack); }

} // namespace spandrel::io::native
