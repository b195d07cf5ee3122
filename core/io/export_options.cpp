#include "core/io/export_options.h"

namespace spandrel {

void ExportOptions::advance(double done) const
{
    if (execution.cancelled != nullptr && *execution.cancelled)
        throw Cancelled();
    if (progress)
        progress(done);
}

} // namespace spandrel
