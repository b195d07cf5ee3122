#pragma once

#include "core/scene/render.h"

namespace spandrel::testing {

/// A page with the objects in its one layer.
Document documentOf(const std::vector<NodePtr>& objects, double width = 100, double height = 100);
NodePtr filled(const Path& path, const Paint& paint, FillRule rule = FillRule::NonZero);
NodePtr stroked(const Path& path, const Paint& paint, const Pen& pen);

/// In its parent's coordinates. The node refers to nothing.
inline Rect boundsOfNode(const NodePtr& node) { return evaluateAlone(*node).bounds; }

/// The whole page, as Format_ARGB32.
QImage picture(const Document& document, double scale = 1);
/// The largest difference of any channel, from 0 to 255, with alpha multiplied in. 255 if the sizes differ.
int largestDifference(const QImage& a, const QImage& b);
/// The sum of all alpha, in pixels.
double paintedArea(const QImage& image);

} // namespace spandrel::testing
