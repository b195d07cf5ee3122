#pragma once

#include "core/document/parts.h"
#include "core/document/tree.h"

namespace spandrel::edit {

/// At the end, under its own name or, if that is taken, with a number after it. Throws Failure past the limit.
Swatches withSwatchAdded(const Swatches& swatches, Swatch swatch);

/// Throws Failure if the name is empty or another swatch has it.
Document withSwatchRenamed(const Document& document, SwatchKey key, const QString& name);
/// All that uses it follows, and no node changes.
Document withSwatchColor(const Document& document, SwatchKey key, Color color);
/// What used it keeps its colour.
Document withSwatchRemoved(const Document& document, SwatchKey key);

// The functions below work on the nodes and the originals of the copies among them, or with no keys on the whole
// drawing. They leave out what is locked, and the content of clips and masks. Colours that differ only in alpha count
// as one.

struct ColorUse {
    /// Opaque. It is linked if the paints use a swatch.
    Color color;
    int count = 0;
};

/// Those of fills, strokes, gradient stops, corners and pattern tiles, the most used first.
std::vector<ColorUse> colorsIn(const Document& document, const KeySet& keys);

struct ColorReplacement {
    Color from;
    Color to;
};

/// Each paint keeps its alpha. In the whole drawing, a swatch's colour is replaced in the swatch itself.
Document withColorsReplaced(const Document& document, const KeySet& keys,
                            std::span<const ColorReplacement> replacements);

/// Makes a swatch of each of the colours that is not one yet, and links the paints that have it. It is named by its
/// hex code.
Document withSwatchesMade(const Document& document, const KeySet& keys, std::span<const Color> colors);

} // namespace spandrel::edit
