#pragma once

#include "core/fill/fill_plan.h"
#include "core/fill/map/sampling.h"

namespace spandrel::fill {

/// The layers that a bucket with these settings looks at.
map::Sampling samplingFor(const Document& document, const BucketSettings& settings);

/// A use of a bucket, with its layers worked out.
struct Request {
    /// Throws Failure if the layer that is to get the colour is locked or hidden.
    static Request checked(const Document& document, const BucketSettings& settings,
                           const std::atomic<bool>* cancelled);

    const Document& document;
    const BucketSettings& settings;
    map::Sampling sampling;
    CurrentLayer layer;
    const std::atomic<bool>* cancelled;
};

} // namespace spandrel::fill
