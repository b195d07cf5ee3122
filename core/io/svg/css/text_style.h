#pragma once

#include "core/document/text.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::svg::css {

struct ComputedStyle;

/// The size of text that states none, as in Inkscape and librsvg.
inline constexpr double initialFontSize = 12;

/// `white-space`, and with KeepSpaces `xml:space`.
enum class Spacing : std::uint8_t { Collapse, CollapseUnwrapped, KeepSpaces, KeepLines, KeepAll, KeepAllUnwrapped };
enum class TextAlign : std::uint8_t { Start, End, Left, Right, Centre, Justify };
enum class Bidi : std::uint8_t { Normal, Embed, Isolate, Override, PlainText };
enum class LetterCase : std::uint8_t { AsWritten, Upper, Lower, Capitalized };
enum class Baseline : std::uint8_t { Alphabetic, Middle, Central, Hanging, Mathematical, Ideographic, Top, Bottom };

struct Decorations {
    bool underline = false;
    bool overline = false;
    bool strikeOut = false;
};

struct BaselineShift {
    syntax::Length length = {};
    /// The font says how far these go.
    ScriptPosition script = ScriptPosition::Normal;
};

struct InheritedTextStyle {
    std::string_view fontFamily = "serif";
    /// Keywords of `font-variant` and of its longhands.
    std::string_view variantCaps;
    std::string_view variantLigatures;
    std::string_view variantNumeric;
    std::string_view variantPosition;
    std::string_view variantEastAsian;
    std::string_view featureSettings;
    std::string_view variationSettings;
    /// SVG 1.1's `kerning`: a length in place of the font's own. Empty for `auto`.
    std::string_view kerning;
    double fontWidth = 100;
    /// The x-height that the size is adjusted to, in font sizes, or zero.
    double fontSizeAdjust = 0;
    double fontSize = initialFontSize;
    double rootFontSize = initialFontSize;
    syntax::Length letterSpacing;
    syntax::Length wordSpacing;
    /// A percentage counts the size of the font that uses it. Zero is `normal`.
    syntax::Length lineHeight;
    int fontWeight = 400;
    TextAnchor textAnchor = TextAnchor::Start;
    TextAlign textAlign = TextAlign::Start;
    WritingMode writingMode = WritingMode::Horizontal;
    GlyphOrientation orientation = GlyphOrientation::Mixed;
    /// From `glyph-orientation-horizontal`: clockwise, from 0 to 3.
    std::uint8_t quarterTurns = 0;
    /// The writing mode has a name from SVG 1.1.
    bool hasOldWritingMode = false;
    Spacing spacing = Spacing::Collapse;
    LetterCase letterCase = LetterCase::AsWritten;
    Baseline baseline = Baseline::Alphabetic;
    bool smoothText = true;
    bool italic = false;
    bool kerns = true;
    bool rightToLeft = false;

    Font font() const;
    bool collapsesSpaces() const;
    bool wrapsLines() const { return spacing != Spacing::CollapseUnwrapped && spacing != Spacing::KeepAllUnwrapped; }
    /// Turns white space into what it counts as after `previous`. False if that is nothing.
    bool settleSpace(char32_t& code, char32_t previous) const;
    /// What `lh` counts in, for text of that size.
    double lineHeightAt(double size) const;
};

struct OwnTextStyle {
    std::string_view shapeInside;
    syntax::Length inlineSize;
    syntax::Length shapePadding;
    BaselineShift baselineShift;
    Bidi bidi = Bidi::Normal;
    Decorations decorations;
};

/// Turns relative lengths into those that children inherit, once all of an element's properties are set.
void settleTextLengths(ComputedStyle& style);

} // namespace spandrel::io::svg::css
