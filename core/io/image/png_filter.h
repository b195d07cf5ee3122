#pragma once

#include <cstddef>
#include <cstdint>

namespace spandrel {

/// How far before and after a row filterPngRow() reaches. The bytes before have to be zero.
inline constexpr std::size_t pngRowMargin = 16;

/// Writes the number of the filter that suits the row, then the filtered row, and rubbish into the margin after it.
void filterPngRow(const std::uint8_t* row, const std::uint8_t* above, std::size_t size, std::size_t pixelSize,
                  std::uint8_t* out);

} // namespace spandrel
