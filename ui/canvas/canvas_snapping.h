#pragma once

#include "core/edit/snapping.h"

#include <QCoreApplication>

namespace spandrel::ui::inline canvas {

class Canvas;
class Overlay;

/// The user's snapping choices for one canvas, and the mark on the last thing snapped to.
class CanvasSnapping {
    Q_DECLARE_TR_FUNCTIONS(CanvasSnapping)

public:
    explicit CanvasSnapping(const Canvas& canvas) : m_canvas(canvas) {}

    bool enabled = true;
    edit::SnapTargets targets = ~edit::SnapTargets(edit::SnapTarget::Pixels);

    /// The grid and the guides count only while they show; the pixels also count whenever Pixel Preview shows them.
    edit::SnapRules rules(bool pixelCentres) const;
    /// Snaps to the session's document without the `ignored` nodes, and marks the result.
    Point snap(Point point, const KeySet& ignored, bool pixelCentres);
    /// The same for the corner of a box, which also lines up with the objects in view.
    Point snapCorner(Point point, const KeySet& ignored, bool pixelCentres);
    /// Those of the objects in view but the `ignored` ones. They are kept until the drawing or the view changes.
    std::span<const Rect> boxesInView(const KeySet& ignored);

    /// The canvas clears the mark before each pointer event.
    void setMark(std::optional<edit::Snap> snap) { m_mark = std::move(snap); }
    const std::optional<edit::Snap>& mark() const { return m_mark; }
    void paint(Overlay& overlay) const;

private:
    static QString nameOf(edit::SnapTarget target);
    Point marked(Point point, const KeySet& ignored, bool pixelCentres, std::span<const Rect> others);
    void snapToSymmetry(Point point, const edit::SnapRules& rules);

    const Canvas& m_canvas;
    std::optional<edit::Snap> m_mark;
    struct {
        std::weak_ptr<const Node> root;
        KeySet ignored;
        Rect area;
        std::vector<Rect> boxes;
    } m_inView;
};

} // namespace spandrel::ui::inline canvas
