#pragma once

#include "core/document/text_characters.h"
#include "core/document/text_layout.h"

namespace spandrel::inline document {

/// Where the characters of a text lie, for carets, selections and clicks. It lays the text out once, when made.
class TextGeometry {
public:
    struct Caret {
        Point top;
        Point bottom;
    };

    explicit TextGeometry(const Text& text);

    const TextLayout& layout() const { return m_layout; }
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

    TextLayout m_layout;
    std::vector<CharacterCell> m_cells;
    bool m_isOnPath;
};

} // namespace spandrel::inline document
