#pragma once

#include "core/color/bitmap.h"

#include <optional>

namespace spandrel::trace {

/// Each pixel that differs from its surroundings by no more than the image's grain takes their mean. Without that, a
/// border in a slow gradient is a broad band of specks. Nothing if the image has no grain.
std::optional<Bitmap> withoutGrain(const Bitmap& image);

} // namespace spandrel::trace
