#pragma once

#include "core/edit/snapping.h"

#include <QCoreApplication>

namespace spandrel {

class Canvas;
class Overlay;

/// The user's snapping choices for one canvas, and the mark on the last thing snapped to.
class CanvasSnapping {
    Q_DECLARE_TR_FUNCTIONS(CanvasSnapping)

public:
    explicit CanvasSnapping(const Canvas& canvas) : m_canvas(canvas) {}

    bool enabled = true;
    SnapTargets targets = ~SnapTargets(SnapTarget::Pixels);

    /// The grid and the guides count only while they show; the pixels also count whenever Pixel Preview shows them.
    SnapRules rules(bool pixelCentres) const;
    /// Snaps to the session's document without the `ignored` nodes, and marks the result.
    Point snap(Point point, const KeySet& ignored, bool pixelCentres);

    /// The canvas clears the mark before each pointer event.
    void setMark(std::optional<Snap> snap) { m_mark = std::move(snap); }
    const std::optional<Snap>& mark() const { return m_mark; }
    void paint(Overlay& overlay) const;

private:
    static QString nameOf(SnapTarget target);

    const Canvas& m_canvas;
    std::optional<Snap> m_mark;
};

} // namespace spandrel
