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
    widgets::SwatchRow* makeRow(const QString& name);
    QWidget* makeOwnSwatches();
    QWidget* makeWell(edit::PaintRole role, const QString& name);
    QWidget* makeNoPaintButton();
    QWidget* makeMenuButton();

    void fillMenu(QMenu& menu);
    void importFile();

    Canvas& m_canvas;
    Controls m_controls;
    widgets::SwatchRow* m_swatches;
};

} // namespace spandrel::ui::panels::style
