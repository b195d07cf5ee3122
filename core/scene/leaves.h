#pragma once

#include "core/scene/evaluate.h"

namespace spandrel::inline scene {

/// An item of a scene, and the node that it stands for: its own, or the linked copy that shows it.
struct PlacedItem {
    Located place;
    const Item* item = nullptr;
    /// From the coordinates of the item's parent.
    Transform parentToPage;

    Transform toPage() const { return parentToPage * item->appearance.transform; }
    Rect pageBounds() const { return parentToPage.mapBounds(item->bounds); }
};

/// Visits the visible shapes, texts and images whose bounds meet a box on the page, back to front, through the spatial
/// index. It passes over those, and the groups, for which `admits` is false. The items live as long as the scene does.
void forEachLeafIn(const Document& document, const Rect& area, const std::function<void(const PlacedItem&)>& visit,
                   const std::function<bool(const PlacedItem&)>& admits = {});

} // namespace spandrel::inline scene
