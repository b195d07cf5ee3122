#pragma once

#include "core/io/palette.h"

#include <QStringList>

namespace spandrel::ui::panels::style {

/// The files of our own palettes, and then of those that the user has imported.
QStringList paletteFiles();

/// The default palette if the chosen one can no longer be read.
io::Palette chosenPalette();
QString chosenPaletteFile();
void choosePalette(const QString& file);

/// Keeps a copy of a GIMP palette and chooses it. Throws Failure if it cannot be read or kept.
void importPalette(const QString& path);

} // namespace spandrel::ui::panels::style
