#pragma once

#include "core/io/export_options.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace spandrel::ui::exporting {

/// What a print shop or a cutting machine needs. Bleed and marks are the drawing's own in a PDF, until they are
/// changed.
class PrintTab : public QWidget {
    Q_OBJECT

public:
    explicit PrintTab(const Document& document);

    /// Only whole pages have the drawing's own bleed.
    void setTarget(io::FileFormat format, bool isWholePage);
    void applyTo(io::ExportOptions& options) const;
    /// The values of the fields, but for those that follow the drawing.
    QVariantMap choices() const;

signals:
    void changed();

private:
    enum class Content : std::uint8_t { Art, Lines, LinesByColor };

    bool isVector() const;
    Content content() const;
    void showRelevantRows();

    double m_ownBleed;
    bool m_ownMarks;
    io::FileFormat m_format = io::FileFormat::Png;
    bool m_isWholePage = true;
    std::optional<double> m_chosenBleed;
    std::optional<bool> m_chosenMarks;
    QFormLayout* m_form;
    QComboBox* m_content;
    QDoubleSpinBox* m_bleed;
    QCheckBox* m_marks;
    QCheckBox* m_hasContour;
    QDoubleSpinBox* m_contour;
    QCheckBox* m_noSeams;
};

} // namespace spandrel::ui::exporting
