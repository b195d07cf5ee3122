#pragma once

#include "core/fill/placement.h"
#include "core/geometry/cancellation.h"

namespace spandrel::fill {

enum class BucketMode : std::uint8_t { Shape, Pixel };
enum class PixelAlgorithm : std::uint8_t { Runs, Neighbours };

struct BucketSettings {
    static constexpr double widestGap = 1000;
    static constexpr int largestGrowth = 16;

    BucketMode mode = BucketMode::Shape;
    BucketOptions options = {};
    /// For pixel mode: how to fill, and by how many pixels to go on under soft edges.
    PixelAlgorithm algorithm = PixelAlgorithm::Runs;
    int growth = 0;
    /// The current layer. Zero lets the fill choose.
    NodeKey layer = 0;

    bool operator==(const BucketSettings&) const = default;
};

/// What a click would do, whatever the paint. All geometry is on the page.
struct FillPlan {
    Point seed;
    /// The region as it shows, to be filled even-odd.
    Path region = {};
    std::function<bool(Point)> holds = {};
    /// What shows at the seed, as 0xAARRGGBB.
    std::uint32_t color = 0;
    /// The region is a line rather than a space between lines.
    bool isLine = false;

    /// The region is all that shows of this shape's fill, so that just gets the new paint. Zero: there is no such one.
    NodeKey recoloured = 0;
    /// Otherwise a new shape. Its form's seed is `seed`.
    Path outline = {};
    Form form = {};
    FillPlace placement = {};

    /// For the user, if the result may surprise.
    QString note = {};
};

/// Any thread may call it. Throws Cancelled, or Failure if the click can fill nothing.
FillPlan planFill(const Document& document, Point seed, const BucketSettings& settings,
                  const std::atomic<bool>* cancelled = nullptr);

/// The colour that a bucket sees at a point of the page, with no antialiasing mixed in.
Color colorSeenAt(const Document& document, Point point);

} // namespace spandrel::fill
