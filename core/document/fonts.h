#pragma once

#include "core/document/text.h"

#include <QFont>

namespace spandrel::inline document {

/// Fonts need a QGuiApplication. A program that starts without one names a function that makes it, which is called
/// when the first text is met, on the thread that meets it.
void startFontsWith(void (*makeApplication)());

/// Glyphs are shaped at this size and scaled, so that text has the same proportions at every size.
inline constexpr int shapingSize = 2048;

/// The installed font that stands for `font`, unhinted, at `shapingSize` and without spacing or decorations.
/// Throws Failure if there is no QGuiApplication and no way to make one.
QFont shapingFont(const Font& font);

/// At the font's own size. Heights count upwards from the baseline, `descent` downwards.
struct FontMeasures {
    double ascent = 0;
    double descent = 0;
    double xHeight = 0;
    double capHeight = 0;
    double zeroWidth = 0;
    /// Of the middle of each line.
    double underlineHeight = 0;
    double strikeOutHeight = 0;
    double lineThickness = 0;
};

FontMeasures measuresOf(const Font& font);

} // namespace spandrel::inline document
