#include "tests/bench/editor/frames.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>

using namespace spandrel;
using namespace spandrel::ui;

Timing timed(int count, const std::function<void(int)>& work)
{
    std::vector<double> times;
    for (int i = 0; i < count; ++i) {
        QElapsedTimer timer;
        timer.start();
        work(i);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    return {times[times.size() / 2], times.back()};
}

void sendMouse(Canvas& canvas, QEvent::Type type, Point onPage)
{
    const QPointF at = canvas.toView(onPage);
    QMouseEvent event(type, at, at, type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(canvas.viewport(), &event);
}

void showFrame(Canvas& canvas)
{
    canvas.finishRendering();
    QApplication::processEvents();
}

Timing timedRedraw(Canvas& canvas)
{
    canvas.resize(1920, 1080);
    canvas.show();
    showFrame(canvas);
    const Timing full = timed(15, [&](int i) {
        Document repainted = canvas.session().document();
        repainted.background = {static_cast<std::uint8_t>(i), 0, 0};
        canvas.session().preview(repainted);
        showFrame(canvas);
    });
    canvas.session().cancelPreview();
    showFrame(canvas);
    return full;
}
