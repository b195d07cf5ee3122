#include "ui/files/reloading.h"

#include "core/document/failure.h"
#include "core/io/file_names.h"
#include "ui/files/opener.h"
#include "ui/work/waiting.h"

#include <QApplication>
#include <QUndoStack>

namespace spandrel::ui::files {

void reload(workspace::DrawingTab& drawing, const QString& label)
{
    const QString path = drawing.session().filePath();
    const QString stamp = io::stampOf(path);
    io::Loaded loaded;
    work::runInBackground(&drawing, FileWatch::tr("Reading %1…").arg(drawing.name()),
                          [&] { loaded = readDrawing(path); });
    drawing.session().replace(label, loaded.document);
    drawing.session().undoStack().setClean();
    noteSource(drawing, loaded, path, stamp);
}

FileWatch::FileWatch(workspace::Workspace& workspace) : m_workspace(workspace)
{
    connect(&workspace, &workspace::Workspace::removing, this,
            [this](workspace::DrawingTab* drawing) { m_seen.remove(drawing); });
    connect(&m_timer, &QTimer::timeout, this, &FileWatch::look);
    m_timer.start(700);
}

void FileWatch::look()
{
    // A dialog, a menu or a wait is about the drawing as it is.
    if (QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr)
        return;
    for (workspace::DrawingTab* drawing : m_workspace.drawings()) {
        const QString stamp = io::stampOf(drawing->session().filePath());
        Sighting& seen = m_seen[drawing];
        if (seen.stamp != stamp) {
            seen = {stamp};
        } else if (stamp != drawing->fileStamp() && !seen.isDealtWith && !drawing->session().isGestureActive()) {
            seen.isDealtWith = true;
            // One at a time, as the tabs may change while it is read.
            return follow(*drawing, !stamp.isEmpty());
        }
    }
}

void FileWatch::follow(workspace::DrawingTab& drawing, bool exists)
{
    QString remark =
        exists ? tr("You have unsaved changes too. File > Revert loads the file, and Save asks before replacing it.")
               : tr("The file has gone. Save writes it again.");
    if (exists && !drawing.session().isModified()) {
        try {
            reload(drawing, tr("Reload"));
            return drawing.session().showMessage(
                tr("“%1” changed on the disk, and was reloaded. Undo brings back what you had.").arg(drawing.name()));
        } catch (const std::exception& error) {
            remark = io::readable(messageOf(error));
        }
    }
    // What the window shows is now in no file.
    drawing.session().undoStack().resetClean();
    drawing.warnings().present(tr("Something else has changed this drawing's file."), {remark});
}

} // namespace spandrel::ui::files
