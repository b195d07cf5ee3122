#pragma once

#include "core/io/export_options.h"

#include <QObject>
#include <QVariantMap>

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace spandrel::ui::exporting {

/// Width, height, scale and resolution: four views of one size. The one that was set last decides.
/// A list of widths, for a file each, overrules them.
class SizeFields : public QObject {
    Q_OBJECT

public:
    /// Adds its rows to the form.
    SizeFields(QFormLayout& form, const Document& drawing);

    /// Takes its size and its resolution.
    void setPage(const Document& page);
    /// Only pixels have a resolution. Vectors of a drawing on paper are measured in its unit, and keep their
    /// proportions.
    void setRaster(bool raster);
    void applyTo(io::ExportOptions& options) const;
    /// Empty unless the list of widths cannot be read.
    QString problem() const;
    /// Takes out of the fields' values those that only follow from the others.
    void dropDerived(QVariantMap& values) const;

signals:
    void changed();

private:
    /// Takes the size from a field that was edited, and shows it in the others.
    void follow(const QWidget* edited);

    QFormLayout& m_form;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QDoubleSpinBox* m_paperWidth;
    QDoubleSpinBox* m_paperHeight;
    QCheckBox* m_proportional;
    QDoubleSpinBox* m_scale;
    QDoubleSpinBox* m_resolution;
    QLineEdit* m_widths;
    Document m_page;
    io::ExportOptions m_size;
};

} // namespace spandrel::ui::exporting
