#pragma once

#include <QWidget>
#include <functional>

namespace spandrel::ui::widgets {

/// A painted area with a marker that the pointer and the arrow keys move. Both of its coordinates run from 0 to 1.
class DragArea : public QWidget {
    Q_OBJECT

public:
    using Painting = std::function<void(QPainter&, const QRectF&)>;

    /// In a strip the marker moves only along x.
    DragArea(const QString& name, bool isStrip, Painting paint, QWidget* parent = nullptr);

    void setMarker(QPointF marker);

signals:
    void moved(QPointF marker);
    void released();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// Where the marker's centre can be.
    QRectF travel() const;
    void moveTo(QPointF marker);

    bool m_isStrip;
    Painting m_paint;
    QPointF m_marker;
};

} // namespace spandrel::ui::widgets
