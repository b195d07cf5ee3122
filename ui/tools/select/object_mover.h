#pragma once

#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::select {

/// One drag of the selection, from its first move to its end.
class ObjectMover {
    Q_DECLARE_TR_FUNCTIONS(ObjectMover)

public:
    /// Throws Failure if the selection is locked.
    ObjectMover(Canvas& canvas, Point origin);

    void drag(const Pointer& pointer);
    void commit();
    bool isCopying() const { return m_copying; }

private:
    Point snappedShift(Point shift, const Pointer& pointer);

    Canvas& m_canvas;
    KeySet m_keys;
    Rect m_box;
    /// The selection's node nearest to where it was taken hold of.
    Point m_grip;
    bool m_pixelCentres = false;
    /// What there is to snap to.
    Document m_others;

    Transform m_move;
    bool m_copying = false;
    /// The document with the copies, which are then what moves.
    Document m_source;
    KeySet m_moved;
};

} // namespace spandrel::ui::tools::select
