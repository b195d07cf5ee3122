#include "core/io/cutting/sticker_contour.h"

#include "core/geometry/overlay/curve_memory.h"
#include "core/geometry/overlay/path_boolean.h"
#include "core/io/cutting/visible_art.h"

namespace spandrel::io::cutting {
namespace {

/// The outermost rings of the area, each as a path of its own.
std::vector<Path> solidPieces(const Path& area, double tolerance)
{
    const overlay::CurveMemory curves({&area, 1}, tolerance);
    overlay::Polygons pieces = overlay::polygonsOf({curves.rings(0)});
    for (overlay::Polygon& piece : pieces)
        piece.holes.clear();
    // What lay in a hole is now covered.
    pieces = overlay::polygonsOf({overlay::toArea(std::move(pieces)).rings, FillRule::NonZero});
    return curves.restoreEach(pieces);
}

Path allOf(std::span<const Path> paths)
{
    Path all;
    for (const Path& path : paths)
        all.append(path);
    return all;
}

} // namespace

Path stickerContour(const Document& page, double distance)
{
    const VisibleArt art(page);
    const double tolerance = art.precision().flatness;
    fill::map::Rings outlines = art.silhouette();
    std::erase_if(outlines, [](const Ring& ring) { return signedArea(ring) <= 0; });
    if (outlines.empty())
        return {};
    const Path solid = overlay::compactPath(overlay::polygonsOf({std::move(outlines)}), art.precision().fit());
    if (distance <= 0)
        return allOf(solidPieces(solid, tolerance));

    // Growing rounds the corners that point out. Growing further and shrinking back rounds those that point in,
    // where a blade would tear the sticker. Each piece goes alone, so that neighbours do not merge.
    const double innerRadius = distance / 2;
    std::vector<Path> stickers = solidPieces(overlay::offsetPath({solid}, distance, LineJoin::Round), tolerance);
    for (Path& sticker : stickers) {
        const Path grown = overlay::offsetPath({sticker}, innerRadius, LineJoin::Round);
        sticker = overlay::offsetPath({allOf(solidPieces(grown, tolerance))}, -innerRadius, LineJoin::Round);
    }
    return allOf(solidPieces(allOf(stickers), tolerance));
}

} // namespace spandrel::io::cutting
