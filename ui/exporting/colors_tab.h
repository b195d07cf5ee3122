#pragma once

#include "core/io/export_options.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace spandrel::ui::exporting {

/// How the pixels are stored. It shows only what counts for the file format.
class ColorsTab : public QWidget {
    Q_OBJECT

public:
    ColorsTab();

    void setFormat(io::FileFormat format);
    void applyTo(io::ExportOptions& options) const;

signals:
    void changed();

private:
    void showRelevantRows();

    io::FileFormat m_format = io::FileFormat::Png;
    QFormLayout* m_form;
    QComboBox* m_pixelFormat;
    QDoubleSpinBox* m_colors;
    QDoubleSpinBox* m_levels;
    QDoubleSpinBox* m_darkest;
    QComboBox* m_dither;
    QDoubleSpinBox* m_quality;
    QDoubleSpinBox* m_embeddedResolution;
};

} // namespace spandrel::ui::exporting
