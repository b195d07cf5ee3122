#pragma once

#include "core/document/fonts.h"
#include "core/document/text_geometry.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

namespace spandrel::testing {

/// In the one family that the tests can count on.
inline Text textSaying(const QString& words, double size = 10)
{
    return {.runs = {{words, {.families = {"DejaVu Sans"}, .size = size}}}, .rules = TextRules::Css};
}

inline Text boxSaying(const QString& words, double width)
{
    Text text = textSaying(words);
    text.flow = TextFlow::Box;
    text.boxWidth = width;
    return text;
}

inline Text guidedText(const QString& words, TextFlow flow, const Path& path)
{
    Text text = textSaying(words);
    text.flow = flow;
    text.guides = {{path}};
    return text;
}

inline QStringList wordsByLine(const Text& text)
{
    const TextLayout layout(text);
    QStringList lines;
    for (const TextLine& line : layout.lines())
        lines.append(plainText(text).mid(line.first, line.length));
    return lines;
}

inline Rect inkBox(const Text& text) { return TextLayout(text).ink().bounds; }

inline bool areAlike(const Rect& a, const Rect& b, double tolerance = 1e-6)
{
    return a.grown(tolerance).contains(b) && b.grown(tolerance).contains(a);
}

} // namespace spandrel::testing
