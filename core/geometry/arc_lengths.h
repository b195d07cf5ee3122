#pragma once

#include "core/geometry/path.h"

namespace spandrel::inline geometry {

/// Turns a distance along a segment into its parameter, and back.
class ArcLengths {
public:
    explicit ArcLengths(const Segment& segment);

    double total() const { return m_marks.back(); }
    double parameterAt(double along) const;
    double distanceAt(double t) const;

private:
    static constexpr std::size_t parts = 16;
    static double parameterOf(std::size_t mark) { return static_cast<double>(mark) / parts; }
    double between(double from, double to) const;

    Segment m_segment;
    std::array<double, parts + 1> m_marks{};
};

double lengthOf(const Subpath& subpath);
/// The open line between two distances along a subpath. Segments that are not cut stay exactly as they are.
Subpath partOf(const Subpath& subpath, double from, double to);

} // namespace spandrel::inline geometry
