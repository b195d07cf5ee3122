#include "core/document/failure.h"
#include "core/edit/drawing/to_path.h"
#include "core/edit/live_fills.h"
#include "ui/actions/editing.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

class PathActions {
    Q_DECLARE_TR_FUNCTIONS(PathActions)

public:
    static std::vector<actions::Action> make()
    {
        return {{.id = "path.convert",
                 .text = tr("Convert to &Path"),
                 .shortcuts = {QKeySequence("Ctrl+Shift+C")},
                 .tip = tr("Turn texts and shapes into plain outlines."),
                 .inContextMenu = true,
                 .enabled = actions::hasSelection,
                 .run = actions::editingSelection(tr("Convert to Path"), &converted)},
                {.id = "path.freeze-fill",
                 .text = tr("&Freeze Fill"),
                 .tip = tr("Make live fills plain paths, which no longer follow edits."),
                 .inContextMenu = true,
                 .enabled = actions::selectsAny(&edit::holdsLiveFill),
                 .run = &freeze}};
    }

private:
    static Document converted(const Document& document, const KeySet& keys)
    {
        Document after = edit::drawing::withConvertedToPaths(document, keys);
        if (after == document)
            throw Failure(tr("The selection has no text and no rectangle, ellipse or star to convert."));
        return after;
    }

    static void freeze(const actions::ActionContext& context)
    {
        Session& session = context.session;
        session.commit(tr("Freeze Fill"), edit::withFillsFrozen(session.settledDocument(), session.selection()));
    }
};

const actions::ActionRegistration pathActions(&PathActions::make);

} // namespace
} // namespace spandrel::ui::menus
