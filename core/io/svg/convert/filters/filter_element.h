#pragma once

#include "core/document/effects.h"
#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::filters {

/// What a `filter` element comes to on one object.
struct FilterElement {
    /// Of the kind Graph. It has no primitives if the filter hides its object.
    Effect whole;
    /// The same as effects that can be edited, if it is a lone blur or drop shadow, or a stack that we wrote.
    EffectStackPtr stack = {};
};

/// `box` is the bounding box of `object`, and `scope` has its style.
FilterElement readFilterElement(const xml::Element& filter, const xml::Element& object, const Rect& box,
                                const Scope& scope);

} // namespace spandrel::io::svg::convert::filters
