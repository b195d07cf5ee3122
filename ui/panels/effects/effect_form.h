#pragma once

#include "core/edit/effects.h"
#include "ui/panels/form_panel.h"

#include <QCoreApplication>

namespace spandrel::ui::panels::effects {

class EffectList;

/// A form with the selection's stack of effects, and the settings of the one that is chosen in it.
class EffectForm : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(EffectForm)

protected:
    using FormPanel::FormPanel;

    void addEffectRows();

private:
    using Kinds = std::vector<Effect::Kind>;
    using Change = std::function<void(Effect&)>;

    /// A plain blur if there is none.
    Effect current() const;
    bool isCurrentAnyOf(const Kinds& kinds) const;
    edit::EffectPlace placeOf(int row) const;
    void add(Effect::Kind kind);
    void move(int from, int to);
    void removeCurrent();
    void changeCurrent(const QString& setting, const Change& change);

    void addList();
    void addButtons();
    void addShapeSettings();
    void addColorSettings();
    void addSetting(const Kinds& kinds, const QString& label, QWidget* control);
    /// `setting` gives a reference to the number in an effect, which the slider shows multiplied by `factor`.
    void addSlider(const Kinds& kinds, const QString& label, const widgets::NumberRange& range,
                   const std::function<double&(Effect&)>& setting, double factor = 1);

    /// Those of the lowest selected object, in page pixels.
    std::vector<Effect> m_effects;
    EffectList* m_list = nullptr;
};

} // namespace spandrel::ui::panels::effects
