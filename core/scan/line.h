#pragma once

#include "core/geometry/step_observer.h"
#include "core/scan/algorithm_choice.h"
#include "core/scan/fixed_point.h"
#include "core/scan/span.h"

namespace spandrel::scan {

/// Appends the nearest pixel at each step of the major axis, in order from `from` to `to`. A tie goes to the side
/// of the top end, so the pixels are the same from either end and a line mirrored left to right has mirrored pixels.
void scanLine(LineAlgorithm algorithm, Pixel from, Pixel to, const PixelRect& view, std::vector<Pixel>& out,
              StepObserver* observer = nullptr);

/// Red, green, blue and alpha, in whatever scale and space the caller mixes them.
using Shade = std::array<double, 4>;

struct ShadedPixel {
    Pixel pixel;
    Shade shade;
};

/// The same pixels, found by stepping t from the top end, each with the colour at its t.
std::vector<ShadedPixel> scanParametricLine(ShadedPixel from, ShadedPixel to, const PixelRect& view,
                                            StepObserver* observer = nullptr);

/// A line with flat ends.
struct WideLine {
    Point from;
    Point to;
    double width = 1;
    /// How far it runs on past each end.
    double overhang = 0;
};

/// Appends the pixels within half the width of the line. It owns both ends, and its left or top side.
void scanImplicitLine(const WideLine& line, const PixelRect& view, std::vector<Span>& out,
                      StepObserver* observer = nullptr);

struct CoveredPixel {
    Pixel pixel;
    double coverage = 0;
};

/// The area in each pixel of the parallelogram that is one pixel across the minor axis, and runs `overhang` past
/// each end along the major axis. It touches at most three pixels at each step of that axis.
std::vector<CoveredPixel> scanAreaLine(Point from, Point to, double overhang, const PixelRect& view,
                                       StepObserver* observer = nullptr);

/// Whether y is the major axis.
inline bool isSteep(Point from, Point to) { return std::abs(to.y - from.y) > std::abs(to.x - from.x); }

} // namespace spandrel::scan
