#pragma once

#include "core/document/text.h"

namespace spandrel::inline document {

/// Characters of one line that share a font.
struct ShapingSpan {
    QStringView text;
    const Font* font = nullptr;
};

struct ShapedGlyph {
    std::shared_ptr<const Path> outline;
    /// From the left end of its cluster's baseline.
    Point offset;
};

/// What a reader takes for one character. Lengths are in font sizes.
struct Cluster {
    /// Its place in the line's characters, and the span that it begins in.
    int first = 0;
    int length = 0;
    std::size_t span = 0;
    double advance = 0;
    bool rightToLeft = false;
    /// A ligature belongs to the first of its clusters.
    std::vector<ShapedGlyph> glyphs = {};
};

/// Shapes one line, with fallback fonts and kerning across spans of one face, and returns its clusters from left to
/// right. `separable`: no ligatures, because the letters will be moved apart.
std::vector<Cluster> shapeLine(std::span<const ShapingSpan> spans, bool separable);

} // namespace spandrel::inline document
