#include "core/edit/live_fills.h"
#include "ui/actions/action.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

bool selectsLiveFill(const ActionContext& context)
{
    return std::ranges::any_of(context.session.selected(), [](const Located& at) { return holdsLiveFill(*at.node); });
}

void freezeSelection(const ActionContext& context)
{
    Session& session = context.session;
    session.commit(QCoreApplication::translate("Bucket", "Freeze Fill"),
                   withFillsFrozen(session.settledDocument(), session.selection()));
}

const ActionRegistration freezeRegistration([] {
    return std::vector<Action>{
        {.id = "path.freeze-fill",
         .text = QCoreApplication::translate("Bucket", "&Freeze Fill"),
         .tip = QCoreApplication::translate("Bucket", "Makes live fills plain paths, which no longer follow edits."),
         .menu = Menu::Path,
         .order = 500,
         .inContextMenu = true,
         .enabled = selectsLiveFill,
         .run = freezeSelection}};
});

} // namespace
} // namespace spandrel
