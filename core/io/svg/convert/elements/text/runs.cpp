#include "core/io/svg/convert/elements/text/runs.h"

#include "core/document/text_geometry.h"
#include "core/io/svg/convert/elements/text/span_look.h"
#include "core/io/svg/convert/resources/resources.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

const TextSpan& rootOf(const TextSpan& span) { return span.parent != nullptr ? rootOf(*span.parent) : span; }

void setParagraphProperties(Text& text, const TextSpan& first)
{
    const TextSpan& root = rootOf(first);
    const css::ComputedStyle& style = root.style;
    text.rules = (*root.element)["spandrel:rules"] == "original" ? TextRules::Original : TextRules::Css;
    text.writingMode = style.writingMode;
    text.direction = style.bidi == css::Bidi::PlainText || (*root.element)["spandrel:direction"] == "auto"
                         ? TextDirection::Auto
                     : style.rightToLeft ? TextDirection::RightToLeft
                                         : TextDirection::LeftToRight;
    text.lineHeight = lineHeightOf(first.style).value_or(text.lineHeight);
    // Inkscape gives a text a line height of zero when it sets one on each line instead.
    const bool hasStrut = style.lineHeight.value > 0 || first.style.lineHeight.value == 0;
    const bool showsStrut =
        std::ranges::any_of(text.runs, [&](const TextRun& run) { return run.font.size < style.fontSize * (1 - 1e-6); });
    text.strut = hasStrut && showsStrut ? style.fontSize : 0;
}

/// What opens and what closes the span's direction. Zero if it needs neither.
std::pair<char32_t, char32_t> controlsOf(const TextSpan& span)
{
    static constexpr char32_t embed = 0x202A;
    static constexpr char32_t pop = 0x202C;
    static constexpr char32_t force = 0x202D;
    static constexpr char32_t isolate = 0x2066;
    static constexpr char32_t isolateByFirstLetter = 0x2068;
    static constexpr char32_t popIsolate = 0x2069;
    // The character for right to left follows that for left to right.
    const char32_t side = span.style.rightToLeft ? 1 : 0;
    if (span.style.bidi == css::Bidi::Override)
        return {force + side, pop};
    if (span.parent == nullptr || span.style.bidi == css::Bidi::Normal)
        return {};
    if (span.style.bidi == css::Bidi::PlainText)
        return {isolateByFirstLetter, popIsolate};
    if (!span.style.rightToLeft && !span.parent->style.rightToLeft)
        return {};
    return span.style.bidi == css::Bidi::Embed ? std::pair(embed + side, pop) : std::pair(isolate + side, popIsolate);
}

} // namespace

UnpaintedText textOf(std::span<const Letter> letters)
{
    static constexpr double smallCapitalSize = 0.7;
    const auto isSmall = [](const Letter& letter) {
        return letter.span->fakesSmallCaps && QChar::isLower(letter.code);
    };
    UnpaintedText result;
    std::vector<TextRun>& runs = result.text.runs;
    const Letter* last = nullptr;
    for (const Letter& letter : letters) {
        const bool continues = last != nullptr && letter.span == last->span && !letter.x && !letter.y &&
                               letter.shift == Point{} && letter.angle == last->angle &&
                               letter.extraSpacing == last->extraSpacing && letter.stretch == last->stretch &&
                               letter.raise == last->raise && isSmall(letter) == isSmall(*last);
        // An accent stays on its letter, wherever the lists would put it.
        if (!continues && !(last != nullptr && QChar::isMark(letter.code))) {
            TextRun& run = runs.emplace_back(letter.span->look);
            run.x = letter.x;
            run.y = letter.y;
            run.shift = letter.shift;
            run.glyphAngle = letter.angle;
            run.stretch *= letter.stretch;
            run.baselineShift += letter.raise;
            run.font.letterSpacing += letter.extraSpacing;
            run.font.size *= isSmall(letter) ? smallCapitalSize : 1;
            result.spans.push_back(letter.span);
        }
        runs.back().text += QChar::fromUcs4(isSmall(letter) ? QChar::toUpper(letter.code) : letter.code);
        last = &letter;
    }
    setParagraphProperties(result.text, *letters.front().span);
    return result;
}

std::vector<CharacterCell> cellsOf(std::span<const Letter> letters)
{
    const TextGeometry geometry(textOf(letters).text);
    std::vector<CharacterCell> cells;
    std::size_t unit = 0;
    for (const Letter& letter : letters) {
        cells.push_back(geometry.cells()[std::min(unit, geometry.cells().size() - 1)]);
        unit += QChar::requiresSurrogates(letter.code) ? 2U : 1U;
    }
    return cells;
}

std::vector<Letter> withBidiControls(std::span<const Letter> letters)
{
    std::vector<Letter> result;
    std::vector<const TextSpan*> open;
    for (Letter letter : letters) {
        std::vector<const TextSpan*> wanted;
        for (const TextSpan* span = letter.span; span != nullptr && letter.code != U'\n'; span = span->parent)
            if (controlsOf(*span).first != 0)
                wanted.insert(wanted.begin(), span);
        // A position starts a new paragraph, in which nothing is open.
        if (letter.x || letter.y)
            open.clear();
        const auto shared = static_cast<std::size_t>(std::ranges::mismatch(open, wanted).in1 - open.begin());
        for (; open.size() > shared; open.pop_back())
            result.push_back({controlsOf(*open.back()).second, result.back().span});
        for (; open.size() < wanted.size(); open.push_back(wanted[open.size()])) {
            result.emplace_back(letter).code = controlsOf(*wanted[open.size()]).first;
            letter.x = letter.y = std::nullopt;
            letter.shift = {};
        }
        result.push_back(letter);
    }
    return result;
}

Text painted(UnpaintedText unpainted, const Rect& box, const Scope& scope)
{
    auto& [text, spans] = unpainted;
    const bool isAllHidden = std::ranges::none_of(spans, [](const TextSpan* span) { return span->style.visible; });
    std::unordered_map<const TextSpan*, Style> styles;
    const auto styleOf = [&](const TextSpan* span) {
        const auto [entry, isNew] = styles.try_emplace(span);
        Style& style = entry->second;
        if (isNew) {
            style = resources::paintedStyle(box, *span->element, scopeOf(*span, scope));
            style.fillOpacity *= span->opacity;
            style.strokeOpacity *= span->opacity;
        }
        scope.reading.spend({.bytes = style.pen.dashes.size() * sizeof(double)});
        return style;
    };
    for (std::size_t i = 0; i < spans.size(); ++i) {
        TextRun& run = text.runs[i];
        if (!spans[i]->style.visible && !isAllHidden) {
            run.style.fill = NoPaint{};
            continue;
        }
        run.style = styleOf(spans[i]);
        for (std::size_t line = 0; line < spans[i]->decoratedBy.size(); ++line) {
            const TextSpan* owner = spans[i]->decoratedBy[line];
            const Style style = owner != nullptr ? styleOf(owner) : run.style;
            // A text that leaves all paint to its spans leaves them its lines too, as in librsvg.
            if (style != run.style && (owner->parent != nullptr || style != Style{}))
                run.decorationStyles.push_back({static_cast<TextDecoration>(line), style});
        }
    }
    if (text.flow == TextFlow::Lines && !text.isVertical())
        joinEvenLines(text);
    joinLikeRuns(text);
    if (!text.wraps() && !plainText(text).contains(u'\n'))
        text.strut = 0;
    return std::move(text);
}

void joinEvenLines(Text& text)
{
    const TextRun& first = text.runs.front();
    std::vector<std::size_t> starts;
    for (std::size_t i = 1; i < text.runs.size(); ++i)
        if (text.runs[i].x || text.runs[i].y)
            starts.push_back(i);
    const bool isPlain = std::ranges::all_of(text.runs, [&](const TextRun& run) {
        return run.shift == Point{} && run.font.size == first.font.size && !run.text.contains(u'\n') &&
               run.script == ScriptPosition::Normal;
    });
    if (!isPlain || starts.empty() || !first.x || !first.y || !(first.font.size > 1e-30))
        return;
    const double step = (text.runs[starts.back()].y.value_or(*first.y) - *first.y) / static_cast<double>(starts.size());
    double y = *first.y;
    for (const std::size_t start : starts) {
        const TextRun& run = text.runs[start];
        y += step;
        if (run.x != first.x || !run.y || !(std::abs(*run.y - y) < step * 1e-4))
            return;
    }
    text.lineHeight = step / first.font.size;
    text.strut = 0;
    for (const std::size_t start : starts) {
        text.runs[start - 1].text += u'\n';
        text.runs[start].x = text.runs[start].y = std::nullopt;
    }
}

void joinLikeRuns(Text& text)
{
    std::vector<TextRun> joined;
    for (TextRun& run : text.runs) {
        if (!joined.empty() && continuesRun(joined.back(), run))
            joined.back().text += run.text;
        else
            joined.push_back(std::move(run));
    }
    text.runs = std::move(joined);
}

} // namespace spandrel::io::svg::convert::elements::text
