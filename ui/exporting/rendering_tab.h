#pragma once

#include "core/io/export_options.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace spandrel::ui::exporting {

/// Render settings for the export alone. Each starts as the drawing's own.
class RenderingTab : public QWidget {
    Q_OBJECT

public:
    explicit RenderingTab(const raster::RenderSettings& own);

    void applyTo(io::ExportOptions& options) const;

signals:
    void changed();

private:
    /// In the order of gammaChoices().
    enum class Curve : std::uint8_t { Srgb, One, Power };

    void showRelevantRows();

    raster::Antialias m_ownMode;
    QFormLayout* m_form;
    QComboBox* m_mode;
    QDoubleSpinBox* m_samples;
    QComboBox* m_filter;
    QComboBox* m_curve;
    QDoubleSpinBox* m_exponent;
    QComboBox* m_blendSpace;
    QDoubleSpinBox* m_threads;
};

} // namespace spandrel::ui::exporting
