#pragma once

#include "core/io/svg/convert/scope.h"

#include <deque>

namespace spandrel::io::svg::convert::elements::text {

/// An element inside a text, or the text itself.
struct TextSpan {
    const xml::Element* element = nullptr;
    css::ComputedStyle style;
    /// A run with no characters and no paint.
    TextRun look;
    float opacity = 1;
    /// The `textPath` that it is or lies in.
    const TextSpan* onPath = nullptr;
    /// Its letters, with those of the spans inside it.
    std::size_t first = 0;
    std::size_t end = 0;
};

/// A character that SVG's lists of positions can address.
struct Letter {
    char32_t code = 0;
    const TextSpan* span = nullptr;
    std::optional<double> x = {};
    std::optional<double> y = {};
    Point shift = {};
    double angle = 0;
    /// Added to the letter spacing.
    double stretch = 0;
};

/// The content of a `text` or `flowRoot` element, with white space settled and positions handed out.
struct Letters {
    Letters(const xml::Element& element, const Scope& scope);
    Q_DISABLE_COPY_MOVE(Letters)
    ~Letters() = default;

    /// In document order, so each comes before those inside it.
    std::deque<TextSpan> spans;
    std::vector<Letter> all;
};

/// Neighbouring letters that need nothing of their own share a run. `spanOfRun` gets the span of each.
Text textOf(std::span<const Letter> letters, std::vector<const TextSpan*>* spanOfRun = nullptr);

/// These move letters by the means that any text has: spacing, positions, angles and line feeds.
void applyTextLengths(Letters& letters, const Scope& scope);
void followPaths(Letters& letters, const Scope& scope);
void wrapLines(Letters& letters, const Scope& scope);
/// For a node that is turned a quarter clockwise.
void setInColumns(Letters& letters);

} // namespace spandrel::io::svg::convert::elements::text
