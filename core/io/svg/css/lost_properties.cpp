#include "core/io/svg/css/lost_properties.h"

#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::css {
namespace {

struct LostProperty {
    std::string_view spelling;
    /// Values, besides those that are harmless everywhere, with which nothing is lost.
    std::string_view harmless = {};
    xml::Name name = xml::Name::of(spelling);
};

/// Those that count only in CSS and on any element come first; the rest are for text.
constexpr std::size_t lostOnAnyElement = 8;
constexpr std::array<LostProperty, 26> lostProperties{{
    {"backdrop-filter"},
    {"background-image"},
    {"mask-mode", "match-source"},
    {"offset-path"},
    {"perspective"},
    {"rotate"},
    {"scale", "1"},
    {"translate"},
    {"font-feature-settings"},
    {"font-kerning"},
    {"font-size-adjust"},
    {"font-stretch", "100"},
    {"font-variant-caps"},
    {"font-variant-east-asian"},
    {"font-variant-ligatures"},
    {"font-variant-numeric"},
    {"font-variant-position"},
    {"font-variation-settings"},
    {"glyph-orientation-horizontal"},
    {"glyph-orientation-vertical"},
    {"kerning"},
    {"text-decoration-style", "solid"},
    {"text-indent"},
    {"text-orientation", "mixed"},
    {"text-shadow"},
    {"unicode-bidi", "embed isolate"},
}};

bool isHarmless(const LostProperty& property, std::string_view value)
{
    syntax::Scanner in(value);
    if (in.number() == 0.0)
        in.unit();
    else
        in = syntax::Scanner(value);
    return in.atEnd() || values::either(value, "none normal auto initial inherit unset", property.harmless).has_value();
}

} // namespace

void noteLostProperty(InheritedStyle& style, const xml::Attribute& declaration, bool isAttribute)
{
    for (std::size_t i = isAttribute ? lostOnAnyElement : 0; i < lostProperties.size(); ++i) {
        if (lostProperties[i].name != declaration.name)
            continue;
        const std::uint32_t bit = 1U << i;
        style.lostProperties =
            isHarmless(lostProperties[i], declaration.value) ? style.lostProperties & ~bit : style.lostProperties | bit;
    }
}

void warnOfLostStyle(const ComputedStyle& style, bool isText, Warnings& warnings)
{
    if (!style.lostValue.empty())
        warnings.add(SvgReader::tr("The value \"%1\" was not understood.").arg(excerpt(style.lostValue)));
    for (std::size_t i = 0; i < (isText ? lostProperties.size() : lostOnAnyElement) && style.lostProperties != 0; ++i)
        if ((style.lostProperties >> i & 1) != 0)
            warnings.add(SvgReader::tr("The property \"%1\" is not supported, and was left out.")
                             .arg(toQString(lostProperties[i].spelling)));
}

} // namespace spandrel::io::svg::css
