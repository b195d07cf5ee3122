#pragma once

#include "core/io/export_options.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace spandrel::ui::exporting {

/// Which pages are exported. Until the user says, it is the current one for a picture and all for any other format.
class PageFields : public QObject {
    Q_OBJECT

public:
    /// Adds its rows to the form. They never show for a drawing of one page.
    PageFields(QFormLayout& form, Document document, std::size_t current);

    void setFormat(io::FileFormat format);
    /// Whether what is exported is made of pages at all.
    void setRelevant(bool relevant);
    void applyTo(io::ExportOptions& options) const;
    /// Empty unless the list cannot be read.
    QString problem() const;
    /// Takes out of the fields' values those that the user has not chosen.
    void dropDerived(QVariantMap& values) const;

signals:
    void changed();

private:
    enum class Choice : std::uint8_t { Current, All, Listed };

    Choice choice() const;
    void showRows();

    QFormLayout& m_form;
    Document m_document;
    std::size_t m_current;
    QComboBox* m_choice;
    QLineEdit* m_list;
    bool m_isChosen = false;
    bool m_isShown = false;
};

} // namespace spandrel::ui::exporting
