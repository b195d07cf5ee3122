#include "core/io/svg/xml/xml_reader.h"

#include "core/document/failure.h"
#include "core/io/svg/limits.h"
#include "core/io/svg/xml/decoding.h"
#include "core/io/svg/xml/entity_limits.h"
#include "core/io/svg/xml/metadata_copier.h"
#include "core/io/syntax/scanner.h"
#include "core/io/syntax/web_attributes.h"

#include <QRegularExpression>
#include <algorithm>
#define XML_DTD // Expat declares its limits on entities only with this.
#include <expat.h>

namespace spandrel::io::svg::xml {
namespace {

bool givesCredit(const QString& comment)
{
    const auto holds = [&](QStringView word) { return comment.contains(word, Qt::CaseInsensitive); };
    if (std::ranges::any_of(std::initializer_list<QStringView>{u"licence", u"license", u"copyright", u"©", u"(c)",
                                                               u"author", u"attribution", u"credit", u"public domain"},
                            holds))
        return true;
    // Nearly every file has a comment, and the first pattern costs a process most of a megabyte.
    if (!holds(u"cc"))
        return false;
    static const QRegularExpression creativeCommons(R"(\bcc[- ]?(by|0)\b)", QRegularExpression::CaseInsensitiveOption);
    return comment.contains(creativeCommons);
}

class TreeBuilder {
public:
    TreeBuilder(SourceFile& file, Warnings& warnings) : m_file(file), m_warnings(warnings)
    {
        XML_Parser parser = m_parser.get();
        if (parser == nullptr)
            throw std::bad_alloc();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(parser, handler<&TreeBuilder::open>, handler<&TreeBuilder::close>);
        XML_SetCharacterDataHandler(parser, handler<&TreeBuilder::addCharacters>);
        XML_SetProcessingInstructionHandler(parser, handler<&TreeBuilder::noteInstruction>);
        XML_SetCommentHandler(parser, handler<&TreeBuilder::noteComment>);
        XML_SetEntityDeclHandler(parser, handler<&TreeBuilder::noteEntity>);
        XML_SetSkippedEntityHandler(parser, handler<&TreeBuilder::noteSkippedEntity>);
        XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, EntityLimits::freeGrowth);
        XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, EntityLimits::largestGrowthFactor);
    }

    void read(std::string_view text)
    {
        // XML allows no blank line before its declaration, which has nothing more to say once the text is UTF-8.
        const std::size_t prologue = prologueSize(text);
        m_skippedLines = static_cast<std::size_t>(std::ranges::count(text.substr(0, prologue), '\n'));
        text.remove_prefix(prologue);
        // Expat copies what it is given, so a very large text goes in blocks. Most fit in one, which saves the pass
        // that counts the lines of every block but the last. It starts a token that was cut off all over again, so
        // blocks grow until something comes of them.
        static constexpr std::size_t usualBlock = 16 << 20;
        for (std::size_t size = usualBlock; !m_isDone;) {
            const std::string_view block = text.substr(0, size);
            text.remove_prefix(block.size());
            const std::size_t keptBefore = m_keptBytes;
            if (XML_Parse(m_parser.get(), block.data(), static_cast<int>(block.size()), text.empty()) !=
                    XML_STATUS_OK &&
                !m_isDone)
                fail();
            size = m_keptBytes == keptBefore ? size * 2 : usualBlock;
        }
    }

private:
    struct OpenElement {
        Element* element;
        bool holdsText;
        Element* lastChild = nullptr;
        Element* lastElement = nullptr;
    };

    /// No exception may pass through Expat.
    template <auto Method, typename... Arguments> static void handler(void* data, Arguments... arguments)
    {
        auto* self = static_cast<TreeBuilder*>(data);
        if (self->m_isDone || self->m_error)
            return;
        try {
            (self->*Method)(arguments...);
        } catch (...) {
            self->m_error = std::current_exception();
            XML_StopParser(self->m_parser.get(), XML_FALSE);
        }
    }

    QString cause() const
    {
        try {
            if (m_error)
                std::rethrow_exception(m_error);
        } catch (const Failure& failure) {
            return messageOf(failure);
        }
        const XML_Error code = XML_GetErrorCode(m_parser.get());
        if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
            return EntityLimits::growthMessage();
        if (!m_open.empty() && (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN))
            return SvgReader::tr("The file is cut short inside <%1>.").arg(excerpt(m_open.back().element->text));
        return SvgReader::tr("This is not well-formed XML: %1.").arg(QString::fromUtf8(XML_ErrorString(code)));
    }

    [[noreturn]] void fail() const
    {
        throw Failure(SvgReader::tr("Line %1, column %2: %3")
                          .arg(QString::number(XML_GetCurrentLineNumber(m_parser.get()) + m_skippedLines),
                               QString::number(XML_GetCurrentColumnNumber(m_parser.get()) + 1), cause()));
    }

    void count(std::size_t bytes)
    {
        m_keptBytes += bytes;
        if (m_keptBytes > limits::bytes)
            refuse(SvgReader::tr("The SVG text is larger than the limit of %1 MiB."), limits::mebibytes);
    }

    Element& append(Name name, std::string_view text)
    {
        if (++m_elementCount > limits::elements)
            refuse(SvgReader::tr("There are more elements than the limit of %1."), limits::elements);
        count(text.size());
        const Element fresh{name, m_file.keepText(text), &m_file};
        Element& element = m_file.keep<Element>({&fresh, 1}).front();
        if (!m_open.empty()) {
            OpenElement& parent = m_open.back();
            element.parent = parent.element;
            (parent.lastChild != nullptr ? parent.lastChild->next : parent.element->firstChild) = &element;
            parent.lastChild = &element;
            ++parent.element->childCount;
        }
        return element;
    }

    void keepSpelling(Name name, std::string_view spelling)
    {
        if (const auto [entry, isNew] = m_file.spellings.try_emplace(name.hash); isNew)
            entry->second = m_file.keepText(spelling);
    }

    void keepAttributes(Element& element, const char** pairs)
    {
        m_attributes.clear();
        for (const char** pair = pairs; *pair != nullptr; pair += 2) {
            const std::string_view name = pair[0];
            const std::string_view value = pair[1];
            count(name.size() + value.size() + 4);
            m_attributes.push_back({m_namespaces.attribute(name), m_file.keepText(value)});
            const bool isForWeb = syntax::isWebAttribute(name);
            element.isAnnotated = element.isAnnotated || isForWeb;
            if (isForWeb || !element.isSvg || name.find(':') != std::string_view::npos || name.starts_with("on"))
                keepSpelling(m_attributes.back().name, name);
        }
        element.attributes = m_file.keep<Attribute>(m_attributes);
    }

    void copyMetadata(Element& element, std::string_view qualified, const char** pairs)
    {
        // Some programs leave out the element around their RDF.
        const bool starts =
            m_metadata == nullptr && (element.is("metadata") || (!element.isSvg && element.text == "RDF"));
        if (element.parent != nullptr && (starts || element.isAny({"title", "desc"})))
            element.parent->isAnnotated = true;
        if (starts) {
            m_metadata = &element;
            m_copier.emplace(m_namespaces);
        }
        if (m_copier && !(starts && element.isSvg)) {
            const std::size_t before = m_copier->size();
            m_copier->open(qualified, pairs);
            count(m_copier->size() - before);
        }
    }

    /// These may stand anywhere, such as in definitions, where nothing else would come across them.
    void warnIfNeverShown(const Element& element)
    {
        if (element.is("script") || element.find("onload") || element.find("onclick"))
            m_warnings.add(SvgReader::tr("Scripts were left out."));
        else if (element.is("font"))
            m_warnings.add(SvgReader::tr("Fonts that the file brings were left out; installed fonts stand in."));
        else if (element.isSvg && (element.is("set") || element.text.starts_with("animate")))
            m_warnings.add(SvgReader::tr("Animation was left out."));
    }

    void open(const char* qualified, const char** pairs)
    {
        if (m_open.size() >= limits::depth)
            refuse(SvgReader::tr("Elements are nested deeper than the limit of %1."), limits::depth);
        flushCharacters();
        for (const char** pair = pairs; *pair != nullptr; pair += 2)
            if (**pair == 'x')
                m_namespaces.declare(pair[0], pair[1], m_open.size());
        const Namespaces::Resolved resolved = m_namespaces.element(qualified);
        Element& element = append(resolved.name, resolved.local);
        element.isSvg = resolved.isSvg;
        if (!element.isSvg)
            keepSpelling(element.name, qualified);
        keepAttributes(element, pairs);
        copyMetadata(element, qualified, pairs);

        if (m_open.empty()) {
            if (!element.is("svg"))
                throw Failure(SvgReader::tr("This is not SVG: its root element is <%1>.").arg(excerpt(qualified)));
            m_file.root = &element;
        } else if (Element* previous = std::exchange(m_open.back().lastElement, &element)) {
            element.previous = previous;
            element.position = previous->position + 1;
        }
        if (const std::string_view id = element["id"]; !id.empty())
            m_file.byId.emplace(id, &element);
        if (element.isAny({"style", "html:style"}))
            m_file.styleElements.push_back(&element);
        warnIfNeverShown(element);
        m_file.hasUse = m_file.hasUse || element.is("use");
        // Words in a shape show only through a `tref`.
        const bool isShape = element.isAny({"rect", "circle", "ellipse", "line", "polyline", "polygon", "path"});
        m_open.push_back(
            {&element, (!m_open.empty() && m_open.back().holdsText) || isShape ||
                           element.isAny({"text", "flowRoot", "style", "title", "desc", "foreignObject"})});
    }

    void close(const char* /*name*/)
    {
        flushCharacters();
        if (m_copier && m_open.back().element != m_metadata) {
            m_copier->close();
        } else if (m_copier) {
            m_file.metadata[std::exchange(m_metadata, nullptr)] = m_copier->finish();
            m_copier.reset();
        }
        m_open.pop_back();
        m_namespaces.leave(m_open.size());
        // What follows the root, such as padding or a mail's signature, does no harm.
        m_isDone = m_open.empty();
        if (m_isDone)
            XML_StopParser(m_parser.get(), XML_FALSE);
    }

    void addCharacters(const char* characters, int size)
    {
        if (m_copier) {
            count(static_cast<std::size_t>(size));
            m_copier->addCharacters({characters, static_cast<std::size_t>(size)});
        }
        if (m_open.empty() || !m_open.back().holdsText)
            return;
        m_characters.append(characters, static_cast<std::size_t>(size));
        if (m_characters.size() > limits::bytes)
            flushCharacters();
    }

    void flushCharacters()
    {
        if (!m_characters.empty())
            append(Element::characters, m_characters);
        m_characters.clear();
    }

    void noteInstruction(const char* target, const char* data)
    {
        const std::string_view type = pseudoAttribute(data, "type");
        if (std::string_view(target) == "xml-stylesheet" && (type.empty() || type == "text/css"))
            m_file.styleSheetLinks.push_back(m_file.keepText(pseudoAttribute(data, "href")));
    }

    void noteComment(const char* characters)
    {
        const std::string_view comment = syntax::trimmed(characters);
        if (comment.starts_with("Generator: Adobe Illustrator") || comment.starts_with("Creator: CorelDRAW"))
            m_file.namesByIds = true;
        if (const QString text = toQString(characters); givesCredit(text)) {
            count(static_cast<std::size_t>(text.size()));
            m_file.notices.append(text);
        } else {
            m_file.hasOtherComments = true;
        }
    }

    void noteEntity(const char* name, int isParameter, const char* value, int size, const char* /*base*/,
                    const char* /*systemId*/, const char* /*publicId*/, const char* /*notation*/)
    {
        if (value == nullptr)
            noteSkippedEntity(name, isParameter);
        else
            m_entities.declare(name, {value, static_cast<std::size_t>(size)});
    }

    void noteSkippedEntity(const char* name, int isParameter)
    {
        if (isParameter == 0)
            m_warnings.add(
                SvgReader::tr("The entity \"%1\" is defined outside the file, and was left out.").arg(excerpt(name)));
    }

    SourceFile& m_file;
    Warnings& m_warnings;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{XML_ParserCreate("UTF-8"), XML_ParserFree};
    Namespaces m_namespaces;
    EntityLimits m_entities;
    /// The `metadata` element that is open, and its copy so far.
    const Element* m_metadata = nullptr;
    std::optional<MetadataCopier> m_copier;
    std::vector<OpenElement> m_open;
    std::vector<Attribute> m_attributes;
    std::string m_characters;
    std::exception_ptr m_error;
    std::size_t m_skippedLines = 0;
    std::size_t m_elementCount = 0;
    std::size_t m_keptBytes = 0;
    bool m_isDone = false;
};

} // namespace

std::unique_ptr<SourceFile> readXml(const QByteArray& bytes, Warnings& warnings)
{
    const QByteArray text = decodedText(bytes, warnings);
    auto file = std::make_unique<SourceFile>();
    file->bytes = static_cast<std::size_t>(text.size());
    TreeBuilder(*file, warnings).read(viewOfBytes(text));
    return file;
}

} // namespace spandrel::io::svg::xml
