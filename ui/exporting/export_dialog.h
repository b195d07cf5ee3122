#pragma once

#include "ui/exporting/export_job.h"
#include "ui/exporting/export_preview.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QTabWidget;

namespace spandrel::ui::exporting {

class ColorsTab;
class PictureTab;
class PrintTab;
class RenderingTab;

/// Exports a drawing, or other files. It is accepted once they are written.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `sourcePath` is the drawing's own file, if it has one; it suggests the name.
    ExportDialog(const Document& document, const KeySet& selection, const QString& sourcePath,
                 QWidget* parent = nullptr, std::size_t currentPage = 0);

    io::ExportOptions options() const;
    /// The file or, for other files, the folder.
    QString destination() const;
    /// Whether the user wants it kept with the drawing.
    bool isKept() const;
    /// Those that the drawing went to, once the dialog is accepted. Empty for other files.
    const QStringList& writtenFiles() const { return m_files; }
    /// What the format could not express, once the dialog is accepted.
    const QStringList& warnings() const { return m_warnings; }

    /// The fields' values, for exporting the same drawing the same way again.
    QVariantMap choices() const;
    void restore(const QVariantMap& choices);

    /// Starts the export.
    void accept() override;
    /// During an export it cancels that, and the dialog stays.
    void reject() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    io::FileFormat format() const;
    void layOutFields();
    void followFormat();
    void followPath();
    void refresh();
    void browse();
    void showPreviewed(const ExportPreview::Result& result);
    /// Those in the folder that an export of other files may replace.
    QStringList filesInTheWay() const;
    bool confirmReplacing(QStringList existing);
    void rememberDestination() const;
    void setBusy(bool busy);
    void finish(const ExportJob::Outcome& outcome);

    Document m_document;
    QString m_sourcePath;
    /// Where a name with no folder goes.
    QString m_folder;
    /// The file that the user has already agreed to replace.
    QString m_confirmed;
    QStringList m_files;
    QStringList m_warnings;
    bool m_toFolder = false;

    ExportPreview* m_preview;
    QLabel* m_status;
    QDoubleSpinBox* m_sheet;
    QWidget* m_settings;
    QComboBox* m_format;
    QTabWidget* m_tabs;
    PictureTab* m_picture;
    PrintTab* m_print;
    ColorsTab* m_colors;
    RenderingTab* m_rendering;
    QWidget* m_pathRow;
    QLabel* m_pathLabel;
    QLineEdit* m_path;
    QCheckBox* m_keep;
    QProgressBar* m_progress;
    QPushButton* m_export = nullptr;
    ExportJob m_job;
};

} // namespace spandrel::ui::exporting
