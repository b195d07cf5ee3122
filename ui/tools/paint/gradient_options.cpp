#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"
#include "ui/tools/paint/gradient_tool.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>

namespace spandrel::ui::tools::paint {

QString GradientTool::hint() const
{
    switch (m_part) {
    case Part::Stop: return tr("Click to pick this stop, drag to move it, Delete removes it · Shift: steps of 10%");
    case Part::Axis: return tr("Click to add a stop");
    case Part::Focus: return tr("Drag to move the highlight");
    case Part::Start:
        if (m_kind == Gradient::Kind::Radial)
            return tr("Drag to move the centre · Shift: straight · Ctrl: no snapping · Alt: move the highlight alone");
        if (m_kind == Gradient::Kind::Conic)
            return tr("Drag to move the centre · Shift: straight · Ctrl: no snapping");
        [[fallthrough]];
    case Part::End: return tr("Drag to move this end · Shift: steps of 15° · Ctrl: no snapping");
    case Part::None: break;
    }
    return m_state == State::Drawing ? tr("Release to finish, Esc to cancel · Shift: steps of 15° · Ctrl: no snapping")
                                     : tr("Drag across a shape to give it a gradient, click to select · Shift: steps "
                                          "of 15° · Ctrl: no snapping");
}

void GradientTool::addOptions(OptionsBar& bar)
{
    bar.addChoice(
        tr("Type"), {tr("Linear"), tr("Radial"), tr("Conic")}, [this] { return static_cast<int>(m_kind); },
        [this](int index) {
            if (std::exchange(m_kind, static_cast<Gradient::Kind>(index)) == static_cast<Gradient::Kind>(index))
                return;
            change(tr("Change Gradient Type"), [&](Gradient& gradient) {
                gradient = edit::drawing::gradientAlong(edit::drawing::axisOf(gradient), m_kind,
                                                        {.fill = std::make_shared<const Gradient>(gradient)},
                                                        edit::PaintRole::Fill);
            });
        });
    bar.addChoice(
        tr("On"), {tr("Fill"), tr("Stroke")}, [this] { return static_cast<int>(session().paintRole()); },
        [this](int index) { session().setPaintRole(static_cast<edit::PaintRole>(index)); });
    QWidget* spread = bar.addChoice(
        tr("Beyond"), {tr("End colours"), tr("Reflect"), tr("Repeat")},
        [this] { return m_gradient ? static_cast<int>(m_gradient->spread) : 0; },
        [this](int index) {
            change(tr("Edit Gradient"), [&](Gradient& gradient) { gradient.spread = static_cast<Spread>(index); });
        });
    QWidget* reverse =
        bar.addButton(tr("Reverse"), [this] { change(tr("Reverse Gradient"), edit::drawing::reverseStops); });
    bar.addSeparator();

    QWidget* color = bar.addColor(
        tr("Stop"), [this] { return m_gradient ? m_gradient->stops[stop()].color : Color::transparent(); },
        [this](Color picked) { takeColor(picked); });
    QWidget* position = bar.addNumber(
        tr("At"), {0, 100, 1, tr("%"), 5}, [this] { return m_gradient ? m_gradient->stops[stop()].offset * 100 : 0; },
        [this](double percent) {
            change(
                tr("Move Stop"),
                [&](Gradient& gradient) {
                    session().setCurrentStop(edit::drawing::moveStop(gradient, stop(), percent / 100));
                },
                QStringLiteral("stop offset"));
        });
    bar.enableWhen(spread, [this] { return m_gradient && m_gradient->kind != Gradient::Kind::Conic; });
    for (QWidget* control : {reverse, color, position})
        bar.enableWhen(control, [this] { return m_gradient.has_value(); });
    bar.enableWhen(bar.addButton(tr("Remove Stop"), [this] { removeStop(); }),
                   [this] { return m_gradient && m_gradient->stops.size() > 2; });
}

} // namespace spandrel::ui::tools::paint
