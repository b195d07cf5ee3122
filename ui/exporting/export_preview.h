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
    /// Called on the other thread; it may throw. The options have to name their format.
    using Source = std::function<std::pair<Document, io::ExportOptions>()>;

    struct Result {
        QImage image = {};
        /// In pixels, or in the drawing's unit for a format that has none.
        QString size = {};
        /// How many pictures, pages or colours there are to look at.
        int sheets = 1;
        /// Why the export would fail. Empty if it would not.
        QString problem = {};
    };

    ExportPreview();

    /// `sheet` counts from 0; past the end it is the last.
    void request(Source source, int sheet);
    /// Null while there is none.
    const QImage& image() const { return m_image; }
    QSize sizeHint() const override { return {400, 340}; }

signals:
    void ready(const spandrel::ui::exporting::ExportPreview::Result& result);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// The picture and the size of one sheet.
    static std::pair<QImage, QString> rendered(const Document& document, io::ExportOptions options, QSizeF room);

    QSize pictureRoom() const;

    QImage m_image;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::exporting
