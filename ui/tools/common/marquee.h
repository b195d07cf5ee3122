#pragma once

#include "ui/canvas/orientation.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::common {

/// A rubber band or a lasso on its way. The band is upright on the screen, however the view is turned.
class Marquee {
public:
    void start(Point at, bool lasso, const Orientation& view)
    {
        m_trail = {at, at};
        m_lasso = lasso;
        m_view = view;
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
        if (m_lasso)
            return m_trail;
        Ring band;
        const Transform toView = m_view.toView();
        for (const Point corner : Rect::between(toView.map(m_trail.front()), toView.map(m_trail.back())).corners())
            band.push_back(m_view.toPage().map(corner));
        return band;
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
    Orientation m_view;
};

} // namespace spandrel::ui::tools::common
