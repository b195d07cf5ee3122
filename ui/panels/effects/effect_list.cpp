#include "ui/panels/effects/effect_list.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace spandrel::ui::panels::effects {
namespace {

bool removesEffect(const QKeyEvent& key) { return key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace; }

} // namespace

QString titleOf(Effect::Kind kind)
{
    switch (kind) {
    case Effect::Kind::Blur: return EffectList::tr("Blur");
    case Effect::Kind::DropShadow: return EffectList::tr("Drop Shadow");
    case Effect::Kind::InnerShadow: return EffectList::tr("Inner Shadow");
    case Effect::Kind::Glow: return EffectList::tr("Glow");
    case Effect::Kind::Outline: return EffectList::tr("Outline");
    case Effect::Kind::ColorAdjustment: return EffectList::tr("Colour Adjustment");
    case Effect::Kind::Grain: return EffectList::tr("Grain");
    case Effect::Kind::Graph: break;
    }
    return EffectList::tr("SVG Filter");
}

EffectList::EffectList()
{
    setAccessibleName(tr("Effects"));
    setStatusTip(tr("Each effect works on the result of those above it. Drag one to move it."));
    setDragDropMode(InternalMove);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        if (!m_isShowing)
            switched(row(item), item->checkState() == Qt::Checked);
    });
    connect(model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
                moved(from, before > from ? before - 1 : before);
            });
}

void EffectList::showEffects(const std::vector<Effect>& effects)
{
    constexpr int mostRowsShown = 6;
    const QScopedValueRollback showing(m_isShowing, true);
    const int wanted = static_cast<int>(effects.size());
    while (count() > wanted)
        delete takeItem(count() - 1);
    while (count() < wanted)
        addItem(QString());
    for (int row = 0; row < wanted; ++row) {
        const Effect& effect = effects[static_cast<std::size_t>(row)];
        item(row)->setText(titleOf(effect.kind));
        item(row)->setCheckState(effect.enabled ? Qt::Checked : Qt::Unchecked);
    }
    if (wanted == 0)
        return;
    setCurrentRow(std::max(currentRow(), 0), QItemSelectionModel::ClearAndSelect);
    setFixedHeight(std::min(wanted, mostRowsShown) * sizeHintForRow(0) + 2 * frameWidth() + 2);
}

bool EffectList::event(QEvent* event)
{
    // Here these keys are for the effect, not for the object or the canvas.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (removesEffect(key) || key.key() == Qt::Key_Space) {
            event->accept();
            return true;
        }
    }
    return QListWidget::event(event);
}

void EffectList::keyPressEvent(QKeyEvent* event)
{
    if (removesEffect(*event))
        removed();
    else
        QListWidget::keyPressEvent(event);
}

} // namespace spandrel::ui::panels::effects
