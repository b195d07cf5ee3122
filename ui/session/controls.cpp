#include "ui/session/controls.h"

#include "ui/session/session.h"
#include "ui/widgets/color_button.h"
#include "ui/widgets/icon_button.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScopedValueRollback>

namespace spandrel::ui::inline session {

QDoubleSpinBox* Controls::number(const QString& name, const widgets::NumberRange& range, Get<double> get,
                                 Set<double> set)
{
    auto* field = new widgets::NumberField(range);
    field->setAccessibleName(name);
    field->setKeyboardTracking(false);
    onRefresh([this, field, get = std::move(get)] {
        field->showUnitsOf(m_session.document());
        // Setting the same value would wipe out what is being typed.
        if (const double value = get(); std::abs(value - field->value()) > 0.5 * std::pow(10, -field->decimals()))
            field->setValue(value);
    });
    connect(field, &QDoubleSpinBox::valueChanged, this,
            [this, set = std::move(set)](double value) { apply([&] { set(value); }); });
    connect(field, &QDoubleSpinBox::editingFinished, this, [this] { m_session.endMerging(); });
    return field;
}

QComboBox* Controls::choice(const QString& name, const QStringList& choices, Get<int> get, Set<int> set)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(choices);
    box->setMaxVisibleItems(20);
    onRefresh([box, get = std::move(get)] { box->setCurrentIndex(get()); });
    // Also when the choice is the one on show, which may be that of only the first of several objects.
    connect(box, &QComboBox::activated, this,
            [this, set = std::move(set)](int index) { applyOnce([&] { set(index); }); });
    return box;
}

QAbstractButton* Controls::toggle(const QString& name, Get<bool> get, Set<bool> set, const QString& iconName)
{
    QAbstractButton* made =
        iconName.isEmpty() ? static_cast<QAbstractButton*>(new QCheckBox(name)) : widgets::iconButton(name, iconName);
    made->setAccessibleName(name);
    made->setCheckable(true);
    made->setFocusPolicy(Qt::TabFocus);
    onRefresh([made, get = std::move(get)] { made->setChecked(get()); });
    connect(made, &QAbstractButton::clicked, this,
            [this, set = std::move(set)](bool on) { applyOnce([&] { set(on); }); });
    return made;
}

QAbstractButton* Controls::button(const QString& name, std::function<void()> run, const QString& iconName)
{
    QToolButton* made = iconName.isEmpty() ? new QToolButton : widgets::iconButton(name, iconName);
    made->setAccessibleName(name);
    made->setText(name);
    connect(made, &QAbstractButton::clicked, this, [this, run = std::move(run)] { applyOnce(run); });
    return made;
}

widgets::ColorButton* Controls::colorButton(const QString& name, Set<Color> set)
{
    auto* well = new widgets::ColorButton(name);
    connect(well, &widgets::ColorButton::colorPicked, this,
            [this, set = std::move(set)](Color picked) { apply([&] { set(picked); }); });
    connect(well, &widgets::ColorButton::pickFinished, this, [this] { m_session.endMerging(); });
    return well;
}

QAbstractButton* Controls::color(const QString& name, Get<Color> get, Set<Color> set)
{
    widgets::ColorButton* well = colorButton(name, std::move(set));
    onRefresh([well, get = std::move(get)] { well->setColor(get()); });
    return well;
}

QAbstractButton* Controls::paint(const QString& name, edit::PaintRole role, Get<Style> get, Set<Color> set)
{
    widgets::ColorButton* well = colorButton(name, std::move(set));
    onRefresh([well, role, get = std::move(get)] { well->setPaint(get(), role); });
    return well;
}

void Controls::refresh()
{
    if (m_refreshing)
        return;
    const QScopedValueRollback refreshing(m_refreshing, true);
    for (const auto& update : m_updates)
        update();
}

void Controls::apply(const std::function<void()>& change)
{
    if (m_refreshing)
        return;
    m_session.attempt(change);
    applied();
}

void Controls::applyOnce(const std::function<void()>& change)
{
    apply(change);
    m_session.endMerging();
}

} // namespace spandrel::ui::inline session
