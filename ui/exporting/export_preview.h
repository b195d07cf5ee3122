#pragma once

#include "core/io/export_options.h"
#include "ui/work/background_job.h"

#include <QImage>
#include <QWidget>

namespace spandrel::ui::exporting {

/// Shows what an export will look like. It renders on another thread, and only the latest request counts.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    /// Called on the other thread; it may throw.
    using Source = std::function<Document()>;

    ExportPreview();

    /// The options have to name their format.
    void request(Source source, const io::ExportOptions& options);
    /// Null while there is none.
    const QImage& image() const { return m_image; }
    QSize sizeHint() const override { return {400, 340}; }

signals:
    /// `problem` says why the export would fail, and is empty if it would not.
    void ready(QSize exportedSize, const QString& problem);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Result {
        QImage image = {};
        QSize exportedSize = {};
        QString problem = {};
    };

    static Result rendered(const Source& source, io::ExportOptions options, QSizeF room);

    QSize pictureRoom() const;

    QImage m_image;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::exporting
