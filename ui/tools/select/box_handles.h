#pragma once

#include "core/edit/drawing/resize.h"
#include "ui/canvas/orientation.h"
#include "ui/canvas/overlay.h"

#include <Qt>

namespace spandrel::ui::tools::select {

/// The handles that size and turn a selection. Each is named by its shares of the box's width and height.
class BoxHandles {
public:
    struct Grip {
        Point share;
        bool turns = false;

        bool operator==(const Grip&) const = default;
    };

    /// `pixel` is the size of a screen pixel on the page.
    BoxHandles(const edit::drawing::SelectionBox& box, double pixel) : m_box(box), m_pixel(pixel) {}

    std::optional<Grip> gripAt(Point point) const;
    bool encloses(Point point) const { return m_box.box.contains(m_box.fromPage().map(point)); }
    Qt::CursorShape sizingCursor(Point share, const Orientation& view) const;
    void paint(Overlay& overlay, std::optional<Grip> active) const;

    /// How much the sides grow when the handle at `share` goes to a page point while the one at `still` stays.
    Point factors(Point share, Point still, Point to, bool proportional) const;

private:
    std::vector<Point> shares() const;
    Point knob() const;

    edit::drawing::SelectionBox m_box;
    double m_pixel;
};

} // namespace spandrel::ui::tools::select
