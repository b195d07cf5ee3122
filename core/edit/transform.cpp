#include "core/edit/transform.h"

namespace spandrel::edit {

Document withTransformed(const Document& document, const KeySet& keys, const Transform& onPage)
{
    if (onPage.isIdentity())
        return document;
    return withEdited(document, keys,
                      [&](Node& node, const Located& place) { node.transform = ownTransformAfter(place, onPage); });
}

std::vector<NodePtr> transformedTogether(std::span<const NodePtr> nodes, const Transform& transform)
{
    if (transform.isIdentity())
        return {nodes.begin(), nodes.end()};
    return withTransformed({.root = makeGroup(nodes)}, keysOf(nodes), transform).layers().toVector();
}

Transform ownTransformAfter(const Located& place, const Transform& onPage)
{
    const auto fromPage = place.parentToPage.inverted();
    return fromPage ? *fromPage * onPage * place.toPage() : place.node->transform;
}

} // namespace spandrel::edit
