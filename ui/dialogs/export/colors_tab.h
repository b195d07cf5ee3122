#pragma once

#include "core/io/export_options.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace spandrel {

/// How the pixels are stored. It shows only what counts for the file format.
class ColorsTab : public QWidget {
    Q_OBJECT

public:
    ColorsTab();

    void setFormat(FileFormat format);
    void applyTo(ExportOptions& options) const;

signals:
    void changed();

private:
    void showRelevantRows();

    FileFormat m_format = FileFormat::Png;
    QFormLayout* m_form;
    QComboBox* m_pixelFormat;
    QSpinBox* m_colors;
    QSpinBox* m_levels;
    QDoubleSpinBox* m_darkest;
    QComboBox* m_dither;
    QSpinBox* m_quality;
    QSpinBox* m_embeddedResolution;
};

} // namespace spandrel
