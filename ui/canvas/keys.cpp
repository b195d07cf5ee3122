#include "ui/canvas/keys.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/units.h"

#include <QKeyEvent>

namespace spandrel::ui::inline canvas {

std::optional<Point> nudgeOf(const QKeyEvent& event, const Canvas& canvas)
{
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return std::nullopt;
    const double step =
        (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1) * widgets::smallStep(canvas.session().document());
    const Transform toPage = canvas.orientation().squared().toPage();
    switch (event.key()) {
    case Qt::Key_Left: return toPage.map({-step, 0});
    case Qt::Key_Right: return toPage.map({step, 0});
    case Qt::Key_Up: return toPage.map({0, -step});
    case Qt::Key_Down: return toPage.map({0, step});
    default: return std::nullopt;
    }
}

bool isEnter(const QKeyEvent& event) { return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter; }

bool isErase(const QKeyEvent& event) { return event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace; }

bool isBracket(const QKeyEvent& event)
{
    // With Ctrl they turn the selection, unless that is half of AltGr.
    const bool turns = event.modifiers().testFlag(Qt::ControlModifier) && !event.modifiers().testFlag(Qt::AltModifier);
    return !turns && (event.key() == Qt::Key_BracketLeft || event.key() == Qt::Key_BracketRight);
}

double sizeAfterBracket(const QKeyEvent& event, double size)
{
    constexpr double factor = 1.25;
    return std::clamp(event.key() == Qt::Key_BracketLeft ? std::floor(size / factor) : std::ceil(size * factor), 1.0,
                      largestTipSize);
}

} // namespace spandrel::ui::inline canvas
