#pragma once

#include "core/document/node.h"

namespace spandrel::inline document {

/// The image's own data or, if only its ink shows, that. The ink is found once for each file. Throws Cancelled.
const std::shared_ptr<const ImageData>& shownData(const Image& image);

} // namespace spandrel::inline document
