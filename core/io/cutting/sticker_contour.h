#pragma once

#include "core/document/document.h"

namespace spandrel::io::cutting {

/// A smooth closed line at a distance round the art on the first page, with no holes. Pieces of art that are more than
/// twice as far apart each get their own. It watches the CancellationScope.
Path stickerContour(const Document& page, double distance);

} // namespace spandrel::io::cutting
