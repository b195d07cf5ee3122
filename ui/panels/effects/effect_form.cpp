#include "ui/panels/effects/effect_form.h"

#include "ui/panels/effects/effect_list.h"
#include "ui/session/selection.h"

#include <QMenu>
#include <QSlider>
#include <QToolButton>

namespace spandrel::ui::panels::effects {

void EffectForm::addEffectRows()
{
    addList();
    addButtons();
    addShapeSettings();
    addColorSettings();
    addNote([this] {
        return isCurrentAnyOf({Effect::Kind::Graph})
                   ? tr("A filter of %n step(s), kept as it was read.", nullptr, current().graph.result() + 1)
                   : QString();
    });
}

Effect EffectForm::current() const
{
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_effects) ? m_effects[static_cast<std::size_t>(row)] : Effect{};
}

bool EffectForm::isCurrentAnyOf(const Kinds& kinds) const
{
    return !m_effects.empty() && std::ranges::count(kinds, current().kind) > 0;
}

edit::EffectPlace EffectForm::placeOf(int row) const
{
    const auto index = static_cast<std::size_t>(row);
    return {index, m_effects.at(index).kind};
}

void EffectForm::add(Effect::Kind kind)
{
    const auto row = static_cast<int>(edit::indexForNew(m_effects, kind));
    session().commit(tr("Add Effect"),
                     edit::withEffectAdded(session().document(), movableSelection(session()), Effect::fresh(kind)));
    controls().refresh();
    m_list->setCurrentRow(row);
}

void EffectForm::move(int from, int to)
{
    session().commit(tr("Reorder Effects"), edit::withEffectMoved(session().document(), movableSelection(session()),
                                                                  placeOf(from), static_cast<std::size_t>(to)));
    m_list->setCurrentRow(to);
}

void EffectForm::removeCurrent()
{
    session().commit(tr("Remove Effect"), edit::withEffectRemoved(session().document(), movableSelection(session()),
                                                                  placeOf(m_list->currentRow())));
}

void EffectForm::changeCurrent(const QString& setting, const Change& change)
{
    const edit::EffectPlace place = placeOf(m_list->currentRow());
    session().commit(titleOf(place.kind),
                     edit::withEffectChanged(session().document(), movableSelection(session()), place, change),
                     "effect " + QString::number(place.index) + setting);
}

void EffectForm::addList()
{
    m_list = new EffectList;
    controls().onRefresh([this] {
        m_effects =
            session().selection().empty() ? std::vector<Effect>() : edit::effectsOnPage(session().selected().front());
        m_list->showEffects(m_effects);
    });
    m_list->switched = [this](int row, bool on) {
        controls().applyOnce([&] {
            session().commit(
                on ? tr("Switch Effect On") : tr("Switch Effect Off"),
                edit::withEffectEnabled(session().document(), movableSelection(session()), placeOf(row), on));
        });
    };
    m_list->moved = [this](int from, int to) { controls().applyOnce([&] { move(from, to); }); };
    m_list->removed = [this] { controls().applyOnce([this] { removeCurrent(); }); };
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] { refresh(); });
    addRow({}, m_list);
    showRowWhen(m_list, [this] { return !m_effects.empty(); });
}

void EffectForm::addButtons()
{
    using enum Effect::Kind;
    auto* adder = new QToolButton;
    adder->setText(tr("Add Effect"));
    adder->setAccessibleName(adder->text());
    adder->setPopupMode(QToolButton::InstantPopup);
    adder->setFocusPolicy(Qt::TabFocus);
    adder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    adder->setMenu(new QMenu(adder));
    for (const Effect::Kind kind : {Blur, DropShadow, InnerShadow, Glow, Outline, ColorAdjustment, Grain})
        adder->menu()->addAction(titleOf(kind), this, [this, kind] { controls().applyOnce([&] { add(kind); }); });
    enableWhen(adder, [this] { return !session().selection().empty(); });

    const auto mover = [this](const QString& name, int by, const QString& icon) {
        QWidget* button = controls().button(
            name, [this, by] { move(m_list->currentRow(), m_list->currentRow() + by); }, icon);
        enableWhen(button,
                   [this, by] { return !m_effects.empty() && m_list->item(m_list->currentRow() + by) != nullptr; });
        return button;
    };
    QWidget* up = mover(tr("Move Effect Up"), -1, "forward");
    QWidget* down = mover(tr("Move Effect Down"), 1, "backward");
    QWidget* remove = controls().button(
        tr("Remove Effect"), [this] { removeCurrent(); }, "delete");
    enableWhen(remove, [this] { return !m_effects.empty(); });
    addRow({}, sideBySide({adder, up, down, remove}));
}

void EffectForm::addSetting(const Kinds& kinds, const QString& label, QWidget* control)
{
    addRow(label, control);
    showRowWhen(control, [this, kinds] { return isCurrentAnyOf(kinds); });
}

void EffectForm::addSlider(const Kinds& kinds, const QString& label, const widgets::NumberRange& range,
                           const std::function<double&(Effect&)>& setting, double factor)
{
    const auto get = [=, this] {
        Effect effect = current();
        return setting(effect) * factor;
    };
    const auto set = [=, this](double value) {
        changeCurrent(label, [&](Effect& effect) {
            const Point deviation = effect.deviation;
            setting(effect) = value / factor;
            // One slider stands for both axes.
            if (effect.deviation != deviation)
                effect.deviation.y = effect.deviation.x;
        });
    };
    QWidget* row = slider(label, range, get, set);
    // A length can be typed beyond the slider's end.
    constexpr double pastSlider = 100;
    if (range.quantity == widgets::NumberRange::Quantity::Length)
        row->findChild<QDoubleSpinBox*>()->setRange(range.minimum < 0 ? range.minimum * pastSlider : range.minimum,
                                                    range.maximum * pastSlider);
    addSetting(kinds, label, row);
}

void EffectForm::addShapeSettings()
{
    using enum Effect::Kind;
    addSetting({DropShadow, InnerShadow, Glow, Outline}, tr("Colour"),
               controls().color(
                   tr("Effect colour"), [this] { return current().color; },
                   [this](Color picked) {
                       changeCurrent("color", [&](Effect& effect) { effect.color = picked.withoutSwatch(); });
                   }));
    const auto offset = [this](const QString& name, double Point::*axis) {
        return number(
            name, widgets::lengths(-10'000, 10'000, 1), [this, axis] { return current().offset.*axis; },
            [=, this](double value) { changeCurrent(name, [&](Effect& effect) { effect.offset.*axis = value; }); });
    };
    addSetting({DropShadow, InnerShadow}, tr("Offset"),
               sideBySide({offset(tr("Shadow across"), &Point::x), offset(tr("Shadow down"), &Point::y)}));

    const auto softness = [](Effect& effect) -> double& { return effect.deviation.x; };
    const auto size = [](Effect& effect) -> double& { return effect.size; };
    addSlider({Blur, DropShadow, InnerShadow, Glow}, tr("Softness"), widgets::lengths(0, 50, 1, 0.5), softness);
    addSlider({DropShadow, InnerShadow}, tr("Spread"), widgets::lengths(-50, 50, 1, 0.5), size);
    addSlider({Glow}, tr("Spread"), widgets::lengths(0, 50, 1, 0.5), size);
    addSlider({Outline}, tr("Width"), widgets::lengths(0, 50, 1, 0.5), size);
    addSlider({Grain}, tr("Grain size"), widgets::lengths(0.5, 20, 1, 0.5), size);
    addSlider(
        {Grain}, tr("Strength"), {0, 100, 0, tr("%")}, [](Effect& effect) -> double& { return effect.strength; }, 100);
}

void EffectForm::addColorSettings()
{
    const auto adjusting = [this](const QString& label, const widgets::NumberRange& range,
                                  double ColorAdjustment::*setting, double factor = 100) {
        addSlider(
            {Effect::Kind::ColorAdjustment}, label, range,
            [setting](Effect& effect) -> double& { return effect.adjustment.*setting; }, factor);
    };
    const widgets::NumberRange factors{0, 300, 0, tr("%")};
    const widgets::NumberRange shares{0, 100, 0, tr("%")};
    adjusting(tr("Brightness"), factors, &ColorAdjustment::brightness);
    adjusting(tr("Contrast"), factors, &ColorAdjustment::contrast);
    adjusting(tr("Saturation"), factors, &ColorAdjustment::saturation);
    adjusting(tr("Hue"), {-180, 180, 0, tr("°")}, &ColorAdjustment::hue, 1);
    adjusting(tr("Sepia"), shares, &ColorAdjustment::sepia);
    adjusting(tr("Invert"), shares, &ColorAdjustment::invert);
    adjusting(tr("Opacity"), shares, &ColorAdjustment::opacity);
}

} // namespace spandrel::ui::panels::effects
