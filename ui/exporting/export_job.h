#pragma once

#include "core/io/export_plan.h"

#include <QFuture>
#include <QObject>

namespace spandrel::ui::exporting {

/// The options with the same real lengths for a drawing that has `factor` times the resolution.
io::ExportOptions withLengthsScaled(io::ExportOptions options, double factor);

/// Writes files on another thread. One that fails does not stop the rest.
class ExportJob : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        int written = 0;
        bool cancelled = false;
        QStringList failures = {};
        QStringList warnings = {};
    };

    using QObject::QObject;
    ~ExportJob() override;

    void exportDocument(const Document& document, const std::vector<io::PlannedFile>& files);
    /// The options have to name their format. Their lengths are in pixels of that resolution.
    void exportFiles(const QStringList& inputs, const QString& folder, const io::ExportOptions& options,
                     double resolution);
    bool isRunning() const { return m_running; }
    void cancel() { m_cancelled = true; }

signals:
    void progressed(double done);
    void finished(const spandrel::ui::exporting::ExportJob::Outcome& outcome);

private:
    /// Gives options by which the work can be followed and cancelled.
    using Watch = std::function<io::ExportOptions(io::ExportOptions)>;
    /// Writes the file with this index, and returns its warnings.
    using Step = std::function<QStringList(qsizetype index, const Watch&)>;

    void start(qsizetype count, Step step);

    bool m_running = false;
    std::atomic<bool> m_cancelled = false;
    QFuture<void> m_future;
};

} // namespace spandrel::ui::exporting
