#pragma once

#include "core/scan/polygon.h"
#include "core/scan/scan_edge.h"

namespace spandrel::scan {

/// What the three polygon fillers have in common: their input, and turning sorted crossings into spans.
struct PolygonJob {
    const Polylines& outline;
    FillRule rule;
    PixelRect view;
    std::vector<Span>& out;
    StepObserver* observer;

    /// Every edge that crosses a row in view.
    std::vector<ScanEdge> edges() const;

    /// Adds the part of a span that is in view.
    void addSpan(int y, std::int64_t left, std::int64_t right) const;

    /// Fills between the crossings of one row, which have a `column` and a `direction` and are sorted by column.
    template <typename Crossings> void fillRow(int y, const Crossings& crossings) const
    {
        int winding = 0;
        std::int64_t left = 0;
        for (const auto& crossing : crossings) {
            const bool wasInside = isInside(winding, rule);
            winding += crossing.direction;
            if (!wasInside)
                left = crossing.column;
            else if (!isInside(winding, rule))
                addSpan(y, left, crossing.column);
        }
    }

    /// Sorts edges, or anything derived from them, by column and fills between them.
    template <typename Edge> void fillBetween(int y, std::vector<Edge>& active, const char* tableName) const
    {
        // Edges seldom cross, so the order of the row above mostly holds.
        if (!std::ranges::is_sorted(active, {}, &Edge::column))
            std::ranges::sort(active, {}, &Edge::column);
        const std::size_t before = out.size();
        fillRow(y, active);
        observe(observer, [&] {
            Step step{QT_TRANSLATE_NOOP("Steps", "Sort the crossings by x and fill between them"),
                      {{"y", y}, {tableName, tableOf(active, y)}},
                      pixelsSince(before)};
            for (std::size_t i = 0; i < std::min(active.size(), StepTable::mostRows); ++i)
                step.shapes.push_back(active[i].shape());
            return step;
        });
    }

    /// Each edge as it stands on row `y`, or on its first row if that comes later.
    template <typename Edges> static StepTable tableOf(const Edges& edges, int y)
    {
        StepTable table{{"first_y", "last_y", "x", "x_step", "direction"}};
        for (const ScanEdge& edge : edges) {
            if (table.rows.size() == StepTable::mostRows)
                break;
            table.rows.push_back({1.0 * edge.firstRow, edge.endRow - 1.0, edge.xAt(std::max(y, edge.firstRow)),
                                  edge.slope(), 1.0 * edge.direction});
        }
        return table;
    }

    /// The pixels of the spans from that index on.
    std::vector<Pixel> pixelsSince(std::size_t span) const;
};

void fillByIntersections(const PolygonJob& job);
void fillByEdgeTable(const PolygonJob& job);
void fillByCriticalPoints(const PolygonJob& job);

} // namespace spandrel::scan
