#include "core/io/svg_export/svg_annotations.h"

#include "core/document/annotations.h"
#include "core/io/syntax/web_attributes.h"

#include <QXmlStreamReader>

namespace spandrel::io::svg_export {
namespace {

/// A document may come from anywhere, so only names that are known to be harmless are written, and each once.
void setAttributes(Markup& out, const Annotations& annotations, const std::function<bool(std::string_view)>& isWanted)
{
    QSet<QString> written;
    for (const auto& [name, value] : annotations.attributes) {
        if (const std::string plain = name.toStdString(); isWanted(plain) && !written.contains(name)) {
            written.insert(name);
            out.set(plain.c_str(), value);
        }
    }
}

void writeLabel(Markup& out, const char* element, const QString& text, const QString& id)
{
    if (text.isEmpty())
        return;
    out.open(element);
    if (!out.isReserved(id) && out.claimId(id))
        out.set("id", id);
    out.xml.writeCharacters(spelling(text));
    out.close();
}

bool isMetadataElement(const QString& markup)
{
    QXmlStreamReader in(markup);
    const bool startsSo =
        in.readNextStartElement() && in.qualifiedName() == u"metadata" && in.namespaceDeclarations().isEmpty();
    while (!in.atEnd())
        in.readNext();
    return startsSo && !in.hasError();
}

/// A browser obeys these even inside `metadata`.
bool isActive(const QXmlStreamReader& in)
{
    const QStringView space = in.namespaceUri();
    const QStringView name = in.name();
    return space.contains(u"/xhtml") ||
           ((space.isEmpty() || space.contains(u"/svg")) && (name == u"script" || name == u"style" || name == u"set" ||
                                                             name.startsWith(u"animate") || name == u"foreignObject"));
}

void copyStartTag(QXmlStreamWriter& xml, const QXmlStreamReader& in)
{
    xml.writeStartElement(in.qualifiedName().toString());
    for (const QXmlStreamNamespaceDeclaration& declared : in.namespaceDeclarations())
        xml.writeAttribute(declared.prefix().isEmpty() ? QString("xmlns")
                                                       : QString("xmlns:" + declared.prefix().toString()),
                           declared.namespaceUri().toString());
    // An id could be an object's too.
    for (const QXmlStreamAttribute& attribute : in.attributes())
        if (const QStringView name = attribute.qualifiedName();
            name != u"id" && (name.contains(u':') || !name.startsWith(u"on")))
            xml.writeAttribute(name.toString(), attribute.value().toString());
}

void writeMetadata(Markup& out, const QString& markup)
{
    if (!isMetadataElement(markup))
        return writeLabel(out, "metadata", markup, {});
    QXmlStreamReader in(markup);
    in.readNextStartElement();
    out.open("metadata");
    // It has its own indentation, which would grow at each save.
    const bool wasIndented = out.xml.autoFormatting();
    out.xml.setAutoFormatting(false);
    while (!in.atEnd()) {
        in.readNext();
        if (in.isStartElement() && isActive(in))
            in.skipCurrentElement();
        else if (in.isStartElement())
            copyStartTag(out.xml, in);
        else if (in.isEndElement())
            out.xml.writeEndElement();
        else if (in.isCharacters())
            out.xml.writeCharacters(in.text().toString());
    }
    out.xml.setAutoFormatting(wasIndented);
}

void writeChildren(Markup& out, const Annotations& annotations, const QString& title)
{
    writeLabel(out, "title", title, annotations.titleId);
    writeLabel(out, "desc", annotations.description, annotations.descriptionId);
    for (const QString& markup : annotations.metadata)
        writeMetadata(out, markup);
}

} // namespace

void writeNotices(Markup& out, const Document& document)
{
    for (const QString& notice : document.annotations ? document.annotations->notices : QStringList()) {
        // A comment can neither hold two hyphens in a row nor end in one.
        QString text = spelling(notice);
        while (text.contains(u"--"))
            text.replace("--", "- -");
        out.xml.writeComment(text.endsWith(u'-') ? QString(text + u' ') : text);
    }
}

void annotateRoot(Markup& out, const Document& document)
{
    const Annotations annotations = document.annotations ? *document.annotations : Annotations{};
    setAttributes(out, annotations, [](std::string_view name) {
        return syntax::isWebAttribute(name) || name == "lang" || name == "xml:lang";
    });
    const auto id = std::ranges::find(annotations.attributes, QString("id"), &WebAttribute::name);
    if (id != annotations.attributes.end() && !out.isReserved(id->value) && out.claimId(id->value))
        out.set("id", id->value);
    writeChildren(out, annotations, document.title);
}

bool hasLink(const Node& node)
{
    return node.annotations && !node.annotations->link.isEmpty() &&
           !syntax::runsScript(spelling(node.annotations->link).toStdString());
}

void setLink(Markup& out, const Annotations& annotations)
{
    out.set("xlink:href", annotations.link);
    setAttributes(out, annotations, syntax::isLinkAttribute);
}

void annotate(Markup& out, const Annotations& annotations)
{
    setAttributes(out, annotations,
                  [](std::string_view name) { return syntax::isWebAttribute(name) && !syntax::isLinkAttribute(name); });
    out.afterAttributes([&] { writeChildren(out, annotations, annotations.title); });
}

bool isNamedByTitle(const Node& node) { return node.annotations && node.annotations->title.simplified() == node.name; }

} // namespace spandrel::io::svg_export
