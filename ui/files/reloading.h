#pragma once

#include "ui/workspace/workspace.h"

#include <QCoreApplication>
#include <QTimer>

namespace spandrel::ui::files {

/// Puts what the drawing's file now holds in its place, as a step that can be undone. Throws Failure.
void reload(workspace::DrawingTab& drawing, const QString& label);

/// Notices when something else changes an open drawing's file. It reloads a drawing that has no unsaved changes, and
/// warns of any other.
class FileWatch : public QObject {
    Q_DECLARE_TR_FUNCTIONS(FileWatch)

public:
    explicit FileWatch(workspace::Workspace& workspace);

    /// A change counts once the file has stayed the same from one look to the next, so its writer has finished.
    void look();

private:
    struct Sighting {
        QString stamp;
        bool isDealtWith = false;
    };

    static void follow(workspace::DrawingTab& drawing, bool exists);

    workspace::Workspace& m_workspace;
    QHash<workspace::DrawingTab*, Sighting> m_seen;
    /// Polling also works on network drives, and for files that are replaced by renaming.
    QTimer m_timer;
};

} // namespace spandrel::ui::files
