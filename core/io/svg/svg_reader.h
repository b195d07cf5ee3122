#pragma once

#include "core/io/load.h"

namespace spandrel::io::svg {

/// Reads SVG, gzipped or not, in any encoding that it declares. Linked files are looked for in `folder`, and not at
/// all if that is empty. Throws Failure with the place and the cause.
Loaded readSvg(const QByteArray& bytes, const QString& folder = {});

} // namespace spandrel::io::svg
