#include "ui/canvas/options_bar.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/tool.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"
#include "ui/widgets/icon_button.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>

namespace spandrel::ui::inline canvas {
namespace {

QLabel* labelOfOption(const QWidget& control)
{
    for (QLabel* label : control.parentWidget()->findChildren<QLabel*>())
        if (label->buddy() == &control)
            return label;
    return nullptr;
}

} // namespace

OptionsBar::OptionsBar(Canvas& canvas, QWidget* parent)
    : QWidget(parent), m_canvas(canvas), m_controls(canvas.session()), m_scroller(new QScrollArea)
{
    // A tool with many options must not widen the window, nor one with none make the canvas jump.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(std::max(32, fontMetrics().height() + 14));
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setBackgroundRole(QPalette::Window);
    m_scroller->setWidgetResizable(true);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* outer = new QHBoxLayout(this);
    outer->setContentsMargins({});
    outer->setSpacing(0);
    outer->addWidget(m_scroller);
    addOverflowButton();

    m_controls.applied = [&canvas] { canvas.refresh(); };
    connect(&canvas, &Canvas::toolChanged, this, &OptionsBar::rebuild);
    connect(&canvas, &Canvas::refreshed, &m_controls, &Controls::refresh);
    connect(&canvas.session(), &Session::styleChanged, &m_controls, &Controls::refresh);
    rebuild();
}

/// It shows only while the row is too long for the window, and pages through it.
void OptionsBar::addOverflowButton()
{
    QToolButton* more = widgets::iconButton(tr("More options"), "more");
    QScrollBar* bar = m_scroller->horizontalScrollBar();
    layout()->addWidget(more);
    more->hide();
    // The range changes while the bar is being laid out, and a button that showed at once would be left with no width.
    connect(
        bar, &QScrollBar::rangeChanged, more, [more, bar] { more->setVisible(bar->maximum() > 0); },
        Qt::QueuedConnection);
    connect(bar, &QScrollBar::valueChanged, more,
            [more, bar](int at) { more->setIcon(theme::icon(at > 0 && at == bar->maximum() ? "less" : "more")); });
    connect(more, &QToolButton::clicked, bar,
            [bar] { bar->setValue(bar->value() == bar->maximum() ? 0 : bar->value() + bar->pageStep() * 2 / 3); });
}

void OptionsBar::rebuild()
{
    m_controls.clear();
    // One of its buttons may be what changed the tool.
    if (QWidget* old = m_scroller->takeWidget())
        old->deleteLater();
    auto* row = new QWidget;
    m_layout = new QHBoxLayout(row);
    m_layout->setContentsMargins(4, 0, 4, 0);
    m_layout->setSpacing(4);
    m_canvas.tool().addOptions(*this);
    m_layout->addStretch();
    m_controls.refresh();
    m_scroller->setWidget(row);
}

void OptionsBar::addWidget(const QString& label, QWidget* widget)
{
    auto* caption = new QLabel(label);
    caption->setTextFormat(Qt::PlainText);
    caption->setBuddy(widget);
    caption->setContentsMargins(m_layout->isEmpty() ? 0 : 6, 0, 0, 0);
    widget->setAccessibleName(label);
    m_layout->addWidget(caption);
    m_layout->addWidget(widget);
}

void OptionsBar::addSeparator()
{
    auto* line = new QFrame;
    line->setFrameShape(QFrame::VLine);
    line->setForegroundRole(QPalette::Mid);
    line->setFixedSize(13, 18);
    m_layout->addWidget(line);
}

QDoubleSpinBox* OptionsBar::addNumber(const QString& label, const widgets::NumberRange& range, Get<double> get,
                                      Set<double> set)
{
    QDoubleSpinBox* field = m_controls.number(label, range, std::move(get), std::move(set));
    addWidget(label, field);
    return field;
}

QComboBox* OptionsBar::addChoice(const QString& label, const QStringList& choices, Get<int> get, Set<int> set)
{
    QComboBox* box = m_controls.choice(label, choices, std::move(get), std::move(set));
    box->setFocusPolicy(Qt::TabFocus);
    addWidget(label, box);
    return box;
}

QAbstractButton* OptionsBar::addToggle(const QString& name, Get<bool> get, Set<bool> set, const QString& iconName)
{
    QAbstractButton* button = m_controls.toggle(name, std::move(get), std::move(set), iconName);
    if (iconName.isEmpty())
        m_layout->addSpacing(4);
    m_layout->addWidget(button);
    return button;
}

QAbstractButton* OptionsBar::addButton(const QString& name, std::function<void()> run, const QString& iconName)
{
    QAbstractButton* button = m_controls.button(name, std::move(run), iconName);
    m_layout->addWidget(button);
    return button;
}

QAbstractButton* OptionsBar::addColor(const QString& label, Get<Color> get, Set<Color> set)
{
    QAbstractButton* well = m_controls.color(label, std::move(get), std::move(set));
    addWidget(label, well);
    return well;
}

void OptionsBar::enableWhen(QWidget* control, Get<bool> condition)
{
    m_controls.onRefresh([control, label = labelOfOption(*control), condition = std::move(condition)] {
        control->setEnabled(condition());
        if (label != nullptr)
            label->setEnabled(control->isEnabled());
    });
}

void OptionsBar::showWhen(QWidget* control, Get<bool> condition)
{
    m_controls.onRefresh([control, label = labelOfOption(*control), condition = std::move(condition)] {
        const bool shown = condition();
        control->setVisible(shown);
        if (label != nullptr)
            label->setVisible(shown);
    });
}

} // namespace spandrel::ui::inline canvas
