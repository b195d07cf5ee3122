#include "core/io/vector/varied_outline.h"

#include "core/geometry/overlay/path_boolean.h"

namespace spandrel::io::vector {

Path variedOutline(const Path& path, const Pen& pen)
{
    // Uniting and fitting an outline of more corners than this can take minutes. As it is, it looks the same.
    constexpr std::size_t mostCornersToFit = 30'000;
    const Polylines rings = strokeOutline(path, pen, pen.width / 400);
    return rings.points.size() > mostCornersToFit ? Path::polygons(rings.rings()) : overlay::strokeToPath(path, pen);
}

} // namespace spandrel::io::vector
