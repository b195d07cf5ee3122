#pragma once

#include "core/color/bitmap.h"
#include "core/color/color.h"
#include "core/color/intensity_levels.h"
#include "core/geometry/overlay/overlay.h"
#include "core/geometry/step_observer.h"
#include "core/scan/fixed_point.h"

#include <QJsonValue>

namespace spandrel::explain {

/// What a classic algorithm works on; each reads only some of it. Pixel (x, y) is the point (x, y).
struct AlgorithmInput {
    /// The most pixels that one run may have to look at.
    static constexpr int mostPixels = 500'000;
    /// The most points in `outlines`, and again in `window`.
    static constexpr int mostPoints = 2000;
    static constexpr int mostEdgePairs = 250'000;

    /// Lines, polygons, points to clip, a circle's centre or an ellipse's two corners.
    std::vector<Ring> outlines = {};
    std::vector<Ring> window = {};
    /// Pixels outside it are left out.
    PixelRect view = scan::everyPixel;
    /// The point to test, or a fill's seed.
    Point at = {};
    int radius = 0;
    double width = 1;
    FillRule rule = FillRule::EvenOdd;
    overlay::BooleanOp op = overlay::BooleanOp::Intersect;

    /// At the two ends of a line.
    std::array<Color, 2> colors = {Color::black(), Color::white()};
    std::array<double, 2> values = {0, 1};
    std::array<double, 2> weights = {1, 2};

    /// What a fill runs over. If it is empty, `outlines` are drawn in opaque black on white.
    Bitmap picture = {};
    /// As 0xAARRGGBB. Without it, boundary fill stops at opaque black and the fill by runs is a flood fill.
    std::optional<std::uint32_t> boundary = {};
    bool crossesCorners = false;
    int tolerance = 0;

    double minimum = usualMinimumIntensity;
    int levels = 16;
    Gamma gamma = Gamma::srgb();
};

/// One square of the result on the grid.
struct ResultCell {
    static constexpr std::size_t unrecorded = std::numeric_limits<std::size_t>::max();

    Pixel pixel;
    /// Where the algorithm gives a colour, a coverage or a value.
    std::optional<Color> color = {};
    /// The index of the step that sets it.
    std::size_t step = unrecorded;
};

struct AlgorithmRun {
    /// As `explain` prints it. Null where the result is just the pixels of `cells`.
    QJsonValue result = {};
    StepObserver observer = {};
    /// Each pixel once.
    std::vector<ResultCell> cells = {};
    /// The true geometry that it worked on, a clipper's window, and what a clipper kept.
    std::vector<StepShape> geometry = {};
    std::vector<StepShape> window = {};
    std::vector<StepShape> kept = {};
    /// What a fill ran over.
    Bitmap picture = {};
};

} // namespace spandrel::explain
