#include "core/io/svg/xml/namespaces.h"

#include <array>

namespace spandrel::io::svg::xml {
namespace {

/// Namespaces are told by a part of their address, because programs have spelled them in several ways.
Name customaryPrefix(std::string_view uri)
{
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> known{
        {{"www.w3.org/2000/svg", ""},
         {"www.w3.org/1999/xlink", "xlink:"},
         {"www.w3.org/1999/xhtml", "html:"},
         {"www.w3.org/XML/1998", "xml:"},
         {"namespaces/inkscape", "inkscape:"},
         {"/sodipodi-0.dtd", "sodipodi:"},
         {"adobe.com/AdobeIllustrator", "i:"},
         {"urn:spandrel:svg", "spandrel:"}}};
    for (const auto& [part, prefix] : known)
        if (uri.find(part) != std::string_view::npos)
            return Name::of(prefix);
    return uri.empty() ? Name() : Name("?:");
}

} // namespace

void Namespaces::declare(std::string_view attribute, std::string_view uri, std::size_t depth)
{
    if (attribute != "xmlns" && !attribute.starts_with("xmlns:"))
        return;
    const std::string_view prefix = attribute.substr(std::min<std::size_t>(attribute.size(), 6));
    // Early drafts of SVG had other addresses.
    const bool isDraft = depth == 0 && prefix.empty() && uri.find("www.w3.org/") != std::string_view::npos;
    m_declarations.push_back({Name::of(prefix).hash, depth});
    m_bindings[m_declarations.back().prefix].push_back({isDraft ? Name() : customaryPrefix(uri), std::string(uri)});
}

void Namespaces::leave(std::size_t depth)
{
    for (; !m_declarations.empty() && m_declarations.back().depth == depth; m_declarations.pop_back())
        m_bindings[m_declarations.back().prefix].pop_back();
}

Namespaces::Resolved Namespaces::element(std::string_view qualified) const
{
    const std::size_t colon = qualified.find(':');
    const std::string_view prefix = qualified.substr(0, colon == std::string_view::npos ? 0 : colon);
    const std::string_view local = qualified.substr(colon + 1);
    Name start;
    if (const auto bound = m_bindings.find(Name::of(prefix).hash); bound != m_bindings.end() && !bound->second.empty())
        start = bound->second.back().start;
    else if (!prefix.empty() && prefix != "svg")
        start = Name::of(prefix).followedBy(":");
    return {start.followedBy(local), local, start == Name()};
}

std::string_view Namespaces::addressOf(std::string_view prefix) const
{
    const auto bound = m_bindings.find(Name::of(prefix).hash);
    return bound == m_bindings.end() || bound->second.empty() ? std::string_view() : bound->second.back().address;
}

Name Namespaces::attribute(std::string_view qualified) const
{
    if (qualified.find(':') == std::string_view::npos)
        return Name::of(qualified);
    // SVG's own attributes are in no namespace, so `svg:fill` is not `fill`.
    const Resolved resolved = element(qualified);
    return resolved.isSvg ? Name::of(qualified) : resolved.name;
}

} // namespace spandrel::io::svg::xml
