#include "core/edit/drawing/constraints.h"
#include "core/edit/drawing/node_editing.h"
#include "core/edit/symmetry.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/tools/common/style_options.h"
#include "ui/tools/paths/anchor_marks.h"

#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QUndoStack>

namespace spandrel::ui::tools::paths {
namespace {

/// Each node goes into the drawing as it is placed, so nothing is lost, and the nodes of a path merge into one step.
class PenTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PenTool)

public:
    explicit PenTool(Canvas& canvas) : Tool(canvas)
    {
        connect(&session(), &Session::documentChanged, this, &PenTool::followOthers);
        connect(&session(), &Session::selectionChanged, this, &PenTool::followOthers);
    }

    void deactivate() override { finish(); }
    /// A lone first node is not in the drawing yet, so undo must take it first.
    bool isBusy() const override { return m_state == State::Waiting && !m_written; }
    bool showsSelection() const override { return m_state == State::Idle; }

    Draws draws() const override { return Draws::Shapes; }

    void hover(const Pointer& pointer) override
    {
        m_resumable = m_state == State::Idle ? openEndAt(pointer.position) : std::nullopt;
        m_closes = m_state != State::Idle && anchors().size() > 1 &&
                   distance(anchors().front().at, pointer.position) <= reach();
        if (m_resumable)
            m_next = m_resumable->contour.anchors.back().at;
        else if (m_closes)
            m_next = anchors().front().at;
        else if (pointer.shift && m_state != State::Idle)
            m_next = edit::drawing::onSteppedRay(anchors().back().at, pointer.position);
        else if (pointer.ctrl)
            m_next = pointer.position;
        else
            m_next = canvas().snapping().snap(pointer.position, {m_trail.contour.owner},
                                              edit::sitsOnPixelCentres(session().lineStyle()));
    }

    void press(const Pointer& pointer) override
    {
        hover(pointer);
        m_before = m_trail.contour;
        m_addsNode = false;
        if (m_resumable) {
            m_trail = *m_resumable;
            m_before = m_trail.contour;
            m_written = locate(session().document(), m_trail.contour.owner);
        } else if (m_state == State::Idle) {
            session().requireEditableContainer();
            session().select({});
            m_trail = {{newNodeKey(), {{m_next}}}};
        } else if (m_closes) {
            m_trail.contour.closed = true;
        } else if (distance(anchors().back().at, pointer.position) <= reach() || anchors().back().at == m_next) {
            // A click on the last node takes its handle away, and a drag gives it a new one.
            m_trail.contour.anchors.back().out = anchors().back().at;
        } else {
            m_trail.contour.anchors.push_back({m_next});
            m_addsNode = true;
        }
        m_state = State::Placing;
        showTrail();
    }

    void drag(const Pointer& pointer) override
    {
        if (m_state != State::Placing || !pointer.dragged)
            return;
        edit::drawing::Anchor& anchor = m_closes ? m_trail.contour.anchors.front() : m_trail.contour.anchors.back();
        const Point to = pointer.shift ? edit::drawing::onSteppedRay(anchor.at, pointer.position) : pointer.position;
        if (m_closes)
            edit::drawing::moveHandle(anchor, false, anchor.at * 2 - to,
                                      pointer.alt ? edit::drawing::Opposite::Stays
                                                  : edit::drawing::Opposite::StaysInLine);
        else
            edit::drawing::moveHandle(anchor, true, to,
                                      m_addsNode && !pointer.alt ? edit::drawing::Opposite::Mirrors
                                                                 : edit::drawing::Opposite::Stays);
        showTrail();
    }

    void release(const Pointer& /*pointer*/) override
    {
        if (m_state != State::Placing)
            return;
        m_state = State::Waiting;
        m_next = anchors().back().at;
        if (anchors().size() > 1)
            writeTrail();
        if (m_trail.contour.closed)
            finish();
    }

    /// The first click has placed the last node. After one that closed the path there is nothing left to do.
    void doubleClick(const Pointer& /*pointer*/) override
    {
        if (m_written)
            finish();
    }

    void cancel() override
    {
        if (m_state == State::Placing && !m_before.anchors.empty()) {
            m_trail.contour = m_before;
            m_state = State::Waiting;
        } else if (m_state != State::Idle) {
            finish();
        }
    }

    bool wantsKey(const QKeyEvent& event) const override
    {
        return m_state == State::Waiting &&
               (isEnter(event) || isErase(event) || event.key() == Qt::Key_Escape ||
                (event.matches(QKeySequence::Undo) && anchors().size() > m_trail.fixedCount));
    }

    void keyPress(const QKeyEvent& event) override
    {
        if (isEnter(event) || event.key() == Qt::Key_Escape ||
            anchors().size() <= std::max<std::size_t>(m_trail.fixedCount, 1))
            finish();
        else
            takeBackNode();
    }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_state == State::Idle) {
            for (const edit::drawing::Contour& contour : selectedContours())
                for (const edit::drawing::Anchor& end : {contour.anchors.front(), contour.anchors.back()})
                    if (!contour.closed)
                        overlay.handle(end.at, Overlay::Handle::Square, m_resumable && end.at == m_next);
            return;
        }
        edit::drawing::Contour shown = m_trail.contour;
        shown.closed = shown.closed || m_closes;
        if (m_state == State::Waiting && !m_closes)
            shown.anchors.push_back({m_next});
        overlay.outline(edit::drawing::pathOfContours(std::array{shown}));
        const edit::drawing::Anchor& active = m_closes ? anchors().front() : anchors().back();
        paintArm(overlay, active.at, active.in);
        paintArm(overlay, active.at, active.out);
        paintAnchors(overlay, std::array{m_trail.contour}, canvas().visibleArea());
        overlay.handle(active.at, m_closes ? Overlay::Handle::Round : Overlay::Handle::Square, true);
    }

    QString hint() const override
    {
        if (m_state == State::Placing)
            return tr(
                "Drag to pull out handles, Esc to take the node back · Shift: steps of 15° · Alt: one handle only");
        if (m_state == State::Idle)
            return m_resumable ? tr("Click to continue this path")
                               : tr("Click to start a path, drag to start with a curve · Ctrl: no snapping");
        return m_closes ? tr("Click to close the path")
                        : tr("Click for a corner, drag for a curve, Enter or double-click to finish · Shift: steps of "
                             "15° · Ctrl: no snapping");
    }

    void addOptions(OptionsBar& bar) override
    {
        common::addPaintOptions(bar, session(), true);
        bar.addSeparator();
        common::addArrowOptions(bar, session());
    }

private:
    enum class State : std::uint8_t { Idle, Placing, Waiting };

    /// The contour that grows, at its last anchor.
    struct Trail {
        edit::drawing::Contour contour;
        /// For one that is being continued: its place in its shape, and the nodes that it had.
        std::size_t index = 0;
        bool reversed = false;
        std::size_t fixedCount = 0;
    };

    const std::vector<edit::drawing::Anchor>& anchors() const { return m_trail.contour.anchors; }

    edit::drawing::Contours selectedContours() const
    {
        const auto place = onlySelected(session());
        return place ? edit::drawing::contoursOf(*place) : edit::drawing::Contours{};
    }

    std::optional<Trail> openEndAt(Point point) const
    {
        const edit::drawing::Contours contours = selectedContours();
        for (std::size_t i = 0; i < contours.size(); ++i) {
            Trail trail{contours[i], i, false, contours[i].anchors.size()};
            trail.reversed =
                distance(trail.contour.anchors.front().at, point) < distance(trail.contour.anchors.back().at, point);
            if (trail.reversed)
                trail.contour.reverse();
            if (!trail.contour.closed && distance(trail.contour.anchors.back().at, point) <= reach())
                return trail;
        }
        return std::nullopt;
    }

    /// A new path is a line until it closes, and then takes the fill.
    Document withTrail() const
    {
        const NodeKey key = m_trail.contour.owner;
        if (!m_written) {
            const Shape line{edit::drawing::pathOfContours(std::array{m_trail.contour}), session().lineStyle()};
            return withDrawn(makeNode({.content = line, .key = key}));
        }
        edit::drawing::Contours contours = edit::drawing::contoursOf(*m_written);
        contours.at(m_trail.index) = m_trail.contour;
        if (m_trail.reversed)
            contours[m_trail.index].reverse();
        Document document = edit::drawing::withContours(session().document(), {key}, contours);
        if (!m_trail.contour.closed || m_trail.fixedCount > 0)
            return document;
        return edit::withRestyled(document, {key}, [&](Style& style, const edit::StyleOwner&) {
            style.fill = session().style().fill;
            if (paints(style.fill))
                style.stroke = session().style().stroke;
        });
    }

    void showTrail()
    {
        if (anchors().size() > 1)
            session().preview(withTrail());
    }

    void writeTrail()
    {
        const QScopedValueRollback writing(m_writing, true);
        if (!m_written)
            m_stepsBefore = session().undoStack().index();
        session().commitAndSelect(tr("Draw Path"), withTrail(), {m_trail.contour.owner}, QStringLiteral("pen"));
        m_written = locate(session().document(), m_trail.contour.owner);
    }

    void takeBackNode()
    {
        m_trail.contour.anchors.pop_back();
        m_closes = false;
        if (anchors().size() > 1) {
            writeTrail();
            return;
        }
        const QScopedValueRollback writing(m_writing, true);
        m_written.reset();
        if (session().undoStack().index() == m_stepsBefore + 1)
            session().undo();
        else
            session().commit(tr("Draw Path"),
                             edit::withoutOrphanedCopies(withRemoved(session().document(), {m_trail.contour.owner})));
    }

    /// The path goes on through a change of its colour, but not once it is moved, undone or deselected.
    void followOthers()
    {
        m_resumable.reset();
        if (m_writing || !m_written)
            return;
        const std::vector<Located>& selected = session().selected();
        const Located* now = selected.size() == 1 ? &selected.front() : nullptr;
        if (now == nullptr || now->node->key != m_written->node->key || now->locked || now->node->shape() == nullptr ||
            now->toPage() != m_written->toPage() || now->node->shape()->path != m_written->node->shape()->path) {
            session().cancelPreview();
            finish();
            changed();
        }
    }

    void finish()
    {
        m_state = State::Idle;
        m_trail = {};
        m_written.reset();
        m_resumable.reset();
        m_closes = false;
        session().endMerging();
    }

    State m_state = State::Idle;
    Trail m_trail;
    /// The trail before the press.
    edit::drawing::Contour m_before;
    /// The trail's shape, once the drawing has it.
    std::optional<Located> m_written;
    int m_stepsBefore = 0;
    bool m_writing = false;
    bool m_addsNode = false;

    // What a press where the pointer is would do.
    Point m_next;
    bool m_closes = false;
    std::optional<Trail> m_resumable;
};

const bool penRegistered = registerTool<PenTool>({"pen", QT_TRANSLATE_NOOP("Tools", "Pen"), "tool-pen", "P"});

} // namespace
} // namespace spandrel::ui::tools::paths
