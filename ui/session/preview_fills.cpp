#include "ui/session/preview_fills.h"

#include "core/edit/live_fills.h"

namespace spandrel::ui::inline session {

void PreviewFills::follow(const Document& before, const Document& preview)
{
    if (std::exchange(m_examined, before.root).lock() != before.root)
        m_hasFills = edit::holdsLiveFill(*before.root);
    if (!m_hasFills || !edit::disturbsLiveFills(before, preview))
        return clear();
    m_job.queue([this, before, preview](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        Changes changes;
        collect(preview.root, edit::withLiveFillsDrafted(before, preview, cancelled).root, changes);
        return [this, changes = std::move(changes)] {
            m_changes = changes;
            m_arrived();
        };
    });
}

void PreviewFills::clear()
{
    stop();
    m_changes.clear();
}

std::optional<Document> PreviewFills::lentTo(const Document& preview) const
{
    if (m_changes.empty())
        return std::nullopt;
    Document result = preview;
    result.root = withChanges(preview.root);
    return result;
}

void PreviewFills::collect(const NodePtr& before, const NodePtr& after, Changes& changes)
{
    if (before == after)
        return;
    changes[before->key] = {before, after};
    if (before->group() == nullptr || after->group() == nullptr)
        return;
    std::unordered_map<NodeKey, NodePtr> earlier;
    for (const NodePtr& child : before->group()->children)
        earlier.emplace(child->key, child);
    for (const NodePtr& child : after->group()->children)
        if (const auto found = earlier.find(child->key); found != earlier.end())
            collect(found->second, child, changes);
}

/// What the drag itself has changed since stays as the drag has it.
NodePtr PreviewFills::withChanges(const NodePtr& node) const
{
    const auto change = m_changes.find(node->key);
    if (change == m_changes.end())
        return node;
    if (change->second.before == node)
        return change->second.after;
    return node->group() == nullptr ? node
                                    : withEachChild(node, [this](const NodePtr& child) { return withChanges(child); });
}

} // namespace spandrel::ui::inline session
