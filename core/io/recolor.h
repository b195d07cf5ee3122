#pragma once

#include "core/document/parts.h"

#include <functional>

namespace spandrel::io {

/// Maps every colour that the node paints with: in gradients, patterns, images and shadows too, but not in masks.
/// `prepare` gets each node first, at any depth.
void recolor(Node& node, const ColorMap& map, const std::function<void(Node&)>& prepare);

/// Stops that look, mixed in stored values, as these do mixed in linear light.
std::vector<GradientStop> mixedInLight(std::span<const GradientStop> stops);

} // namespace spandrel::io
