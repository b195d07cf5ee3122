#pragma once

#include "core/io/load.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QPointer>

class QProgressDialog;

namespace spandrel {

class Workspace;

/// Opens files in tabs, one after another, while the window stays in use.
class Opener : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Opener)

public:
    explicit Opener(Workspace& workspace);

    /// A file that is open already is brought to the front. One among our resources opens as a drawing with no file.
    void open(const QStringList& paths);
    void chooseAndOpen();
    bool isBusy() const { return !m_path.isEmpty(); }

private:
    struct Outcome {
        std::optional<Loaded> loaded;
        QString failure;
    };

    void startNext();
    void finish();
    void present(const Loaded& loaded);

    Workspace& m_workspace;
    QStringList m_waiting;
    QString m_path;
    QFutureWatcher<Outcome> m_watcher;
    QPointer<QProgressDialog> m_progress;
};

/// For a file dialog.
QString readableFilesFilter();

} // namespace spandrel
