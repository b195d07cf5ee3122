#include "core/edit/open_fills.h"

namespace spandrel::edit {

bool holdsOpenFill(const Node& node)
{
    if (const Group* group = node.group())
        return std::any_of(group->children.begin(), group->children.end(),
                           [](const NodePtr& child) { return holdsOpenFill(*child); });
    const LiveFill* fill = node.shape() != nullptr ? std::get_if<LiveFill>(&node.shape()->form) : nullptr;
    return fill != nullptr && fill->open;
}

std::vector<Located> openFills(const Document& document)
{
    std::vector<Located> fills;
    if (!holdsOpenFill(*document.root))
        return fills;
    forEachNode(document, [&](const Located& place) {
        if (place.node->shape() != nullptr && holdsOpenFill(*place.node))
            fills.push_back(place);
    });
    return fills;
}

} // namespace spandrel::edit
