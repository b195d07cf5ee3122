#pragma once

#include "core/io/svg/convert/building.h"

/// From elements to nodes. The functions for one kind of element get a scope with that element's own style, and leave
/// its transform, its effects and its names to convertElement().
namespace spandrel::io::svg::convert::elements {

extern const ContentConverters contentConverters;

/// Nothing if the element draws nothing. `use` is the element that shows it, if one does.
MaybeBuilt convertElement(const xml::Element& element, const Scope& parent, const xml::Element* use = nullptr);
/// A group of the children, each with `placement` in front of its own transform.
Built convertChildren(const xml::Element& element, const Scope& scope, const Transform& placement = {});
/// Opacity, blending, filter, clip and mask.
void applyEffects(Built& built, const xml::Element& element, const Scope& scope);
/// The child that a `switch` shows, or null.
const xml::Element* choiceOf(const xml::Element& element, const Scope& scope);

/// Whether it draws where it stands.
bool isGraphic(const xml::Element& element);
bool isShape(const xml::Element& element);
/// Without paint. `arcJoints` is as in PathData.
std::optional<Shape> shapeGeometry(const xml::Element& element, const Scope& scope,
                                   std::vector<std::size_t>* arcJoints = nullptr);
MaybeBuilt convertShape(const xml::Element& element, const Scope& scope);
MaybeBuilt convertUse(const xml::Element& element, const Scope& scope);
/// A nested `svg`, or a `symbol`.
MaybeBuilt convertViewport(const xml::Element& element, const Scope& scope, const xml::Element* use);
/// `image`, or `feImage` with the frame that its filter gives it.
MaybeBuilt convertImage(const xml::Element& element, const Scope& scope, const std::optional<Rect>& givenFrame = {});

} // namespace spandrel::io::svg::convert::elements
