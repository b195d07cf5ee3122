#pragma once

#include "core/document/node.h"

class QPainter;

/// Each draws in the painter's current coordinates, faded by `opacity`.
namespace spandrel::io::pdf {

void drawShape(QPainter& painter, const Shape& shape, float opacity);
void drawImage(QPainter& painter, const Image& image, float opacity);
/// As text where a font can show it. Otherwise as outlines, with unseen text over them to select and search.
void drawText(QPainter& painter, const Text& text, std::span<const Shape> outlines, float opacity);

/// The painter's device has this many units to a page pixel.
inline constexpr double unitsPerPixel = 10;

} // namespace spandrel::io::pdf
