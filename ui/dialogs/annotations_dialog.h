#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace spandrel::ui::dialogs {

/// The drawing's description, and the credits that came with it, which can be removed.
void runCreditsDialog(Session& session, QWidget* parent);
/// The tooltip, description, hyperlink and classes of the one selected object.
void runDescriptionDialog(Session& session, QWidget* parent);

} // namespace spandrel::ui::dialogs
