#pragma once

#include "core/document/swatches.h"

#include <QString>
#include <vector>

namespace spandrel::io {

struct PaletteColor {
    Color color;
    QString name;
};

struct Palette {
    static constexpr std::size_t mostSwatches = 16'384;

    QString name;
    /// How many swatches its author put in a row; zero if that is free.
    int columns = 0;
    std::vector<PaletteColor> swatches;
};

/// Reads a GIMP palette (.gpl). Throws Failure with the line and the cause.
Palette readPalette(const QByteArray& bytes);
/// The text of a GIMP palette. Alpha is left out.
QByteArray writePalette(const Palette& palette);
/// Its colours are linked to the swatches.
Palette paletteOf(const Swatches& swatches, const QString& name = {});
/// A palette with no name gets the file's. Throws Failure with the file's name too.
Palette loadPalette(const QString& path);

} // namespace spandrel::io
