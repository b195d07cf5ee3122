#include "ui/exporting/export_job.h"

#include "core/document/failure.h"
#include "core/io/batch.h"
#include "core/io/load.h"
#include "core/io/save.h"

#include <QFileInfo>
#include <QtConcurrentRun>

namespace spandrel::ui::exporting {

io::ExportOptions withLengthsScaled(io::ExportOptions options, double factor)
{
    for (std::optional<double>* length : {&options.bleed, &options.contour})
        if (*length)
            **length *= factor;
    return options;
}

ExportJob::~ExportJob()
{
    cancel();
    m_future.waitForFinished();
}

void ExportJob::exportDocument(const Document& document, const std::vector<io::PlannedFile>& files)
{
    start(std::ssize(files), [=](qsizetype index, const Watch& watched) {
        const io::PlannedFile& file = files[static_cast<std::size_t>(index)];
        return io::saveFile(document, file.path, watched(file.options)).warnings;
    });
}

void ExportJob::exportFiles(const QStringList& inputs, const QString& folder, const io::ExportOptions& options,
                            double resolution)
{
    start(
        inputs.size(), [=, batch = io::Batch(inputs, folder, *options.format)](qsizetype index, const Watch& watched) {
            const io::Loaded loaded = io::loadFile(inputs[index]);
            const io::ExportOptions own = watched(withLengthsScaled(options, loaded.document.resolution / resolution));
            QStringList warnings = loaded.warnings;
            for (const io::PlannedFile& file : io::plannedFiles(loaded.document, batch.outputs()[index], own))
                warnings += io::saveFile(loaded.document, batch.prepare(file.path), file.options).warnings;
            for (QString& warning : warnings)
                warning = tr("%1: %2").arg(QFileInfo(inputs[index]).fileName(), warning);
            return warnings;
        });
}

void ExportJob::start(qsizetype count, Step step)
{
    m_running = true;
    m_cancelled = false;
    m_future = QtConcurrent::run([this, count, step = std::move(step)] {
        Outcome outcome;
        for (qsizetype i = 0; i < count && !outcome.cancelled; ++i) {
            const Watch watched = [&](io::ExportOptions options) {
                options.execution.cancelled = &m_cancelled;
                options.progress = [&](double done) {
                    emit progressed((static_cast<double>(i) + done) / static_cast<double>(count));
                };
                return options;
            };
            try {
                watched({}).advance(0);
                outcome.warnings += step(i, watched);
                outcome.warnings.removeDuplicates();
                ++outcome.written;
            } catch (const Cancelled&) {
                outcome.cancelled = true;
            } catch (const std::exception& error) {
                outcome.failures += messageOf(error);
            }
        }
        QMetaObject::invokeMethod(this, [this, outcome] {
            m_running = false;
            emit finished(outcome);
        });
    });
}

} // namespace spandrel::ui::exporting
