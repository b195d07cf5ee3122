#include "core/io/export_options.h"

namespace spandrel::io {

raster::RenderSettings RenderOverrides::appliedTo(const raster::RenderSettings& own) const
{
    return {.antialias = antialias.value_or(own.antialias),
            .samples = samples.value_or(own.samples),
            .filter = filter.value_or(own.filter),
            .gamma = gamma.value_or(own.gamma),
            .blendSpace = blendSpace.value_or(own.blendSpace),
            .algorithms = own.algorithms};
}

void ExportOptions::advance(double done) const
{
    if (progress)
        progress(done);
    stopIfCancelled(execution.cancelled);
}

} // namespace spandrel::io
