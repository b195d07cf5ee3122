#include "core/io/export_options.h"

namespace spandrel {

RenderSettings RenderOverrides::appliedTo(const RenderSettings& own) const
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
    if (execution.cancelled != nullptr && *execution.cancelled)
        throw Cancelled();
}

} // namespace spandrel
