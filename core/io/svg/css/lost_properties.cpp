#include "core/io/svg/css/lost_properties.h"

#include "core/io/svg/css/text_properties.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {
namespace {

/// These count only in CSS.
constexpr auto lostOnAnyElement = std::to_array<LostProperty>({
    {"backdrop-filter"},
    {"background-image"},
    {"mask-composite", "add"},
    {"offset-path"},
    {"perspective"},
});

/// Those for any element, then those for text. Each has the bit of its index.
const std::vector<LostProperty>& lostProperties()
{
    static const std::vector<LostProperty> all = [] {
        std::vector list(lostOnAnyElement.begin(), lostOnAnyElement.end());
        std::ranges::copy(lostTextProperties(), std::back_inserter(list));
        return list;
    }();
    return all;
}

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
    for (std::size_t i = isAttribute ? lostOnAnyElement.size() : 0; i < lostProperties().size(); ++i) {
        if (lostProperties()[i].name != declaration.name)
            continue;
        const std::uint32_t bit = 1U << i;
        style.lostProperties = isHarmless(lostProperties()[i], declaration.value) ? style.lostProperties & ~bit
                                                                                  : style.lostProperties | bit;
    }
}

void warnOfLostStyle(const ComputedStyle& style, bool isText, Warnings& warnings)
{
    if (!style.lostValue.empty())
        warnings.add(SvgReader::tr("The value \"%1\" was not understood.").arg(excerpt(style.lostValue)));
    for (std::size_t i = 0;
         i < (isText ? lostProperties().size() : lostOnAnyElement.size()) && style.lostProperties != 0; ++i)
        if ((style.lostProperties >> i & 1) != 0)
            warnings.add(SvgReader::tr("The property \"%1\" is not supported, and was left out.")
                             .arg(toQString(lostProperties()[i].spelling)));
}

} // namespace spandrel::io::svg::css
