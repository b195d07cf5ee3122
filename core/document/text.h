#pragma once

#include "core/document/node_list.h"
#include "core/document/shape.h"

#include <QStringList>

namespace spandrel::inline document {

/// An OpenType feature or a variable font's axis, such as `smcp` or `wght`.
struct FontSetting {
    QString tag;
    double value = 1;

    bool operator==(const FontSetting&) const = default;
};

struct Font {
    /// In order of preference; CSS's generic names count.
    QStringList families = {QStringLiteral("sans-serif")};
    double size = 16;
    /// From 100 to 900, as in CSS.
    int weight = 400;
    bool italic = false;
    bool underline = false;
    bool overline = false;
    bool strikeOut = false;
    double letterSpacing = 0;
    double wordSpacing = 0;
    /// Chooses among the family's condensed and expanded faces. A percentage, as CSS's `font-stretch`.
    double width = 100;
    std::vector<FontSetting> features = {};
    /// These overrule `weight`, `width` and `italic`.
    std::vector<FontSetting> axes = {};

    bool operator==(const Font&) const = default;
};

/// Start is the left or the top, whichever way the text reads.
enum class TextAnchor : std::uint8_t { Start, Middle, End };
enum class ScriptPosition : std::uint8_t { Normal, Superscript, Subscript };
/// In a column. Mixed: ideographs stand upright and other letters lie on their side.
enum class GlyphOrientation : std::uint8_t { Mixed, Upright, Sideways };
enum class TextDecoration : std::uint8_t { Underline, Overline, StrikeOut };

/// The style of a decoration that is not painted like its letters.
struct DecorationStyle {
    TextDecoration line = TextDecoration::Underline;
    Style style;

    bool operator==(const DecorationStyle&) const = default;
};

/// Characters that share a font and a style.
struct TextRun {
    /// A line feed starts a new line under the start of the last.
    QString text;
    Font font;
    Style style;
    /// Where the baseline starts. Without them the run follows the one before, or starts at the origin.
    /// In a text that wraps, only the first run's count.
    std::optional<double> x;
    std::optional<double> y;
    /// Moves this run and those that follow it.
    Point shift;
    /// Moves this run alone, upwards.
    double baselineShift = 0;
    /// Turns each glyph, in radians.
    double glyphAngle = 0;
    /// Counts in the run that starts a paragraph or has a position.
    TextAnchor anchor = TextAnchor::Start;
    /// Scales the glyphs and their advances along the line.
    double stretch = 1;
    ScriptPosition script = ScriptPosition::Normal;
    std::vector<DecorationStyle> decorationStyles = {};
    GlyphOrientation orientation = GlyphOrientation::Mixed;

    bool operator==(const TextRun&) const = default;
};

/// Which typesetting rules a text was made under. New texts get `Css`; `Original` keeps older ones as they looked.
///
///                    Original                               Css
///  Line spacing      by the size of the line feed           by the largest letters of both lines
///  Underline         hangs from the font's position         is centred on it
///  Letter spacing    parts all letters                      leaves joined scripts joined
///  A missing bold    stays regular                          is made up
///  Emoji             from the named font if it has them     in colour if any font has them
///  After an anchored run, the pen is at its anchored end    is where it would be without the anchor
enum class TextRules : std::uint8_t { Original, Css };

/// Auto: each paragraph reads as its first letter does.
enum class TextDirection : std::uint8_t { Auto, LeftToRight, RightToLeft };
/// The vertical ones are named by the way in which columns follow each other.
enum class WritingMode : std::uint8_t { Horizontal, VerticalRightToLeft, VerticalLeftToRight };
/// Lines end only at line feeds, wrap at a width, fill shapes one after the other, or run along a path.
enum class TextFlow : std::uint8_t { Lines, Box, Shapes, Path };

/// A path that a text runs along, or a shape that it fills.
struct TextGuide {
    /// In the text's own coordinates.
    Path path;
    /// The shape that `path` is kept like, if any; see text_guides.h.
    NodeKey source = 0;
    /// From that shape's own coordinates to the text's.
    Transform placement = {};

    bool operator==(const TextGuide&) const = default;
};

struct Text {
    std::vector<TextRun> runs;
    /// In font sizes.
    double lineHeight = 1.25;
    TextRules rules = TextRules::Original;
    /// Each line is at least as tall as one of this font size.
    double strut = 0;
    TextDirection direction = TextDirection::Auto;
    WritingMode writingMode = WritingMode::Horizontal;
    TextFlow flow = TextFlow::Lines;
    /// The first run's position is the box's left, middle or right, as its anchor says, on the first baseline.
    double boxWidth = 0;
    /// Wrapped lines are filled out to both sides, but for a paragraph's last.
    bool justified = false;
    std::vector<TextGuide> guides = {};
    /// Between a shape's outline and the text in it.
    double padding = 0;
    /// Where the text is anchored on its path, as a share of the path's length in the direction of reading.
    double pathStart = 0;
    /// It runs the other way, and so on the other side.
    bool pathFlipped = false;

    bool wraps() const { return flow == TextFlow::Box || (flow == TextFlow::Shapes && !guides.empty()); }
    bool isOnPath() const { return flow == TextFlow::Path && !guides.empty(); }
    bool isVertical() const { return writingMode != WritingMode::Horizontal; }
    bool operator==(const Text&) const = default;
};

} // namespace spandrel::inline document
