#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::elements::text {

/// As much of CSS's box model as diagram programs use to place a label: boxes inside each other with margins, padding
/// and sizes, of which one may be a flex container that aligns what it holds.
class LabelBox {
public:
    explicit LabelBox(const Rect& frame) : m_box(frame) {}

    /// Goes into an element that holds all of the label.
    void enter(const xml::Element& element, const Scope& scope);
    /// Gives the text its position and its width, and returns the box of its lines.
    Rect place(Text& text, bool wraps) const;

private:
    Rect m_box;
    /// In a flex container: how much of the spare room lies left of the text, and above it.
    std::optional<Point> m_alignment;
};

} // namespace spandrel::io::svg::convert::elements::text
