#include "core/edit/drawing/constraints.h"
#include "core/edit/hit_test.h"
#include "core/edit/restyle.h"
#include "core/edit/shading.h"
#include "core/geometry/inside.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QAbstractButton>
#include <QPointer>

namespace spandrel::ui::tools::shading {
namespace {

/// A drag makes a line and three clicks make a triangle. The selected one's corners are handles.
class ShadingTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ShadingTool)

public:
    using Tool::Tool;

    void hover(const Pointer& pointer) override
    {
        m_handle = handleAt(pointer.position);
        if (!m_placed.empty())
            previewTriangle(pointer);
    }

    void press(const Pointer& pointer) override
    {
        m_handle = handleAt(pointer.position);
        m_pressed = nextCorner(pointer);
        m_grabbed = m_handle ? session().selected().front() : Located{};
    }

    void doubleClick(const Pointer& pointer) override
    {
        press(pointer);
        if (!m_handle || m_placed.size() > 1)
            return;
        // The first click took the handle for the start of a triangle.
        const std::size_t index = *m_handle;
        cancel();
        if (m_buttons[index])
            m_buttons[index]->click();
    }

    void drag(const Pointer& pointer) override
    {
        if (!m_placed.empty())
            previewTriangle(pointer);
        else if (m_pressed && pointer.dragged)
            session().preview(m_handle ? withHandleMoved(pointer) : withDrawn(draggedLine(pointer)));
    }

    void release(const Pointer& pointer) override
    {
        if (!m_pressed)
            return;
        if (!m_placed.empty() || !pointer.dragged)
            click(pointer);
        else if (m_handle)
            session().commit(tr("Move Shaded Corner"), withHandleMoved(pointer));
        else
            add(tr("Draw Shaded Line"), draggedLine(pointer));
        m_pressed.reset();
    }

    bool isBusy() const override { return !m_placed.empty(); }

    void cancel() override
    {
        m_placed.clear();
        m_pressed.reset();
        m_handle.reset();
    }

    bool showsSelection() const override { return false; }

    void paintOverlay(Overlay& overlay) const override
    {
        const std::vector<edit::ShadedCorner> corners = selectedCorners();
        for (std::size_t i = 0; i < corners.size(); ++i)
            overlay.swatch(corners[i].position, corners[i].color, m_handle == i);
        if (m_placed.size() == 1)
            overlay.line(m_placed.front().position, m_pointer, Overlay::Line::Dashed);
        for (const edit::ShadedCorner& corner : m_placed)
            overlay.swatch(corner.position, corner.color, true);
    }

    QString hint() const override
    {
        if (!m_placed.empty())
            return tr("Click the triangle's next corner · Shift: steps of 15° · Ctrl: no snapping · Esc: cancel");
        if (m_handle)
            return tr("Drag to move this corner · Double-click: its colour · Click: start a triangle from it");
        return tr("Drag a shaded line, or click three corners for a triangle · Click a shaded shape to edit it · "
                  "Shift: steps of 15° · Ctrl: no snapping");
    }

    QCursor cursor() const override { return m_handle && m_placed.empty() ? Qt::SizeAllCursor : Qt::CrossCursor; }

    void addOptions(OptionsBar& bar) override
    {
        const std::array labels{tr("First colour"), tr("Second colour"), tr("Third colour")};
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const auto shown = [this, i] {
                const std::vector<edit::ShadedCorner> corners = selectedCorners();
                return i < corners.size() ? corners[i].color : m_colors[i];
            };
            m_buttons[i] = bar.addColor(labels[i], shown, [this, i](Color color) { recolor(i, color); });
        }
        bar.addSeparator();
        bar.addNumber(
            tr("Line width"), widgets::lengths(0.1, 10'000, 1), [this] { return shownWidth(); },
            [this](double width) { setWidth(width); });
    }

private:
    std::vector<edit::ShadedCorner> selectedCorners() const
    {
        const std::optional<Located> place = onlySelected(session());
        return place ? edit::shadedCorners(*place) : std::vector<edit::ShadedCorner>{};
    }

    std::optional<std::size_t> handleAt(Point position) const
    {
        const std::vector<edit::ShadedCorner> corners = selectedCorners();
        const auto away = [&](const edit::ShadedCorner& corner) { return distance(corner.position, position); };
        const auto nearest = std::ranges::min_element(corners, {}, away);
        if (nearest == corners.end() || away(*nearest) > std::max(reach(), onPage(8)))
            return std::nullopt;
        return static_cast<std::size_t>(nearest - corners.begin());
    }

    /// A corner's colour is exact at its own point, so corners go to pixel centres.
    Point aimed(const Pointer& pointer, std::optional<Point> from, const KeySet& ignored = {}) const
    {
        if (pointer.shift && from)
            return edit::drawing::onSteppedRay(*from, pointer.position);
        return pointer.ctrl ? pointer.position : canvas().snapping().snap(pointer.position, ignored, true);
    }

    /// On a handle it is that very corner, so that triangles join with no gap and no step in colour.
    edit::ShadedCorner nextCorner(const Pointer& pointer) const
    {
        if (const auto handle = handleAt(pointer.position); handle && !pointer.ctrl)
            return selectedCorners()[*handle];
        return {aimed(pointer, m_placed.empty() ? std::nullopt : std::optional(m_placed.back().position)),
                m_colors[m_placed.size()]};
    }

    void previewTriangle(const Pointer& pointer)
    {
        const edit::ShadedCorner corner = nextCorner(pointer);
        m_pointer = corner.position;
        if (m_placed.size() == 2)
            session().preview(withDrawn(edit::makeShadedShape({m_placed[0], m_placed[1], corner}, 0)));
    }

    NodePtr draggedLine(const Pointer& pointer) const
    {
        return edit::makeShadedShape({*m_pressed, {aimed(pointer, m_pressed->position), m_colors[1]}}, newWidth());
    }

    Document withHandleMoved(const Pointer& pointer) const
    {
        const NodeKey key = m_grabbed.node->key;
        const std::vector<edit::ShadedCorner> corners = edit::shadedCorners(m_grabbed);
        const Point neighbour = corners[(*m_handle + 1) % corners.size()].position;
        return edit::withShadedCorner(session().document(), key, *m_handle,
                                      {aimed(pointer, neighbour, {key}), corners[*m_handle].color});
    }

    void click(const Pointer& pointer)
    {
        if (m_placed.empty() && !m_handle) {
            const auto leaf = edit::leafAt(session().document(), pointer.position, reach());
            if (leaf && !edit::shadedCorners(*leaf).empty() && !session().selection().contains(leaf->node->key)) {
                session().select({leaf->node->key});
                return;
            }
        }
        session().requireEditableContainer();
        const edit::ShadedCorner corner = nextCorner(pointer);
        m_pointer = corner.position;
        if (m_placed.size() < 2) {
            if (m_placed.empty() || m_placed.back().position != corner.position)
                m_placed.push_back(corner);
        } else if (!isConvex(std::array{m_placed[0].position, m_placed[1].position, corner.position})) {
            session().showMessage(tr("The three corners lie on one line. Click elsewhere."));
        } else {
            add(tr("Draw Shaded Triangle"), edit::makeShadedShape({m_placed[0], m_placed[1], corner}, 0));
        }
    }

    void add(const QString& label, const NodePtr& node)
    {
        cancel();
        session().commitAndSelect(label, withDrawn(node), {node->key});
    }

    void recolor(std::size_t index, Color color)
    {
        m_colors[index] = color;
        if (const std::vector<edit::ShadedCorner> corners = selectedCorners(); index < corners.size())
            session().commit(tr("Change Corner Colour"),
                             edit::withShadedCorner(session().document(), *session().selection().begin(), index,
                                                    {corners[index].position, color}),
                             QStringLiteral("shading colour"));
    }

    double newWidth() const { return m_width.value_or(session().lineStyle().pen.width); }

    double shownWidth() const
    {
        const auto line = selectedCorners().size() == 2 ? edit::firstStyle(session().document(), session().selection())
                                                        : std::nullopt;
        return line ? line->style.pen.width * line->owner.scale : newWidth();
    }

    void setWidth(double width)
    {
        m_width = width;
        const auto widen = [&](Style& style, const edit::StyleOwner& owner) { style.pen.width = width / owner.scale; };
        if (selectedCorners().size() == 2)
            session().commit(tr("Change Stroke Width"),
                             edit::withRestyled(session().document(), session().selection(), widen),
                             QStringLiteral("shading width"));
    }

    std::array<Color, 3> m_colors{{{230, 57, 70}, {29, 110, 230}, {255, 200, 40}}};
    std::optional<double> m_width;
    std::array<QPointer<QAbstractButton>, 3> m_buttons;
    /// The corners of the triangle under way, and where its next would be.
    std::vector<edit::ShadedCorner> m_placed;
    Point m_pointer;
    /// Set while the button is down.
    std::optional<edit::ShadedCorner> m_pressed;
    std::optional<std::size_t> m_handle;
    /// The owner of the handle that was pressed.
    Located m_grabbed;
};

const bool shadingRegistered =
    registerTool<ShadingTool>({"shading", QT_TRANSLATE_NOOP("Tools", "Shading"), "tool-shading", "Shift+G"});

} // namespace
} // namespace spandrel::ui::tools::shading
