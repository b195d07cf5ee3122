#include "core/io/vector/traps.h"

#include "core/io/vector/shared_borders.h"

namespace spandrel::io::vector {

Document withSeamsTrapped(const Document& page) { return withSharedBordersBacked(page); }

} // namespace spandrel::io::vector
