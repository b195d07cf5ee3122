#pragma once

#include "core/document/typesetting/line.h"
#include "core/document/typesetting/paragraphs.h"

namespace spandrel::inline document::typesetting {

/// A place between two clusters of a paragraph. The end of a segment is given as the start of the next.
struct ClusterPlace {
    std::size_t segment = 0;
    std::size_t cluster = 0;

    bool operator==(const ClusterPlace&) const = default;
};

inline ClusterPlace endOf(const Paragraph& paragraph) { return {paragraph.segments.size(), 0}; }

/// The end of the longest line from `start` that fits the room. If not even a word does, that is `start` itself,
/// or with `splitsWords` a place inside the word.
ClusterPlace lineEnd(const Paragraph& paragraph, ClusterPlace start, double room, bool splitsWords);

std::vector<LinePiece> piecesBetween(const Paragraph& paragraph, ClusterPlace start, ClusterPlace end);

} // namespace spandrel::inline document::typesetting
