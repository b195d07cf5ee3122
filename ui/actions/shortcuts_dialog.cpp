#include "ui/actions/shortcuts_dialog.h"

#include "ui/actions/action_list.h"
#include "ui/actions/action_set.h"
#include "ui/actions/latin_keys.h"
#include "ui/widgets/messages.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace spandrel::ui::actions {

ShortcutsDialog::ShortcutsDialog(ActionSet& actions, QWidget* parent)
    : QDialog(parent), m_actions(actions), m_list(new ActionList(actions, false)), m_keys(new QKeySequenceEdit)
{
    setWindowTitle(tr("Keyboard Shortcuts"));
    m_keys->setAccessibleName(tr("Shortcut"));
    // The field would wait for a second stroke, and would store another script's letter as it is.
    m_keys->installEventFilter(this);
    auto* note = new QLabel(tr("Choose a command, click the field, and press the new keys."));
    note->setForegroundRole(QPalette::PlaceholderText);
    auto* label = new QLabel(tr("&Shortcut"));
    label->setBuddy(m_keys);
    auto* remove = new QPushButton(tr("&Remove"));
    remove->setAutoDefault(false);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_keys, 1);
    row->addWidget(remove);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::RestoreDefaults | QDialogButtonBox::Close);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_list);
    column->addLayout(row);
    column->addWidget(note);
    column->addWidget(buttons);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    resize(520, 540);

    connect(m_list, &ActionList::currentChanged, this, &ShortcutsDialog::showCurrent);
    connect(remove, &QPushButton::clicked, this, [this] { assign({}); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        m_actions.resetShortcuts();
        m_list->updateShortcuts();
        showCurrent();
    });
    showCurrent();
    m_list->setFocus();
}

bool ShortcutsDialog::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    if (key == Qt::Key_Escape)
        m_list->setFocus();
    else if (key == Qt::Key_Tab || key == Qt::Key_Backtab)
        focusNextPrevChild(key == Qt::Key_Tab);
    else if ((key < Qt::Key_Shift || key > Qt::Key_ScrollLock) && key != Qt::Key_AltGr && key != Qt::Key_unknown)
        assign(latinKeyOf(*press).value_or(press->keyCombination()));
    return true;
}

void ShortcutsDialog::assign(const QKeySequence& shortcut)
{
    QAction* action = m_list->current();
    if (action == nullptr)
        return;
    const QAction* owner = m_actions.ownerOf(shortcut);
    if (owner != nullptr && owner != action &&
        widgets::ask(this, windowTitle(),
                     tr("%1 is the shortcut of “%2”.")
                         .arg(shortcut.toString(QKeySequence::NativeText), m_actions.titleOf(owner)),
                     {{tr("&Take It"), QMessageBox::AcceptRole}, {tr("Cancel"), QMessageBox::RejectRole}}) !=
            QMessageBox::AcceptRole)
        return;
    m_actions.changeShortcut(action, shortcut);
    m_list->updateShortcuts();
    showCurrent();
}

void ShortcutsDialog::showCurrent()
{
    const QAction* action = m_list->current();
    m_keys->setEnabled(action != nullptr);
    m_keys->setKeySequence(action != nullptr ? action->shortcut() : QKeySequence());
}

} // namespace spandrel::ui::actions
