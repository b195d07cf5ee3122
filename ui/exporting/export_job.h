#pragma once

#include "core/io/export_options.h"

#include <QFuture>
#include <QObject>

namespace spandrel::ui::exporting {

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

    void exportDocument(const Document& document, const QString& path, const io::ExportOptions& options);
    /// The options have to name their format.
    void exportFiles(const QStringList& inputs, const QString& folder, const io::ExportOptions& options);
    bool isRunning() const { return m_running; }
    void cancel() { m_cancelled = true; }

signals:
    void progressed(double done);
    void finished(const spandrel::ui::exporting::ExportJob::Outcome& outcome);

private:
    /// Writes the file with this index, and returns its warnings.
    using Step = std::function<QStringList(qsizetype index, const io::ExportOptions&)>;

    void start(qsizetype count, Step step, io::ExportOptions options);

    bool m_running = false;
    std::atomic<bool> m_cancelled = false;
    QFuture<void> m_future;
};

} // namespace spandrel::ui::exporting
