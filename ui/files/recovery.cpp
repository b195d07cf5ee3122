#include "ui/files/recovery.h"

#include "core/document/failure.h"
#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/load.h"
#include "core/io/save.h"
#include "ui/widgets/messages.h"
#include "ui/workspace/workspace.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

namespace spandrel::ui::files {
namespace {

/// From an edit to the start of writing. It leaves a large drawing the rest of five seconds.
constexpr int recoveryDelay = 1500;

/// The file beside a copy that says which drawing it is.
QString noteOf(const QString& copy) { return copy + ".json"; }

QJsonObject readNote(const QString& copy)
{
    QFile file(noteOf(copy));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

void removeCopy(const QString& copy)
{
    QFile::remove(copy);
    QFile::remove(noteOf(copy));
}

QStringList copiesIn(const QString& folder)
{
    QStringList copies;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.spandrel"}, QDir::Files, QDir::Time))
        copies.append(file.filePath());
    return copies;
}

QString describeCopy(const QString& copy)
{
    return Recovery::tr("%1, from %2")
        .arg(readNote(copy)["name"].toString(QFileInfo(copy).fileName()),
             QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat));
}

} // namespace

Recovery::Recovery(workspace::Workspace& workspace)
    : m_workspace(workspace), m_ownFolder(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_ownFolder + ".lock")
{
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::writeDue);
    connect(&workspace, &workspace::Workspace::added, this, &Recovery::watch);
    connect(&workspace, &workspace::Workspace::removing, this, &Recovery::discard);
    for (workspace::DrawingTab* drawing : workspace.drawings())
        watch(drawing);
}

Recovery::~Recovery() { m_writer.waitForDone(); }

QString Recovery::folder() { return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"; }

void Recovery::watch(workspace::DrawingTab* drawing)
{
    const auto schedule = [this, drawing] {
        m_due.insert(drawing);
        // Later edits do not put it off, or steady work would never be copied.
        if (!m_timer.isActive())
            m_timer.start(recoveryDelay);
    };
    connect(&drawing->session(), &Session::documentChanged, this, schedule);
    connect(&drawing->session(), &Session::modifiedChanged, this,
            [this, drawing, schedule](bool modified) { modified ? schedule() : discard(drawing); });
}

void Recovery::writeDue()
{
    if (m_writer.activeThreadCount() > 0)
        return m_timer.start(recoveryDelay / 10);
    const QSet<workspace::DrawingTab*> due = std::exchange(m_due, {});
    for (workspace::DrawingTab* drawing : m_workspace.drawings()) {
        if (due.contains(drawing) && drawing->session().isModified())
            drawing->session().attempt([&] { write(*drawing); });
    }
}

QString Recovery::copyOf(workspace::DrawingTab& drawing)
{
    // The lock comes before the folder, so that nobody finds the folder without it.
    if (!QDir().mkpath(folder()) || !(m_lock.isLocked() || m_lock.tryLock(0)) || !QDir().mkpath(m_ownFolder))
        throw Failure(tr("No recovery copy can be kept, because %1 cannot be written to.").arg(folder()));
    if (!m_copies.contains(&drawing))
        m_copies.insert(&drawing, m_ownFolder + '/' + QString::number(++m_lastNumber) + ".spandrel");
    return m_copies.value(&drawing);
}

void Recovery::write(workspace::DrawingTab& drawing)
{
    const QJsonObject note{{"name", drawing.name()},
                           {"path", drawing.session().filePath()},
                           {"imported", drawing.guardsFile()},
                           {"stamp", drawing.fileStamp()}};
    Document document = drawing.session().document();
    document.currentLayer = drawing.session().currentLayer();
    m_writer.start([this, note, copy = copyOf(drawing), document] {
        try {
            io::writeAtomically(noteOf(copy),
                                [&](QIODevice& file) { io::writeBytes(file, QJsonDocument(note).toJson()); });
            io::saveFile(document, copy);
        } catch (const std::exception& error) {
            QMetaObject::invokeMethod(this, [this, cause = messageOf(error)] {
                m_workspace.current().session().showMessage(tr("No recovery copy was written. %1").arg(cause));
            });
        }
    });
}

void Recovery::discard(workspace::DrawingTab* drawing)
{
    m_due.remove(drawing);
    if (m_copies.contains(drawing))
        m_writer.start([copy = m_copies.take(drawing)] { removeCopy(copy); });
}

void Recovery::discardAll()
{
    m_due.clear();
    m_copies.clear();
    m_writer.waitForDone();
    QDir(m_ownFolder).removeRecursively();
    m_lock.unlock();
}

void Recovery::restore(const QString& copy)
{
    const QJsonObject note = readNote(copy);
    workspace::DrawingTab& drawing = m_workspace.add(io::loadFile(copy).document, note["name"].toString());
    drawing.session().setFilePath(note["path"].toString());
    drawing.setGuardsFile(note["imported"].toBool());
    drawing.setFileStamp(note["stamp"].toString(io::stampOf(drawing.session().filePath())));
    drawing.session().undoStack().resetClean();
    // Moved, not written again, so that there is a copy at every moment.
    const QString ours = copyOf(drawing);
    QFile::rename(copy, ours);
    QFile::rename(noteOf(copy), noteOf(ours));
}

void Recovery::offerAbandoned()
{
    std::vector<std::unique_ptr<QLockFile>> locks;
    QStringList folders;
    QStringList copies;
    for (const QFileInfo& other : QDir(folder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        auto lock = std::make_unique<QLockFile>(other.filePath() + ".lock");
        // A lock is stale when its process has gone, never because it is old.
        lock->setStaleLockTime(0);
        // A damaged lock names no process. Qt removes it only if none holds it open, and no owner makes it a folder.
        QDir().rmdir(lock->fileName());
        if (!lock->tryLock(0) && !(lock->removeStaleLockFile() && lock->tryLock(0)))
            continue;
        locks.push_back(std::move(lock));
        folders.append(other.filePath());
        copies += copiesIn(other.filePath());
    }
    QString question = tr("Spandrel stopped before these drawings were saved:") + '\n';
    for (const QString& copy : copies)
        question += "\n• " + describeCopy(copy);
    const auto answer = copies.isEmpty() ? QMessageBox::RejectRole
                                         : widgets::ask(&m_workspace, tr("Recover Unsaved Work"), question,
                                                        {{tr("&Recover"), QMessageBox::AcceptRole},
                                                         {tr("&Discard"), QMessageBox::DestructiveRole},
                                                         {tr("Ask &Later"), QMessageBox::RejectRole}});
    for (const QString& copy : copies) {
        try {
            if (answer == QMessageBox::AcceptRole)
                restore(copy);
            else if (answer == QMessageBox::DestructiveRole)
                removeCopy(copy);
        } catch (const std::exception& error) {
            widgets::showFailure(&m_workspace, tr("Recover Unsaved Work"), messageOf(error));
        }
    }
    for (const QString& abandoned : folders) {
        if (copiesIn(abandoned).isEmpty())
            QDir(abandoned).removeRecursively();
    }
}

} // namespace spandrel::ui::files
