#include "ui/panels/panel.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QUndoView>

namespace spandrel::ui::panels {
namespace {

QWidget* makeHistory(Session& session, Canvas& /*canvas*/)
{
    auto* view = new QUndoView(&session.undoStack());
    view->setAccessibleName(QCoreApplication::translate("History", "Steps"));
    view->setEmptyLabel(QCoreApplication::translate("History", "As opened"));
    view->setFrameShape(QFrame::NoFrame);
    view->setUniformItemSizes(true);

    // A later edit must not merge into the step that the user has gone back to.
    QObject::connect(view, &QUndoView::pressed, &session, &Session::endMerging);
    return view;
}

const PanelRegistration historyPanel([] {
    return Panel{.id = "history",
                 .title = QCoreApplication::translate("History", "History"),
                 .shortcut = QKeySequence("Ctrl+Shift+H"),
                 .create = &makeHistory};
});

} // namespace
} // namespace spandrel::ui::panels
