#pragma once

#include "core/document/tree.h"
#include "core/edit/clipping/straight_trim.h"

namespace spandrel::edit::clipping {

struct Trimmed {
    Document document;
    /// The titles of the classic clippers that ran.
    QStringList clippers = {};
    /// How many objects cannot be cut, and have a clip of their own instead.
    int stillClipped = 0;
};

/// Cuts the nodes to those of their clips that are switched on, and removes these clips. Lines stay lines and curves
/// stay curves. Throws Failure, saying why, if there is nothing to trim or a chosen clipper does not suit a clip.
Trimmed trimmedToClips(const Document& document, const KeySet& keys, ClipperChoice choice = {});

} // namespace spandrel::edit::clipping
