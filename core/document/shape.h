#pragma once

#include "core/document/style.h"

#include <numbers>

namespace spandrel::inline document {

struct RectangleForm {
    Rect box;
    Point cornerRadii;

    bool operator==(const RectangleForm&) const = default;
};

struct EllipseForm {
    /// How a part of an ellipse is closed.
    enum class Closure : std::uint8_t { Pie, Chord, Open };
    static constexpr double fullTurn = 2 * std::numbers::pi;

    Point centre;
    Point radii;
    /// Radians, clockwise from the x axis.
    double startAngle = 0;
    double sweep = fullTurn;
    Closure closure = Closure::Pie;

    bool isWhole() const { return std::abs(sweep) >= fullTurn; }
    bool operator==(const EllipseForm&) const = default;
};

/// A regular polygon or a star.
struct StarForm {
    Point centre;
    double radius = 0;
    int corners = 5;
    /// Of the first corner: radians, clockwise from the x axis.
    double angle = -std::numbers::pi / 2;
    /// The inner corners' share of `radius`. A polygon has none.
    std::optional<double> innerRatio;

    bool operator==(const StarForm&) const = default;
};

struct BucketOptions {
    /// Set for a boundary fill.
    std::optional<Color> boundary;
    /// 8-connected: the region also spreads across shared corners.
    bool crossesCorners = false;
    /// The largest channel difference that still matches, from 0 to 255.
    int tolerance = 0;
    /// The widest gap that is closed, in page pixels.
    double gap = 0;
    bool allLayers = true;

    bool operator==(const BucketOptions&) const = default;
};

/// A bucket fill that follows its boundary. The shape's path is its last outline.
struct LiveFill {
    /// In the shape's own coordinates.
    Point seed;
    BucketOptions options;
    /// An edit opened the region, so the outline is out of date.
    bool open = false;
    /// The region reached the page's border when it was filled, so reaching it is no leak.
    bool boundedByPage = false;

    bool operator==(const LiveFill&) const = default;
};

/// A region of whole pixels, from a pixel bucket.
struct PixelFill {
    Point seed;
    BucketOptions options;

    bool operator==(const PixelFill&) const = default;
};

using FreePath = std::monostate;
/// Where a shape's path comes from.
using Form = std::variant<FreePath, RectangleForm, EllipseForm, StarForm, LiveFill, PixelFill>;

struct Shape {
    /// For a rectangle, an ellipse or a star, makeNode() derives it from `form`.
    Path path = {};
    Style style = {};
    Form form = FreePath{};
};

/// The path of a rectangle, an ellipse or a star; nothing for the other forms.
std::optional<Path> pathOf(const Form& form);

} // namespace spandrel::inline document
