#pragma once

#include "core/document/names.h"
#include "core/io/svg/css/property_values.h"

/// What the tables of properties are made of.
namespace spandrel::io::svg::css {

struct Property {
    /// False if the value is wrong.
    bool (*set)(ComputedStyle& style, std::string_view value, const ComputedStyle& parent);
    void (*copy)(ComputedStyle& style, const ComputedStyle& from);
    bool isInherited = true;
    /// False if it counts only in CSS.
    bool isAttribute = true;
    /// Where CSS is stricter than the attribute.
    bool (*isRightInCss)(std::string_view value) = nullptr;
    /// The standards have keywords for it that are not read.
    bool hasOtherKeywords = false;

    constexpr Property onlyInCss() const { return {set, copy, isInherited, false}; }
    constexpr Property inCssOnlyIf(bool (*test)(std::string_view)) const
    {
        return {set, copy, isInherited, isAttribute, test};
    }
    constexpr Property withOtherKeywords() const { return {set, copy, isInherited, isAttribute, isRightInCss, true}; }
};

/// A property that sets one member, from `Parse(value)` or `Parse(value, parent)`.
template <auto Member, auto Parse> constexpr Property property()
{
    return {[](ComputedStyle& style, std::string_view text, [[maybe_unused]] const ComputedStyle& parent) {
                const auto value = [&] {
                    if constexpr (std::is_invocable_v<decltype(Parse), std::string_view>)
                        return Parse(text);
                    else
                        return Parse(text, parent);
                }();
                if (value)
                    style.*Member = *value;
                return value.has_value();
            },
            [](ComputedStyle& style, const ComputedStyle& from) { style.*Member = from.*Member; },
            std::is_invocable_v<decltype(Member), InheritedStyle>};
}

template <typename Enum> std::optional<Enum> spelledChoice(std::string_view text)
{
    const auto index = values::keyword(text, spellings<Enum>);
    return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
}

/// By the hash of the name.
using PropertyTable = std::unordered_map<std::uint64_t, Property>;

inline PropertyTable::value_type entry(xml::Name name, Property value) { return {name.hash, value}; }

/// A property that would change the picture, and that is not read.
struct LostProperty {
    std::string_view spelling;
    /// Values, besides those that are harmless everywhere, with which nothing is lost.
    std::string_view harmless = {};
    xml::Name name = xml::Name::of(spelling);
};

} // namespace spandrel::io::svg::css
