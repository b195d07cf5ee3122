#pragma once

#include "core/io/export_options.h"

#include <QObject>
#include <QSizeF>
#include <QVariantMap>

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace spandrel::ui::exporting {

/// Width, height, scale and resolution: four views of one size. The one that was set last decides.
class SizeFields : public QObject {
    Q_OBJECT

public:
    /// Adds its rows to the form.
    explicit SizeFields(QFormLayout& form);

    void setPageSize(QSizeF size);
    /// Only pixels have a resolution.
    void setRaster(bool raster);
    void applyTo(io::ExportOptions& options) const;
    /// Takes out of the fields' values those that only follow from the others.
    void dropDerived(QVariantMap& values) const;

signals:
    void changed();

private:
    /// Takes the size from a field that was edited, and shows it in the others.
    void follow(const QWidget* edited);

    QFormLayout& m_form;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QCheckBox* m_proportional;
    QDoubleSpinBox* m_scale;
    QDoubleSpinBox* m_resolution;
    Document m_page;
    io::ExportOptions m_size;
};

} // namespace spandrel::ui::exporting
