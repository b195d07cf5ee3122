#pragma once

#include "core/edit/restyle.h"

namespace spandrel {

class Session;

/// The selection's style, or with nothing styled selected the one for new objects.
OwnedStyle currentStyle(const Session& session);

/// Changes the selection, as an undo step, and the style for new objects. With `merges`, steps of the same label join.
void changeStyle(Session& session, const QString& label, const StyleChange& change, bool merges = false);

/// A flat colour, or with nothing no paint.
void setPaint(Session& session, PaintRole role, std::optional<Color> color, bool merges = false);

} // namespace spandrel
