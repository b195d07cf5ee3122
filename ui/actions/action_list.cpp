#include "ui/actions/action_list.h"

#include "ui/actions/action_set.h"
#include "ui/theme/icon.h"

#include <QAction>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace spandrel::ui::actions {
namespace {

QAction* actionOfRow(const QTreeWidgetItem* row)
{
    return row ? row->data(0, Qt::UserRole).value<QAction*>() : nullptr;
}

/// Lower is better. Nothing if some word is found nowhere.
std::optional<int> matchRank(const QStringList& words, const QString& title, const QAction& action)
{
    const QString rest = QStringList{action.statusTip(), action.objectName(), action.shortcut().toString()}.join(' ');
    int rank = 0;
    for (const QString& word : words) {
        const qsizetype at = title.indexOf(word, 0, Qt::CaseInsensitive);
        if (at < 0 && !rest.contains(word, Qt::CaseInsensitive))
            return std::nullopt;
        rank += at < 0 ? 9 : at == 0 ? 0 : title[at - 1].isSpace() ? 1 : 3;
    }
    return rank;
}

} // namespace

ActionList::ActionList(const ActionSet& actions, bool enabledOnly)
    : m_actions(actions), m_enabledOnly(enabledOnly), m_field(new QLineEdit), m_list(new QTreeWidget)
{
    m_field->setAccessibleName(tr("Search"));
    m_field->setPlaceholderText(tr("Type to find a command"));
    m_field->addAction(theme::icon("search"), QLineEdit::LeadingPosition);
    m_field->setMinimumHeight(fontMetrics().height() * 2);
    m_field->installEventFilter(this);
    m_list->setAccessibleName(tr("Commands"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_field);
    column->addWidget(m_list);
    setFocusProxy(m_field);
    connect(m_field, &QLineEdit::textChanged, this, &ActionList::search);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &ActionList::currentChanged);
    connect(m_list, &QTreeWidget::itemClicked, this, &ActionList::clicked);
    search();
}

QAction* ActionList::current() const { return actionOfRow(m_list->currentItem()); }

void ActionList::search()
{
    const QStringList words = m_field->text().split(' ', Qt::SkipEmptyParts);
    std::multimap<int, QAction*> matches;
    for (QAction* action : m_actions.all()) {
        if (const auto rank = matchRank(words, m_actions.titleOf(action), *action);
            rank && (action->isEnabled() || !m_enabledOnly))
            matches.emplace(*rank, action);
    }
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    m_list->clear();
    for (const auto& [rank, action] : matches) {
        auto* row = new QTreeWidgetItem(m_list, {m_actions.titleOf(action)});
        row->setData(0, Qt::UserRole, QVariant::fromValue(action));
        row->setIcon(0, action->icon().isNull() ? QIcon(blank) : action->icon());
        row->setSizeHint(0, {0, fontMetrics().height() + 10});
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        row->setForeground(1, palette().placeholderText());
    }
    updateShortcuts();
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void ActionList::updateShortcuts()
{
    for (int index = 0; index < m_list->topLevelItemCount(); ++index) {
        QTreeWidgetItem* row = m_list->topLevelItem(index);
        row->setText(1, actionOfRow(row)->shortcut().toString(QKeySequence::NativeText) + "  ");
    }
}

bool ActionList::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (moves)
        QCoreApplication::sendEvent(m_list, event);
    return moves;
}

} // namespace spandrel::ui::actions
