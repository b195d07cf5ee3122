#pragma once

#include "core/geometry/transform.h"
#include "core/io/syntax/length.h"

namespace spandrel::io::syntax {

/// Turns a length in a translation into pixels.
using OffsetMeasure = std::function<double(const Length&, bool isVertical)>;

/// SVG's and CSS's flat transform functions. Nothing if any part is wrong.
std::optional<Transform> parseTransformList(std::string_view text, const OffsetMeasure& pixelsOf);

/// CSS, unlike the attribute, needs units and commas, and knows no centre for `rotate()`.
bool isCssTransformList(std::string_view text);

/// The `viewBox` attribute. Nothing if a side is negative.
std::optional<Rect> parseViewBox(std::string_view text);

/// The `preserveAspectRatio` attribute.
struct AspectRatio {
    bool stretch = false;
    /// Fills the viewport, and overflows it, where the default fits inside.
    bool slice = false;
    /// The share of the spare room that goes to the left and to the top.
    Point alignment = {0.5, 0.5};

    static AspectRatio parse(std::string_view text);
    Transform fit(const Rect& viewBox, const Rect& viewport) const;
};

} // namespace spandrel::io::syntax
