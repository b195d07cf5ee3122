#pragma once

#include "core/document/effects.h"

namespace spandrel::io::native {

/// What is wrong with a record that has been read, beyond the ranges of its numbers. Empty if nothing is.
QString faultOf(const raster::FilterGraph& graph);
QString faultOf(const Effect& effect);
QString faultOf(const EffectStack& stack);

} // namespace spandrel::io::native
