#pragma once

#include <cstdint>

namespace spandrel::scan {

enum class LineAlgorithm : std::uint8_t { Direct, Dda, Error, Bresenham, Midpoint };
enum class CircleAlgorithm : std::uint8_t { Midpoint, Bresenham };
enum class PolygonAlgorithm : std::uint8_t { Intersections, EdgeTable, CriticalPoints };
enum class TriangleAlgorithm : std::uint8_t { EdgeFunctions, EdgeWalk };

/// The code that draws when antialiasing is off.
struct AlgorithmChoice {
    LineAlgorithm line = LineAlgorithm::Midpoint;
    CircleAlgorithm circle = CircleAlgorithm::Midpoint;
    PolygonAlgorithm polygon = PolygonAlgorithm::EdgeTable;
    TriangleAlgorithm triangle = TriangleAlgorithm::EdgeFunctions;

    bool operator==(const AlgorithmChoice&) const = default;
};

} // namespace spandrel::scan
