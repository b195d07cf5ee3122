#pragma once

#include "tests/ui/support/editor.h"
#include "ui/actions/action.h"

namespace spandrel::testing {

/// Runs a menu action as the window would. False if it is not enabled or fails.
inline bool runAction(Editor& editor, const QString& id)
{
    const std::vector<Action> actions = registeredActions();
    const auto action = std::ranges::find(actions, id, &Action::id);
    const ActionContext context{editor.session, editor.canvas, &editor.canvas};
    return action != actions.end() && action->enabled(context) && editor.session.attempt([&] { action->run(context); });
}

} // namespace spandrel::testing
