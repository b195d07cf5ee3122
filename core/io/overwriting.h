#pragma once

#include "core/io/svg/svg_reader.h"

namespace spandrel::io {

/// What the SVG file at `path` holds that opening and saving it would drop. Throws Failure.
svg::Losses lossesOfSavingAgain(const QString& path);
/// All of that, and what the drawing holds that SVG cannot.
QStringList lossesOfOverwritingSvg(const QString& path, const Document& drawing);

} // namespace spandrel::io
