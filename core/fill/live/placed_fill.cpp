#include "core/fill/live/placed_fill.h"

#include "core/geometry/inside.h"

namespace spandrel::fill::live {
namespace {

void collectFills(const Node& group, const Transform& toPage, Address& address, std::vector<PlacedFill>& fills)
{
    address.push_back(0);
    for (const NodePtr& child : group.group()->children) {
        if (child->visible && child->group() != nullptr)
            collectFills(*child, toPage * child->transform, address, fills);
        else if (child->visible && liveFillOf(*child) != nullptr)
            fills.push_back({child.get(), address, toPage});
        ++address.back();
    }
    address.pop_back();
}

} // namespace

bool PlacedFill::holds(Point p) const
{
    return pageBounds().contains(p) &&
           insideFill(flatten(node->shape()->path, Flattening{}.tolerance, toPage()), FillRule::NonZero, p);
}

std::vector<PlacedFill> liveFillsIn(const Document& document)
{
    std::vector<PlacedFill> fills;
    Address address;
    collectFills(*document.root, document.root->transform, address, fills);
    return fills;
}

} // namespace spandrel::fill::live
