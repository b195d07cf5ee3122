#include "ui/inspector/step_player.h"

#include "ui/theme/icon.h"
#include "ui/widgets/icon_button.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace spandrel::ui::inspector {

StepPlayer::StepPlayer(QWidget* parent) : QWidget(parent), m_slider(new QSlider(Qt::Horizontal)), m_label(new QLabel)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    const auto addButton = [&](const QString& iconName, const QString& name, auto run) {
        QToolButton* button = widgets::iconButton(name, iconName, 16);
        connect(button, &QToolButton::clicked, this, run);
        row->addWidget(button);
        return button;
    };
    addButton("step-first", tr("To the start"), [this] { setPosition(0); });
    addButton("step-back", tr("Step back"), [this] { setPosition(position() - 1); })->setAutoRepeat(true);
    m_play = addButton("step-play", tr("Play or pause"), [this] { setPlaying(!m_timer.isActive()); });
    addButton("step-forward", tr("Step forward"), [this] { setPosition(position() + 1); })->setAutoRepeat(true);
    addButton("step-last", tr("To the end"), [this] { setPosition(m_slider->maximum()); });
    m_slider->setAccessibleName(tr("Step"));
    row->addSpacing(6);
    row->addWidget(m_slider, 1);
    row->addSpacing(6);
    row->addWidget(m_label);

    connect(m_slider, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    connect(m_slider, &QSlider::valueChanged, this, [this](int value) {
        updateLabel();
        emit positionChanged(value);
    });
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // The longest runs take several steps to a frame, and so about half a minute.
        m_slider->setValue(position() + 1 + m_slider->maximum() / 1000);
        if (position() == m_slider->maximum() || !isVisible())
            setPlaying(false);
    });
    setStepCount(0);
}

void StepPlayer::setStepCount(int count)
{
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, count);
    m_slider->setValue(1);
    m_timer.setInterval(std::clamp(10'000 / std::max(count, 1), 30, 600));
    m_label->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Step %1 of %2").arg(count).arg(count)) + 4);
    setEnabled(count > 0);
    setPlaying(false);
}

int StepPlayer::position() const { return m_slider->value(); }

void StepPlayer::setPosition(int position)
{
    setPlaying(false);
    m_slider->setValue(position);
}

void StepPlayer::setPlaying(bool playing)
{
    if (playing && position() == m_slider->maximum())
        m_slider->setValue(0);
    if (playing)
        m_timer.start();
    else
        m_timer.stop();
    m_play->setIcon(theme::icon(playing ? "step-pause" : "step-play"));
    updateLabel();
}

void StepPlayer::updateLabel() { m_label->setText(tr("Step %1 of %2").arg(position()).arg(m_slider->maximum())); }

} // namespace spandrel::ui::inspector
