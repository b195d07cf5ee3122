#pragma once

#include "core/document/document.h"

#include <unordered_map>

namespace spandrel::ui::inline session {

/// Remembers the ids that saving gave to new objects. Writing them into the drawing would be an edit, which undo
/// could take back.
class GivenIds {
public:
    /// As withUniqueIds(), but an object gets the id that it got last time.
    Document named(const Document& document);

private:
    NodePtr withEarlierIds(const NodePtr& node) const;
    void remember(const NodePtr& before, const NodePtr& after);

    std::unordered_map<NodeKey, QString> m_ids;
};

} // namespace spandrel::ui::inline session
