#include "core/edit/live_fills.h"

namespace spandrel {

Document withLiveFillsUpdated(const Document&, const Document& after, const std::atomic<bool>*) { return after; }

bool disturbsLiveFills(const Document&, const Document&) { return false; }

const LiveFill* liveFillOf(const Node& node)
{
    return node.shape() != nullptr ? std::get_if<LiveFill>(&node.shape()->form) : nullptr;
}

} // namespace spandrel
