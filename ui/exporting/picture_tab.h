#pragma once

#include "core/io/export_options.h"
#include "ui/widgets/color_button.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace spandrel::ui::exporting {

class PageFields;
class SizeFields;

/// What is exported, how large, and on what background.
class PictureTab : public QWidget {
    Q_OBJECT

public:
    PictureTab(Document document, KeySet selection, std::size_t currentPage);

    void setFormat(io::FileFormat format);
    void applyTo(io::ExportOptions& options) const;
    /// Why the fields cannot be read. Empty if they can.
    QString problem() const;
    /// The values of the fields that will still make sense the next time.
    QVariantMap choices() const;

    /// The files to export in place of the open drawing, if any.
    QStringList otherFiles() const;
    void setOtherFiles(const QStringList& paths);

signals:
    void changed();

private:
    enum class Subject : std::uint8_t { Page, Drawing, Selection, Area, OtherFiles };
    enum class Backdrop : std::uint8_t { Page, None, Color };

    Subject subject() const;
    void addAreaRow(const Page& page);
    void chooseOtherFiles();
    void followSubject();

    Document m_document;
    KeySet m_selection;
    QStringList m_otherFiles;
    QFormLayout* m_form;
    QComboBox* m_subject;
    QWidget* m_areaRow;
    std::array<QDoubleSpinBox*, 4> m_area = {};
    PageFields* m_pages = nullptr;
    QCheckBox* m_each;
    SizeFields* m_size = nullptr;
    QComboBox* m_backdrop;
    widgets::ColorButton* m_color;
};

} // namespace spandrel::ui::exporting
