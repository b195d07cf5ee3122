#pragma once

#include "core/io/load.h"

namespace spandrel::io::svg {

/// Reads SVG, gzipped or not, in any encoding that it declares. Linked files are looked for in `folder`, and not at
/// all if that is empty. Throws Failure with the place and the cause.
Loaded readSvg(const QByteArray& bytes, const QString& folder = {});

struct Losses {
    /// Those of readSvg().
    QStringList warnings;
    /// A line for each kind of thing that does not show in the picture, and so is no warning.
    QStringList unseen;
};

/// What the file holds that is gone once it has been read, and then written by `write`.
Losses lossesOfRewriting(const QByteArray& bytes, const QString& folder,
                         const std::function<QByteArray(const Document&)>& write);

} // namespace spandrel::io::svg
