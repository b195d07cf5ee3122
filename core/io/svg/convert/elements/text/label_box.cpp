#include "core/io/svg/convert/elements/text/label_box.h"

#include "core/document/fonts.h"
#include "core/document/text_characters.h"
#include "core/document/text_layout.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

std::string_view declaredIn(const xml::Element& element, xml::Name name)
{
    std::string_view value;
    for (const xml::Attribute& declaration : element.declarations)
        value = declaration.name == name ? syntax::trimmed(declaration.value) : value;
    return value;
}

double alignmentShare(std::string_view value)
{
    return value.ends_with("center") ? 0.5 : value.ends_with("end") ? 1 : 0;
}

} // namespace

void LabelBox::enter(const xml::Element& element, const Scope& scope)
{
    const Scope inner = scope.measuredIn(m_box);
    const auto length = [&](xml::Name name, Axis axis) { return inner.pixels(declaredIn(element, name), axis); };
    // A shorthand lists the top, the right, the bottom and the left; a missing one is like its opposite.
    const auto side = [&](xml::Name shorthand, xml::Name own, std::size_t index) {
        const std::vector<std::string_view> listed = syntax::splitList(declaredIn(element, shorthand), " ");
        while (index >= listed.size() && index > 0)
            index = index == 3 ? 1 : 0;
        const double fromList = listed.empty() ? 0 : inner.pixels(listed[index], Axis::X).value_or(0);
        return length(own, Axis::X).value_or(fromList);
    };
    Rect box{m_box.left + side("margin", "margin-left", 3) + side("padding", "padding-left", 3),
             m_box.top + side("margin", "margin-top", 0) + side("padding", "padding-top", 0),
             m_box.right - side("margin", "margin-right", 1) - side("padding", "padding-right", 1), m_box.bottom};
    box.right = std::max(box.left, box.left + length("width", Axis::X).value_or(box.width()));
    box.bottom = std::max(box.top, box.top + length("height", Axis::Y).value_or(box.height()));
    // What a flex container holds is as large as its text, wherever its own box would lie.
    if (!m_alignment)
        m_box = box;
    if (!m_alignment && declaredIn(element, "display").ends_with("flex"))
        m_alignment = Point{alignmentShare(declaredIn(element, "justify-content")),
                            alignmentShare(declaredIn(element, "align-items"))};
}

Rect LabelBox::place(Text& text, bool wraps) const
{
    TextRun& first = text.runs.front();
    first.x = m_box.left + shareOf(first.anchor) * m_box.width();
    first.y = 0;
    // The box was measured round the words in the author's font, and ours may be wider: a word is never split.
    if (wraps) {
        Text words = text;
        for (TextRun& run : words.runs)
            run.text.replace(u' ', u'\n');
        text.flow = TextFlow::Box;
        text.boxWidth = std::max(m_box.width(), TextLayout(words).cellBounds().width());
    }
    const TextLayout layout(text);
    const FontMeasures measures = measuresOf(first.font);
    const double halfLeading = (text.lineHeight * first.font.size - measures.ascent - measures.descent) / 2;
    const Rect lines = layout.cellBounds().grown(Point{0, halfLeading});
    Point move{0, m_box.top - lines.top};
    if (m_alignment)
        move = {m_box.left - lines.left + m_alignment->x * (m_box.width() - lines.width()),
                move.y + m_alignment->y * (m_box.height() - lines.height())};
    first.x = *first.x + move.x;
    first.y = move.y;
    return lines.moved(move);
}

} // namespace spandrel::io::svg::convert::elements::text
