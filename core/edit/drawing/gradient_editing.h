#pragma once

#include "core/edit/restyle.h"

namespace spandrel::edit::drawing {

// The gradients here are on the page: their transform leads to page coordinates.

/// The unlocked shapes and texts among the nodes or inside them, back to front.
std::vector<Located> paintableLeaves(std::span<const Located> objects);
/// Under a perspective, the affine map that holds at the leaf's middle.
Transform paintToPage(const Located& leaf);
/// Paints each leaf with what `paintFor` gives for it.
Document withPaintsOnPage(const Document& document, const KeySet& leaves, PaintRole role,
                          const std::function<Paint(const Located&)>& paintFor);
std::optional<Gradient> gradientOnPage(const Document& document, const Located& leaf, PaintRole role);
Document withGradients(const Document& document, const KeySet& leaves, PaintRole role,
                       const std::function<Gradient(const Located&)>& gradientFor);

/// The line along which the stops lie: from a linear gradient's start to its end, or else a radius. A conic gradient
/// begins at that radius, and its stops lie around the rim.
struct GradientAxis {
    Point from;
    Point to;
};
/// Takes (0, 0) and (1, 0) to the axis's ends, without distortion.
Transform frameOfAxis(const GradientAxis& axis);
GradientAxis axisOf(const Gradient& gradient);
/// Moves, turns and scales the gradient, keeping its shape. An axis of no length changes nothing.
void setAxis(Gradient& gradient, const GradientAxis& axis);
/// Where the gradient has reached `offset`: on the axis, or on a conic gradient's rim.
Point pointAtOffset(const Gradient& gradient, double offset);
/// The offset, from 0 to 1, whose point is nearest.
double offsetNear(const Gradient& gradient, Point point);
/// With the stops of the leaf's gradient if it has one, or else from its colour to a shade of that.
Gradient gradientAlong(const GradientAxis& axis, Gradient::Kind kind, const Style& style, PaintRole role);

/// As between two stops.
Color mixedColor(Color from, Color to, double share);
/// The picture stays the same. These two give the stop's index afterwards.
std::size_t addStop(Gradient& gradient, double offset);
std::size_t moveStop(Gradient& gradient, std::size_t index, double offset);
void reverseStops(Gradient& gradient);

} // namespace spandrel::edit::drawing
