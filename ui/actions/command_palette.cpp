#include "ui/actions/command_palette.h"

#include "ui/actions/action_list.h"
#include "ui/actions/action_set.h"

#include <QAction>
#include <QFrame>
#include <QKeyEvent>
#include <QVBoxLayout>

namespace spandrel::ui::actions {

CommandPalette::CommandPalette(const ActionSet& actions, QWidget* window)
    : QDialog(window, Qt::Popup), m_list(new ActionList(actions, true))
{
    setAccessibleName(tr("Command palette"));
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    (new QVBoxLayout(frame))->addWidget(m_list);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(frame);
    connect(m_list, &ActionList::clicked, this, &QDialog::accept);
    const QSize size(520, 380);
    setGeometry({window->mapToGlobal(QPoint((window->width() - size.width()) / 2, window->height() / 7)), size});
    m_list->setFocus();
}

void CommandPalette::run(ActionSet& actions, QWidget* window)
{
    actions.refresh();
    CommandPalette palette(actions, window);
    if (palette.exec() == QDialog::Accepted && palette.m_list->current() != nullptr)
        palette.m_list->current()->trigger();
}

void CommandPalette::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        accept();
    else
        QDialog::keyPressEvent(event);
}

} // namespace spandrel::ui::actions
