#include "ui/tools/select/select_tool.h"

#include "core/edit/drawing/constraints.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::tools::select {
namespace {

const bool selectRegistered =
    registerTool<SelectTool>({"select", QT_TRANSLATE_NOOP("Tools", "Select"), "tool-select", "V"});

/// The object under the selected one at a point, or the top one again.
std::optional<NodeKey> nextBelow(const Session& session, const KeySet& selection, Point point, double reach)
{
    std::vector<NodeKey> stack;
    for (const Located& leaf : edit::leavesAt(session.document(), point, reach))
        if (const NodeKey key = edit::objectOf(session.document(), leaf, session.container()).node->key;
            std::ranges::count(stack, key) == 0)
            stack.push_back(key);
    if (stack.empty())
        return std::nullopt;
    const auto current = std::ranges::find_if(stack, [&](NodeKey key) { return selection.contains(key); });
    return current == stack.end() || current + 1 == stack.end() ? stack.front() : *(current + 1);
}

} // namespace

SelectTool::SelectTool(Canvas& canvas)
    : Tool(canvas), m_geometry(canvas.session()),
      m_form(canvas, {edit::drawing::FormHandle::CornerRadius, edit::drawing::FormHandle::ArcStart,
                      edit::drawing::FormHandle::ArcEnd, edit::drawing::FormHandle::StarInner,
                      edit::drawing::FormHandle::LineStart, edit::drawing::FormHandle::LineEnd}),
      m_guides(canvas), m_centre(canvas), m_pivot(canvas, m_geometry),
      m_turnCursor(theme::iconCursor(QStringLiteral("cursor-turn"), {12, 12}))
{
    connect(&session(), &Session::documentChanged, this, [this] { m_object.reset(); });
    connect(&session(), &Session::selectionChanged, this, [this] {
        m_geometry.forget();
        changed();
    });
}

std::optional<BoxHandles> SelectTool::handles() const
{
    const std::vector<Located>& selected = session().selected();
    const Shape* lone = selected.size() == 1 ? selected.front().node->shape() : nullptr;
    if (std::ranges::all_of(selected, &Located::locked) || (lone != nullptr && edit::drawing::isSingleLine(*lone)))
        return std::nullopt;
    return BoxHandles(m_geometry.box(), onPage(1));
}

void SelectTool::aim(Point point)
{
    const auto box = handles();
    m_grip = box ? box->gripAt(point) : std::nullopt;
    m_form.cancel();
    m_helper = nullptr;
    m_object.reset();
    if (box && m_pivot.isAt(point)) {
        m_helper = &m_pivot;
        m_grip.reset();
        return;
    }
    if (m_grip && !m_grip->turns)
        return;
    if (m_form.aimAt(point)) {
        m_helper = &m_form;
        m_grip.reset();
        return;
    }
    if (m_grip)
        return;
    if (m_centre.isAt(point)) {
        m_helper = &m_centre;
        return;
    }
    const Document& document = session().document();
    const auto leaf = edit::leafAt(document, point, onPage(4));
    if (leaf)
        m_object = session().selection().contains(leaf->node->key)
                       ? *leaf
                       : edit::objectOf(document, *leaf, session().container());
    if (!(m_object && session().selection().contains(m_object->node->key)) && m_guides.aimAt(point)) {
        m_helper = &m_guides;
        m_object.reset();
    }
}

void SelectTool::hover(const Pointer& pointer) { aim(pointer.position); }

void SelectTool::press(const Pointer& pointer)
{
    aim(pointer.position);
    m_selectionAtPress = session().selection();
    m_boxAtPress = m_geometry.box();
    m_pivotAtPress = m_geometry.pivot();
    m_state = m_helper != nullptr ? State::Delegated : State::Pressed;
    if (m_object && !pointer.shift && !m_lasso && !m_selectionAtPress.contains(m_object->node->key))
        session().select({m_object->node->key});
}

void SelectTool::startDrag(const Pointer& pointer)
{
    const auto box = handles();
    const bool onSelection = m_object ? session().selection().contains(m_object->node->key)
                                      : !pointer.shift && box && box->encloses(pointer.origin);
    if (m_grip) {
        m_state = m_grip->turns ? State::Turning : State::Sizing;
    } else if (onSelection) {
        m_mover.emplace(canvas(), pointer.origin);
        m_state = State::Moving;
    } else {
        m_marquee.start(pointer.origin, m_lasso || pointer.alt, canvas().orientation());
        m_state = State::Banding;
    }
}

void SelectTool::drag(const Pointer& pointer)
{
    m_pointer = pointer.position;
    if (m_state == State::Pressed && pointer.dragged)
        startDrag(pointer);
    switch (m_state) {
    case State::Moving: m_mover->drag(pointer); break;
    case State::Sizing: size(pointer); break;
    case State::Turning: turn(pointer); break;
    case State::Banding: m_marquee.extend(pointer.position, onPage(3)); break;
    case State::Delegated: m_helper->drag(pointer); break;
    case State::Idle:
    case State::Pressed: break;
    }
}

void SelectTool::size(const Pointer& pointer)
{
    Point held = m_boxAtPress.at(m_grip->share) + pointer.position - pointer.origin;
    if (!pointer.ctrl)
        held = canvas().snapping().snapCorner(held, session().selection(), selectionSitsOnPixelCentres(session()));
    const Point still = pointer.alt ? shareOf(m_boxAtPress, m_pivotAtPress) : Point{1, 1} - m_grip->share;
    const Point factors = BoxHandles(m_boxAtPress, onPage(1))
                              .factors(m_grip->share, still, held, pointer.shift != m_geometry.keepsProportions());
    m_step = m_geometry.stretch(m_boxAtPress.stretch(factors, still));
    session().preview(session().arranging().transformed(m_step));
    m_measure = widgets::sizeText(
        {std::abs(factors.x) * m_boxAtPress.box.width(), std::abs(factors.y) * m_boxAtPress.box.height()},
        session().document());
}

void SelectTool::turn(const Pointer& pointer)
{
    const Point centre = m_pivotAtPress;
    const double free = m_boxAtPress.angle + edit::drawing::angleOf(pointer.position - centre) -
                        edit::drawing::angleOf(pointer.origin - centre);
    const double angle = pointer.shift ? edit::drawing::steppedAngle(free) : free;
    m_step = {Transform::rotation(angle - m_boxAtPress.angle).about(centre)};
    session().preview(session().arranging().transformed(m_step));
    m_measure = widgets::angleText(std::remainder(angle, 2 * std::numbers::pi));
}

void SelectTool::release(const Pointer& pointer)
{
    switch (std::exchange(m_state, State::Idle)) {
    case State::Pressed: click(pointer); break;
    case State::Moving: m_mover->commit(); break;
    case State::Sizing: session().arranging().commit(tr("Resize"), m_step); break;
    case State::Turning: session().arranging().commit(tr("Rotate"), m_step); break;
    case State::Delegated: m_helper->release(pointer); break;
    case State::Banding: {
        KeySet inside = edit::objectsInside(session().document(), m_marquee.polygon(), session().container());
        if (pointer.shift)
            inside.insert(m_selectionAtPress.begin(), m_selectionAtPress.end());
        session().select(inside);
        break;
    }
    case State::Idle: break;
    }
    m_mover.reset();
    aim(pointer.position);
}

void SelectTool::click(const Pointer& pointer)
{
    const Document& document = session().document();
    // The zones that turn the selection cover its neighbours, but take only drags.
    if (m_grip && !m_grip->turns)
        return;
    std::optional<NodeKey> key;
    if (pointer.alt)
        key = nextBelow(session(), m_selectionAtPress, pointer.origin, onPage(4));
    else if (m_object && !pointer.ctrl)
        key = m_object->node->key;
    else if (const auto leaf = edit::leafAt(document, pointer.origin, onPage(4)))
        key = (pointer.ctrl ? *leaf : edit::objectOf(document, *leaf, session().container())).node->key;

    if (key)
        session().arranging().offerKeyObject(*key);
    if (key && !pointer.shift && session().arranging().keyObject() && m_selectionAtPress.contains(*key))
        return;
    KeySet keys = pointer.shift ? m_selectionAtPress : KeySet{};
    if (key && keys.erase(*key) == 0)
        keys.insert(*key);
    session().select(keys);
}

void SelectTool::doubleClick(const Pointer& pointer)
{
    aim(pointer.position);
    if (m_helper == &m_pivot)
        session().arranging().setPivot({});
    else if (pointer.shift || pointer.ctrl || pointer.alt || m_helper != nullptr || m_grip)
        press(pointer);
    else if (const std::optional<Located> object = m_object)
        open(*object, pointer.position);
    else
        session().setContainer(session().currentLayer());
}

void SelectTool::open(const Located& object, std::optional<Point> at)
{
    if (object.node->group() != nullptr) {
        session().setContainer(object.node->key);
        const auto inner = at ? edit::objectAt(session().document(), *at, onPage(4), object.node->key) : std::nullopt;
        session().select(inner ? KeySet{inner->node->key} : KeySet{});
        session().showMessage(tr("You are inside the group. Esc or a double click outside leaves it."));
    } else if (object.node->copy() != nullptr) {
        selectOriginals(session(), {object.node->key});
    } else if (object.node->image() == nullptr) {
        session().select({object.node->key});
        canvas().setTool(object.node->text() != nullptr ? QStringLiteral("text") : QStringLiteral("nodes"));
    }
}

void SelectTool::cancel()
{
    m_state = State::Idle;
    m_mover.reset();
    m_form.cancel();
    m_guides.cancel();
    m_centre.cancel();
    m_pivot.cancel();
    m_helper = nullptr;
    m_grip.reset();
    m_object.reset();
}

bool SelectTool::wantsKey(const QKeyEvent& event) const
{
    return m_state == State::Idle && isEnter(event) && onlySelected(session());
}

void SelectTool::keyPress(const QKeyEvent& /*event*/) { open(*onlySelected(session()), std::nullopt); }

void SelectTool::paintOverlay(Overlay& overlay) const
{
    switch (m_state) {
    case State::Banding: m_marquee.paint(overlay); return;
    case State::Sizing:
    case State::Turning:
        m_pivot.paintOverlay(overlay);
        overlay.label(m_pointer, m_measure);
        return;
    case State::Moving: return;
    case State::Delegated: m_helper->paintOverlay(overlay); return;
    case State::Idle:
    case State::Pressed: break;
    }
    if (m_object && canvas().viewport()->underMouse() && !session().selection().contains(m_object->node->key))
        overlay.outline(session().document(), *m_object);
    if (const auto box = handles()) {
        box->paint(overlay, m_grip);
        m_pivot.paintOverlay(overlay);
    }
    if (const auto key = session().arranging().keyObject())
        overlay.highlight(Path::rectangle(edit::drawing::uprightBox(session().document(), std::array{*key})), 0,
                          Overlay::accent());
    m_form.paintOverlay(overlay);
}

QString SelectTool::hint() const
{
    if (m_helper != nullptr)
        return m_helper->hint();
    if (m_state == State::Moving)
        return tr("Release to drop, Esc to cancel · Shift: straight · Alt: copy · Ctrl: no snapping");
    if (m_state == State::Banding)
        return tr("Release to select what is wholly inside · Shift: add to the selection");
    if (m_grip)
        return m_grip->turns ? tr("Drag to rotate · Shift: steps of 15°")
                             : tr("Drag to resize · Shift: keep proportions · Alt: from the pivot · Ctrl: no snapping");
    if (m_object)
        return tr("Click to select, drag to move, double-click to edit · Shift: add · Ctrl: inside groups · Alt: click "
                  "below, drag a copy");
    return tr("Click an object or drag round several · Shift: add to the selection · Alt: lasso");
}

QCursor SelectTool::cursor() const
{
    if (m_helper != nullptr)
        return m_helper->cursor();
    if (m_mover)
        return m_mover->isCopying() ? Qt::DragCopyCursor : Qt::SizeAllCursor;
    if (m_grip)
        return m_grip->turns
                   ? m_turnCursor
                   : QCursor(
                         BoxHandles(m_geometry.box(), onPage(1)).sizingCursor(m_grip->share, canvas().orientation()));
    return Qt::ArrowCursor;
}

void SelectTool::addOptions(OptionsBar& bar)
{
    bar.addToggle(
        tr("Lasso"), [this] { return m_lasso; }, [this](bool on) { m_lasso = on; }, QStringLiteral("select-lasso"));
    bar.addToggle(
        tr("Pivot"), [this] { return m_pivot.isShown(); }, [this](bool on) { m_pivot.setShown(on); },
        QStringLiteral("select-pivot"));
    bar.addSeparator();
    m_geometry.addOptions(bar);
}

} // namespace spandrel::ui::tools::select
