#include "ui/actions/action_set.h"

#include "core/document/failure.h"
#include "ui/theme/icon.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain_text.h"

#include <QAction>
#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace spandrel::ui::actions {
namespace {

const QString shortcutGroup = QStringLiteral("shortcuts/");

void giveShortcuts(QAction& action, const QList<QKeySequence>& shortcuts)
{
    action.setShortcuts(shortcuts);
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(widgets::bareText(action.text()) + (keys.isEmpty() ? QString() : " (" + keys + ')'));
}

void greyWhileUseless(QMenu& submenu)
{
    const auto follow = [&submenu] {
        submenu.menuAction()->setEnabled(std::ranges::any_of(
            submenu.actions(), [](const QAction* item) { return item->isEnabled() && !item->isSeparator(); }));
    };
    for (const QAction* item : submenu.actions())
        QObject::connect(item, &QAction::enabledChanged, &submenu, follow);
    follow();
}

void addToMenu(QMenu& menu, QAction* action, bool exclusive)
{
    menu.addAction(action);
    if (exclusive) {
        auto* choices = menu.findChild<QActionGroup*>();
        action->setActionGroup(choices != nullptr ? choices : new QActionGroup(&menu));
    }
}

void saveShortcuts(const QAction& action, const QList<QKeySequence>& shortcuts)
{
    QSettings().setValue(shortcutGroup + action.objectName(), QKeySequence::listToString(shortcuts));
}

} // namespace

ActionSet::ActionSet(QWidget& window, std::function<ActionContext()> context)
    : m_window(window), m_context(std::move(context))
{
}

void ActionSet::add(const std::vector<Action>& actions)
{
    for (const Action& description : actions)
        enter(description);
}

void ActionSet::enter(const Action& description)
{
    auto* action = new QAction(description.text, this);
    action->setObjectName(description.id);
    action->setCheckable(static_cast<bool>(description.checked));
    action->setStatusTip(description.tip);
    action->setIcon(theme::icon(description.icon));
    action->setShortcutVisibleInContextMenu(true);
    connect(action, &QAction::triggered, this, [this, description] { run(description); });
    m_window.addAction(action);

    const auto place = [](const Entry& entry) { return placeInMenus(entry.description.id); };
    Entry entry{description, action};
    const auto after = std::ranges::upper_bound(m_entries, place(entry), {}, place);
    m_entries.insert(after, std::move(entry));
}

void ActionSet::loadShortcuts()
{
    // Qt fires neither of two actions that share a shortcut, so the user's choices go first and no key goes twice.
    const QSettings settings;
    QSet<QKeySequence> taken;
    for (const bool chosen : {true, false}) {
        for (const Entry& entry : m_entries) {
            const QVariant saved = settings.value(shortcutGroup + entry.description.id);
            if (saved.isValid() != chosen)
                continue;
            QList<QKeySequence> free;
            for (const QKeySequence& keys :
                 chosen ? QKeySequence::listFromString(saved.toString()) : entry.description.shortcuts) {
                if (!keys.isEmpty() && !taken.contains(keys))
                    free.append(*taken.insert(keys));
            }
            giveShortcuts(*entry.action, free);
        }
    }
}

void ActionSet::run(const Action& description)
{
    try {
        if (!description.enabled || description.enabled(m_context()))
            description.run(m_context());
    } catch (const std::exception& error) {
        widgets::showFailure(&m_window, widgets::bareText(description.text), messageOf(error));
    }
    refresh();
}

const ActionSet::Entry* ActionSet::entryOf(const QString& id) const
{
    const auto found = std::ranges::find(m_entries, id, [](const Entry& entry) { return entry.description.id; });
    return found == m_entries.end() ? nullptr : &*found;
}

QAction* ActionSet::find(const QString& id) const
{
    const Entry* entry = entryOf(id);
    return entry != nullptr ? entry->action : nullptr;
}

std::vector<QAction*> ActionSet::all() const
{
    std::vector<QAction*> actions(m_entries.size());
    std::ranges::transform(m_entries, actions.begin(), &Entry::action);
    return actions;
}

QString ActionSet::titleOf(const QAction* action) const
{
    return actions::titleOf(std::ranges::find(m_entries, action, &Entry::action)->description);
}

QAction* ActionSet::ownerOf(const QKeySequence& shortcut) const
{
    const auto found = std::ranges::find_if(
        m_entries, [&](const Entry& entry) { return entry.action->shortcuts().contains(shortcut); });
    return found == m_entries.end() ? nullptr : found->action;
}

void ActionSet::refresh()
{
    const ActionContext context = m_context();
    for (const auto& [description, action] : m_entries) {
        action->setEnabled(!description.enabled || description.enabled(context));
        if (description.checked)
            action->setChecked(description.checked(context));
    }
}

void ActionSet::fill(QMenu& target, const MenuItem& menu) const
{
    fillWith(target, menu.items, [](const Entry&) { return true; });
}

void ActionSet::fillContextMenu(QMenu& target) const
{
    std::vector<MenuItem> items;
    for (const MenuItem& menu : menuBar()) {
        items.emplace_back();
        items.insert(items.end(), menu.items.begin(), menu.items.end());
    }
    fillWith(target, items,
             [](const Entry& entry) { return entry.description.inContextMenu && entry.action->isEnabled(); });
}

void ActionSet::fillWith(QMenu& target, const std::vector<MenuItem>& items,
                         const std::function<bool(const Entry&)>& wanted) const
{
    const auto isWanted = [&](const QString& id) { return entryOf(id) != nullptr && wanted(*entryOf(id)); };
    bool newSection = false;
    for (const MenuItem& item : items) {
        newSection = newSection || item.isSeparator();
        if (std::ranges::none_of(item.actionIds(), isWanted))
            continue;
        if (std::exchange(newSection, false) && !target.actions().isEmpty())
            target.addSeparator();
        if (item.items.empty()) {
            const Entry& entry = *entryOf(item.id);
            addToMenu(target, entry.action, entry.description.exclusive);
        } else {
            QMenu& submenu = *target.addMenu(item.title);
            fillWith(submenu, item.items, wanted);
            greyWhileUseless(submenu);
        }
    }
}

void ActionSet::changeShortcut(QAction* action, const QKeySequence& shortcut)
{
    if (const QAction* owner = ownerOf(shortcut)) {
        QList<QKeySequence> rest = owner->shortcuts();
        rest.removeAll(shortcut);
        saveShortcuts(*owner, rest);
    }
    saveShortcuts(*action, {shortcut});
    loadShortcuts();
}

void ActionSet::resetShortcuts()
{
    QSettings().remove(shortcutGroup);
    loadShortcuts();
}

} // namespace spandrel::ui::actions
