#pragma once

#include "core/trace/tint.h"

namespace spandrel::trace {

/// The colours of the image's areas and lines, without the mixtures on their edges, the most used first. There are
/// `most` at the most, besides transparency. With zero, there are as many as stand out clearly.
std::vector<Tint> paletteOf(const Bitmap& image, std::size_t most);

std::size_t nearestIn(const std::vector<Tint>& palette, const Tint& tint);

} // namespace spandrel::trace
