#pragma once

#include "core/document/document.h"

namespace spandrel::io {

/// All that would be lost if the drawing were saved over the SVG file at `path`, a line for each kind of thing: what
/// the file holds that we do not keep, and what the drawing holds that SVG does not. Throws Failure.
QStringList lossesOfOverwritingSvg(const QString& path, const Document& drawing);

} // namespace spandrel::io
