#include "core/io/svg/xml/element.h"

#include "core/io/syntax/scanner.h"

#include <algorithm>

namespace spandrel::io::svg::xml {

bool Element::isAny(std::initializer_list<Name> names) const
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::optional<std::string_view> Element::find(Name attribute) const
{
    for (const Attribute& candidate : attributes)
        if (candidate.name.hash == attribute.hash)
            return candidate.value;
    return std::nullopt;
}

std::string_view Element::link() const { return syntax::trimmed(find("href").value_or((*this)["xlink:href"])); }

const Element* Element::child(Name childName) const
{
    for (const Element& candidate : *this)
        if (candidate.is(childName))
            return &candidate;
    return nullptr;
}

std::string Element::content() const
{
    std::string result;
    for (const Element& part : *this)
        if (part.is(characters))
            result += part.text;
    return result;
}

std::string_view SourceFile::spellingOf(Name name) const
{
    const auto found = spellings.find(name.hash);
    return found == spellings.end() ? std::string_view() : found->second;
}

std::string_view SourceFile::keepText(std::string_view text) const
{
    const std::span<char> kept = keep<char>(text);
    return {kept.data(), kept.size()};
}

} // namespace spandrel::io::svg::xml
