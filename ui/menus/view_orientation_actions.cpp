#include "ui/actions/action.h"
#include "ui/canvas/canvas_symmetry.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

class ViewOrientationActions {
    Q_DECLARE_TR_FUNCTIONS(ViewOrientationActions)

public:
    static std::vector<actions::Action> make()
    {
        const QString drag = tr("Turn the view, not the drawing. Shift+Space and a drag turn it freely.");
        return {
            {.id = "view.rotate-left",
             .text = tr("Rotate View &Left"),
             .shortcuts = {Qt::Key_4},
             .tip = drag,
             .run = [](Context context) { turn(context.canvas, -1); }},
            {.id = "view.rotate-right",
             .text = tr("Rotate View &Right"),
             .shortcuts = {Qt::Key_6},
             .tip = drag,
             .run = [](Context context) { turn(context.canvas, 1); }},
            {.id = "view.mirror",
             .text = tr("&Mirror View"),
             .shortcuts = {Qt::Key_M},
             .tip = tr("See the drawing as in a mirror, without changing it."),
             .checked = [](Context context) { return context.canvas.orientation().mirrored; },
             .run = [](Context context) { context.canvas.setOrientation(context.canvas.orientation().flipped()); }},
            {.id = "view.upright",
             .text = tr("&Upright View"),
             .shortcuts = {Qt::Key_5},
             .tip = tr("Neither turned nor mirrored."),
             .run = [](Context context) { context.canvas.setOrientation({}); }},
            {.id = "view.symmetry",
             .text = tr("S&ymmetry"),
             .shortcuts = {QKeySequence(Qt::SHIFT | Qt::Key_Y)},
             .tip = tr("Repeat what you draw, fill and erase in a mirror or round a centre."),
             .checked = [](Context context) { return context.canvas.symmetry().isOn(); },
             .run = [](Context context) { context.canvas.symmetry().setOn(!context.canvas.symmetry().isOn()); }},
        };
    }

private:
    using Context = const actions::ActionContext&;

    /// To the next round angle, so that the keys lead back to upright from any other.
    static void turn(Canvas& canvas, int way)
    {
        const double steps = std::floor(way * canvas.orientation().degrees / Orientation::step) + 1;
        canvas.setOrientation(canvas.orientation().turnedTo(way * steps * Orientation::step));
    }
};

const actions::ActionRegistration viewOrientationActions(&ViewOrientationActions::make);

} // namespace
} // namespace spandrel::ui::menus
