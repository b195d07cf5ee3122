#include "core/document/failure.h"
#include "core/io/batch.h"
#include "core/io/file_names.h"
#include "core/io/kept_exports.h"
#include "ui/exporting/export_dialog.h"
#include "ui/exporting/picture_tab.h"
#include "ui/widgets/messages.h"
#include "ui/work/waiting.h"

#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

namespace spandrel::ui::exporting {

QStringList ExportDialog::filesInTheWay() const
{
    QStringList paths = io::Batch(m_picture->otherFiles(), destination(), format()).outputs();
    if (options().sizes.empty() && !options().byColor)
        return paths;
    // The colours are not known before each file is read.
    const QFileInfoList present = QDir(destination()).entryInfoList({"*-*." + nameOf(format())}, QDir::Files);
    for (const QString& output : std::exchange(paths, {}))
        for (const QFileInfo& file : present)
            if (file.fileName().startsWith(QFileInfo(output).completeBaseName() + u'-'))
                paths.append(file.filePath());
    return paths;
}

bool ExportDialog::confirmReplacing(QStringList existing)
{
    existing.removeIf([&](const QString& path) { return path == m_confirmed || !io::exists(path); });
    if (existing.isEmpty())
        return true;
    const QString name = QFileInfo(existing.front()).fileName();
    const QString text = existing.size() > 1 ? tr("%1 of the files exist already. Replace them?").arg(existing.size())
                         : io::isSameFile(existing.front(), m_sourcePath)
                             ? tr("%1 is the file that this drawing came from. Replace it?").arg(name)
                             : tr("%1 exists already. Replace it?").arg(name);
    return widgets::ask(this, windowTitle(), text,
                        {{tr("&Replace"), QMessageBox::AcceptRole}, {tr("Cancel"), QMessageBox::RejectRole}}) ==
           QMessageBox::AcceptRole;
}

void ExportDialog::accept()
{
    if (!m_toFolder && QFileInfo(m_path->text()).fileName().isEmpty()) {
        m_status->setText(tr("The file needs a name."));
        return;
    }
    if (m_job.isRunning() || !m_picture->problem().isEmpty())
        return;
    if (m_toFolder) {
        if (!confirmReplacing(filesInTheWay()))
            return;
        m_job.exportFiles(m_picture->otherFiles(), destination(), options(), m_document.resolution);
        return setBusy(true);
    }
    std::optional<std::vector<io::PlannedFile>> files;
    try {
        files = work::computedInBackground(this, tr("Finding the files to write…"),
                                           [document = m_document, path = destination(), options = options()] {
                                               return io::plannedFiles(document, path, options);
                                           });
    } catch (const std::exception& error) {
        m_status->setText(messageOf(error));
    }
    if (!files)
        return;
    m_files.clear();
    std::ranges::transform(*files, std::back_inserter(m_files), &io::PlannedFile::path);
    if (!confirmReplacing(m_files))
        return;
    m_job.exportDocument(format() == io::FileFormat::Native ? m_document : io::withoutKeptExports(m_document), *files);
    setBusy(true);
}

void ExportDialog::reject()
{
    if (m_job.isRunning())
        m_job.cancel();
    else
        QDialog::reject();
}

void ExportDialog::setBusy(bool busy)
{
    m_progress->setValue(0);
    m_progress->setVisible(busy);
    for (QWidget* part : std::initializer_list<QWidget*>{m_settings, m_pathRow, m_keep, m_export})
        part->setEnabled(!busy);
}

void ExportDialog::finish(const ExportJob::Outcome& outcome)
{
    setBusy(false);
    if (outcome.cancelled) {
        m_status->setText(tr("The export was cancelled."));
    } else if (!outcome.failures.isEmpty()) {
        m_status->setText(m_toFolder || m_files.size() > 1
                              ? tr("Files written: %1. Failed: %2.\n%3")
                                    .arg(QString::number(outcome.written), QString::number(outcome.failures.size()),
                                         outcome.failures.mid(0, 5).join(u'\n'))
                              : outcome.failures.front());
    } else {
        rememberDestination();
        m_warnings = outcome.warnings;
        QDialog::accept();
    }
}

} // namespace spandrel::ui::exporting
