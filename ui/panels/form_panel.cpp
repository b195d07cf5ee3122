#include "ui/panels/form_panel.h"

#include "ui/theme/icon.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace spandrel {

FormPanel::FormPanel(Session& session) : m_session(session)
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

QWidget* FormPanel::addHeading(const QString& text)
{
    auto* heading = new QLabel(text);
    QFont bold = heading->font();
    bold.setWeight(QFont::DemiBold);
    heading->setFont(bold);
    heading->setContentsMargins(0, m_rows > 0 ? 6 : 0, 0, 0);
    addRow({}, heading);
    return heading;
}

QLabel* FormPanel::addNote(std::function<QString()> text)
{
    auto* note = new QLabel;
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    QFont small = note->font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    note->setFont(small);
    addRow({}, note);
    onRefresh([note, text = std::move(text)] { note->setText(text()); });
    showRowWhen(note, [note] { return !note->text().isEmpty(); });
    return note;
}

void FormPanel::prepare(QWidget* control, const QString& name)
{
    control->setAccessibleName(name);
    control->setFocusPolicy(Qt::StrongFocus);
    control->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    control->setMinimumWidth(fontMetrics().height() * 3);
    control->installEventFilter(this);
}

QDoubleSpinBox* FormPanel::number(const QString& name, const Range& range, Number get, SetNumber set)
{
    auto* field = new QDoubleSpinBox;
    prepare(field, name);
    field->setToolTip(name);
    field->setDecimals(range.decimals);
    field->setRange(range.minimum, range.maximum);
    field->setSuffix(range.suffix);
    field->setSingleStep(range.step);
    field->setKeyboardTracking(false);
    onRefresh([field, get = std::move(get)] { field->setValue(get()); });
    connect(field, &QDoubleSpinBox::valueChanged, this,
            [this, set = std::move(set)](double value) { apply([&] { set(value); }); });
    connect(field, &QDoubleSpinBox::editingFinished, &m_session, &Session::endMerging);
    return field;
}

QWidget* FormPanel::slider(const QString& name, const Range& range, const Number& get, const SetNumber& set)
{
    auto* bar = new QSlider(Qt::Horizontal);
    prepare(bar, name);
    bar->setRange(qRound(range.minimum / range.step), qRound(range.maximum / range.step));
    onRefresh([bar, get, step = range.step] { bar->setValue(qRound(get() / step)); });
    connect(bar, &QSlider::valueChanged, this,
            [this, set, step = range.step](int steps) { apply([&] { set(steps * step); }); });
    connect(bar, &QSlider::sliderReleased, &m_session, &Session::endMerging);
    QDoubleSpinBox* field = number(name, range, get, set);
    field->setFixedWidth(fontMetrics().horizontalAdvance("00.0 px") + 28);
    return sideBySide({bar, field});
}

QComboBox* FormPanel::choice(const QString& name, const QStringList& choices, Index get, SetIndex set)
{
    auto* box = new QComboBox;
    prepare(box, name);
    box->addItems(choices);
    box->setMaxVisibleItems(20);
    onRefresh([box, get = std::move(get)] { box->setCurrentIndex(get()); });
    connect(box, &QComboBox::activated, this, [this, set = std::move(set)](int index) {
        apply([&] { set(index); });
        m_session.endMerging();
    });
    return box;
}

QCheckBox* FormPanel::toggle(const QString& name, Condition get, std::function<void(bool)> set)
{
    auto* box = new QCheckBox(name);
    box->setFocusPolicy(Qt::TabFocus);
    box->setAccessibleName(name);
    onRefresh([box, get = std::move(get)] { box->setChecked(get()); });
    connect(box, &QCheckBox::clicked, this, [this, set = std::move(set)](bool on) {
        apply([&] { set(on); });
        m_session.endMerging();
    });
    return box;
}

QWidget* FormPanel::buttons(const QStringList& names, const QStringList& icons, Index get, SetIndex set)
{
    QList<QWidget*> row;
    for (int index = 0; index < names.size(); ++index) {
        auto* button = new QToolButton;
        button->setAccessibleName(names[index]);
        button->setToolTip(names[index]);
        button->setIcon(icon(icons[index]));
        button->setIconSize({18, 18});
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, set, index] {
            apply([&] { set(index); });
            m_session.endMerging();
        });
        row.append(button);
    }
    onRefresh([row, get = std::move(get)] {
        const QWidget* chosen = row.value(get());
        for (QWidget* button : row)
            static_cast<QToolButton*>(button)->setChecked(button == chosen);
    });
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

void FormPanel::onRefresh(std::function<void()> update) { m_updates.push_back(std::move(update)); }

void FormPanel::showRowWhen(QWidget* widget, Condition condition)
{
    onRefresh([this, widget, condition = std::move(condition)] {
        const bool wanted = condition();
        for (int row = 0; row < m_rows; ++row)
            if (m_form->itemAtPosition(row, 1)->widget() == widget)
                m_form->itemAtPosition(row, 0)->widget()->setVisible(wanted);
        widget->setVisible(wanted);
    });
}

void FormPanel::enableWhen(QWidget* widget, Condition condition)
{
    onRefresh([widget, condition = std::move(condition)] { widget->setEnabled(condition()); });
}

void FormPanel::refresh()
{
    if (!isVisible() || std::exchange(m_refreshing, true))
        return;
    for (const auto& update : m_updates)
        update();
    m_refreshing = false;
}

void FormPanel::apply(const std::function<void()>& change)
{
    if (m_refreshing)
        return;
    m_session.attempt(change);
    refresh();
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

} // namespace spandrel
