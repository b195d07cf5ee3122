#pragma once

#include "core/geometry/path.h"

namespace spandrel::io::cutting {

/// A line to cut, as chords. One that closes ends at the point where it began.
struct Polyline {
    /// Where it comes from: the middle of a thin stroke, the border between two colours, or that of all the art.
    enum class Kind : std::uint8_t { Stroke, Inner, Outer };

    std::vector<Point> points;
    Kind kind = Kind::Outer;
};

inline double lengthOf(std::span<const Point> points)
{
    double total = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        total += distance(points[i - 1], points[i]);
    return total;
}

/// A stretch of a line, by the lengths along it.
struct Stretch {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
};

/// The parts of the line for stretches that follow each other.
std::vector<Polyline> partsOf(const Polyline& line, std::span<const Stretch> stretches);
/// In order, with those that are no more than `gap` apart made one.
std::vector<Stretch> merged(std::vector<Stretch> stretches, double gap);

} // namespace spandrel::io::cutting
