#include "core/document/typesetting/line_breaking.h"

namespace spandrel::inline document::typesetting {

ClusterPlace lineEnd(const Paragraph& paragraph, ClusterPlace start, double room, bool splitsWords)
{
    // A box that was made as wide as its line holds it, also after a file has rounded its numbers.
    room += std::abs(room) * 1e-6;
    ClusterPlace lastBreak = start;
    double used = 0;
    for (ClusterPlace at = start; at != endOf(paragraph); at = {at.segment + 1, 0}) {
        const Segment& segment = *paragraph.segments[at.segment];
        for (const std::size_t count = segment.clusters.size(); at.cluster < count; ++at.cluster) {
            const Cluster& cluster = segment.clusters[at.cluster];
            used += cluster.advance;
            if (used - cluster.spacing > room && !cluster.isSpace) {
                if (lastBreak != start || !splitsWords)
                    return lastBreak;
                if (at != start && !cluster.continuesLigature)
                    return at;
            }
            if (cluster.mayBreakAfter && (!cluster.isSoftHyphen || used + segment.hyphenWidth(cluster) <= room))
                lastBreak =
                    at.cluster + 1 < count ? ClusterPlace{at.segment, at.cluster + 1} : ClusterPlace{at.segment + 1, 0};
        }
    }
    return endOf(paragraph);
}

std::vector<LinePiece> piecesBetween(const Paragraph& paragraph, ClusterPlace start, ClusterPlace end)
{
    std::vector<LinePiece> pieces;
    for (ClusterPlace at = start; at.segment <= end.segment && at != end; at = {at.segment + 1, 0}) {
        const SegmentPtr& segment = paragraph.segments[at.segment];
        pieces.push_back({segment, at.cluster, at.segment == end.segment ? end.cluster : segment->clusters.size()});
    }
    return pieces;
}

} // namespace spandrel::inline document::typesetting
