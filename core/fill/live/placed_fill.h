#pragma once

#include "core/fill/address.h"
#include "core/fill/map/precision.h"
#include "core/fill/map/rings.h"

namespace spandrel::fill::live {

/// A live fill and its place in a document, which has to outlive it.
struct PlacedFill {
    const Node* node = nullptr;
    Address address;
    Transform parentToPage;
    /// It or a group around it is.
    bool locked = false;

    const LiveFill& form() const { return *liveFillOf(*node); }
    Transform toPage() const { return parentToPage * node->transform; }
    Rect pageBounds() const { return toPage().mapBounds(node->shape()->path.controlBounds()); }
};

/// Back to front, hidden ones too.
std::vector<PlacedFill> liveFillsIn(const Document& document);

/// The outline of a fill's path on the page.
map::Rings outlineOf(const Node& fill, const Transform& toPage, const map::Precision& precision);

} // namespace spandrel::fill::live
