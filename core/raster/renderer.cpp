#include "core/raster/renderer.h"
namespace spandrel {
void render(const DisplayItems&, const RenderSettings&, const Surface&, const Execution&) {}
} // namespace spandrel
