#pragma once

#include "core/geometry/point.h"

#include <optional>

class QKeyEvent;

namespace spandrel::ui::inline canvas {

class Canvas;

/// An arrow key's step on the page: one pixel, or ten with Shift. It runs along the axis of the page that the view
/// shows nearest to the arrow, so that whole numbers stay whole.
std::optional<Point> nudgeOf(const QKeyEvent& event, const Canvas& canvas);
bool isEnter(const QKeyEvent& event);
/// Delete or Backspace.
bool isErase(const QKeyEvent& event);

/// The brackets make the tip of the brush or the eraser smaller and larger.
bool isBracket(const QKeyEvent& event);
double sizeAfterBracket(const QKeyEvent& event, double size);
constexpr double largestTipSize = 2000;

} // namespace spandrel::ui::inline canvas
