#pragma once

#include "core/document/shape.h"

#include <QStringList>

namespace spandrel::inline document {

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

    bool operator==(const Font&) const = default;
};

enum class TextAnchor : std::uint8_t { Start, Middle, End };

/// Characters that share a font and a style.
struct TextRun {
    /// A line feed starts a new line under the start of the last.
    QString text;
    Font font;
    Style style;
    /// Where the baseline starts. Without them the run follows the one before, or starts at the origin.
    std::optional<double> x;
    std::optional<double> y;
    /// Moves this run and those that follow it.
    Point shift;
    /// Moves this run alone, upwards.
    double baselineShift = 0;
    /// Turns each glyph, in radians.
    double glyphAngle = 0;
    /// Counts in the run that starts a line or has a position.
    TextAnchor anchor = TextAnchor::Start;
};

struct Text {
    std::vector<TextRun> runs;
    /// In font sizes.
    double lineHeight = 1.25;
};

} // namespace spandrel::inline document
