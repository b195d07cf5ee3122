#include "ui/actions/latin_keys.h"

#include "ui/actions/action_set.h"

#include <QAction>
#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>

namespace spandrel::ui::actions {

std::optional<QKeyCombination> latinKeyOf(const QKeyEvent& event)
{
    constexpr int firstOtherScript = 0x370;
    if (event.key() < firstOtherScript || event.key() >= Qt::Key_Escape)
        return std::nullopt;
    // X11 and Wayland both report XKB key codes. These are the first of each row of a PC keyboard.
    const std::array<std::pair<quint32, std::string_view>, 4> rows{
        {{10, "1234567890-="}, {24, "QWERTYUIOP[]"}, {38, "ASDFGHJKL;'`"}, {51, "\\ZXCVBNM,./"}}};
    for (const auto& [first, keys] : rows) {
        if (const quint32 code = event.nativeScanCode(); code >= first && code - first < keys.size())
            return QKeyCombination(event.modifiers() & ~Qt::GroupSwitchModifier,
                                   static_cast<Qt::Key>(keys[code - first]));
    }
    return std::nullopt;
}

LatinKeys::LatinKeys(const QWidget& window, const ActionSet& actions) : m_window(window), m_actions(actions)
{
    qApp->installEventFilter(this);
}

bool LatinKeys::servesWindow(const QWidget* widget) const
{
    const QWidget* top = widget->window();
    return top == &m_window || (qobject_cast<const QDockWidget*>(top) != nullptr && top->parentWidget() == &m_window);
}

bool LatinKeys::eventFilter(QObject* receiver, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !receiver->isWidgetType() ||
        !servesWindow(static_cast<QWidget*>(receiver)))
        return false;
    const auto* press = static_cast<QKeyEvent*>(event);
    const auto latin = latinKeyOf(*press);
    QAction* action = latin ? m_actions.ownerOf(*latin) : nullptr;
    if (action == nullptr)
        return false;
    // As with any shortcut, a widget that is being typed in may keep the key.
    QKeyEvent claim(QEvent::ShortcutOverride, latin->key(), latin->keyboardModifiers(), press->text());
    claim.ignore();
    QApplication::sendEvent(receiver, &claim);
    if (claim.isAccepted())
        return false;
    action->trigger();
    return true;
}

} // namespace spandrel::ui::actions
