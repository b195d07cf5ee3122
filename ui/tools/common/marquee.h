#pragma once

#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::common {

/// A rubber band or a lasso on its way.
class Marquee {
public:
    void start(Point at, bool lasso)
    {
        m_trail = {at, at};
        m_lasso = lasso;
    }
    /// A lasso keeps a corner for each `spacing` that it goes.
    void extend(Point to, double spacing)
    {
        m_trail.back() = to;
        if (m_lasso && distance(m_trail[m_trail.size() - 2], to) >= spacing)
            m_trail.push_back(to);
    }
    Ring polygon() const
    {
        const auto corners = Rect::between(m_trail.front(), m_trail.back()).corners();
        return m_lasso ? m_trail : Ring(corners.begin(), corners.end());
    }
    void paint(Overlay& overlay) const
    {
        const Path outline = Path::polygon(polygon());
        overlay.tint(outline, FillRule::EvenOdd);
        overlay.outline(outline);
    }

private:
    Ring m_trail{Point{}, Point{}};
    bool m_lasso = false;
};

} // namespace spandrel::ui::tools::common
