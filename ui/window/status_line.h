#pragma once

#include "ui/canvas/canvas.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace spandrel::ui::window {

/// The status bar's content for one drawing: the tool's hint or a message, the pointer's position, how the view is
/// turned, and the zoom.
class StatusLine : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StatusLine)

public:
    explicit StatusLine(Canvas& canvas);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showText();
    void showPosition(QPointF pagePoint);
    void showOrientation();
    void showZoom();
    void readZoom();

    Canvas& m_canvas;
    QLabel* m_text;
    QLabel* m_position;
    QToolButton* m_orientation;
    QComboBox* m_zoom;
    QString m_message;
    QTimer m_messageTimer;
};

} // namespace spandrel::ui::window
