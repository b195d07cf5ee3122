#pragma once

#include "core/document/document.h"

namespace spandrel::io::vector {

/// The same picture, in which each opaque shape runs a little under the opaque shapes in front that it touches, as a
/// printer's trap does. A viewer that smooths each shape by itself then lets no background through between them.
Document withSeamsTrapped(const Document& page);

} // namespace spandrel::io::vector
