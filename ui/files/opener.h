#pragma once

#include "core/io/load.h"
#include "ui/work/background_job.h"
#include "ui/workspace/workspace.h"

#include <QCoreApplication>
#include <QPointer>

class QProgressDialog;

namespace spandrel::ui::files {

/// Opens files in tabs, one after another, while the window stays in use.
class Opener : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Opener)

public:
    explicit Opener(workspace::Workspace& workspace) : m_workspace(workspace) {}

    /// A file that is open already is brought to the front. One among our resources opens as a drawing with no file.
    void open(const QStringList& paths);
    void chooseAndOpen();
    bool isBusy() const { return !m_path.isEmpty(); }

private:
    struct Outcome {
        std::optional<io::Loaded> loaded;
        QString failure;
    };

    void startNext();
    void finish(const Outcome& outcome);
    void present(const io::Loaded& loaded);

    workspace::Workspace& m_workspace;
    QStringList m_waiting;
    QString m_path;
    QString m_stamp;
    work::BackgroundJob m_job;
    QPointer<QProgressDialog> m_progress;
};

/// As io::loadFile(), but an image starts a new drawing, and so gets the gamma of one.
io::Loaded readDrawing(const QString& path);

/// Tells the tab what its drawing was read from, and the user what was lost. `stamp` dates from before the reading.
void noteSource(workspace::DrawingTab& drawing, const io::Loaded& loaded, const QString& path, const QString& stamp);

/// For a file dialog.
QString readableFilesFilter();

} // namespace spandrel::ui::files
