#pragma once

#include "core/io/load.h"

namespace spandrel::io::svg {

/// Reads SVG, gzipped or not, in any encoding that it declares. Linked files are looked for in `folder`, and not at
/// all if that is empty. Throws Failure with the place and the cause.
Loaded readSvg(const QByteArray& bytes, const QString& folder = {});

/// What the file holds that is gone once it has been read, and then written by `write`: the warnings of readSvg(),
/// and a line for each other kind of thing.
QStringList lossesOfRewriting(const QByteArray& bytes, const QString& folder,
                              const std::function<QByteArray(const Document&)>& write);

} // namespace spandrel::io::svg
