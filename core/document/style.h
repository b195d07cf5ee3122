#pragma once

#include "core/color/gradient.h"
#include "core/geometry/stroke.h"

#include <memory>
#include <variant>

namespace spandrel::inline document {

struct Node;
/// Nodes never change once made; see makeNode().
using NodePtr = std::shared_ptr<const Node>;

/// Repeats the part of `content` that lies in `tile`.
struct Pattern {
    NodePtr content;
    Rect tile;
    /// From the coordinates of `content` and `tile` to those of the shape that it paints.
    Transform transform;
};

/// A colour for each of the path's first two or three anchors: a shaded line or triangle.
struct VertexColors {
    std::vector<Color> colors;
};

using NoPaint = std::monostate;
using GradientPtr = std::shared_ptr<const Gradient>;
using PatternPtr = std::shared_ptr<const Pattern>;
using VertexColorsPtr = std::shared_ptr<const VertexColors>;
using Paint = std::variant<NoPaint, Color, GradientPtr, PatternPtr, VertexColorsPtr>;

inline bool paints(const Paint& paint) { return !std::holds_alternative<NoPaint>(paint); }
/// The same paint for a path whose points were moved by `transform`.
Paint transformed(const Paint& paint, const Transform& transform);

enum class Arrowhead : std::uint8_t { None, Triangle, Open, Circle, Square, Diamond, Bar };

/// Where a stroke lies: across its path, or wholly inside or outside the area that the path encloses.
enum class StrokeAlignment : std::uint8_t { Centre, Inside, Outside };

struct Style {
    Paint fill = Color::black();
    Paint stroke = NoPaint{};
    Pen pen = {};
    /// These multiply the paints' own alpha.
    float fillOpacity = 1;
    float strokeOpacity = 1;
    FillRule fillRule = FillRule::NonZero;
    bool strokeBehindFill = false;
    Arrowhead startArrow = Arrowhead::None;
    Arrowhead endArrow = Arrowhead::None;
    StrokeAlignment strokeAlignment = StrokeAlignment::Centre;

    /// Gradients, patterns and vertex colours compare by identity.
    bool operator==(const Style&) const = default;
};

inline bool hasStroke(const Style& style)
{
    return paints(style.stroke) && (style.pen.width > 0 || style.pen.hairline);
}

inline bool hasVariedStroke(const Style& style) { return hasStroke(style) && isVaried(style.pen); }

/// Multiplies the width and the dashes.
void scalePen(Pen& pen, double factor);

} // namespace spandrel::inline document
