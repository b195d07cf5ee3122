#pragma once

#include "core/fill/live/follower.h"

namespace spandrel::fill::live {

/// Keeps each fill out of what other fills still colour. One whose region has opened into another colour goes back to
/// its last outline; one that follows its lines, and the fill around everything, go round the other. Throws Cancelled.
void settleOverlaps(const Change& change, std::span<const std::unique_ptr<Follower>> followers,
                    const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::live
