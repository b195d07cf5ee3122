#pragma once

#include "core/document/parts.h"

#include <functional>

namespace spandrel::io {

/// Maps every colour that the node paints with: in gradients, patterns, images and effects too, but not in masks.
/// The map has to treat each channel alike and by itself. `prepare` gets each node that is changed, first.
void recolor(Node& node, const ColorMap& map, const std::function<void(Node&)>& prepare);

/// Stops that look, mixed in stored values, as these do mixed in linear light.
std::vector<GradientStop> mixedInLight(std::span<const GradientStop> stops);

} // namespace spandrel::io
