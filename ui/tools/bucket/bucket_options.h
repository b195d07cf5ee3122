#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"

namespace spandrel::ui::tools::bucket {

/// Buttons for Fill All, Show Unfilled and Show Gaps.
void addRegionCommands(OptionsBar& bar, Canvas& canvas);
/// Controls for bucketSettings().
void addBucketOptions(OptionsBar& bar, Session& session);

} // namespace spandrel::ui::tools::bucket
