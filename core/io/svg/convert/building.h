#pragma once

#include "core/io/recolor.h"
#include "core/io/svg/convert/conditions.h"
#include "core/io/svg/convert/scope.h"

/// What elements, resources and filters all need to make nodes.
namespace spandrel::io::svg::convert {

/// Clips, masks, patterns, markers and filters hold elements in their turn, and convert them through these.
struct ContentConverters {
    Built (*children)(const xml::Element&, const Scope&);
    MaybeBuilt (*use)(const xml::Element&, const Scope&);
    MaybeBuilt (*image)(const xml::Element&, const Scope&, const std::optional<Rect>& frame);
};

/// Null, with a warning, if its coordinates overflow.
NodePtr frozen(Node&& node, const Scope& scope);
/// Puts the node in a group, whose coordinates are those of the node's parent.
void wrapInGroup(Built& built, const Scope& scope);
/// Clips to a box in the node's own coordinates, unless all of a group lies inside it anyway.
void clipToBox(Node& node, const Rect& box);

/// From `transform`, or `text` in its place, and `transform-origin`.
Transform transformOf(const Scope& scope, const Rect& box = {}, std::optional<std::string_view> text = {});
/// The bounding box, the same with the stroke, or the viewport.
Rect referenceBox(css::ReferenceBox kind, const Scope& scope, const Rect& box);
bool hasEffects(const css::ComputedStyle& style);
/// `refX` and `refY` of a marker or a symbol.
Point referencePoint(const xml::Element& element, const Rect& viewBox, const Scope& scope);
/// A CSS position of up to two words, such as `right 20%`. No words are the centre.
std::optional<Point> positionIn(const Rect& frame, std::span<const std::string_view> words, const Scope& scope);

/// recolor(), counted towards the reader's limits. Mixing is linear and so is a matrix, so with one it looks as if the
/// finished picture had been filtered.
void recolorAtCost(Node& node, const ColorMap& map, const Scope& scope);

} // namespace spandrel::io::svg::convert
