#include "ui/actions/action.h"

#include "ui/session/session.h"

namespace spandrel::ui::actions {
namespace {

std::vector<std::vector<Action> (*)()>& actionMakers()
{
    static std::vector<std::vector<Action> (*)()> makers;
    return makers;
}

} // namespace

ActionRegistration::ActionRegistration(std::vector<Action> (*make)()) { actionMakers().push_back(make); }

std::vector<Action> registeredActions()
{
    std::vector<Action> all;
    for (const auto make : actionMakers())
        std::ranges::move(make(), std::back_inserter(all));
    return all;
}

Action registeredAction(const QString& id)
{
    for (Action& action : registeredActions()) {
        if (action.id == id)
            return std::move(action);
    }
    throw std::invalid_argument("no action " + id.toStdString());
}

bool hasSelection(const ActionContext& context) { return !context.session.selection().empty(); }

} // namespace spandrel::ui::actions
