#include "ui/session/given_ids.h"

#include "core/document/tree.h"

namespace spandrel::ui::inline session {

Document GivenIds::named(const Document& document)
{
    Document known = document;
    known.root = withEarlierIds(document.root);
    Document result = withUniqueIds(known);
    remember(known.root, result.root);
    return result;
}

NodePtr GivenIds::withEarlierIds(const NodePtr& node) const
{
    const auto descend = [this](const NodePtr& child) { return withEarlierIds(child); };
    const NodePtr inner = node->group() != nullptr ? withEachChild(node, descend) : node;
    const auto given = m_ids.find(node->key);
    return given == m_ids.end() ? inner : edited(inner, [&](Node& copy) { copy.id = given->second; });
}

/// The two trees differ only in their ids.
void GivenIds::remember(const NodePtr& before, const NodePtr& after)
{
    if (before->id != after->id)
        m_ids[after->key] = after->id;
    if (before == after || before->group() == nullptr)
        return;
    auto named = after->group()->children.begin();
    for (const NodePtr& child : before->group()->children) {
        remember(child, *named);
        ++named;
    }
}

} // namespace spandrel::ui::inline session
