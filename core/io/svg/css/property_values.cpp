#include "core/io/svg/css/property_values.h"

#include "core/document/names.h"
#include "core/io/syntax/css_color.h"

namespace spandrel::io::svg::css::values {
namespace {

/// The text, if it is `none` or up to `most` words that each pass the test.
std::optional<std::string_view> wordsOrNone(std::string_view text, std::size_t most, bool (*isRight)(std::string_view))
{
    const auto words = syntax::splitList(text, syntax::whiteSpace);
    const bool isList = words.size() <= most && std::ranges::all_of(words, isRight);
    return isList || syntax::sameWord(text, "none") ? textOrNone(text) : std::nullopt;
}

} // namespace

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
    return choice<bool>(text.substr(0, text.find_first_of(syntax::whiteSpace)), {{yes, true}, {no, false}});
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

std::optional<std::string_view> functionsOrNone(std::string_view text)
{
    if (isListed(text, "none auto"))
        return std::string_view();
    for (syntax::Scanner in(text); !in.atEnd();)
        if (!in.call())
            return std::nullopt;
    return text;
}

std::optional<std::string_view> clipPath(std::string_view text)
{
    if (syntax::Scanner in(text); syntax::readUrl(in))
        return in.atEnd() ? std::optional(text) : std::nullopt;
    return wordsOrNone(text, 2, [](std::string_view word) {
        const auto call = syntax::Scanner(word).call();
        return call ? isListed(call->name, "circle ellipse inset rect xywh polygon path")
                    : referenceBox(word).has_value();
    });
}

std::optional<std::string_view> transformOrigin(std::string_view text)
{
    return wordsOrNone(text, 3, [](std::string_view word) {
        return isListed(word, "left center right top bottom") || syntax::parseLength(word);
    });
}

std::optional<std::string_view> translation(std::string_view text)
{
    return wordsOrNone(text, 3, [](std::string_view word) { return syntax::parseLength(word).has_value(); });
}

std::optional<std::string_view> rotation(std::string_view text)
{
    return wordsOrNone(text, 1, [](std::string_view word) { return syntax::parseAngle(word).has_value(); });
}

std::optional<std::string_view> scaling(std::string_view text)
{
    return wordsOrNone(text, 3, [](std::string_view word) { return syntax::parseFraction(word).has_value(); });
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
