#pragma once

#include "core/fill/fill_plan.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::bucket {

/// The options as the user last set them, in any drawing, for filling on the session's current layer.
fill::BucketSettings bucketSettings(const Session& session);
/// Changes the options for good. Pixel art has a mode of its own.
void changeBucketSettings(const Session& session, const std::function<void(fill::BucketSettings&)>& change);

} // namespace spandrel::ui::tools::bucket
