#include "core/io/svg/convert/elements/text/letters.h"

#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/text/guides.h"
#include "core/io/svg/convert/elements/text/span_look.h"

#include <numbers>

namespace spandrel::io::svg::convert::elements::text {
namespace {

class LetterCollector {
public:
    LetterCollector(Letters& letters, const Scope& scope, bool wraps)
        : m_letters(letters), m_all(letters.all), m_scope(scope), m_wraps(wraps)
    {
    }

    void collect(const xml::Element& element, const css::ComputedStyle& style, const TextSpan* parent)
    {
        TextSpan& span = m_letters.spans.emplace_back(TextSpan{&element, style, parent});
        span.style.writingMode = m_scope.style->writingMode;
        // We hide from other viewers what has no room, and hide it ourselves only while that is so.
        if (parent != nullptr && element["spandrel:role"] == "overflow")
            span.style.visible = parent->style.visible;
        describe(span, scopeOf(span, m_scope));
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
        if (isLine(element)) {
            dropTrailingSpace();
            m_all.push_back({U'\n', &span});
        }
        span.end = m_all.size();
    }

    void finish()
    {
        dropTrailingSpace();
        if (!m_all.empty() && m_all.back().code == U'\n' && (!m_wraps || isLine(*m_all.back().span->element)))
            m_all.pop_back();
        for (TextSpan& span : m_letters.spans) {
            span.end = std::min(span.end, m_all.size());
            span.first = std::min(span.first, span.end);
            handOutPositions(span);
        }
    }

private:
    /// One that ends in a line feed, and whose position follows from that.
    bool isLine(const xml::Element& element) const
    {
        return element.isAny({"flowPara", "flowLine"}) || element["spandrel:role"] == "line" ||
               (m_wraps && element["sodipodi:role"] == "line");
    }

    void collectChild(const xml::Element& child, const TextSpan& parent)
    {
        const Reading::Visit visit(m_scope.reading, child);
        m_scope.reading.spend({.characters = 1});
        const css::ComputedStyle style(child, parent.style);
        if (!style.displayed || !passesConditions(child))
            return;
        // It shows nothing, but still parts the spaces round it.
        if (child.is("textPath") && !m_wraps && pathToFollow(child, m_scope).guides.empty())
            m_keepsNextSpace = !m_all.empty();
        else
            collect(child, style, &parent);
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
        for (char32_t code : toQString(text).toUcs4()) {
            const char32_t last = m_all.empty() ? U'\n' : m_all.back().code;
            if (!span.style.settleSpace(code, std::exchange(m_keepsNextSpace, false) ? 0 : last))
                continue;
            m_scope.reading.spend({.characters = 1});
            m_all.push_back({inCase(code, span.style.letterCase, QChar::isSpace(last)), &span});
        }
    }

    void dropTrailingSpace()
    {
        if (!m_all.empty() && m_all.back().code == U' ' && m_all.back().span->style.collapsesSpaces())
            m_all.pop_back();
    }

    void handOutPositions(const TextSpan& span)
    {
        const Scope scope = scopeOf(span, m_scope);
        const std::span<Letter> letters = std::span(m_all).subspan(span.first, span.end - span.first);
        const auto handOut = [&](xml::Name name, Axis axis, std::size_t most, auto set) {
            const std::vector<syntax::Length> lengths = syntax::parseLengths((*span.element)[name]);
            for (std::size_t i = 0; i < std::min({lengths.size(), letters.size(), most}); ++i)
                set(letters[i], scope.pixels(lengths[i], axis));
        };
        if (span.element->is("textPath") || isLine(*span.element))
            return;
        const std::size_t placed = !m_wraps ? letters.size() : span.parent == nullptr ? 1 : 0;
        handOut("x", Axis::X, placed, [](Letter& letter, double value) { letter.x = value; });
        handOut("y", Axis::Y, placed, [](Letter& letter, double value) { letter.y = value; });
        handOut("dx", Axis::X, letters.size(), [](Letter& letter, double value) { letter.shift.x = value; });
        handOut("dy", Axis::Y, letters.size(), [](Letter& letter, double value) { letter.shift.y = value; });
        const std::vector<double> degrees = syntax::parseNumbers((*span.element)["rotate"]);
        for (std::size_t i = 0; i < letters.size() && !degrees.empty(); ++i)
            letters[i].angle = degrees[std::min(i, degrees.size() - 1)] * std::numbers::pi / 180;
    }

    Letters& m_letters;
    std::vector<Letter>& m_all;
    const Scope& m_scope;
    bool m_wraps;
    bool m_keepsNextSpace = false;
};

} // namespace

Letters::Letters(const xml::Element& element, const Scope& scope, bool wraps)
{
    LetterCollector collector(*this, scope, wraps);
    collector.collect(element, *scope.style, nullptr);
    collector.finish();
}

Scope scopeOf(const TextSpan& span, Scope scope)
{
    scope.style = &span.style;
    return scope;
}

} // namespace spandrel::io::svg::convert::elements::text
