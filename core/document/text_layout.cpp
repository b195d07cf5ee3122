#include "core/document/text_layout.h"

#include "core/document/typesetting/flow.h"
#include "core/document/typesetting/ink.h"

#include <unordered_map>

namespace spandrel::inline document {

std::span<const CharacterCell> TextLine::cells() const { return content->cells; }

const TextInk& TextLine::ink() const
{
    static const TextInk none;
    return isHidden ? none : content->ink.get([&] { return typesetting::inkOf({this, 1}); });
}

double TextLine::width() const
{
    double sum = 0;
    for (const CharacterCell& cell : cells())
        sum += distance(cell.start, cell.end);
    return sum;
}

TextLayout::TextLayout(const Text& text) : m_lines(typesetting::linesOf(text.runs.empty() ? Text{{TextRun{}}} : text))
{
    for (const TextLine& line : m_lines) {
        m_hiddenCount += line.isHidden ? line.content->letterCount : line.content->offTrackCount;
        if (!line.isHidden)
            m_cellBounds = m_cellBounds.united(line.content->cellBounds);
    }
    // A text that shows nothing can still be found.
    if (m_cellBounds.isEmpty() && !text.guides.empty())
        m_cellBounds = text.guides.front().path.bounds();
    m_frame = m_cellBounds;
    if (const Point start = m_lines.front().origin; text.flow == TextFlow::Box && text.isVertical())
        m_frame = {m_frame.left, start.y, m_frame.right, start.y + text.boxWidth};
    else if (text.flow == TextFlow::Box)
        m_frame = {start.x, m_frame.top, start.x + text.boxWidth, m_frame.bottom};
}

const TextInk& TextLayout::ink() const
{
    return m_ink.get([&] { return typesetting::inkOf(m_lines); });
}

std::vector<std::vector<PlacedGlyph>> TextLayout::glyphs() const
{
    std::vector<std::vector<PlacedGlyph>> glyphs;
    typesetting::inkOf(m_lines, &glyphs);
    return glyphs;
}

std::vector<Rect> TextLayout::differencesFrom(const TextLayout& other) const
{
    std::unordered_map<const TextInk*, int> surplus;
    for (const TextLine& line : m_lines)
        ++surplus[&line.ink()];
    for (const TextLine& line : other.m_lines)
        --surplus[&line.ink()];
    std::vector<Rect> areas;
    for (const TextLayout* layout : {&other, this})
        for (const TextLine& line : layout->m_lines)
            if (surplus[&line.ink()] != 0 && !line.ink().bounds.isEmpty())
                areas.push_back(line.ink().bounds);
    return areas;
}

} // namespace spandrel::inline document
