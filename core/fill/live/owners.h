#pragma once

#include "core/document/tree.h"

namespace spandrel::fill::live {

/// An object has an edge that runs along a fill's outline, at one of the samples of that.
struct Contact {
    std::size_t sample = 0;
    /// The length of outline that the sample stands for.
    double length = 0;
    NodeKey object = 0;
    /// How far the edge is from the outline.
    double depth = 0;
};

/// For each sample, the object that bounds the fill there, or zero. They are as few as will do, so a whisker or a
/// shadow that touches the edge bounds nothing. `doubted` objects are the first to be done without, and of two that
/// lie on each other, one that is `changed`.
std::vector<NodeKey> ownersOf(std::size_t sampleCount, std::span<const Contact> contacts, const KeySet& doubted,
                              const KeySet& changed);

} // namespace spandrel::fill::live
