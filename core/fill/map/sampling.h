#pragma once

#include "core/document/document.h"

namespace spandrel::fill::map {

/// Which parts of a drawing make the regions.
struct Sampling {
    /// They count even if they are hidden. Empty: all that shows, with the page's background.
    std::vector<NodeKey> layers = {};
    /// One more layer, of which only the bucket fills count.
    NodeKey fillsOn = 0;

    bool operator==(const Sampling&) const = default;
};

/// The drawing in which only those parts show.
Document sampledPart(const Document& document, const Sampling& sampling);

} // namespace spandrel::fill::map
