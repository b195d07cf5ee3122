#pragma once

#include "core/edit/structure.h"
#include "ui/actions/action.h"
#include "ui/session/session.h"

namespace spandrel::ui::actions {

using ActionBody = std::function<void(const ActionContext&)>;

/// Bodies for actions that apply an operation to the selection, as one undo step.
ActionBody editingSelection(const QString& label, std::function<Document(const Document&, const KeySet&)> operation);
/// What the operation makes is selected afterwards.
ActionBody restructuringSelection(const QString& label,
                                  std::function<edit::Restructured(const Document&, const KeySet&)> operation);

/// Tests for Action::enabled.
ActionTest selectsAtLeast(std::size_t count);
ActionTest selectsAny(bool (*test)(const Node&));

} // namespace spandrel::ui::actions
