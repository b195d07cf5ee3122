#pragma once

#include "core/scene/leaves.h"

namespace spandrel::edit {

// The searches go through the spatial index, and pass over what is hidden, locked or clipped away.

/// Whether a leaf that is only near a point comes after all that paint it, or keeps its place in the stack.
enum class NearLeaves : std::uint8_t { Last, InPlace };

/// The leaves that paint a page point or come within `tolerance` of it, the front one first. A linked copy
/// counts as one leaf.
std::vector<Located> leavesAt(const Document& document, Point point, double tolerance,
                              NearLeaves order = NearLeaves::Last);
std::optional<Located> leafAt(const Document& document, Point point, double tolerance);

/// What a click on `leaf` selects while the user works in `container`: its outermost group that is not a layer,
/// the container or a group around the container.
Located objectOf(const Document& document, const Located& leaf, NodeKey container);
std::optional<Located> objectAt(const Document& document, Point point, double tolerance, NodeKey container);

/// The objects, in the same sense, that lie wholly inside a polygon on the page.
KeySet objectsInside(const Document& document, const Ring& polygon, NodeKey container);

/// From a node's own coordinates to the page, its perspective included.
Homography ownToPage(const Located& place);
Homography ownToPage(const PlacedItem& leaf);
/// On the page: a shape's path, or the box of anything else.
Path outlineOnPage(const Item& item, const Transform& toPage);
Path outlineOnPage(const Document& document, const Located& place);

} // namespace spandrel::edit
