#pragma once

#include "core/io/svg/convert/scope.h"
#include "core/raster/filter_graph.h"

namespace spandrel::io::svg::convert::filters {

/// A primitive's element, with what its numbers count in.
struct PrimitiveElement {
    const xml::Element& element;
    const css::ComputedStyle& style;
    /// From `primitiveUnits` to the object's coordinates.
    Transform units;
    const Scope& scope;

    double number(xml::Name name, double fallback) const;
    /// One number for both axes or one for each, as lengths. Zero if they are wrong. Throws Failure past the limit.
    Point radii(xml::Name name, double fallback = 0) const;
    Point offset(double fallback) const;
    Color floodColor() const { return style.resolved(style.floodColor, style.floodOpacity); }
};

/// For any primitive but `feImage` and `feDropShadow`, which are more than an operation. One that is in error comes out
/// transparent, with a warning. Nothing if the element is no primitive.
std::optional<raster::Primitive::Operation> operationOf(const PrimitiveElement& primitive);

/// Throws Failure if it is past the limit.
double checkedRadius(double radius);

} // namespace spandrel::io::svg::convert::filters
