#include "core/io/image/png_filter.h"

#include <cstring>

namespace spandrel {

void filterPngRow(const std::uint8_t* row, const std::uint8_t* above, std::size_t size, std::size_t, std::uint8_t* out)
{
    using Bytes [[gnu::vector_size(16), gnu::aligned(1), gnu::may_alias]] = std::uint8_t;
    *out++ = 2;
    for (std::size_t i = 0; i < size; i += sizeof(Bytes))
        *reinterpret_cast<Bytes*>(out + i) =
            *reinterpret_cast<const Bytes*>(row + i) - *reinterpret_cast<const Bytes*>(above + i);
}

} // namespace spandrel
