#pragma once

#include "core/document/effects.h"

#include <QCoreApplication>
#include <QListWidget>

namespace spandrel::ui::panels::effects {

QString titleOf(Effect::Kind kind);

/// A stack of effects, the first at the top, each with a box that switches it on. Rows can be dragged.
class EffectList : public QListWidget {
    Q_DECLARE_TR_FUNCTIONS(EffectList)

public:
    EffectList();

    /// Keeps the current row, as far as there still is one.
    void showEffects(const std::vector<Effect>& effects);

    /// What the user asks for.
    std::function<void(int row, bool on)> switched;
    std::function<void(int from, int to)> moved;
    std::function<void()> removed;

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool m_isShowing = false;
};

} // namespace spandrel::ui::panels::effects
