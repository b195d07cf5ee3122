#include "core/io/svg/css/property_values.h"

#include "core/document/names.h"
#include "core/io/syntax/css_color.h"

namespace spandrel::io::svg::css::values {

bool isListed(std::string_view text, std::string_view words)
{
    for (syntax::Scanner in(words); !in.atEnd();)
        if (syntax::sameWord(in.word(), text))
            return true;
    return false;
}

std::optional<std::size_t> keyword(std::string_view text, std::span<const std::string_view> words)
{
    for (std::size_t i = 0; i < words.size(); ++i)
        if (syntax::sameWord(text, words[i]))
            return i;
    return std::nullopt;
}

std::optional<bool> either(std::string_view text, std::string_view yes, std::string_view no)
{
    return choice<bool>(syntax::Scanner(text).word(), {{yes, true}, {no, false}});
}

std::optional<bool> isSmooth(std::string_view text)
{
    return either(text, "auto geometricPrecision optimizeLegibility", "crispEdges optimizeSpeed");
}

std::optional<std::string_view> textOrNone(std::string_view text)
{
    return syntax::sameWord(text, "none") ? std::string_view() : text;
}

std::optional<std::string_view> urlOrNone(std::string_view text)
{
    syntax::Scanner in(text);
    return syntax::sameWord(text, "none") ? std::string_view() : syntax::readUrl(in);
}

std::optional<ColorValue> colorOrCurrent(std::string_view text)
{
    if (syntax::sameWord(text, "currentColor"))
        return std::optional<ColorValue>(std::in_place);
    const auto color = syntax::parseColor(text);
    return color ? std::optional<ColorValue>(color) : std::nullopt;
}

std::optional<PaintValue> paint(std::string_view text)
{
    using enum PaintValue::Kind;
    syntax::Scanner in(text);
    const auto server = text.starts_with('#') ? std::nullopt : syntax::readUrl(in);
    text = syntax::trimmed(in.rest());
    PaintValue value{.server = server.value_or(std::string_view())};
    if (syntax::sameWord(text, "none") || (server && text.empty()))
        return value;
    if (syntax::sameWord(text, "context-fill") || syntax::sameWord(text, "context-stroke")) {
        value.kind = syntax::sameWord(text, "context-fill") ? ContextFill : ContextStroke;
        return value;
    }
    const auto color = colorOrCurrent(text);
    return color ? std::optional(PaintValue{Plain, *color, value.server}) : std::nullopt;
}

std::optional<float> opacity(std::string_view text)
{
    const auto value = syntax::parseFraction(text);
    return value ? std::optional(static_cast<float>(std::clamp(*value, 0.0, 1.0))) : std::nullopt;
}

std::optional<syntax::Length> size(std::string_view text)
{
    const auto length = syntax::parseLength(text);
    return length && length->value >= 0 ? length : std::nullopt;
}

std::optional<double> miterLimit(std::string_view text)
{
    const auto limit = syntax::parseNumber(text);
    return limit && *limit >= 0 ? std::optional(std::max(*limit, 1.0)) : std::nullopt;
}

std::optional<LineJoin> lineJoin(std::string_view text)
{
    using enum LineJoin;
    return choice<LineJoin>(text,
                            {{"miter arcs", Miter}, {"round", Round}, {"bevel", Bevel}, {"miter-clip", MiterClip}});
}

std::optional<std::string_view> dashArray(std::string_view text)
{
    return syntax::sameWord(text, "none") || !syntax::parseLengths(text).empty() ? textOrNone(text) : std::nullopt;
}

std::optional<PaintOrder> paintOrder(std::string_view text)
{
    PaintOrder order = InheritedStyle().paintOrder;
    if (syntax::sameWord(text, "normal"))
        return order;
    auto* unplaced = order.begin();
    for (const std::string_view word : syntax::splitList(text, syntax::whiteSpace)) {
        const auto index = keyword(word, spelled("fill", "stroke", "markers"));
        auto* step = index ? std::find(unplaced, order.end(), static_cast<PaintStep>(*index)) : order.end();
        if (step == order.end())
            return std::nullopt;
        std::rotate(unplaced++, step, step + 1);
    }
    return order;
}

std::optional<BlendSpace> colorSpace(std::string_view text)
{
    return choice<BlendSpace>(text, {{"sRGB auto", BlendSpace::Srgb}, {"linearRGB", BlendSpace::Linear}});
}

std::optional<ReferenceBox> referenceBox(std::string_view text)
{
    return choice<ReferenceBox>(text, {{"view-box", ReferenceBox::View},
                                       {"fill-box content-box padding-box", ReferenceBox::Fill},
                                       {"stroke-box border-box margin-box", ReferenceBox::Stroke}});
}

} // namespace spandrel::io::svg::css::values
