#pragma once

#include "core/edit/restyle.h"
#include "ui/canvas/canvas.h"

#include <QCoreApplication>

namespace spandrel::ui::tools::common {

/// Reads the colour under the pointer, for the eyedropper and for the brush.
class ColorProbe {
    Q_DECLARE_TR_FUNCTIONS(ColorProbe)

public:
    explicit ColorProbe(Canvas& canvas);

    /// Takes the point's own colour, never an edge's blend; but in Pixel Preview the pixel that shows.
    void moveTo(Point point);
    Color color() const { return m_color; }
    /// Gives it to the selection and to new objects. Throws Failure if nothing is painted there.
    void giveTo(edit::PaintRole role) const;

    void paint(Overlay& overlay) const;
    const QCursor& cursor() const { return m_cursor; }

private:
    Canvas& m_canvas;
    QCursor m_cursor;
    Point m_point;
    Color m_color = Color::transparent();
};

} // namespace spandrel::ui::tools::common
