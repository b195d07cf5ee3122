#include "ui/canvas/symmetry_bar.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/tool_host.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace spandrel::ui::inline canvas {

SymmetryBar::SymmetryBar(Canvas& canvas, ToolHost& host)
    : QFrame(&canvas), m_canvas(canvas), m_host(host), m_controls(canvas.session()), m_centre(canvas)
{
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 4, 4, 4);
    row->addWidget(new QLabel(tr("Symmetry")));
    row->addWidget(kindControl());
    row->addWidget(waysControl());
    row->addWidget(centreControl());
    row->addWidget(m_controls.button(
        tr("Turn symmetry off"), [this] { m_canvas.symmetry().setOn(false); }, QStringLiteral("close")));
    hide();
    connect(&canvas, &Canvas::viewChanged, this, &SymmetryBar::follow);
    connect(&canvas, &Canvas::refreshed, this, [this] {
        if (!isHidden())
            m_controls.refresh();
    });
}

QWidget* SymmetryBar::kindControl()
{
    QComboBox* box = m_controls.choice(
        tr("Kind of symmetry"),
        {tr("Left and right"), tr("Top and bottom"), tr("Both mirrors"), tr("Ring"), tr("Kaleidoscope")},
        [this] { return static_cast<int>(m_canvas.symmetry().settings().kind); },
        [this](int index) {
            edit::Symmetry settings = m_canvas.symmetry().settings();
            settings.kind = static_cast<edit::Symmetry::Kind>(index);
            m_canvas.symmetry().setSettings(settings);
        });
    // A click must leave the keys with the canvas, where they pick tools.
    box->setFocusPolicy(Qt::TabFocus);
    return box;
}

QWidget* SymmetryBar::waysControl()
{
    QDoubleSpinBox* field = m_controls.number(
        tr("Ways"), {edit::Symmetry::fewestWays, edit::Symmetry::mostWays, 0, tr(" ways")},
        [this] { return m_canvas.symmetry().settings().ways; },
        [this](double ways) {
            edit::Symmetry settings = m_canvas.symmetry().settings();
            settings.ways = static_cast<int>(ways);
            m_canvas.symmetry().setSettings(settings);
        });
    m_controls.onRefresh([this, field] { field->setEnabled(m_canvas.symmetry().settings().goesRound()); });
    return field;
}

QWidget* SymmetryBar::centreControl()
{
    return m_controls.toggle(
        tr("Move the centre"), [this] { return &m_host.acting() == &m_centre; },
        [this](bool on) {
            m_canvas.setFocus();
            if (on)
                m_host.lend(m_centre);
            else
                m_host.cancel();
        },
        QStringLiteral("symmetry-centre"));
}

void SymmetryBar::follow()
{
    constexpr int margin = 8;
    const bool on = m_canvas.symmetry().isOn();
    if (!on && &m_host.acting() == &m_centre)
        m_host.cancel();
    setVisible(on);
    if (!on)
        return;
    m_controls.refresh();
    adjustSize();
    const QRect view = m_canvas.viewport()->geometry();
    move(std::max(view.left(), view.right() - margin - width()), view.top() + margin);
    raise();
}

} // namespace spandrel::ui::inline canvas
