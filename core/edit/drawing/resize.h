#pragma once

#include "core/document/tree.h"

namespace spandrel::edit::drawing {

/// The box with the handles: it turns with a single object, and is upright around several.
struct SelectionBox {
    /// In coordinates that are the page's, turned by `angle`.
    Rect box;
    double angle = 0;

    Transform toPage() const { return Transform::rotation(angle); }
    Transform fromPage() const { return Transform::rotation(-angle); }
    /// The page point at the given shares of the box's width and height.
    Point at(Point share) const;
    /// On the page: stretches along the box's sides, keeping at(`still`) in place.
    Transform stretch(Point factors, Point still) const;
};

/// Of the geometry, without strokes, and no larger than the objects' clips.
SelectionBox selectionBox(const Document& document, std::span<const Located> objects);
Rect uprightBox(const Document& document, std::span<const Located> objects);

/// Like withTransformed(), but shapes keep the width of their outlines and the radius of their corners.
/// A text box that is stretched alone and out of proportion wraps anew. Any other text, a group or an image stretches
/// as a whole.
Document withStretched(const Document& document, const KeySet& keys, const Transform& onPage);

} // namespace spandrel::edit::drawing
