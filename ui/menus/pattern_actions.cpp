#include "ui/actions/editing.h"
#include "ui/canvas/canvas.h"
#include "ui/session/patterns.h"

namespace spandrel::ui::menus {
namespace {

struct PatternActions {
    Q_DECLARE_TR_FUNCTIONS(PatternActions)

public:
    using Context = const actions::ActionContext&;

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "pattern.make",
             .text = tr("&Make from Selection"),
             .shortcuts = {QKeySequence("Alt+I")},
             .tip = tr("Turn the selected objects into a tile that can fill any shape."),
             .enabled = actions::hasSelection,
             .run = [](Context at) { makePattern(at.session); }},
            {.id = "pattern.edit",
             .text = tr("&Edit Tile"),
             .tip = tr("Put the pattern's tile on the page. Everything that is painted with it follows your edits."),
             .enabled = [](Context at) { return selectsPattern(at.session); },
             .run =
                 [](Context at) {
                     editPattern(at.session);
                     at.canvas.setTool("select");
                 }},
            {.id = "pattern.finish",
             .text = tr("&Finish Editing"),
             .tip = tr("Take the tile off the page again."),
             .enabled = [](Context at) { return isEditingPattern(at.session); },
             .run = [](Context at) { finishPatternEditing(at.session); }},
        };
    }
};

const actions::ActionRegistration patternActions(&PatternActions::make);

} // namespace

} // namespace spandrel::ui::menus
