#pragma once

#include "core/geometry/point.h"

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace spandrel::io::cutting {

/// Files numbers by place, in square cells.
class PointBuckets {
public:
    explicit PointBuckets(double side) : m_side(side) {}

    void add(Point at, std::size_t number) { m_cells[keyOf(at, 0, 0)].push_back(number); }

    /// Visits all that were filed within one side of the point, and some that are farther.
    template <typename Visit> void forEachNear(Point at, const Visit& visit) const
    {
        for (const int down : {-1, 0, 1})
            for (const int across : {-1, 0, 1})
                if (const auto cell = m_cells.find(keyOf(at, across, down)); cell != m_cells.end())
                    for (const std::size_t number : cell->second)
                        visit(number);
    }

private:
    std::uint64_t keyOf(Point at, int across, int down) const
    {
        const auto index = [&](double value, int step) {
            return static_cast<std::uint32_t>(static_cast<std::int64_t>(std::floor(value / m_side)) + step);
        };
        return std::uint64_t{index(at.x, across)} << 32U | index(at.y, down);
    }

    double m_side;
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> m_cells;
};

} // namespace spandrel::io::cutting
