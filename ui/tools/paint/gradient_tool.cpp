#include "ui/tools/paint/gradient_tool.h"

#include "core/document/failure.h"
#include "core/edit/drawing/constraints.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"

#include <numbers>

namespace spandrel::ui::tools::paint {
namespace {

const bool gradientRegistered =
    registerTool<GradientTool>({"gradient", QT_TRANSLATE_NOOP("Tools", "Gradient"), "tool-gradient", "G"});

bool looksTheSame(const Gradient& a, const Gradient& b)
{
    const edit::drawing::GradientAxis p = edit::drawing::axisOf(a);
    const edit::drawing::GradientAxis q = edit::drawing::axisOf(b);
    return a.kind == b.kind && a.stops == b.stops && distance(p.from, q.from) + distance(p.to, q.to) < 1e-6;
}

} // namespace

GradientTool::GradientTool(Canvas& canvas) : Tool(canvas)
{
    for (const auto change : {&Session::documentChanged, &Session::selectionChanged})
        connect(&session(), change, this, [this] {
            if (!m_active)
                return;
            if (m_state != State::Idle)
                session().cancelPreview();
            cancel();
            changed();
        });
    connect(&session(), &Session::styleChanged, this, [this] {
        if (!m_active)
            return;
        if (m_role != session().paintRole())
            cancel();
        changed();
    });
}

void GradientTool::activate()
{
    m_active = true;
    reload();
}

void GradientTool::reload()
{
    m_role = session().paintRole();
    m_gradient.reset();
    m_leaves.clear();
    for (const Located& leaf : edit::drawing::paintableLeaves(session().selected())) {
        const auto gradient = edit::drawing::gradientOnPage(session().document(), leaf, m_role);
        if (!m_gradient)
            m_gradient = gradient;
        if (gradient && looksTheSame(*gradient, *m_gradient))
            m_leaves.insert(leaf.node->key);
    }
    if (m_gradient)
        m_kind = m_gradient->kind;
}

void GradientTool::cancel()
{
    m_state = State::Idle;
    m_part = Part::None;
    reload();
}

std::size_t GradientTool::stop() const { return std::min(session().currentStop(), m_gradient->stops.size() - 1); }

Point GradientTool::stopPoint(double offset) const
{
    const auto [from, to] = edit::drawing::axisOf(*m_gradient);
    if (m_gradient->kind != Gradient::Kind::Conic)
        return lerp(from, to, offset) - normalized(perpendicular(to - from)) * onPage(17);
    // The first and the last would lie on each other.
    const double margin = std::min(onPage(9) / (2 * std::numbers::pi * (distance(from, to) + onPage(17))), 0.1);
    const Point rim = edit::drawing::pointAtOffset(*m_gradient, std::clamp(offset, margin, 1 - margin));
    return rim + normalized(rim - from) * onPage(17);
}

double GradientTool::distanceToStops(Point point) const
{
    return distance(point, edit::drawing::pointAtOffset(*m_gradient, edit::drawing::offsetNear(*m_gradient, point)));
}

double GradientTool::draggedOffset(const Pointer& pointer) const
{
    double offset = edit::drawing::offsetNear(*m_gradient, pointer.position);
    // A stop that is dragged past the end of the turn stays there.
    if (m_gradient->kind == Gradient::Kind::Conic)
        offset = std::clamp(offset + std::round(m_gradient->stops[stop()].offset - offset), 0.0, 1.0);
    return pointer.shift ? std::round(offset * 10) / 10 : offset;
}

std::optional<Point> GradientTool::focusPoint() const
{
    if (m_gradient->kind != Gradient::Kind::Radial || m_gradient->start == m_gradient->end)
        return std::nullopt;
    return m_gradient->transform.map(m_gradient->start);
}

void GradientTool::hover(const Pointer& pointer)
{
    m_part = Part::None;
    if (!m_gradient)
        return;
    double nearest = onPage(9);
    const auto offer = [&](Part part, Point at) {
        const double away = distance(at, pointer.position);
        if (away > nearest)
            return false;
        nearest = away;
        m_part = part;
        return true;
    };
    const auto [from, to] = edit::drawing::axisOf(*m_gradient);
    for (std::size_t i = 0; i < m_gradient->stops.size(); ++i)
        if (offer(Part::Stop, stopPoint(m_gradient->stops[i].offset)))
            m_aimedStop = i;
    offer(pointer.alt && m_gradient->kind == Gradient::Kind::Radial ? Part::Focus : Part::Start, from);
    offer(Part::End, to);
    if (const auto focus = focusPoint())
        offer(Part::Focus, *focus);
    if (m_part == Part::None && distanceToStops(pointer.position) <= onPage(4))
        m_part = Part::Axis;
}

void GradientTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (m_part == Part::None) {
        // A drag that starts on another object, well away from the selection, is meant for that object.
        const auto leaf = edit::leafAt(session().document(), pointer.position, onPage(3));
        if (leaf && !edit::drawing::uprightBox(session().document(), session().selected())
                         .grown(onPage(30))
                         .contains(pointer.position))
            session().select({leaf->node->key});
        m_from = snapped(pointer);
        m_state = State::Drawing;
        return;
    }
    m_state = State::Adjusting;
    if (m_part == Part::Axis) {
        m_aimedStop = edit::drawing::addStop(*m_gradient, edit::drawing::offsetNear(*m_gradient, pointer.position));
        m_part = Part::Stop;
        session().preview(withCurrentGradient());
    } else if (m_part != Part::Stop) {
        m_aimedStop = m_part == Part::End ? m_gradient->stops.size() - 1 : 0;
    }
    session().setCurrentStop(m_aimedStop);
    m_atPress = *m_gradient;
}

void GradientTool::drag(const Pointer& pointer)
{
    if (pointer.dragged && m_state == State::Drawing)
        draw(pointer);
    else if (pointer.dragged && m_state == State::Adjusting)
        adjust(pointer);
}

void GradientTool::draw(const Pointer& pointer)
{
    const edit::drawing::GradientAxis axis{m_from, pointer.shift ? edit::drawing::onSteppedRay(m_from, pointer.position)
                                                                 : snapped(pointer)};
    const std::vector<Located> leaves = edit::drawing::paintableLeaves(session().selected());
    if (leaves.empty())
        throw Failure(tr("A gradient needs a shape or a text: select one, or start the drag on it."));
    if (axis.from == axis.to)
        return;
    const auto gradientFor = [&](const Located& leaf) {
        return edit::drawing::gradientAlong(axis, m_kind, *edit::leadingStyle(*leaf.node), m_role);
    };
    for (const Located& leaf : leaves)
        m_leaves.insert(leaf.node->key);
    m_gradient = gradientFor(leaves.front());
    session().setCurrentStop(m_gradient->stops.size() - 1);
    session().preview(edit::drawing::withGradients(session().document(), m_leaves, m_role, gradientFor));
}

void GradientTool::adjust(const Pointer& pointer)
{
    const double offset = draggedOffset(pointer);
    m_gradient = m_atPress;
    const auto [from, to] = edit::drawing::axisOf(m_atPress);
    const auto endAround = [&](Point other) {
        return pointer.shift ? edit::drawing::onSteppedRay(other, pointer.position) : snapped(pointer);
    };
    if (m_part == Part::Stop) {
        session().setCurrentStop(edit::drawing::moveStop(*m_gradient, m_aimedStop, offset));
    } else if (m_part == Part::End) {
        edit::drawing::setAxis(*m_gradient, {from, endAround(from)});
    } else if (m_atPress.kind == Gradient::Kind::Linear) {
        edit::drawing::setAxis(*m_gradient, {endAround(to), to});
    } else if (m_part == Part::Start) {
        const Point centre = endAround(from);
        edit::drawing::setAxis(*m_gradient, {centre, to + centre - from});
    } else if (const auto fromPage = m_atPress.transform.inverted()) {
        // A focus outside the circle would paint only a cone.
        const Point shift = fromPage->map(pointer.position) - m_atPress.end;
        const double away =
            distance(pointer.position, from) < reach() ? 0 : std::min(length(shift), 0.98 * m_atPress.endRadius);
        m_gradient->start = m_atPress.end + normalized(shift) * away;
    }
    session().preview(withCurrentGradient());
}

void GradientTool::release(const Pointer& pointer)
{
    const State state = std::exchange(m_state, State::Idle);
    if (state == State::Drawing && !pointer.dragged) {
        const auto leaf = edit::leafAt(session().document(), pointer.position, onPage(3));
        session().select(leaf ? KeySet{leaf->node->key} : KeySet{});
    } else if (state != State::Idle) {
        session().commit(state == State::Drawing ? tr("Draw Gradient") : tr("Edit Gradient"), session().shown());
    }
}

Document GradientTool::withCurrentGradient() const
{
    return edit::drawing::withGradients(session().document(), m_leaves, m_role,
                                        [&](const Located&) { return *m_gradient; });
}

void GradientTool::change(const QString& label, const std::function<void(Gradient&)>& edit, const QString& mergeId)
{
    if (!m_gradient)
        return;
    const Gradient before = *m_gradient;
    edit(*m_gradient);
    if (*m_gradient != before)
        session().commit(label, withCurrentGradient(), mergeId);
}

void GradientTool::removeStop()
{
    if (m_gradient && m_gradient->stops.size() <= 2)
        throw Failure(tr("A gradient needs at least two stops."));
    change(tr("Remove Stop"), [&](Gradient& gradient) {
        gradient.stops.erase(gradient.stops.begin() + static_cast<std::ptrdiff_t>(stop()));
    });
}

bool GradientTool::takeColor(Color color)
{
    change(
        tr("Change Stop Colour"), [&](Gradient& gradient) { gradient.stops[stop()].color = color; },
        QStringLiteral("stop colour %1").arg(session().currentStop()));
    return m_gradient.has_value();
}

bool GradientTool::wantsKey(const QKeyEvent& event) const
{
    return m_state == State::Idle && m_gradient && isErase(event);
}

void GradientTool::keyPress(const QKeyEvent& /*event*/) { removeStop(); }

void GradientTool::paintOverlay(Overlay& overlay) const
{
    if (!m_gradient)
        return;
    const auto [from, to] = edit::drawing::axisOf(*m_gradient);
    if (m_gradient->kind != Gradient::Kind::Linear) {
        const Path rim = Path::ellipse(m_gradient->end, {m_gradient->endRadius, m_gradient->endRadius});
        overlay.outline(rim.transformed(m_gradient->transform), Overlay::Line::Faint);
    }
    overlay.line(from, to, Overlay::Line::Dashed);
    for (const auto& [offset, color] : m_gradient->stops) {
        overlay.line(edit::drawing::pointAtOffset(*m_gradient, offset), stopPoint(offset));
        overlay.swatch(stopPoint(offset), color);
    }
    overlay.swatch(stopPoint(m_gradient->stops[stop()].offset), m_gradient->stops[stop()].color, true);
    overlay.handle(from, Overlay::Handle::Square, m_part == Part::Start);
    overlay.handle(to, Overlay::Handle::Round, m_part == Part::End);
    if (const auto focus = focusPoint())
        overlay.handle(*focus, Overlay::Handle::Diamond, m_part == Part::Focus);
}

} // namespace spandrel::ui::tools::paint
