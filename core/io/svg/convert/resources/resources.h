#pragma once

#include "core/io/svg/convert/building.h"

/// What an element's style refers to. `box` is the element's bounding box, and `scope` has its style.
namespace spandrel::io::svg::convert::resources {

/// Whether paintedStyle() looks at the box.
bool paintNeedsBox(const css::ComputedStyle& style);
Paint convertPaint(const css::PaintValue& value, const Rect& box, const xml::Element& element, const Scope& scope);
/// What a stroke's lengths count in: 1, or for a stroke that does not scale, a page pixel.
double strokeUnit(const Scope& scope);
Style paintedStyle(const Rect& box, const xml::Element& element, const Scope& scope);
/// These give nothing if the server cannot paint this box, so that the fallback counts.
std::optional<Paint> convertGradient(const xml::Element& gradient, const Rect& box, const Scope& scope);
std::optional<Paint> convertPattern(const xml::Element& pattern, const Rect& box, const Scope& scope);

/// CSS's `conic-gradient()` or `repeating-conic-gradient()` in `frame`. Nothing if it is wrong.
std::optional<Gradient> conicGradient(const syntax::Scanner::Call& call, const Rect& frame, const Scope& scope);

void applyClipPath(Node& node, const Rect& box, const xml::Element& element, const Scope& scope);
/// The old `clip` property of a viewport or an image: `rect(top, right, bottom, left)`, inwards from each side.
void applyInsetClip(Node& node, const Rect& frame, const Scope& scope);
void applyMask(Node& node, const Rect& box, const xml::Element& element, const Scope& scope);

/// A CSS basic shape, such as `circle(40% at top)`, in `frame`.
std::optional<Shape> basicShape(const syntax::Scanner::Call& call, const Rect& frame, const Scope& scope);

std::vector<NodePtr> convertMarkers(const Shape& shape, std::span<const std::size_t> arcJoints,
                                    const xml::Element& element, const Scope& scope);

} // namespace spandrel::io::svg::convert::resources
