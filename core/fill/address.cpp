#include "core/fill/address.h"

#include "core/scene/evaluate.h"

namespace spandrel::fill {
namespace {

void addAddresses(const Node& group, const Item& evaluated, const Transform& toPage, const Rect& area, Address& address,
                  AddressBook& book)
{
    const auto fromPage = toPage.inverted();
    if (!fromPage)
        return;
    evaluated.children()->forEachIn(fromPage->mapBounds(area), [&](const Item& item, std::size_t index) {
        const NodePtr& child = group.group()->children[index];
        if (!child->visible)
            return;
        address.push_back(index);
        book[child->key] = {child.get(), address};
        if (child->group() != nullptr)
            addAddresses(*child, item, toPage * child->transform, area, address, book);
        address.pop_back();
    });
}

} // namespace

AddressBook addressesIn(const Document& document, const Rect& area)
{
    AddressBook book;
    Address address;
    addAddresses(*document.root, *evaluate(document), document.root->transform, area, address, book);
    return book;
}

std::vector<Located> lineageAt(const Document& document, std::span<const std::size_t> address)
{
    std::vector<Located> line;
    Located at{.node = document.root};
    for (const std::size_t index : address) {
        at = childOf(at, at.node->group()->children[index], index);
        line.push_back(at);
    }
    return line;
}

bool isWithin(const Address& inner, const Address& outer)
{
    return inner.size() > outer.size() && std::equal(outer.begin(), outer.end(), inner.begin());
}

bool isBucketFill(const Node& node)
{
    return liveFillOf(node) != nullptr ||
           (node.shape() != nullptr && std::holds_alternative<PixelFill>(node.shape()->form));
}

const LiveFill* liveFillOf(const Node& node)
{
    return node.shape() != nullptr ? std::get_if<LiveFill>(&node.shape()->form) : nullptr;
}

} // namespace spandrel::fill
