#include "ui/canvas/canvas_symmetry.h"

#include "core/document/pages.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::inline canvas {

void CanvasSymmetry::setOn(bool on)
{
    if (on && !std::exchange(m_chosen, true)) {
        const Document& document = m_canvas.session().document();
        const Page page = pageNearest(document, m_canvas.visibleArea().centre());
        m_settings =
            edit::symmetryIn(withOnlyPage(document, page)).value_or(edit::Symmetry{.centre = page.box().centre()});
    }
    if (std::exchange(m_on, on) != on)
        m_changed();
}

void CanvasSymmetry::setSettings(const edit::Symmetry& settings)
{
    m_chosen = true;
    m_settings = settings;
    m_settings.ways = std::clamp(settings.ways, edit::Symmetry::fewestWays, edit::Symmetry::mostWays);
    m_changed();
}

void CanvasSymmetry::setCentre(Point centre)
{
    edit::Symmetry moved = m_settings;
    moved.centre = centre;
    setSettings(moved);
}

std::vector<Transform> CanvasSymmetry::placements() const
{
    return m_on ? m_settings.placements() : std::vector<Transform>{};
}

std::vector<NodePtr> CanvasSymmetry::repeated(const NodePtr& drawn)
{
    const NodePtr& root = m_canvas.session().document().root;
    if (m_copies.original != drawn->key || m_copies.root.lock() != root)
        m_copies = {root, drawn->key, {}};
    const std::vector<Transform> places = placements();
    while (m_copies.keys.size() < places.size())
        m_copies.keys.push_back(newNodeKey());
    return edit::withSymmetricCopies(drawn, places, m_copies.keys);
}

void CanvasSymmetry::paint(Overlay& overlay) const
{
    if (!m_on)
        return;
    const QColor color(0x9b, 0x51, 0xe0);
    const Point centre = m_settings.centre;
    const Rect seen = m_canvas.visibleArea();
    const double far = distance(centre, seen.centre()) + distance(seen.centre(), seen.topLeft());
    const std::vector<Point> rays = m_settings.rays();
    // Many rays would merge into a blot over the middle of the drawing.
    const double gap = std::max(6.0, static_cast<double>(rays.size())) / m_canvas.zoom();
    for (const Point ray : rays)
        overlay.line(centre + ray * gap, centre + ray * far, Overlay::Line::Faint, color);
    const double radius = 6 / m_canvas.zoom();
    overlay.outline(Path::ellipse(centre, {radius, radius}), Overlay::Line::Solid, color);
}

} // namespace spandrel::ui::inline canvas
