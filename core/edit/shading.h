#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// An end of a shaded line or a corner of a shaded triangle, on the page.
struct ShadedCorner {
    Point position;
    Color color;
};

/// A line of that width for two corners, and a triangle for three.
NodePtr makeShadedShape(const std::vector<ShadedCorner>& corners, double lineWidth);

/// Empty unless the object is a shaded line or triangle.
std::vector<ShadedCorner> shadedCorners(const Located& place);

/// Moves and recolours one of shadedCorners().
Document withShadedCorner(const Document& document, NodeKey key, std::size_t index, const ShadedCorner& corner);

} // namespace spandrel::edit
