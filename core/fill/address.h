#pragma once

#include "core/document/tree.h"

#include <unordered_map>

namespace spandrel::fill {

/// The index of a node's layer, and then of each child on the way down to it. Addresses compare as things are
/// stacked. One also names a place to insert at: just under the node that has it now, if there is one.
using Address = std::vector<std::size_t>;

struct AddressedNode {
    const Node* node = nullptr;
    Address address;
};
using AddressBook = std::unordered_map<NodeKey, AddressedNode>;

/// The visible leaves and groups whose bounds meet a box on the page, through the spatial index.
AddressBook addressesIn(const Document& document, const Rect& area);

/// From the layer down to the node at `address`, which exists.
std::vector<Located> lineageAt(const Document& document, std::span<const std::size_t> address);

/// Whether `inner` lies inside the group at `outer`. The same address does not: as a place, it is just under the group.
bool isWithin(const Address& inner, const Address& outer);

/// Made by either bucket, and not frozen since.
bool isBucketFill(const Node& node);

/// Null unless the node is a live fill.
const LiveFill* liveFillOf(const Node& node);

} // namespace spandrel::fill
