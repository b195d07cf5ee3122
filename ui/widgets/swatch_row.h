#pragma once

#include "core/io/palette.h"

#include <QWidget>

namespace spandrel::ui::widgets {

/// Colours to click, in as many columns as they need. They stretch to fill the width, up to a limit.
class SwatchRow : public QWidget {
    Q_OBJECT

public:
    /// The swatches run down each column first.
    SwatchRow(const QString& name, int rows, int rowHeight, QWidget* parent = nullptr);

    void setSwatches(std::vector<io::PaletteColor> swatches);
    const std::vector<io::PaletteColor>& swatches() const { return m_swatches; }
    QRect cell(int index) const;

signals:
    /// `alternate`: with Shift or the right button.
    void picked(spandrel::Color color, bool alternate);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int count() const { return static_cast<int>(m_swatches.size()); }
    int columns() const { return std::max((count() + m_rows - 1) / m_rows, 1); }
    double pitch() const;
    const io::PaletteColor* swatchAt(QPoint position) const;

    std::vector<io::PaletteColor> m_swatches;
    int m_rows;
    int m_focused = 0;
};

} // namespace spandrel::ui::widgets
