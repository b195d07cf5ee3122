#pragma once

#include <QKeyCombination>
#include <QObject>

class QKeyEvent;

namespace spandrel::ui::actions {

class ActionSet;

/// For a key that types a letter of another script: what the key in that place is on a US keyboard.
std::optional<QKeyCombination> latinKeyOf(const QKeyEvent& event);

/// Lets shortcuts work while a Cyrillic, Greek, Hebrew, Arabic or other such layout is on.
class LatinKeys : public QObject {
public:
    LatinKeys(const QWidget& window, const ActionSet& actions);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    bool servesWindow(const QWidget* widget) const;

    const QWidget& m_window;
    const ActionSet& m_actions;
};

} // namespace spandrel::ui::actions
