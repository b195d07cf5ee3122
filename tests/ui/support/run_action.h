#pragma once

#include "tests/ui/support/editor.h"
#include "ui/actions/action.h"

namespace spandrel::testing {

using namespace ui;

/// Runs a menu action as the window would. False if it is not enabled or fails.
inline bool runAction(Editor& editor, const QString& id)
{
    const actions::Action action = actions::registeredAction(id);
    const actions::ActionContext context{editor.session, editor.canvas, &editor.canvas};
    return action.enabled(context) && editor.session.attempt([&] { action.run(context); });
}

} // namespace spandrel::testing
