#include "core/io/svg/convert/elements/text/span_look.h"

#include "core/document/fonts.h"
#include "core/document/text_characters.h"
#include "core/io/svg/css/lost_properties.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

/// How far the chosen baseline lies above the alphabetic one.
double baselineHeight(css::Baseline baseline, const Font& font)
{
    if (baseline == css::Baseline::Alphabetic)
        return 0;
    const FontMeasures measures = measuresOf(font);
    switch (baseline) {
    case css::Baseline::Middle: return measures.xHeight / 2;
    case css::Baseline::Central: return (measures.ascent - measures.descent) / 2;
    case css::Baseline::Hanging: return measures.hangingHeight;
    case css::Baseline::Mathematical: return measures.mathematicalHeight;
    case css::Baseline::Ideographic: return measures.ideographicHeight;
    case css::Baseline::Top: return measures.ascent;
    default: return -measures.descent;
    }
}

/// From the line that the layout sets letters on, which in a column is its middle.
double baselineOffset(const TextSpan& span)
{
    const css::Baseline baseline = span.style.baseline;
    if (span.style.writingMode == WritingMode::Horizontal)
        return baselineHeight(baseline, span.look.font);
    const double middle = baselineHeight(css::Baseline::Central, span.look.font);
    return baseline == css::Baseline::Alphabetic ? 0 : baselineHeight(baseline, span.look.font) - middle;
}

double statedShift(const TextSpan& span)
{
    const auto& [length, script] = span.style.baselineShift;
    if (script == ScriptPosition::Normal)
        return span.style.pixels(length, span.style.fontSize);
    const FontMeasures measures = measuresOf(span.parent->look.font);
    return script == ScriptPosition::Superscript ? measures.superscriptHeight : -measures.subscriptDepth;
}

/// Lines are drawn across all that lies inside the element that asks for them.
void findDecorations(TextSpan& span, const Scope& scope)
{
    const auto add = [&](const css::Decorations& lines) {
        const std::array asked{lines.underline, lines.overline, lines.strikeOut};
        for (std::size_t i = 0; i < asked.size(); ++i)
            span.decoratedBy[i] = asked[i] ? &span : span.decoratedBy[i];
    };
    if (span.parent != nullptr)
        span.decoratedBy = span.parent->decoratedBy;
    else
        for (const xml::Element* above = span.element->parent; above != nullptr; above = above->parent)
            add(scope.reading.styleInPlace(*above).decorations);
    add(span.style.decorations);
    Font& font = span.look.font;
    font.underline = span.decoratedBy[0] != nullptr;
    font.overline = span.decoratedBy[1] != nullptr;
    font.strikeOut = span.decoratedBy[2] != nullptr;
}

void inheritFromParent(TextSpan& span, const Scope& scope)
{
    const TextSpan& parent = *span.parent;
    const css::ComputedStyle& style = span.style;
    span.look.baselineShift += parent.look.baselineShift + baselineOffset(parent) + statedShift(span);
    span.opacity = parent.opacity * style.opacity;
    span.onPath = span.element->is("textPath") ? &span : parent.onPath;
    span.withEffects = parent.withEffects;
    if (!style.filter.empty() || !style.mask.empty() || !style.clipPath.empty()) {
        if (parent.withEffects == nullptr)
            span.withEffects = &span;
        else
            scope.warn(SvgReader::tr("Filters, masks and clips on parts of a text were left out."));
    }
    if (span.element->is("a") && !span.element->link().empty())
        scope.warn(SvgReader::tr("Hyperlinks on parts of a text were left out; their words were kept."));
}

} // namespace

Font fontOf(const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    Font font = style.font();
    font.letterSpacing =
        scope.pixels(style.letterSpacing, Axis::Diagonal) + scope.pixels(style.kerning, Axis::Diagonal).value_or(0);
    font.wordSpacing = scope.pixels(style.wordSpacing, Axis::Diagonal);
    return font;
}

TextAnchor sideOf(TextAnchor anchor, bool rightToLeft)
{
    using enum TextAnchor;
    return !rightToLeft || anchor == Middle ? anchor : anchor == End ? Start : End;
}

TextAnchor sideOf(css::TextAlign align, bool rightToLeft)
{
    switch (align) {
    case css::TextAlign::Left: return TextAnchor::Start;
    case css::TextAlign::Right: return TextAnchor::End;
    case css::TextAlign::Centre: return TextAnchor::Middle;
    case css::TextAlign::End: return sideOf(TextAnchor::End, rightToLeft);
    default: return sideOf(TextAnchor::Start, rightToLeft);
    }
}

std::optional<double> lineHeightOf(const css::ComputedStyle& style)
{
    if (!(style.lineHeight.value > 0))
        return std::nullopt;
    if (style.lineHeight.isPercent())
        return style.lineHeight.value / 100;
    return style.fontSize > 1e-30 ? style.lineHeight.value / style.fontSize : 1;
}

char32_t inCase(char32_t code, css::LetterCase wanted, bool startsWord)
{
    if (wanted == css::LetterCase::Upper || wanted == css::LetterCase::Lower)
        return wanted == css::LetterCase::Upper ? QChar::toUpper(code) : QChar::toLower(code);
    return wanted == css::LetterCase::Capitalized && startsWord ? QChar::toTitleCase(code) : code;
}

void describe(TextSpan& span, const Scope& scope)
{
    const css::ComputedStyle& style = span.style;
    css::warnOfLostStyle(style, true, scope.reading.warnings);
    Font& font = span.look.font = fontOf(scope);
    if (settingOf(font.features, QStringLiteral("smcp")).value_or(0) > 0 && style.featureSettings.empty() &&
        !typefaceOf(font)->features().contains(u"smcp")) {
        span.fakesSmallCaps = true;
        changeSetting(font.features, QStringLiteral("smcp"), std::nullopt);
    }
    const TextSpan* root = &span;
    while (root->parent != nullptr)
        root = root->parent;
    span.look.anchor = sideOf(style.textAnchor, root->style.rightToLeft);
    span.look.orientation = style.orientation;
    span.look.baselineShift = -baselineOffset(span);
    span.look.stretch = std::max(syntax::parseNumber((*span.element)["spandrel:stretch"])
                                     .value_or(span.parent != nullptr ? span.parent->look.stretch : 1),
                                 0.0);
    findDecorations(span, scope);
    if (span.parent != nullptr)
        inheritFromParent(span, scope);
    if (const std::string_view script = (*span.element)["spandrel:script"]; !script.empty())
        span.look =
            withScriptRestored(span.look, script == "sub" ? ScriptPosition::Subscript : ScriptPosition::Superscript);
}

} // namespace spandrel::io::svg::convert::elements::text
