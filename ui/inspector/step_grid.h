#pragma once

#include "ui/inspector/inspection.h"

#include <QWidget>

namespace spandrel::ui::inspector {

/// A magnified grid with an algorithm's pixels so far, under the true geometry. The wheel zooms and a drag pans.
class StepGrid : public QWidget {
    Q_OBJECT

public:
    /// The inspection outlives the grid.
    explicit StepGrid(const Inspection& inspection, QWidget* parent = nullptr);

    /// Shows all of the inspection, as far as that leaves the cells large enough to see.
    void fit();
    /// Scrolls to the step if it is out of view.
    void setPosition(std::size_t position);
    QPointF toWidget(Point p) const;

signals:
    void cellClicked(int x, int y);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    Point toGrid(QPointF p) const;
    /// The widget less the strips that hold the coordinates.
    QRectF field() const;
    QRectF boxOf(const PixelRect& cells) const;
    QImage cellImage(const PixelRect& cells) const;
    void paintLines(QPainter& painter, const PixelRect& cells) const;
    void paintStep(QPainter& painter, const Step& step) const;
    void paintShape(QPainter& painter, const StepShape& shape, Color color, double width,
                    Qt::PenStyle style = Qt::SolidLine) const;
    void paintCoordinates(QPainter& painter, const PixelRect& cells) const;
    void followStep();

    const Inspection& m_inspection;
    std::size_t m_position = 0;
    Point m_centre;
    /// Widget pixels to a cell.
    double m_scale = 16;
    bool m_fitted = true;
    QPointF m_lastPointer;
    bool m_panning = false;
};

} // namespace spandrel::ui::inspector
