#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::filters {

/// Four rows of five, as in `feColorMatrix`.
struct ColorMatrix {
    std::array<double, 20> values = {1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0};
    BlendSpace space = BlendSpace::Srgb;

    /// Turns every colour into this one.
    static ColorMatrix painting(Color color);
    static ColorMatrix ofPrimitive(const xml::Element& primitive, BlendSpace space);
    /// grayscale(), sepia(), saturate(), hue-rotate(), invert(), brightness() or contrast().
    static std::optional<ColorMatrix> ofFunction(const syntax::Scanner::Call& call);

    /// Whether red, green and blue count in a row.
    bool readsColors(std::size_t row) const;
    bool keepsAlpha() const;
    /// Leaves alpha as it is.
    Color map(Color color) const;

    bool operator==(const ColorMatrix&) const = default;
};

} // namespace spandrel::io::svg::convert::filters
