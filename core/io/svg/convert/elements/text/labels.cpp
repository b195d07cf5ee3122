#include "core/io/svg/convert/elements/text/labels.h"

#include "core/document/fonts.h"
#include "core/document/text_characters.h"
#include "core/io/svg/convert/building.h"
#include "core/io/svg/convert/elements/text/label_box.h"
#include "core/io/svg/convert/elements/text/runs.h"
#include "core/io/svg/convert/elements/text/span_look.h"
#include "core/io/svg/css/lost_properties.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

bool isHeading(const xml::Element& element)
{
    return element.isAny({"html:h1", "html:h2", "html:h3", "html:h4", "html:h5", "html:h6"});
}

bool isBlock(const xml::Element& element)
{
    return element.isAny({"html:div", "html:p", "html:body", "html:center"}) || isHeading(element);
}

bool holdsOnlyText(const xml::Element& element)
{
    for (const xml::Element& child : element) {
        const bool isInline = child.isAny({"html:span", "html:br", "html:b", "html:strong", "html:i", "html:em",
                                           "html:u", "html:s", "html:strike", "html:del", "html:font", "html:sub",
                                           "html:sup", "html:small", "html:code", "html:a", "html:label"});
        if (!child.is(xml::Element::characters) && !((isInline || isBlock(child)) && holdsOnlyText(child)))
            return false;
    }
    return true;
}

/// What a browser's own style sheet does to the element, as a style for it to inherit.
css::ComputedStyle withHtmlDefaults(const xml::Element& element, css::ComputedStyle style)
{
    static constexpr std::array headingSizes{2.0, 1.5, 1.17, 1.0, 0.83, 0.67};
    static constexpr std::array fontElementSizes{10.0, 13.0, 16.0, 18.0, 24.0, 32.0, 48.0};
    if (element.isAny({"html:b", "html:strong"}) || isHeading(element))
        style.fontWeight = 700;
    if (isHeading(element))
        style.fontSize *= headingSizes.at(static_cast<std::size_t>(element.text.back() - '1'));
    style.italic = style.italic || element.isAny({"html:i", "html:em"});
    style.fontSize /= element.is("html:small") ? 1.2 : 1;
    style.fontFamily = element.is("html:code") ? "monospace" : element.find("face").value_or(style.fontFamily);
    if (const auto size = element.is("html:font") ? syntax::parseNumber(element["size"]) : std::nullopt)
        style.fontSize = fontElementSizes.at(static_cast<std::size_t>(std::clamp(*size, 1.0, 7.0)) - 1);
    if (element.is("html:center") || element["align"] == "center")
        style.textAlign = css::TextAlign::Centre;
    style.rightToLeft = element.find("dir") ? element["dir"] == "rtl" : style.rightToLeft;
    return style;
}

class LabelReader {
public:
    LabelReader(const Scope& scope, const Rect& frame) : m_scope(scope), m_box(frame) {}

    /// `holdsAll`: nothing in the label stands beside it.
    void read(const xml::Element& element, const css::ComputedStyle& style, const TextRun& look, bool holdsAll)
    {
        for (const xml::Element& child : element) {
            if (child.is(xml::Element::characters))
                addCharacters(child.text, style, look);
            else if (child.is("html:br"))
                add(U'\n', look);
            else
                readChild(child, style, look, holdsAll && isOnlyChild(child));
        }
    }

    MaybeBuilt finish()
    {
        while (last() == U'\n' || last() == U' ') {
            if (m_text.runs.empty())
                return std::nullopt;
            dropLast();
        }
        joinLikeRuns(m_text);
        const Rect shown = m_box.place(m_text, m_wraps);
        Node label{.content = std::move(m_text)};
        if (m_background.alpha == 0)
            return Built{std::move(label), shown};
        const NodePtr backing = makeNode({.content = Shape{{}, {.fill = m_background}, RectangleForm{shown}}});
        return Built{{.content = Group{{backing, makeNode(std::move(label))}}}, shown};
    }

private:
    static bool isOnlyChild(const xml::Element& child)
    {
        if (child.parent->childCount != 1)
            return false;
        return syntax::trimmed(child.parent->content()).empty();
    }

    void readChild(const xml::Element& child, const css::ComputedStyle& parent, TextRun look, bool holdsAll)
    {
        const Reading::Visit visit(m_scope.reading, child);
        const auto style = std::make_unique<const css::ComputedStyle>(child, withHtmlDefaults(child, parent));
        if (!style->displayed)
            return;
        Scope scope = m_scope;
        scope.style = style.get();
        css::warnOfLostStyle(*style, true, scope.reading.warnings);
        if (holdsAll)
            m_box.enter(child, scope);
        if (const Color background = style->resolved(style->background); background.alpha > 0 && holdsAll)
            m_background = background;

        const Font outer = std::exchange(look.font, fontOf(scope));
        look.font.underline = outer.underline || style->decorations.underline || child.is("html:u");
        look.font.overline = outer.overline || style->decorations.overline;
        look.font.strikeOut =
            outer.strikeOut || style->decorations.strikeOut || child.isAny({"html:s", "html:strike", "html:del"});
        if (child.isAny({"html:sub", "html:sup"}))
            look.script = child.is("html:sub") ? ScriptPosition::Subscript : ScriptPosition::Superscript;
        look.style.fill = style->visible ? Paint(style->resolved(std::nullopt)) : NoPaint{};
        look.style.fillOpacity *= style->opacity;
        if (isBlock(child)) {
            look.anchor = sideOf(style->textAlign, style->rightToLeft);
            endLine();
        }
        read(child, *style, look, holdsAll);
        if (isBlock(child))
            endLine();
    }

    void addCharacters(std::string_view characters, const css::ComputedStyle& style, const TextRun& look)
    {
        m_scope.reading.spend({.bytes = characters.size()});
        for (char32_t code : toQString(characters).toUcs4()) {
            if (!style.settleSpace(code, last()))
                continue;
            if (m_text.runs.empty())
                takeParagraphStyle(style, look.font);
            add(inCase(code, style.letterCase, QChar::isSpace(last())), look);
        }
    }

    void takeParagraphStyle(const css::ComputedStyle& style, const Font& font)
    {
        const FontMeasures measures = typefaceOf(font)->measures();
        m_text.lineHeight = lineHeightOf(style).value_or(measures.ascent + measures.descent + measures.lineGap);
        m_text.direction = style.rightToLeft ? TextDirection::RightToLeft : TextDirection::LeftToRight;
        m_text.justified = style.textAlign == css::TextAlign::Justify;
        m_wraps = style.wrapsLines();
    }

    char32_t last() const { return m_text.runs.empty() ? U'\n' : m_text.runs.back().text.back().unicode(); }

    void dropLast()
    {
        m_text.runs.back().text.chop(1);
        if (m_text.runs.back().text.isEmpty())
            m_text.runs.pop_back();
    }

    void add(char32_t code, const TextRun& look)
    {
        m_scope.reading.spend({.characters = 1});
        if (code == U'\n' && last() == U' ')
            dropLast();
        if (m_text.runs.empty() || !continuesRun(m_text.runs.back(), look))
            m_text.runs.push_back(look);
        m_text.runs.back().text += QChar::fromUcs4(code);
    }

    void endLine()
    {
        if (last() == U'\n')
            return;
        TextRun look = m_text.runs.back();
        look.text.clear();
        add(U'\n', look);
    }

    const Scope& m_scope;
    LabelBox m_box;
    Text m_text{.runs = {}, .rules = TextRules::Css};
    bool m_wraps = true;
    Color m_background = Color::transparent();
};

} // namespace

bool isPlainLabel(const xml::Element& element) { return element.childCount > 0 && holdsOnlyText(element); }

MaybeBuilt convertLabel(const xml::Element& element, const Scope& scope)
{
    const Point corner = scope.point(element, "x", "y");
    const Point size = scope.point(element, "width", "height");
    LabelReader reader(scope, Rect::between(corner, corner + size));
    TextRun look{.font = fontOf(scope), .style = {.fill = scope.style->resolved(std::nullopt)}};
    look.anchor = sideOf(scope.style->textAlign, scope.style->rightToLeft);
    reader.read(element, *scope.style, look, true);
    return reader.finish();
}

} // namespace spandrel::io::svg::convert::elements::text
