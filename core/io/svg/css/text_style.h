#pragma once

#include "core/document/text.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::svg::css {

struct ComputedStyle;

/// The size of text that states none, as in Inkscape and librsvg.
inline constexpr double initialFontSize = 12;

enum class Spacing : std::uint8_t { Collapse, KeepSpaces, KeepLines };
enum class LetterCase : std::uint8_t { AsWritten, Upper, Lower, Capitalized };
enum class Baseline : std::uint8_t { Alphabetic, Middle, Central, Hanging, Mathematical, Top, Bottom };

struct Decorations {
    bool underline = false;
    bool overline = false;
    bool strikeOut = false;
};

struct InheritedTextStyle {
    std::string_view fontFamily = "serif";
    double fontSize = initialFontSize;
    double rootFontSize = initialFontSize;
    syntax::Length letterSpacing;
    syntax::Length wordSpacing;
    /// A percentage counts the size of the font that uses it. Zero is `normal`.
    syntax::Length lineHeight;
    int fontWeight = 400;
    TextAnchor textAnchor = TextAnchor::Start;
    TextAnchor textAlign = TextAnchor::Start;
    Spacing spacing = Spacing::Collapse;
    LetterCase letterCase = LetterCase::AsWritten;
    Baseline baseline = Baseline::Alphabetic;
    bool smoothText = true;
    bool italic = false;
    bool smallCaps = false;
    bool rightToLeft = false;
    bool vertical = false;

    Font font() const;
    /// What `lh` counts in, for text of that size.
    double lineHeightAt(double size) const;
};

struct OwnTextStyle {
    std::string_view shapeInside;
    syntax::Length inlineSize;
    syntax::Length baselineShift;
    Decorations decorations;
};

/// Turns relative lengths into those that children inherit, once all of an element's properties are set.
void settleTextLengths(ComputedStyle& style);

} // namespace spandrel::io::svg::css
