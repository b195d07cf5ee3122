#pragma once

#include "core/document/text.h"

namespace spandrel::inline document {

/// The runs' characters, joined. A position in a text is an index into this string, from 0 to its size.
QString plainText(const Text& text);

/// The room that one UTF-16 unit of plainText() takes, in the text's own coordinates.
struct CharacterCell {
    /// On the baseline, before and after the character in reading order.
    Point start;
    Point end;
    /// From the baseline to the top and to the bottom of the cell.
    Point up;
    Point down;
    int line = 0;
    /// False inside a surrogate pair and before a combining mark.
    bool isCaretStop = true;

    Ring corners() const { return {start + up, end + up, end + down, start + down}; }
};

/// Where the characters of a text lie, for carets, selections and clicks. It lays the text out once, when made.
class TextGeometry {
public:
    struct Caret {
        Point top;
        Point bottom;
    };

    explicit TextGeometry(const Text& text);

    /// One for each position; the last has no width.
    std::span<const CharacterCell> cells() const { return m_cells; }

    /// Positions out of range are clamped. An empty text has a caret too, as tall as its first run's font.
    Caret caret(int position) const;
    /// The caret stop nearest to a point.
    int positionAt(Point point) const;
    /// Covers the characters between two positions, given in either order. Fill it by the non-zero rule.
    Path selection(int from, int to) const;

    /// The neighbouring caret stops; they stay put at the ends.
    int next(int position) const;
    int previous(int position) const;
    int lineStart(int position) const;
    int lineEnd(int position) const;
    /// The nearest position `lines` further down, or up if that is negative.
    int onOtherLine(int position, int lines) const;

private:
    const CharacterCell& cell(int position) const;
    int last() const { return static_cast<int>(m_cells.size()) - 1; }
    int nearest(Point point, int first, int last) const;

    std::vector<CharacterCell> m_cells;
};

} // namespace spandrel::inline document
