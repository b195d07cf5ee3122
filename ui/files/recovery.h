#pragma once

#include "ui/workspace/drawing_tab.h"
#include "ui/workspace/workspace.h"

#include <QCoreApplication>
#include <QHash>
#include <QLockFile>
#include <QSet>
#include <QThreadPool>
#include <QTimer>

namespace spandrel::ui::files {

/// Keeps a copy of each drawing that has unsaved changes, and offers those that a crash left behind.
///
/// Each running instance has a folder of its own and holds the lock beside it. A folder whose lock can be taken has
/// lost its owner. Only discardAll() and closing or saving a drawing remove copies; the destructor does not.
class Recovery : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Recovery)

public:
    explicit Recovery(workspace::Workspace& workspace);
    ~Recovery() override;

    static QString folder();

    /// Asks about abandoned copies, if there are any.
    void offerAbandoned();
    /// For when the user has dealt with every drawing.
    void discardAll();

private:
    void watch(workspace::DrawingTab* drawing);
    void writeDue();
    void write(workspace::DrawingTab& drawing);
    void discard(workspace::DrawingTab* drawing);
    void restore(const QString& copy);
    /// Makes and locks our folder if need be. Throws Failure if it cannot.
    QString copyOf(workspace::DrawingTab& drawing);

    workspace::Workspace& m_workspace;
    QString m_ownFolder;
    QLockFile m_lock;
    QHash<workspace::DrawingTab*, QString> m_copies;
    QSet<workspace::DrawingTab*> m_due;
    int m_lastNumber = 0;
    QTimer m_timer;
    /// One thread, so that writing and removing happen in the order that they were asked for.
    QThreadPool m_writer;
};

} // namespace spandrel::ui::files
