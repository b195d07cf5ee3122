#pragma once

#include "core/fill/address.h"
#include "core/scene/evaluate.h"

namespace spandrel::fill::live {

/// A live fill and its place in a document, which has to outlive it.
struct PlacedFill {
    const Node* node = nullptr;
    Address address;
    Transform parentToPage;

    const LiveFill& form() const { return *liveFillOf(*node); }
    Transform toPage() const { return parentToPage * node->transform; }
    Point pageSeed() const { return toPage().map(form().seed); }
    Rect pageBounds() const { return parentToPage.mapBounds(evaluateAlone(*node).bounds); }
    /// Whether its outline holds a point of the page.
    bool holds(Point p) const;
};

/// The visible ones, back to front.
std::vector<PlacedFill> liveFillsIn(const Document& document);

} // namespace spandrel::fill::live
