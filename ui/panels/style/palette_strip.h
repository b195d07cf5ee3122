#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/controls.h"
#include "ui/widgets/swatch_row.h"

#include <QCoreApplication>
#include <QWidget>

class QMenu;

namespace spandrel::ui::panels::style {

/// The current fill and stroke, and a palette to change them from with one click.
class PaletteStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PaletteStrip)

public:
    explicit PaletteStrip(Canvas& canvas);

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* makeWell(edit::PaintRole role, const QString& name);
    QWidget* makeNoPaintButton();
    QWidget* makeMenuButton();

    /// After the drawing's own swatches.
    void showPalette(const io::Palette& palette);
    void fillMenu(QMenu& menu);
    void importFile();

    Canvas& m_canvas;
    Controls m_controls;
    widgets::SwatchRow* m_swatches;
    io::Palette m_palette;
    Swatches m_own;
};

} // namespace spandrel::ui::panels::style
