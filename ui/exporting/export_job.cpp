#include "ui/exporting/export_job.h"

#include "core/document/failure.h"
#include "core/io/batch.h"
#include "core/io/load.h"
#include "core/io/save.h"

#include <QFileInfo>
#include <QtConcurrentRun>

namespace spandrel::ui::exporting {

ExportJob::~ExportJob()
{
    cancel();
    m_future.waitForFinished();
}

void ExportJob::exportDocument(const Document& document, const QString& path, const io::ExportOptions& options)
{
    start(
        1, [=](qsizetype, const io::ExportOptions& watched) { return io::saveFile(document, path, watched).warnings; },
        options);
}

void ExportJob::exportFiles(const QStringList& inputs, const QString& folder, const io::ExportOptions& options)
{
    const auto step = [inputs, batch = io::Batch(inputs, folder, *options.format)](qsizetype index,
                                                                                   const io::ExportOptions& watched) {
        const io::Loaded loaded = io::loadFile(inputs[index]);
        QStringList warnings = loaded.warnings + io::saveFile(loaded.document, batch.prepare(index), watched).warnings;
        for (QString& warning : warnings)
            warning = tr("%1: %2").arg(QFileInfo(inputs[index]).fileName(), warning);
        return warnings;
    };
    start(inputs.size(), step, options);
}

void ExportJob::start(qsizetype count, Step step, io::ExportOptions options)
{
    m_running = true;
    m_cancelled = false;
    options.execution.cancelled = &m_cancelled;
    m_future = QtConcurrent::run([this, count, step = std::move(step), options]() mutable {
        Outcome outcome;
        for (qsizetype i = 0; i < count && !outcome.cancelled; ++i) {
            options.progress = [&](double done) {
                emit progressed((static_cast<double>(i) + done) / static_cast<double>(count));
            };
            try {
                options.advance(0);
                outcome.warnings += step(i, options);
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
