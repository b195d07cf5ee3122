#pragma once

namespace spandrel::ui::inline session {

class Session;

// Each is one undo step. They throw Failure with what the user has to do first.

void makePattern(Session& session);
/// Shows the tile of the selection's pattern on the page, and enters it.
void editPattern(Session& session);
void finishPatternEditing(Session& session);

bool selectsPattern(const Session& session);
bool isEditingPattern(const Session& session);

} // namespace spandrel::ui::inline session
