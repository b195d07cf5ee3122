#include "core/io/svg/convert/elements/text/letters.h"

#include "core/document/fonts.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/css/lost_properties.h"

#include <numbers>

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
    case css::Baseline::Hanging: return measures.ascent * 0.8;
    case css::Baseline::Mathematical: return measures.ascent / 2;
    case css::Baseline::Top: return measures.ascent;
    default: return -measures.descent;
    }
}

double baselineOffset(const TextSpan& span)
{
    const bool isCentred = span.style.vertical && span.style.baseline == css::Baseline::Alphabetic;
    return baselineHeight(isCentred ? css::Baseline::Central : span.style.baseline, span.look.font);
}

class LetterCollector {
public:
    LetterCollector(Letters& letters, const Scope& scope) : m_letters(letters), m_all(letters.all), m_scope(scope) {}

    void collect(const xml::Element& element, const css::ComputedStyle& style, const TextSpan* parent)
    {
        TextSpan& span = m_letters.spans.emplace_back(TextSpan{&element, style});
        describe(span, parent);
        span.first = m_all.size();
        if (const xml::Element* source =
                element.is("tref") ? m_scope.reading.links.find(element.link(), element) : nullptr)
            addAllCharacters(*source, span);
        for (const xml::Element& child : element) {
            if (child.is(xml::Element::characters) && !element.isAny({"tref", "flowRoot", "flowDiv"}))
                addCharacters(child.text, span);
            else if (child.isAny(
                         {"tspan", "a", "tref", "textPath", "altGlyph", "flowPara", "flowDiv", "flowSpan", "flowLine"}))
                collectChild(child, span);
        }
        if (element.isAny({"flowPara", "flowLine"})) {
            dropTrailingSpace();
            m_all.push_back({U'\n', &span});
        }
        span.end = m_all.size();
    }

    void finish()
    {
        dropTrailingSpace();
        if (!m_all.empty() && m_all.back().code == U'\n')
            m_all.pop_back();
        for (TextSpan& span : m_letters.spans) {
            span.end = std::min(span.end, m_all.size());
            span.first = std::min(span.first, span.end);
            handOutPositions(span);
        }
    }

private:
    void collectChild(const xml::Element& child, const TextSpan& parent)
    {
        const Reading::Visit visit(m_scope.reading, child);
        m_scope.reading.spend({.characters = 1});
        const css::ComputedStyle style(child, parent.style);
        if (style.displayed && passesConditions(child))
            collect(child, style, &parent);
    }

    Scope scopeOf(const TextSpan& span) const
    {
        Scope scope = m_scope;
        scope.style = &span.style;
        return scope;
    }

    void describe(TextSpan& span, const TextSpan* parent) const
    {
        const css::ComputedStyle& style = span.style;
        const Scope scope = scopeOf(span);
        css::warnOfLostStyle(style, true, scope.reading.warnings);
        const auto ofFontSize = [&](const syntax::Length& length) { return style.pixels(length, style.fontSize); };
        Font& font = span.look.font = style.font();
        font.letterSpacing = ofFontSize(style.letterSpacing);
        font.wordSpacing = ofFontSize(style.wordSpacing);
        const bool mirrors = style.rightToLeft && style.textAnchor != TextAnchor::Middle;
        span.look.anchor = !mirrors                              ? style.textAnchor
                           : style.textAnchor == TextAnchor::End ? TextAnchor::Start
                                                                 : TextAnchor::End;
        span.look.baselineShift = -baselineOffset(span);
        span.onPath = span.element->is("textPath") ? &span : parent != nullptr ? parent->onPath : nullptr;

        // Lines are drawn across all that lies inside the element that asks for them.
        const auto addLines = [&](const css::Decorations& lines) {
            font.underline = font.underline || lines.underline;
            font.overline = font.overline || lines.overline;
            font.strikeOut = font.strikeOut || lines.strikeOut;
        };
        addLines(style.decorations);
        if (parent == nullptr) {
            for (const xml::Element* above = span.element->parent; above != nullptr; above = above->parent)
                addLines(scope.reading.styleInPlace(*above).decorations);
            return;
        }
        addLines({parent->look.font.underline, parent->look.font.overline, parent->look.font.strikeOut});
        span.look.baselineShift +=
            parent->look.baselineShift + baselineOffset(*parent) + ofFontSize(style.baselineShift);
        span.opacity = parent->opacity * style.opacity;
        if (!style.filter.empty() || !style.mask.empty() || !style.clipPath.empty())
            scope.warn(SvgReader::tr("Filters, masks and clips on parts of a text were left out."));
    }

    void addAllCharacters(const xml::Element& source, const TextSpan& span)
    {
        for (const xml::Element& child : source) {
            m_scope.reading.spend({.elements = 1});
            if (child.is(xml::Element::characters))
                addCharacters(child.text, span);
            else
                addAllCharacters(child, span);
        }
    }

    void addCharacters(std::string_view text, const TextSpan& span)
    {
        m_scope.reading.spend({.bytes = text.size()});
        const css::Spacing spacing = span.style.spacing;
        for (char32_t code : toQString(text).toUcs4()) {
            if (code == U'\t' || code == U'\r' || (code == U'\n' && spacing != css::Spacing::KeepLines))
                code = U' ';
            if (code == U' ' && spacing == css::Spacing::Collapse &&
                (m_all.empty() || m_all.back().code == U' ' || m_all.back().code == U'\n'))
                continue;
            m_scope.reading.spend({.characters = 1});
            m_all.push_back({inCase(code, span.style.letterCase), &span});
        }
    }

    char32_t inCase(char32_t code, css::LetterCase wanted) const
    {
        if (wanted == css::LetterCase::Upper || wanted == css::LetterCase::Lower)
            return wanted == css::LetterCase::Upper ? QChar::toUpper(code) : QChar::toLower(code);
        const bool startsWord = m_all.empty() || QChar::isSpace(m_all.back().code);
        return wanted == css::LetterCase::Capitalized && startsWord ? QChar::toTitleCase(code) : code;
    }

    void dropTrailingSpace()
    {
        if (!m_all.empty() && m_all.back().code == U' ' && m_all.back().span->style.spacing == css::Spacing::Collapse)
            m_all.pop_back();
    }

    void handOutPositions(const TextSpan& span)
    {
        const Scope scope = scopeOf(span);
        const std::span<Letter> letters = std::span(m_all).subspan(span.first, span.end - span.first);
        const auto handOut = [&](xml::Name name, Axis axis, auto set) {
            const std::vector<syntax::Length> lengths = syntax::parseLengths((*span.element)[name]);
            for (std::size_t i = 0; i < std::min(lengths.size(), letters.size()); ++i)
                set(letters[i], scope.pixels(lengths[i], axis));
        };
        if (span.element->is("textPath"))
            return;
        handOut("x", Axis::X, [](Letter& letter, double value) { letter.x = value; });
        handOut("y", Axis::Y, [](Letter& letter, double value) { letter.y = value; });
        handOut("dx", Axis::X, [](Letter& letter, double value) { letter.shift.x = value; });
        handOut("dy", Axis::Y, [](Letter& letter, double value) { letter.shift.y = value; });
        const std::vector<double> degrees = syntax::parseNumbers((*span.element)["rotate"]);
        for (std::size_t i = 0; i < letters.size() && !degrees.empty(); ++i)
            letters[i].angle = degrees[std::min(i, degrees.size() - 1)] * std::numbers::pi / 180;
    }

    Letters& m_letters;
    std::vector<Letter>& m_all;
    const Scope& m_scope;
};

} // namespace

Letters::Letters(const xml::Element& element, const Scope& scope)
{
    LetterCollector collector(*this, scope);
    collector.collect(element, *scope.style, nullptr);
    collector.finish();
}

Text textOf(std::span<const Letter> letters, std::vector<const TextSpan*>* spanOfRun)
{
    static constexpr double smallCapitalSize = 0.7;
    const auto isSmall = [](const Letter& letter) {
        return letter.span->style.smallCaps && QChar::isLower(letter.code);
    };
    Text text;
    const Letter* last = nullptr;
    for (const Letter& letter : letters) {
        const bool continues = last != nullptr && letter.span == last->span && !letter.x && !letter.y &&
                               letter.shift == Point{} && letter.angle == last->angle &&
                               letter.stretch == last->stretch && isSmall(letter) == isSmall(*last);
        // An accent stays on its letter, wherever the lists would put it.
        if (!continues && !(last != nullptr && QChar::isMark(letter.code))) {
            TextRun& run = text.runs.emplace_back(letter.span->look);
            run.x = letter.x;
            run.y = letter.y;
            run.shift = letter.shift;
            run.glyphAngle = letter.angle;
            run.font.letterSpacing += letter.stretch;
            run.font.size *= isSmall(letter) ? smallCapitalSize : 1;
            if (spanOfRun != nullptr)
                spanOfRun->push_back(letter.span);
        }
        text.runs.back().text += QChar::fromUcs4(isSmall(letter) ? QChar::toUpper(letter.code) : letter.code);
        last = &letter;
    }
    if (!letters.empty()) {
        const css::ComputedStyle& style = letters.front().span->style;
        const double ofSize = style.fontSize > 1e-30 ? style.lineHeight.value / style.fontSize : 1;
        // Inkscape gives a text a line height of zero when it sets one on each line instead.
        if (style.lineHeight.value > 0)
            text.lineHeight = style.lineHeight.isPercent() ? style.lineHeight.value / 100 : ofSize;
    }
    return text;
}

} // namespace spandrel::io::svg::convert::elements::text
