#include "ui/panels/form_panel.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace spandrel::ui::panels {

FormPanel::FormPanel(Session& session) : m_session(session), m_controls(session)
{
    auto* content = new QWidget;
    m_form = new QGridLayout(content);
    m_form->setContentsMargins(10, 8, 10, 10);
    m_form->setHorizontalSpacing(10);
    m_form->setVerticalSpacing(6);
    m_form->setColumnStretch(1, 1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged, &Session::styleChanged})
        connect(&session, signal, this, &FormPanel::refresh);
}

void FormPanel::addRow(const QString& label, QWidget* widget)
{
    if (label.isEmpty()) {
        m_form->addWidget(widget, m_rows, 0, 1, 2);
    } else {
        auto* caption = new QLabel(label);
        caption->setBuddy(widget);
        m_form->addWidget(caption, m_rows, 0);
        m_form->addWidget(widget, m_rows, 1);
    }
    // The empty row after the last takes the spare height.
    m_form->setRowStretch(m_rows, 0);
    m_form->setRowStretch(++m_rows, 1);
}

void FormPanel::addHeading(const QString& text)
{
    auto* heading = new QLabel(text);
    QFont bold = heading->font();
    bold.setWeight(QFont::DemiBold);
    heading->setFont(bold);
    heading->setContentsMargins(0, m_rows > 0 ? 6 : 0, 0, 0);
    addRow({}, heading);
}

void FormPanel::addNote(Get<QString> text)
{
    auto* note = new QLabel;
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    QFont small = note->font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    note->setFont(small);
    addRow({}, note);
    m_controls.onRefresh([note, text = std::move(text)] { note->setText(text()); });
    showRowWhen(note, [note] { return !note->text().isEmpty(); });
}

void FormPanel::stretch(QWidget* control)
{
    control->setFocusPolicy(Qt::StrongFocus);
    control->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    control->setMinimumWidth(fontMetrics().height() * 3);
    control->installEventFilter(this);
}

QDoubleSpinBox* FormPanel::number(const QString& name, const widgets::NumberRange& range, Get<double> get,
                                  Set<double> set)
{
    QDoubleSpinBox* field = m_controls.number(name, range, std::move(get), std::move(set));
    field->setToolTip(name);
    stretch(field);
    return field;
}

QComboBox* FormPanel::choice(const QString& name, const QStringList& choices, Get<int> get, Set<int> set)
{
    QComboBox* box = m_controls.choice(name, choices, std::move(get), std::move(set));
    stretch(box);
    return box;
}

QWidget* FormPanel::slider(const QString& name, const widgets::NumberRange& range, const Get<double>& get,
                           const Set<double>& set)
{
    auto* bar = new QSlider(Qt::Horizontal);
    bar->setAccessibleName(name);
    stretch(bar);
    bar->setRange(qRound(range.minimum / range.step), qRound(range.maximum / range.step));
    m_controls.onRefresh([bar, get, step = range.step] { bar->setValue(qRound(get() / step)); });
    connect(bar, &QSlider::valueChanged, &m_controls,
            [this, set, step = range.step](int steps) { m_controls.apply([&] { set(steps * step); }); });
    connect(bar, &QSlider::sliderReleased, &m_session, &Session::endMerging);
    QDoubleSpinBox* field = number(name, range, get, set);
    field->setFixedWidth(fontMetrics().horizontalAdvance("00.0 px") + 28);
    return sideBySide({bar, field});
}

QWidget* FormPanel::buttons(const QStringList& names, const QStringList& icons, const Get<int>& get,
                            const Set<int>& set)
{
    QList<QWidget*> row;
    for (int index = 0; index < names.size(); ++index) {
        row.append(m_controls.toggle(
            names[index], [get, index] { return get() == index; }, [set, index](bool) { set(index); }, icons[index]));
        row.back()->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }
    QWidget* holder = sideBySide(row);
    holder->layout()->setSpacing(2);
    return holder;
}

QWidget* FormPanel::sideBySide(const QList<QWidget*>& widgets)
{
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    for (QWidget* widget : widgets)
        row->addWidget(widget, widget->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding ? 1 : 0);
    return holder;
}

void FormPanel::showRowWhen(QWidget* widget, Get<bool> condition)
{
    m_controls.onRefresh([this, widget, condition = std::move(condition)] {
        const bool wanted = condition();
        for (int row = 0; row < m_rows; ++row)
            if (m_form->itemAtPosition(row, 1)->widget() == widget)
                m_form->itemAtPosition(row, 0)->widget()->setVisible(wanted);
        widget->setVisible(wanted);
    });
}

void FormPanel::enableWhen(QWidget* widget, Get<bool> condition)
{
    m_controls.onRefresh([widget, condition = std::move(condition)] { widget->setEnabled(condition()); });
}

void FormPanel::refresh()
{
    if (isVisible())
        m_controls.refresh();
}

void FormPanel::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    refresh();
}

bool FormPanel::eventFilter(QObject* watched, QEvent* event)
{
    // The wheel scrolls the form. It turns only the control that has the focus, not each that passes under it.
    const auto* control = qobject_cast<QWidget*>(watched);
    if (event->type() == QEvent::Wheel && control != widget() && control->focusPolicy() == Qt::StrongFocus &&
        !control->hasFocus()) {
        event->ignore();
        return true;
    }
    return QScrollArea::eventFilter(watched, event);
}

} // namespace spandrel::ui::panels
