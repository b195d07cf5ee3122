#include "core/edit/copies.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/repeat_dialog.h"
#include "ui/session/selection.h"

namespace spandrel::ui::menus {
namespace {

struct CopyActions {
    Q_DECLARE_TR_FUNCTIONS(CopyActions)

public:
    using Context = const actions::ActionContext&;

    static void makeLinkedCopies(Context context)
    {
        const edit::Restructured result =
            edit::withLinkedCopies(context.session.document(), movableSelection(context.session));
        context.session.commitAndSelect(tr("Linked Copy"), result.document, result.made);
        context.session.showMessage(tr("The linked copy lies on top of its original. Drag it to its place."));
    }

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "edit.linked-copy",
             .text = tr("&Linked Copy"),
             .shortcuts = {QKeySequence("Alt+D")},
             .icon = "linked-copy",
             .tip = tr("Make a copy that follows every edit of its original."),
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = &makeLinkedCopies},
            {.id = "edit.repeat",
             .text = tr("&Repeat…"),
             .shortcuts = {QKeySequence("Ctrl+Alt+D")},
             .icon = "repeat",
             .tip = tr("Make linked copies in a ring, in a grid or mirrored."),
             .enabled = actions::hasSelection,
             .run = [](Context at) { dialogs::runRepeatDialog(at.canvas); }},
            {.id = "edit.select-original",
             .text = tr("Select &Original"),
             .shortcuts = {QKeySequence("Shift+D")},
             .inContextMenu = true,
             .enabled = actions::selectsAny([](const Node& node) { return node.copy() != nullptr; }),
             .run = [](Context at) { selectOriginals(at.session, at.session.selection()); }},
            {.id = "edit.unlink",
             .text = tr("&Unlink"),
             .shortcuts = {QKeySequence("Alt+Shift+D")},
             .tip = tr("Turn linked copies into objects of their own."),
             .inContextMenu = true,
             .enabled = actions::selectsAny([](const Node& node) { return node.references.originals; }),
             .run = actions::editingSelection(tr("Unlink"), &edit::withUnlinked)},
        };
    }
};

const actions::ActionRegistration copyActions(&CopyActions::make);

} // namespace
} // namespace spandrel::ui::menus
