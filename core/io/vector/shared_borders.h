#pragma once

#include "core/document/document.h"

namespace spandrel::io::vector {

/// The same picture, prepared for viewers that let the background through where two shapes only touch.
///
/// Where opaque shapes of one group have swatches and the very same segments, as traced regions do, a line in the
/// colour of the lower goes under both. It is clipped to the shapes, so it shows nowhere else.
Document withSharedBordersBacked(const Document& document);

} // namespace spandrel::io::vector
