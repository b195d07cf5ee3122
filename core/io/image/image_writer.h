#pragma once

#include "core/io/image/picture.h"

namespace spandrel::io::image {

/// Renders the picture into a file of a raster format. Throws Failure with the cause, or Cancelled.
void writePicture(Picture& picture, FileFormat format, const ExportOptions& options, QIODevice& device);

} // namespace spandrel::io::image
