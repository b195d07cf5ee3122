#include "ui/canvas/canvas_snapping.h"

#include "core/document/qt_conversions.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/frame/backdrop.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"
#include "ui/widgets/units.h"

#include <QPainter>

namespace spandrel::ui::inline canvas {

edit::SnapRules CanvasSnapping::rules(bool pixelCentres) const
{
    using enum edit::SnapTarget;
    constexpr double screenReach = 6;
    // Up to here, half a page pixel is too little to see.
    constexpr double largestZoomThatRounds = 2;
    edit::SnapTargets active = targets;
    if (!m_canvas.shows(Canvas::Aid::Grid))
        active.setFlag(Grid, false);
    if (!m_canvas.shows(Canvas::Aid::Guides))
        active.setFlag(Guides, false);
    if (m_canvas.shows(Canvas::Aid::PixelPreview))
        active.setFlag(Pixels);
    const Document& drawing = m_canvas.session().document();
    // Lines would pull a point off the grid nearly everywhere. A grid of pixels yields only to guides.
    if (active.testFlag(Grid))
        active &=
            drawing.gridSpacing <= 1 ? edit::SnapTargets{Grid, Pixels, Guides} : ~edit::SnapTargets{Edges, Alignment};
    return {enabled ? active : edit::SnapTargets(),
            screenReach / m_canvas.zoom(),
            frame::shownGridStep(drawing.gridSpacing, m_canvas.zoom()),
            pixelCentres,
            enabled && m_canvas.zoom() <= largestZoomThatRounds,
            widgets::smallStep(drawing)};
}

Point CanvasSnapping::snap(Point point, const KeySet& ignored, bool pixelCentres)
{
    return enabled ? marked(point, ignored, pixelCentres, {}) : point;
}

Point CanvasSnapping::snapCorner(Point point, const KeySet& ignored, bool pixelCentres)
{
    return enabled ? marked(point, ignored, pixelCentres, boxesInView(ignored)) : point;
}

Point CanvasSnapping::marked(Point point, const KeySet& ignored, bool pixelCentres, std::span<const Rect> others)
{
    const edit::SnapRules active = rules(pixelCentres);
    m_mark = edit::snapPoint(withRemoved(m_canvas.session().document(), ignored), point, active, others);
    // The axes may run between pixels.
    if (m_canvas.symmetry().isOn() && targets.testFlag(edit::SnapTarget::Guides) &&
        !active.targets.testFlag(edit::SnapTarget::Pixels))
        snapToSymmetry(point, active);
    return m_mark ? m_mark->at : point;
}

/// The centre pulls harder than all else, and a mirror's axis as a guide does.
void CanvasSnapping::snapToSymmetry(Point point, const edit::SnapRules& rules)
{
    const edit::Symmetry& symmetry = m_canvas.symmetry().settings();
    const bool onPoint =
        m_mark && (m_mark->target == edit::SnapTarget::Nodes || m_mark->target == edit::SnapTarget::Intersections);
    for (const auto at : {std::optional(symmetry.centre), onPoint ? std::nullopt : symmetry.nearestOnMirror(point)}) {
        if (at && distance(*at, point) <= rules.reach) {
            m_mark = edit::Snap{*at - point, *at, edit::SnapTarget::Guides};
            return;
        }
    }
}

std::span<const Rect> CanvasSnapping::boxesInView(const KeySet& ignored)
{
    if (!targets.testFlag(edit::SnapTarget::Alignment))
        return {};
    const Document& document = m_canvas.session().document();
    const Rect area = m_canvas.visibleArea();
    if (m_inView.root.lock() != document.root || m_inView.area != area || m_inView.ignored != ignored)
        m_inView = {document.root, ignored, area, edit::alignmentBoxes(withRemoved(document, ignored), area)};
    return m_inView.boxes;
}

QString CanvasSnapping::nameOf(edit::SnapTarget target)
{
    switch (target) {
    case edit::SnapTarget::Guides: return tr("guide");
    case edit::SnapTarget::Nodes: return tr("node");
    case edit::SnapTarget::Intersections: return tr("intersection");
    case edit::SnapTarget::Edges: return tr("edge");
    case edit::SnapTarget::Page: return tr("page");
    // A name that never went away would only be in the way.
    case edit::SnapTarget::Grid:
    case edit::SnapTarget::Pixels:
    case edit::SnapTarget::Alignment: break;
    }
    return {};
}

void CanvasSnapping::paint(Overlay& overlay) const
{
    if (!m_mark || (m_mark->target == edit::SnapTarget::Pixels && rules(false).rounds))
        return;
    const QColor color(0xe0, 0x21, 0x8a);
    for (const auto& [from, to] : m_mark->alignments)
        overlay.line(from, to, Overlay::Line::Solid, color);
    if (m_mark->target == edit::SnapTarget::Alignment || !m_canvas.isInView(m_mark->at))
        return;

    QPainter& painter = overlay.painter();
    painter.save();
    painter.translate(toQt(overlay.pageToView().map(m_mark->at)));
    QPainterPath cross;
    for (const double side : {-4.0, 4.0}) {
        cross.moveTo(-4, side);
        cross.lineTo(4, -side);
    }
    painter.strokePath(cross, QPen(Qt::white, 3.5));
    painter.strokePath(cross, QPen(color, 1.5));
    if (const QString name = nameOf(m_mark->target); !name.isEmpty()) {
        const QRectF box(QPointF(8, -8 - painter.fontMetrics().height()),
                         painter.fontMetrics().size(0, name) + QSize(8, 0));
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawRoundedRect(box, 3, 3);
        painter.setPen(Qt::white);
        painter.drawText(box, Qt::AlignCenter, name);
    }
    painter.restore();
}

} // namespace spandrel::ui::inline canvas
