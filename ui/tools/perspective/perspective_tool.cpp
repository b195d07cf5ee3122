#include "core/edit/hit_test.h"
#include "core/edit/perspective.h"
#include "core/geometry/inside.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QAbstractButton>

namespace spandrel::ui::tools::perspective {
namespace {

/// Drags the four corners of the selected image, shape or text.
class PerspectiveTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PerspectiveTool)

public:
    using Tool::Tool;

    void hover(const Pointer& pointer) override { m_handle = handleAt(pointer.position); }

    void press(const Pointer& pointer) override
    {
        m_handle = handleAt(pointer.position);
        if (m_handle) {
            m_start = shownCorners();
            m_object = session().selected().front().node;
            return;
        }
        const std::optional<Located> leaf = edit::leafAt(session().document(), pointer.position, reach());
        // A click between the handles is no reason to lose them, even where the object paints nothing.
        if (const auto corners = shownCorners(); !leaf && corners && insideConvex(*corners, pointer.position))
            return;
        session().select(leaf ? KeySet{leaf->node->key} : KeySet{});
        if (leaf && !edit::perspectiveCorners(*leaf))
            session().showMessage(tr("A level or upright line has no four corners to drag."));
    }

    void drag(const Pointer& pointer) override
    {
        if (!m_start || !pointer.dragged)
            return;
        const Quad wanted = draggedCorners(pointer);
        std::optional<Document> warped = edit::withPerspective(session().document(), m_object->key, wanted);
        m_refused = warped ? std::nullopt : std::optional(wanted);
        if (warped) {
            session().preview(*warped);
            m_lastGood = std::move(warped);
        }
    }

    void release(const Pointer& pointer) override
    {
        drag(pointer);
        const std::optional<Document> result = m_lastGood;
        if (m_refused)
            session().showMessage(
                tr("The corners cannot fold over, so they stay where they last made a convex shape."));
        cancel();
        if (result)
            session().commit(tr("Change Perspective"), *result);
    }

    void cancel() override
    {
        m_handle.reset();
        m_object = nullptr;
        m_start.reset();
        m_refused.reset();
        m_lastGood.reset();
    }

    bool showsSelection() const override { return !shownCorners(); }

    void paintOverlay(Overlay& overlay) const override
    {
        const std::optional<Quad> corners = shownCorners();
        if (!corners)
            return;
        overlay.outline(Path::polygon(*corners));
        // They cross on the object's centre.
        overlay.line((*corners)[0], (*corners)[2], Overlay::Line::Faint);
        overlay.line((*corners)[1], (*corners)[3], Overlay::Line::Faint);
        if (m_refused) {
            overlay.outline(Path::polygon(*m_refused), Overlay::Line::Dashed, QColor(0xd9, 0x30, 0x25));
            overlay.label((*m_refused)[*m_handle], tr("Cannot fold"));
        }
        for (std::size_t i = 0; i < corners->size(); ++i)
            overlay.handle((*corners)[i], Overlay::Handle::Square, m_handle == i);
    }

    QString hint() const override
    {
        if (!shownCorners())
            return tr("Click an image, a shape or a text to put it in perspective");
        return tr("Drag a corner · Shift: along one side · Alt: the next corner mirrors it · Ctrl: no snapping");
    }

    QCursor cursor() const override
    {
        return m_refused ? Qt::ForbiddenCursor : m_handle ? Qt::SizeAllCursor : Qt::ArrowCursor;
    }

    void addOptions(OptionsBar& bar) override
    {
        QAbstractButton* remove = bar.addButton(tr("Remove Perspective"), [this] {
            session().commit(tr("Remove Perspective"),
                             edit::withoutPerspective(session().document(), movableSelection(session())));
        });
        bar.enableWhen(remove, [this] {
            return std::ranges::any_of(session().selected(),
                                       [](const Located& place) { return place.node->perspective != nullptr; });
        });
    }

private:
    std::optional<Quad> shownCorners() const
    {
        const std::optional<Located> place = onlySelected(session());
        return place ? edit::perspectiveCorners(*place) : std::nullopt;
    }

    std::optional<std::size_t> handleAt(Point position) const
    {
        const std::optional<Quad> corners = shownCorners();
        if (!corners)
            return std::nullopt;
        const auto nearest = std::ranges::min_element(*corners, {}, [&](Point p) { return distance(p, position); });
        if (distance(*nearest, position) > std::max(reach(), onPage(8)))
            return std::nullopt;
        return static_cast<std::size_t>(nearest - corners->begin());
    }

    Quad draggedCorners(const Pointer& pointer) const
    {
        Quad corners = *m_start;
        Point& corner = corners[*m_handle];
        Point to = corner + pointer.position - pointer.origin;
        if (!pointer.ctrl && !pointer.shift)
            to = canvas().snapping().snap(to, {m_object->key},
                                          m_object->shape() != nullptr &&
                                              edit::sitsOnPixelCentres(m_object->shape()->style));

        // Of the corner's two sides, the one that the drag runs more nearly along.
        const auto sideTo = [&](std::size_t other) { return normalized(corners[other] - corner); };
        const std::size_t partner =
            std::ranges::max({(*m_handle + 1) % 4, (*m_handle + 3) % 4}, {},
                             [&](std::size_t other) { return std::abs(dot(to - corner, sideTo(other))); });
        const Point along = sideTo(partner) * dot(to - corner, sideTo(partner));
        const Point move = pointer.shift ? along : to - corner;
        corner = corner + move;
        if (pointer.alt)
            corners[partner] = corners[partner] + move - 2 * along;
        return corners;
    }

    std::optional<std::size_t> m_handle;
    /// These are set only during a drag.
    NodePtr m_object;
    std::optional<Quad> m_start;
    std::optional<Quad> m_refused;
    std::optional<Document> m_lastGood;
};

const bool perspectiveRegistered = registerTool<PerspectiveTool>(
    {"perspective", QT_TRANSLATE_NOOP("Tools", "Perspective"), "tool-perspective", "Shift+P"});

} // namespace
} // namespace spandrel::ui::tools::perspective
