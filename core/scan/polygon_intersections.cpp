#include "core/scan/polygon_fillers.h"

namespace spandrel::scan {
namespace {

struct RowCrossing {
    int y;
    int direction;
    std::int64_t column;
};

StepTable crossingTable(std::span<const RowCrossing> crossings)
{
    StepTable table{{"y", "column", "direction"}};
    for (const RowCrossing& crossing : crossings.first(std::min(crossings.size(), StepTable::mostRows)))
        table.rows.push_back({1.0 * crossing.y, static_cast<double>(crossing.column), 1.0 * crossing.direction});
    return table;
}

} // namespace

void fillByIntersections(const PolygonJob& job)
{
    std::vector<RowCrossing> crossings;
    for (const ScanEdge& edge : job.edges()) {
        const std::size_t before = crossings.size();
        for (int y = edge.firstRow; y < edge.endRow; ++y)
            crossings.push_back({y, edge.direction, edge.columnAt(y)});
        observe(job.observer, [&] {
            const auto added = std::span(crossings).subspan(before);
            Step step{.description = QT_TRANSLATE_NOOP("Steps", "List where the edge crosses each row"),
                      .state = {{"count", crossings.size()}, {"crossings", crossingTable(added)}},
                      .shapes = {edge.shape()}};
            for (const RowCrossing& crossing : added.first(std::min(added.size(), StepTable::mostRows)))
                step.shapes.push_back({StepShape::Role::Kept, {{edge.xAt(crossing.y), 1.0 * crossing.y}}});
            return step;
        });
    }

    std::ranges::sort(crossings, {}, [](const RowCrossing& c) { return std::pair(c.y, c.column); });
    observe(job.observer, [&] {
        return Step{QT_TRANSLATE_NOOP("Steps", "Sort all crossings by y, then by x"),
                    {{"count", crossings.size()}, {"crossings", crossingTable(crossings)}}};
    });

    for (auto begin = crossings.begin(); begin != crossings.end();) {
        const int y = begin->y;
        const std::span row(begin, std::find_if(begin, crossings.end(), [&](const auto& c) { return c.y != y; }));
        const std::size_t before = job.out.size();
        job.fillRow(y, row);
        observe(job.observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Fill between pairs of crossings"),
                        {{"y", y}, {"crossings", crossingTable(row)}},
                        job.pixelsSince(before)};
        });
        begin += std::ssize(row);
    }
}

} // namespace spandrel::scan
