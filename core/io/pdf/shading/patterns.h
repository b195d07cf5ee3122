#pragma once

#include "core/geometry/homography.h"
#include "core/io/pdf/objects/channels.h"
#include "core/io/pdf/objects/file.h"
#include "core/io/pdf/shading/lattice.h"

namespace spandrel::io::pdf::shading {

/// A linear or radial gradient that has stops and a length. `toStream` leads from the gradient's own coordinates, in
/// which `box` holds what is painted.
objects::Object gradientPattern(objects::File& file, const Gradient& gradient, const Transform& toStream,
                                const Rect& box, objects::Channels channels);

objects::Object latticePattern(objects::File& file, const Lattice& lattice, const Homography& toStream,
                               objects::Channels channels);

} // namespace spandrel::io::pdf::shading
