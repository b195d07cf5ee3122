#pragma once

#include "core/edit/restyle.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::common {

// These controls show the selection's style, or with no selection that for new objects, and change both.

/// Without `withFill` they are for lines, which always have a stroke.
void addPaintOptions(OptionsBar& bar, Session& session, bool withFill);
void addColorOption(OptionsBar& bar, Session& session, const QString& label, edit::PaintRole role, bool forLines);
void addArrowOptions(OptionsBar& bar, Session& session);

} // namespace spandrel::ui::tools::common
