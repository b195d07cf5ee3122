#pragma once

#include "core/document/memo.h"
#include "core/document/typeface.h"

namespace spandrel::inline document {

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
    bool rightToLeft = false;

    Ring corners() const { return {start + up, end + up, end + down, start + down}; }
};

struct PlacedGlyph {
    TypefacePtr face;
    std::uint32_t id = 0;
    /// From the coordinates of Typeface::outline() to the text's own. It includes the font size.
    Transform transform;
    /// What it stands for. Where several glyphs make one character, the first has it and the others are empty.
    QString characters;
    /// It is drawn by its colour layers, not by its outline.
    bool isColored = false;
};

/// What some lines paint.
struct TextInk {
    /// Back to front. A shape holds plain glyphs, or decorations, or one layer of a colour glyph.
    std::vector<Shape> shapes;
    /// Around the shapes and their strokes.
    Rect bounds;
    std::size_t points = 0;
};

namespace typesetting {
struct Line;
}

/// A line, or as much of one as lies between two runs with positions of their own.
struct TextLine {
    /// Its place in plainText(). The line feed that may end it is not counted.
    int first = 0;
    int length = 0;
    int number = 0;
    bool rightToLeft = false;
    /// No shape had room for it.
    bool isHidden = false;
    /// Where its baseline would start if it were neither anchored nor bent.
    Point origin;
    /// Layouts share the lines that they have in common.
    std::shared_ptr<const typesetting::Line> content;

    /// One for each of its characters, and one for its end. Their `line` is not set.
    std::span<const CharacterCell> cells() const;
    const TextInk& ink() const;
    /// Along its baseline, however that is bent.
    double width() const;
};

/// A text, set. Any thread may make one and use it. While one lives, laying out a text that differs only in places
/// costs about as much as those places.
class TextLayout {
public:
    explicit TextLayout(const Text& text);

    std::span<const TextLine> lines() const { return m_lines; }
    /// The box around the cells of the characters that show.
    const Rect& cellBounds() const { return m_cellBounds; }
    /// The same, but as wide as the text's box if it has one.
    const Rect& frame() const { return m_frame; }
    /// How many characters, other than spaces, are past the end of the path or have no room in the shapes.
    int hiddenCount() const { return m_hiddenCount; }

    /// All lines together, with as few shapes as their styles allow.
    const TextInk& ink() const;
    /// For each of ink()'s shapes, the glyphs that it is made of, spaces included, from left to right in each line.
    /// A decoration has none, and a colour glyph is listed with its first layer.
    std::vector<std::vector<PlacedGlyph>> glyphs() const;
    /// Boxes round the ink of the lines that only one of the two has.
    std::vector<Rect> differencesFrom(const TextLayout& other) const;

private:
    std::vector<TextLine> m_lines;
    Rect m_cellBounds;
    Rect m_frame;
    int m_hiddenCount = 0;
    Memo m_ink;
};

} // namespace spandrel::inline document
