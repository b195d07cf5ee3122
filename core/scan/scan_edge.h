#pragma once

#include "core/geometry/step_observer.h"
#include "core/scan/fixed_point.h"

namespace spandrel::scan {

/// The first row or column at or after a fixed-point coordinate.
constexpr int pixelAtOrAfter(std::int64_t fixed) { return static_cast<int>(ceilDivide(fixed, ScanPoint::one)); }

/// A polygon's edge on the rows that it crosses in view. It lacks its highest-y end, so a level edge has no rows.
class ScanEdge {
public:
    ScanEdge() = default;
    ScanEdge(ScanPoint from, ScanPoint to, const PixelRect& view)
        : direction(from.y < to.y ? 1 : -1), m_top(direction > 0 ? from : to), m_bottom(direction > 0 ? to : from)
    {
        firstRow = std::max(pixelAtOrAfter(m_top.y), view.top);
        endRow = std::min(pixelAtOrAfter(m_bottom.y), view.bottom);
    }

    bool hasRows() const { return firstRow < endRow; }

    /// The first column at or right of the crossing with one of its rows.
    std::int64_t columnAt(int y) const { return ceilDivide(numeratorAt(y), denominator()); }

    /// Puts `column` on row `y`, ready for advance().
    void startAt(int y)
    {
        column = columnAt(y);
        m_slack = static_cast<std::int64_t>(Wide{column} * denominator() - numeratorAt(y));
        const std::int64_t dx = m_bottom.x - m_top.x;
        m_wholeStep = floorDivide(dx, dy());
        m_fractionStep = (dx - m_wholeStep * dy()) * ScanPoint::one;
    }

    /// Moves `column` down one row, in whole numbers only.
    void advance()
    {
        column += m_wholeStep;
        m_slack -= m_fractionStep;
        if (m_slack < 0) {
            ++column;
            m_slack += denominator();
        }
    }

    /// These three are for showing.
    double slope() const { return static_cast<double>(m_bottom.x - m_top.x) / static_cast<double>(dy()); }
    double xAt(int y) const { return static_cast<double>(numeratorAt(y)) / static_cast<double>(denominator()); }
    StepShape shape() const { return {StepShape::Role::Focus, {m_top.toPoint(), m_bottom.toPoint()}}; }

    /// 1 if the outline runs down it, −1 if up.
    int direction = 1;
    int firstRow = 0;
    int endRow = 0;
    std::int64_t column = 0;

private:
    std::int64_t dy() const { return m_bottom.y - m_top.y; }
    std::int64_t denominator() const { return dy() * ScanPoint::one; }
    Wide numeratorAt(int y) const
    {
        return Wide{m_top.x} * dy() + Wide{y * ScanPoint::one - m_top.y} * (m_bottom.x - m_top.x);
    }

    ScanPoint m_top;
    ScanPoint m_bottom;
    /// How far `column` lies right of the true crossing, over denominator().
    std::int64_t m_slack = 0;
    std::int64_t m_wholeStep = 0;
    std::int64_t m_fractionStep = 0;
};

} // namespace spandrel::scan
