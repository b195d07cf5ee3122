#pragma once

#include "core/document/document.h"

#include <unordered_map>

namespace spandrel::ui::inline canvas {

/// Turns a drawing into its paths alone, as hairlines on white. It keeps what it has made of each node, so that an edit
/// repaints only what it changed.
class OutlineView {
public:
    Document of(const Document& drawing);

private:
    struct Made {
        std::weak_ptr<const Node> from;
        NodePtr outline;
    };

    NodePtr outlineOf(const NodePtr& node);

    std::unordered_map<const Node*, Made> m_made;
    std::size_t m_sizeAfterSweep = 0;
};

} // namespace spandrel::ui::inline canvas
