#pragma once

#include "core/document/tree.h"

#include <QColor>

class QPainter;

namespace spandrel::ui::inline canvas {

/// Draws the marks that are no part of the drawing, alike for all tools and readable on any colour.
/// It takes page coordinates; line widths and handles keep their size on the screen.
class Overlay {
public:
    enum class Line : std::uint8_t { Solid, Dashed, Faint };
    enum class Handle : std::uint8_t { Square, Round, Diamond, Dot };

    Overlay(QPainter& painter, const Transform& pageToView) : m_painter(painter), m_pageToView(pageToView) {}

    static QColor accent() { return {0x1a, 0x73, 0xe8}; }

    void outline(const Path& path, Line line = Line::Solid, const QColor& color = accent());
    /// A shape's path, or the box of anything else.
    void outline(const Document& document, const Located& object, Line line = Line::Solid);
    void line(Point from, Point to, Line line = Line::Solid, const QColor& color = accent());
    /// A see-through wash, as inside a rubber band.
    void tint(const Path& path, FillRule rule = FillRule::NonZero, const QColor& color = accent());
    /// A see-through band along a line that is `width` wide on the page, and a little wider than that.
    void highlight(const Path& path, double width, const QColor& color);
    /// An active handle is selected or under the pointer.
    void handle(Point at, Handle kind = Handle::Square, bool active = false);
    /// A handle that shows a colour.
    void swatch(Point at, Color color, bool active = false);
    /// A short plain text beside a point, kept within the view.
    void label(Point at, const QString& text);

    /// For all else. The painter works in the viewport's pixels; restore what you change.
    QPainter& painter() const { return m_painter; }
    const Transform& pageToView() const { return m_pageToView; }

private:
    QPainter& m_painter;
    Transform m_pageToView;
};

} // namespace spandrel::ui::inline canvas
