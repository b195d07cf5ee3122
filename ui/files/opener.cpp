#include "ui/files/opener.h"

#include "core/document/failure.h"
#include "core/io/file_format.h"
#include "core/io/file_names.h"
#include "ui/files/recent_files.h"
#include "ui/widgets/messages.h"
#include "ui/workspace/new_drawing.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QProgressDialog>
#include <QTimer>

namespace spandrel::ui::files {

QString readableFilesFilter()
{
    const QString images = "*.png *.jpg *.jpeg *.webp *.bmp *.gif *.tif *.tiff";
    return QStringList{Opener::tr("Drawings and images (%1)").arg("*.spandrel *.svg *.svgz *.pdf *.ai " + images),
                       Opener::tr("Spandrel drawings (%1)").arg("*.spandrel"),
                       Opener::tr("SVG drawings (%1)").arg("*.svg *.svgz"),
                       Opener::tr("PDF and Illustrator files (%1)").arg("*.pdf *.ai"),
                       Opener::tr("Images (%1)").arg(images),
                       Opener::tr("All files (%1)").arg('*')}
        .join(";;");
}

io::Loaded readDrawing(const QString& path)
{
    io::Loaded loaded = io::loadFile(path);
    if (loaded.format == io::SourceFormat::Image)
        loaded.document.rendering.gamma = workspace::newDrawing().rendering.gamma;
    return loaded;
}

void noteSource(workspace::DrawingTab& drawing, const io::Loaded& loaded, const QString& path, const QString& stamp)
{
    drawing.warnings().present(Opener::tr("Not everything in this file could be kept."), loaded.warnings);
    const bool misnamed = io::formatOfPath(path).value_or(io::FileFormat::Native) != io::FileFormat::Native;
    drawing.setGuardsFile(loaded.format != io::SourceFormat::Native || misnamed || !loaded.warnings.isEmpty());
    drawing.setFileStamp(stamp);
}

void Opener::chooseAndOpen()
{
    open(QFileDialog::getOpenFileNames(&m_workspace, tr("Open"), lastFolder(), readableFilesFilter()));
}

void Opener::open(const QStringList& paths)
{
    for (const QString& path : paths) {
        if (!path.isEmpty())
            m_waiting.append(io::absolutePath(path));
    }
    if (!isBusy())
        startNext();
}

void Opener::startNext()
{
    m_path = m_waiting.isEmpty() ? QString() : m_waiting.takeFirst();
    if (m_path.isEmpty())
        return;
    for (workspace::DrawingTab* drawing : m_workspace.drawings()) {
        if (io::isSameFile(drawing->session().filePath(), m_path)) {
            m_workspace.setCurrent(*drawing);
            return startNext();
        }
    }
    auto* label = new QLabel(tr("Opening %1…").arg(QFileInfo(m_path).fileName()));
    label->setTextFormat(Qt::PlainText);
    m_progress = new QProgressDialog({}, tr("Cancel"), 0, 0, &m_workspace);
    m_progress->setLabel(label);
    m_progress->setMinimumDuration(700);
    m_progress->setValue(0);
    connect(m_progress, &QProgressDialog::canceled, this, [this] {
        // Reading cannot be stopped, but its result can be left unused.
        m_job.cancel();
        m_waiting.clear();
        m_path.clear();
        m_progress->deleteLater();
    });
    // Before the reading, so that a change in the middle of it counts as a change.
    m_stamp = io::stampOf(m_path);
    m_job.start([this, path = m_path](const std::atomic<bool>*) {
        Outcome outcome;
        try {
            outcome.loaded = readDrawing(path);
        } catch (const std::exception& error) {
            outcome.failure = messageOf(error);
        }
        return [this, outcome] { finish(outcome); };
    });
}

void Opener::finish(const Outcome& outcome)
{
    delete m_progress;
    // A dialog is about the current drawing, which must not change under it.
    if (QApplication::activeModalWidget() != nullptr)
        return QTimer::singleShot(100, this, [this, outcome] { finish(outcome); });

    if (outcome.loaded)
        present(*outcome.loaded);
    else
        widgets::showFailure(&m_workspace, tr("Open"), outcome.failure);
    startNext();
}

void Opener::present(const io::Loaded& loaded)
{
    const bool isSample = m_path.startsWith(':');
    workspace::DrawingTab& drawing = m_workspace.add(loaded.document, isSample ? loaded.document.title : QString());
    if (isSample)
        return drawing.warnings().present(tr("Not everything in this file could be kept."), loaded.warnings);
    noteSource(drawing, loaded, m_path, m_stamp);
    drawing.session().setFilePath(m_path);
    rememberFile(m_path);
}

} // namespace spandrel::ui::files
