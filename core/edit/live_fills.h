#pragma once

#include "core/fill/address.h"

#include <atomic>

namespace spandrel::edit {

/// `after`, with each live fill that the edit from `before` disturbed found again. Every edit passes through here.
/// Any thread may call it. Once `cancelled` is true it stops early and returns `after` as it is.
Document withLiveFillsUpdated(const Document& before, const Document& after,
                              const std::atomic<bool>* cancelled = nullptr);

/// The same with coarser outlines, in half the time, for a frame of a drag. It is only to be shown.
Document withLiveFillsDrafted(const Document& before, const Document& after,
                              const std::atomic<bool>* cancelled = nullptr);

/// Whether withLiveFillsUpdated() has anything to work out. This is always quick; that may not be.
bool disturbsLiveFills(const Document& before, const Document& after);

/// The live fills among the nodes, or inside them, become plain paths.
Document withFillsFrozen(const Document& document, const KeySet& keys);

/// Whether the node is a live fill or has one inside.
bool holdsLiveFill(const Node& node);

} // namespace spandrel::edit
