#include "core/edit/restyle.h"
#include "core/edit/structure.h"
#include "ui/actions/action.h"
#include "ui/actions/editing.h"
#include "ui/dialogs/recolour_dialog.h"
#include "ui/files/clipboard.h"
#include "ui/session/arranging.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QUndoStack>

namespace spandrel::ui::menus {
namespace {

struct EditActions {
    Q_DECLARE_TR_FUNCTIONS(EditActions)

public:
    using Context = const actions::ActionContext&;

    static void pasteClipboard(Context context, bool inPlace)
    {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
            files::paste(context.canvas, *data, {.inPlace = inPlace});
    }

    static void cut(Context context)
    {
        files::copySelection(context.session);
        actions::editingSelection(tr("Cut"), &edit::withDeleted)(context);
    }

    static void selectAll(Context context, bool invert)
    {
        Session& session = context.session;
        KeySet keys = edit::selectableObjects(session.document(), session.container());
        if (invert)
            std::erase_if(keys, [&](NodeKey key) { return session.selection().contains(key); });
        session.select(keys);
    }

    static void selectAlike(Context context, edit::PaintRole role)
    {
        context.session.select(edit::paintedAlike(context.session.document(), context.session.selection(), role));
    }

    static std::vector<actions::Action> editing()
    {
        return {
            {.id = "edit.undo",
             .text = tr("&Undo"),
             .shortcuts = {QKeySequence::Undo},
             .icon = "undo",
             .enabled = [](Context at) { return at.session.undoStack().canUndo() || at.session.isGestureActive(); },
             .run = [](Context at) { at.session.undo(); }},
            {.id = "edit.redo",
             .text = tr("&Redo"),
             .shortcuts = {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")},
             .icon = "redo",
             .enabled = [](Context at) { return at.session.undoStack().canRedo(); },
             .run = [](Context at) { at.session.redo(); }},
            {.id = "edit.cut",
             .text = tr("Cu&t"),
             .shortcuts = {QKeySequence::Cut},
             .icon = "cut",
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = &cut},
            {.id = "edit.copy",
             .text = tr("&Copy"),
             .shortcuts = {QKeySequence::Copy},
             .icon = "copy",
             .tip = tr("Other programs get the selection as SVG or PNG, and text editors its SVG code."),
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = [](Context at) { files::copySelection(at.session); }},
            {.id = "edit.paste",
             .text = tr("&Paste"),
             .shortcuts = {QKeySequence::Paste},
             .icon = "paste",
             .inContextMenu = true,
             .run = [](Context at) { pasteClipboard(at, false); }},
            {.id = "edit.paste-in-place",
             .text = tr("Paste in P&lace"),
             .shortcuts = {QKeySequence("Ctrl+Shift+V")},
             .run = [](Context at) { pasteClipboard(at, true); }},
            {.id = "edit.duplicate",
             .text = tr("Dupl&icate"),
             .shortcuts = {QKeySequence("Ctrl+D")},
             .icon = "duplicate",
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = [](Context at) { at.session.arranging().duplicate(); }},
            {.id = "edit.recolour",
             .text = tr("Recol&our…"),
             .shortcuts = {QKeySequence("Ctrl+Alt+R")},
             .icon = "palette",
             .tip = tr("Replace colours in the selection, or in the whole drawing."),
             .run = [](Context at) { dialogs::runRecolourDialog(at.canvas); }},
            {.id = "edit.delete",
             .text = tr("&Delete"),
             .shortcuts = {Qt::Key_Delete, Qt::Key_Backspace},
             .icon = "delete",
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = actions::editingSelection(tr("Delete"), &edit::withDeleted)},
        };
    }

    static std::vector<actions::Action> selecting()
    {
        return {
            {.id = "edit.select-all",
             .text = tr("Select &All"),
             .shortcuts = {QKeySequence::SelectAll},
             .inContextMenu = true,
             .run = [](Context at) { selectAll(at, false); }},
            {.id = "edit.select-none",
             .text = tr("Select &None"),
             .shortcuts = {QKeySequence("Ctrl+Shift+A")},
             .enabled = actions::hasSelection,
             .run = [](Context at) { at.session.select({}); }},
            {.id = "edit.invert-selection",
             .text = tr("In&vert Selection"),
             .run = [](Context at) { selectAll(at, true); }},
            {.id = "edit.select-same-fill",
             .text = tr("&Fill Colour"),
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = [](Context at) { selectAlike(at, edit::PaintRole::Fill); }},
            {.id = "edit.select-same-stroke",
             .text = tr("&Stroke Colour"),
             .inContextMenu = true,
             .enabled = actions::hasSelection,
             .run = [](Context at) { selectAlike(at, edit::PaintRole::Stroke); }},
        };
    }
};

const actions::ActionRegistration editActions(&EditActions::editing);
const actions::ActionRegistration selectionActions(&EditActions::selecting);

} // namespace
} // namespace spandrel::ui::menus
