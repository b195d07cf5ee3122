#include "core/scan/polygon_fillers.h"

#include <numeric>

namespace spandrel::scan {
namespace {

/// Two upright edges over the same rows need no tables.
bool fillAsRectangle(const PolygonJob& job, const std::vector<ScanEdge>& edges)
{
    if (edges.size() != 2 || edges[0].slope() != 0 || edges[1].slope() != 0 || edges[0].firstRow != edges[1].firstRow ||
        edges[0].endRow != edges[1].endRow)
        return false;
    const int top = edges[0].firstRow;
    const std::pair columns = std::minmax({edges[0].columnAt(top), edges[1].columnAt(top)});
    for (int y = top; y < edges[0].endRow; ++y) {
        const std::size_t before = job.out.size();
        job.addSpan(y, columns.first, columns.second);
        observe(job.observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "An upright rectangle goes straight to spans"),
                        {{"y", y}, {"left", columns.first}, {"right", columns.second}},
                        job.pixelsSince(before)};
        });
    }
    return true;
}

/// The edges in one bucket for each row, by the row on which they begin.
class EdgeTable {
public:
    explicit EdgeTable(const std::vector<ScanEdge>& edges)
        : top(std::ranges::min(edges, {}, &ScanEdge::firstRow).firstRow),
          bottom(std::ranges::max(edges, {}, &ScanEdge::endRow).endRow), m_edges(edges.size()),
          m_starts(indexOf(bottom) + 1)
    {
        for (const ScanEdge& edge : edges)
            ++m_starts[indexOf(edge.firstRow)];
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        for (const ScanEdge& edge : edges)
            m_edges[--m_starts[indexOf(edge.firstRow)]] = edge;
    }

    /// The buckets of the rows from `first` up to, but not including, `end`.
    std::span<const ScanEdge> buckets(int first, int end) const
    {
        return {m_edges.data() + m_starts[indexOf(first)], m_edges.data() + m_starts[indexOf(end)]};
    }

    int top;
    int bottom;

private:
    std::size_t indexOf(int y) const { return static_cast<std::size_t>(y - top); }

    std::vector<ScanEdge> m_edges;
    std::vector<std::size_t> m_starts;
};

} // namespace

void fillByEdgeTable(const PolygonJob& job)
{
    const std::vector<ScanEdge> edges = job.edges();
    if (edges.empty() || fillAsRectangle(job, edges))
        return;
    const EdgeTable table(edges);
    std::vector<ScanEdge> active;
    const auto report = [&](const char* description, int y, int firstWaiting) {
        observe(job.observer, [&] {
            Step step{description,
                      {{"y", y},
                       {"active_edges", PolygonJob::tableOf(active, y)},
                       {"edge_table", PolygonJob::tableOf(table.buckets(firstWaiting, table.bottom), y)}}};
            for (const ScanEdge& edge : table.buckets(y, firstWaiting))
                step.shapes.push_back(edge.shape());
            return step;
        });
    };

    report(QT_TRANSLATE_NOOP("Steps", "Put each edge in the bucket of its first row"), table.top, table.top);
    for (int y = table.top; y < table.bottom; ++y) {
        if (std::erase_if(active, [&](const ScanEdge& edge) { return edge.endRow == y; }) > 0)
            report(QT_TRANSLATE_NOOP("Steps", "Drop the active edges that have ended"), y, y);
        for (ScanEdge& edge : active)
            edge.advance();
        if (const auto bucket = table.buckets(y, y + 1); !bucket.empty()) {
            for (const ScanEdge& edge : bucket)
                active.emplace_back(edge).startAt(y);
            report(QT_TRANSLATE_NOOP("Steps", "Move this row's bucket to the active edges"), y, y + 1);
        }
        job.fillBetween(y, active, "active_edges");
    }
}

} // namespace spandrel::scan
