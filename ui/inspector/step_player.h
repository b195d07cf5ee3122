#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace spandrel::ui::inspector {

/// Buttons and a slider to step, play and scrub. The position is the number of steps done.
class StepPlayer : public QWidget {
    Q_OBJECT

public:
    explicit StepPlayer(QWidget* parent = nullptr);

    /// Stops, and goes to the first step.
    void setStepCount(int count);
    int position() const;
    void setPosition(int position);

signals:
    void positionChanged(int position);

private:
    void setPlaying(bool playing);
    void updateLabel();

    QSlider* m_slider;
    QLabel* m_label;
    QToolButton* m_play = nullptr;
    QTimer m_timer;
};

} // namespace spandrel::ui::inspector
