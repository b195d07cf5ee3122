#pragma once

#include "ui/canvas/canvas.h"

#include <QEvent>

struct Timing {
    double median = 0;
    double worst = 0;
};

/// In milliseconds.
Timing timed(int count, const std::function<void(int)>& work);

void sendMouse(spandrel::ui::Canvas& canvas, QEvent::Type type, spandrel::Point onPage);
void showFrame(spandrel::ui::Canvas& canvas);
/// Shows the canvas at 1920 × 1080, and times frames in which every pixel changes.
Timing timedRedraw(spandrel::ui::Canvas& canvas);
