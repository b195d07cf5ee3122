#pragma once

#include "core/document/document.h"
#include "ui/work/background_job.h"

#include <unordered_map>

namespace spandrel::ui::inline session {

/// Lets live fills follow a drag without holding it up: each frame borrows the fills of the last one that was worked
/// out.
class PreviewFills {
public:
    /// `arrived` runs on this thread when there are newer fills.
    explicit PreviewFills(std::function<void()> arrived) : m_arrived(std::move(arrived)) {}

    void follow(const Document& before, const Document& preview);
    /// Ends the work, and keeps the fills.
    void stop() { m_job.cancel(); }
    void clear();
    /// Nothing if there are no fills to lend.
    std::optional<Document> lentTo(const Document& preview) const;

private:
    struct Change {
        NodePtr before;
        NodePtr after;
    };
    /// The fills that changed, and the groups round them.
    using Changes = std::unordered_map<NodeKey, Change>;

    static void collect(const NodePtr& before, const NodePtr& after, Changes& changes);
    NodePtr withChanges(const NodePtr& node) const;

    std::function<void()> m_arrived;
    Changes m_changes;
    /// Looking for fills takes a pass over the drawing, which is too much for each frame if it has none.
    std::weak_ptr<const Node> m_examined;
    bool m_hasFills = false;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::inline session
