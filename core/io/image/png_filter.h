#pragma once

#include <cstddef>
#include <cstdint>

namespace spandrel::io::image {

/// Those of PNG's filters that pay, by their numbers.
enum class PngFilter : std::uint8_t { None = 0, Up = 2, Paeth = 4 };

/// How far before and after a row filterPngRow() reaches. The bytes before have to be zero.
inline constexpr std::size_t pngRowMargin = 16;

/// Writes the filter's number, then the filtered row, and rubbish into the margin after it.
void filterPngRow(PngFilter filter, const std::uint8_t* row, const std::uint8_t* above, std::size_t size,
                  std::size_t pixelSize, std::uint8_t* out);

} // namespace spandrel::io::image
