#include "core/io/svg/inventory.h"

#include "core/io/svg/css/variables.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/length.h"
#include "core/io/syntax/web_attributes.h"

#include <algorithm>

namespace spandrel::io::svg {
namespace {

bool isDefinition(const xml::Element& element)
{
    if (element.isAny(
            {"symbol", "marker", "pattern", "linearGradient", "radialGradient", "clipPath", "mask", "filter"}))
        return true;
    return element.parent != nullptr && element.parent->is("defs") &&
           !element.isAny({"style", "script", "font", "defs", "view"});
}

bool holdsAny(const xml::Element& element, const Inventory::Test& test)
{
    for (const xml::Element& child : element)
        if (holdsAny(child, test))
            return true;
    return test(element);
}

/// Elements that have another spelling for all that they say, are counted by their content, or had a warning.
bool isAccountedFor(const xml::Element& element)
{
    return element.isAny({"g", "defs", "path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "tspan",
                          "stop", "use", "a", "title", "desc", "script", "set", "font"}) ||
           element.text.starts_with("animate") || element.text.starts_with("fe");
}

QString tagOf(const xml::Element& element)
{
    const std::string_view id = element["id"];
    return u'<' + excerpt(element.text) + (id.empty() ? QString() : QString(" id=\"" + excerpt(id) + u'"')) + u'>';
}

} // namespace

Inventory::Inventory(const xml::SourceFile& file, const Test& isReferredTo) : m_hasComments(file.hasOtherComments)
{
    addElement(*file.root, isReferredTo);
    for (const std::string_view address : file.styleSheetLinks)
        add(Kind::File, excerpt(address));
    const auto width = syntax::parseLength((*file.root)["width"]);
    m_fitsItsPlace = !width || width->unit != syntax::Length::Unit::Pixels;
}

void Inventory::add(Kind kind, const QString& item)
{
    if (!item.isEmpty())
        m_items[kind].insert(item);
}

void Inventory::addElement(const xml::Element& element, const Test& isReferredTo)
{
    if (element.is(xml::Element::characters))
        return;
    if (!element.isSvg || element.is("metadata"))
        return addForeign(element);
    // The wedges that stand in for a conic gradient are made anew.
    if (const xml::Element* inner = element.child("radialGradient"); inner != nullptr && inner->find("spandrel:kind"))
        return;
    if (isDefinition(element) && !holdsAny(element, isReferredTo))
        return add(Kind::Unused, tagOf(element));

    if (element.is("svg") ? element.parent != nullptr : !isAccountedFor(element))
        add(Kind::Element, u'<' + excerpt(element.text) + u'>');
    if (element.isAny({"title", "desc"}))
        add(Kind::Description, excerpt(syntax::trimmed(element.content())));
    if (const std::string_view link = element.link(); element.is("a"))
        add(Kind::Link, excerpt(link));
    else if (!link.starts_with('#') && !link.starts_with("data:"))
        add(Kind::File, excerpt(link));
    m_uses += element.is("use") ? 1 : 0;
    addAttributes(element);
    if (!element.isAny({"font", "foreignObject"}))
        for (const xml::Element& child : element)
            addElement(child, isReferredTo);
}

void Inventory::addAttributes(const xml::Element& element)
{
    add(Kind::Id, excerpt(element["id"]));
    for (const std::string_view name : syntax::splitList(element["class"], syntax::whiteSpace))
        add(Kind::Class, excerpt(name));
    for (const auto& [name, value] : element.attributes) {
        const std::string_view spelling = element.file->spellingOf(name);
        if (spelling.starts_with("on") || (syntax::isWebAttribute(spelling) && spelling != "class"))
            add(Kind::Attribute, excerpt(spelling));
        else if (spelling.find(':') != std::string_view::npos && !spelling.starts_with("xmlns") &&
                 spelling != "xml:space" && !spelling.starts_with("xlink:") && name != xml::Name("xlink:href"))
            add(Kind::Foreign, excerpt(spelling));
    }
    for (const auto entries : {element.attributes, element.declarations}) {
        for (const auto& [name, value] : entries) {
            for (const char* property :
                 {"pointer-events", "cursor", "vector-effect", "transition", "pathLength", "systemLanguage", "lang"})
                if (name == xml::Name::of(property) && (value != "none" || name == xml::Name("pointer-events")))
                    add(Kind::Property, property);
            if (css::usesVariables(value))
                add(Kind::Property, "var()");
            if (value.starts_with("context-") ||
                (element.text.starts_with("fe") && syntax::sameWord(value, "currentColor")))
                add(Kind::Property, excerpt(value));
        }
    }
}

void Inventory::addForeign(const xml::Element& element)
{
    if (!element.isSvg) {
        const QString tag = excerpt(element.file->spellingOf(element.name));
        add(Kind::Foreign, u'<' + tag + u'>');
        // Of other elements the name says enough, but we write some of this one's settings ourselves.
        if (element.is("sodipodi:namedview"))
            for (const xml::Attribute& attribute : element.attributes)
                if (attribute.name != xml::Name("id"))
                    add(Kind::Foreign, excerpt(element.file->spellingOf(attribute.name)));
    }
    for (const xml::Element& child : element)
        if (!child.is(xml::Element::characters))
            addForeign(child);
}

QString Inventory::headingOf(Kind kind)
{
    switch (kind) {
    case Kind::Unused: return SvgReader::tr("Definitions that nothing uses: %1");
    case Kind::Element: return SvgReader::tr("These elements, though what was drawn with them stays: %1");
    case Kind::Property: return SvgReader::tr("These properties, though the picture stays: %1");
    case Kind::File: return SvgReader::tr("Links to other files, whose content is copied in: %1");
    case Kind::Description: return SvgReader::tr("Titles and descriptions: %1");
    case Kind::Link: return SvgReader::tr("Hyperlinks: %1");
    case Kind::Class: return SvgReader::tr("Classes: %1");
    case Kind::Attribute: return SvgReader::tr("Attributes: %1");
    case Kind::Id: return SvgReader::tr("Ids: %1");
    case Kind::Foreign: break;
    }
    return SvgReader::tr("Other programs' data: %1");
}

QStringList Inventory::missingFrom(const Inventory& other) const
{
    QStringList lines;
    for (const auto& [kind, items] : m_items) {
        const auto kept = other.m_items.find(kind);
        QStringList missing;
        std::ranges::copy_if(items, std::back_inserter(missing), [&](const QString& item) {
            return kept == other.m_items.end() || !kept->second.contains(item);
        });
        if (!missing.isEmpty())
            lines.append(headingOf(kind).arg(missing.join(", ")));
    }
    if (m_uses > other.m_uses)
        lines.append(
            SvgReader::tr("Links of <use> elements, which become objects of their own: %1").arg(m_uses - other.m_uses));
    if (m_hasComments)
        lines.append(SvgReader::tr("Comments, other than those on authors and licences"));
    if (m_fitsItsPlace && !other.m_fitsItsPlace)
        lines.append(SvgReader::tr("The open or relative size of the page, which becomes fixed"));
    return lines;
}

} // namespace spandrel::io::svg
