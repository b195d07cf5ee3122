#pragma once

#include "core/edit/restyle.h"

namespace spandrel::ui::inline session {

class Session;

/// The selection without what is locked. Throws Failure if that leaves nothing of it.
KeySet movableSelection(const Session& session);
/// The selected node in the shown document, if it is the only one and may be edited.
std::optional<Located> onlySelected(const Session& session);
/// The selected images. With nothing selected, an image that is alone on its layer, as an opened scan is.
std::vector<Located> imagesAtHand(const Session& session);

/// Selects the originals of the linked copies among the nodes, and says so.
void selectOriginals(Session& session, const KeySet& copies);

/// That of its lowest shape or text.
std::optional<edit::OwnedStyle> selectionStyle(const Session& session);
bool selectionSitsOnPixelCentres(const Session& session);

} // namespace spandrel::ui::inline session
