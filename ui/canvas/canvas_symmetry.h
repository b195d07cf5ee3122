#pragma once

#include "core/edit/symmetry.h"

#include <functional>

namespace spandrel::ui::inline canvas {

class Canvas;
class Overlay;

/// The symmetry that one canvas's tools draw with, and its axes.
class CanvasSymmetry {
public:
    CanvasSymmetry(const Canvas& canvas, std::function<void()> changed)
        : m_canvas(canvas), m_changed(std::move(changed))
    {
    }

    bool isOn() const { return m_on; }
    /// The first time, it takes up the symmetry that the drawing has, or else mirrors about the middle of the page.
    void setOn(bool on);
    const edit::Symmetry& settings() const { return m_settings; }
    void setSettings(const edit::Symmetry& settings);
    void setCentre(Point centre);

    /// Empty while it is off.
    std::vector<Transform> placements() const;
    /// A new node on the page, and its copies.
    std::vector<NodePtr> repeated(const NodePtr& drawn);

    void paint(Overlay& overlay) const;

private:
    const Canvas& m_canvas;
    std::function<void()> m_changed;
    bool m_on = false;
    bool m_chosen = false;
    edit::Symmetry m_settings;

    /// A growing stroke's copies keep their keys from frame to frame, so that only their ends are repainted.
    struct {
        std::weak_ptr<const Node> root;
        NodeKey original = 0;
        std::vector<NodeKey> keys;
    } m_copies;
};

} // namespace spandrel::ui::inline canvas
