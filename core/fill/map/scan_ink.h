#pragma once

#include "core/color/bitmap.h"
#include "core/fill/map/rings.h"

#include <memory>

namespace spandrel::fill::map {

/// The lines in a scan or a photo of line art.
struct ScanInk {
    /// In the image's pixels, each with its box.
    Rings rings;
    std::vector<Rect> boxes;
    Color color;
    /// Otherwise the ink is on transparency.
    bool isOnPaper = false;
};

/// Null if the image is no line art. The result is kept for as long as the bitmap lives. Any thread may call it.
/// Watches the CancellationScope.
std::shared_ptr<const ScanInk> scanInkOf(const std::shared_ptr<const Bitmap>& image);

} // namespace spandrel::fill::map
