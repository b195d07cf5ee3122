#include "core/io/svg/convert/elements/identity.h"

#include "core/io/svg/convert/annotations.h"

#include <charconv>

namespace spandrel::io::svg::convert::elements {
namespace {

/// Namesakes end in `_1_`, `_2_` and so on.
std::string_view withoutSerial(std::string_view id)
{
    const std::size_t start = id.ends_with('_') ? id.substr(0, id.size() - 1).find_last_not_of("0123456789") : 0;
    const bool hasSerial = start > 0 && start < id.size() - 2 && id[start] == '_';
    return hasSerial ? id.substr(0, start) : id;
}

} // namespace

void applyIdentity(Node& node, const xml::Element& element, const Scope& scope)
{
    node.visible = node.visible && scope.style->displayed;
    for (const xml::Attribute& attribute : element.attributes) {
        if (attribute.name == xml::Name("id") && !scope.isCopy)
            node.id = toQString(attribute.value);
        else if (attribute.name == xml::Name("inkscape:label") || attribute.name == xml::Name("data-name"))
            node.name = toQString(attribute.value);
        else if (attribute.name == xml::Name("sodipodi:insensitive"))
            node.locked = attribute.value != "false";
    }
    if (const xml::Element* title = node.name.isEmpty() ? element.child("title") : nullptr) {
        node.name = toQString(title->content()).simplified();
        scope.reading.spend({.bytes = static_cast<std::size_t>(node.name.size())});
    }
    node.annotations = mergedAnnotations(annotationsOf(element, scope.reading), node.annotations);
    if (element.file->namesByIds && node.name.isEmpty() && !node.id.isEmpty())
        node.name = nameInId(element["id"]);
}

QString nameInId(std::string_view id)
{
    // Illustrator makes these up for objects that have no name.
    if (id.starts_with("XMLID_") || id.starts_with("SVGID_"))
        return {};
    QString name;
    for (id = withoutSerial(id); !id.empty();) {
        const std::size_t mark = std::min(id.find('_'), id.size());
        name += toQString(id.substr(0, mark));
        id.remove_prefix(mark);
        const std::size_t end = id.starts_with("_x") ? id.substr(0, 7).find('_', 2) : std::string_view::npos;
        std::uint16_t code = 0;
        const bool isEscape =
            end != std::string_view::npos && end > 3 && std::from_chars(&id[2], &id[end], code, 16).ptr == &id[end];
        name += isEscape ? QChar(code) : QChar(u' ');
        id.remove_prefix(std::min(isEscape ? end + 1 : 1, id.size()));
    }
    return name.simplified();
}

} // namespace spandrel::io::svg::convert::elements
