#include "core/document/text_geometry.h"

namespace spandrel::inline document {

TextGeometry::TextGeometry(const Text& text) : m_layout(text), m_isOnPath(text.isOnPath())
{
    const TextLine& lastLine = m_layout.lines().back();
    m_cells.reserve(static_cast<std::size_t>(lastLine.first) + lastLine.cells().size());
    for (const TextLine& line : m_layout.lines()) {
        // The cell at the end of the line before stays only if it is that of a line feed.
        m_cells.resize(static_cast<std::size_t>(line.first));
        m_cells.insert(m_cells.end(), line.cells().begin(), line.cells().end());
        for (CharacterCell& cell : std::span(m_cells).last(line.cells().size()))
            cell.line = line.number;
    }
}

const CharacterCell& TextGeometry::cell(int position) const
{
    return m_cells[static_cast<std::size_t>(std::clamp(position, 0, last()))];
}

TextGeometry::Caret TextGeometry::caret(int position) const
{
    const CharacterCell& at = cell(position);
    return {at.start + at.up, at.start + at.down};
}

int TextGeometry::nearest(Point point, int first, int last) const
{
    // Leaving a line costs far more than moving along it, so a click past a short line's end stays in that line.
    static constexpr double lineWeight = 1000;
    int best = first;
    double leastCost = std::numeric_limits<double>::infinity();
    for (int position = first; position <= last; ++position) {
        const CharacterCell& at = cell(position);
        const Point downwards = normalized(at.down - at.up);
        const Point offset = point - (at.start + lerp(at.up, at.down, 0.5));
        const double across = std::abs(dot(offset, downwards));
        const bool isLevel = !m_isOnPath && (downwards.x == 0 || downwards.y == 0);
        const double outside = std::max(across - distance(at.up, at.down) / 2, 0.0);
        const double cost = std::abs(cross(offset, downwards)) + outside * (isLevel ? lineWeight : 1) + across / 2;
        if (at.isCaretStop && cost < leastCost) {
            leastCost = cost;
            best = position;
        }
    }
    return best;
}

int TextGeometry::positionAt(Point point) const { return nearest(point, 0, last()); }

Path TextGeometry::selection(int from, int to) const
{
    // A line feed has no width, but should be seen to be selected.
    static constexpr double lineFeedShare = 0.2;
    std::vector<CharacterCell> stretches;
    for (int position = std::max(std::min(from, to), 0); position < std::min(std::max(from, to), last()); ++position) {
        CharacterCell at = cell(position);
        if (at.isCaretStop && at.start == at.end && cell(position + 1).line != at.line)
            at.end = at.start + perpendicular(at.up - at.down) * lineFeedShare;
        if (cross(at.end - at.start, at.down - at.up) < 0)
            std::swap(at.start, at.end);
        if (!stretches.empty() && distance(stretches.back().end, at.start) < 1e-9 && stretches.back().up == at.up)
            stretches.back().end = at.end;
        else if (at.start != at.end)
            stretches.push_back(at);
    }
    Path path;
    for (const CharacterCell& stretch : stretches)
        path.append(Path::polygon(stretch.corners()));
    return path;
}

int TextGeometry::next(int position) const
{
    position = std::clamp(position, -1, last() - 1) + 1;
    while (!cell(position).isCaretStop)
        ++position;
    return position;
}

int TextGeometry::previous(int position) const
{
    position = std::max(std::min(position - 1, last()), 0);
    while (position > 0 && !cell(position).isCaretStop)
        --position;
    return position;
}

int TextGeometry::lineStart(int position) const
{
    return static_cast<int>(std::ranges::lower_bound(m_cells, cell(position).line, {}, &CharacterCell::line) -
                            m_cells.begin());
}

int TextGeometry::lineEnd(int position) const
{
    const auto past = std::ranges::upper_bound(m_cells, cell(position).line, {}, &CharacterCell::line);
    return previous(static_cast<int>(past - m_cells.begin()));
}

int TextGeometry::onOtherLine(int position, int lines) const
{
    const int line = cell(position).line + lines;
    if (line < 0 || line > m_cells.back().line)
        return line < 0 ? 0 : last();
    const auto first =
        static_cast<int>(std::ranges::lower_bound(m_cells, line, {}, &CharacterCell::line) - m_cells.begin());
    const Point downwards = normalized(cell(first).down - cell(first).up);
    const Point from = cell(position).start;
    return nearest(from + downwards * dot(cell(first).start - from, downwards), first, lineEnd(first));
}

} // namespace spandrel::inline document
