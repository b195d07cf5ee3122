#pragma once

#include "core/io/export_options.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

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
    QSpinBox* m_colors;
    QSpinBox* m_levels;
    QDoubleSpinBox* m_darkest;
    QComboBox* m_dither;
    QSpinBox* m_quality;
    QSpinBox* m_embeddedResolution;
};

} // namespace spandrel::ui::exporting
