#include "core/fill/shape/fill_outline.h"

#include "core/geometry/overlay/curve_memory.h"

namespace spandrel::fill::shape {
namespace {

/// In Fineness::pixel. One pixel is enough at the page's own size; more helps in smaller pictures.
constexpr double deepestRunOn = 3;

/// Art under which the fill can run equally far.
struct Cover {
    double depth = 0;
    Sheets sheets;
};

double halfWidthOf(const Sheet& sheet, const Vicinity& vicinity)
{
    const Fineness& fineness = vicinity.fineness();
    if (!sheet.isStroke())
        return std::min(meanHalfWidth(vicinity.areaOf(sheet)), fineness.pixel);
    const raster::Figure& figure = *sheet.figure;
    const double leastScale = std::abs(figure.transform.determinant()) / figure.transform.largestScale();
    return figure.pen->hairline ? 0 : figure.pen->width * leastScale / 2;
}

/// By rising depth. Art of similar width shares one depth, because each step between depths costs the path corners.
std::vector<Cover> coversOf(const Region& region, const Address& level)
{
    const Vicinity& vicinity = *region.vicinity;
    const Fineness& fineness = vicinity.fineness();
    const Rect near = extentOf(region.area).grown(fineness.pixel);
    std::vector<std::pair<double, const Sheet*>> art;
    // Other fills are no cover: they come and go without this one being found again.
    for (const Sheet* sheet : vicinity.sheets())
        if (sheet->hides(level) && !sheet->unreliable && !sheet->isBucketFill() && sheet->bounds.intersects(near) &&
            extentOf(vicinity.areaOf(*sheet)).intersects(near))
            art.emplace_back(std::max(halfWidthOf(*sheet, vicinity), fineness.thinnestLine() / 2), sheet);
    std::ranges::sort(art, {}, &std::pair<double, const Sheet*>::first);

    std::vector<Cover> covers;
    for (const auto& [halfWidth, sheet] : art) {
        const double depth =
            std::min(halfWidth, std::clamp(art.front().first, fineness.pixel, deepestRunOn * fineness.pixel));
        if (covers.empty() || depth > 1.6 * covers.back().depth)
            covers.push_back({depth, {}});
        covers.back().sheets.push_back(sheet);
    }
    return covers;
}

/// Spares the offset that follows the slivers which rounding leaves along every shared edge.
overlay::Polygons thickPieces(overlay::Polygons polygons, const Fineness& fineness)
{
    std::erase_if(polygons,
                  [&](const overlay::Polygon& piece) { return !(meanHalfWidth(piece) > fineness.grain / 20); });
    return polygons;
}

/// Islands that are all opaque art need no hole.
overlay::Polygons withoutHiddenHoles(overlay::Polygons polygons, const overlay::FilledRings& cover,
                                     const Fineness& fineness)
{
    overlay::Polygons holes;
    for (const overlay::Polygon& polygon : polygons)
        for (const Ring& hole : polygon.holes)
            holes.push_back({Ring(hole.rbegin(), hole.rend())});
    std::vector<Point> showing;
    for (const overlay::Polygon& piece : mitredOffset(thickPieces(without(holes, cover), fineness), -fineness.grain))
        showing.push_back(piece.outer.front());
    for (overlay::Polygon& polygon : polygons) {
        std::erase_if(polygon.holes, [&](const Ring& hole) {
            const Rect box = boundsOf(hole);
            return std::ranges::none_of(showing,
                                        [&](Point p) { return box.contains(p) && holds(overlay::Polygon{hole}, p); });
        });
    }
    return polygons;
}

overlay::Polygons runOn(const Region& region, const std::vector<Cover>& covers, const std::atomic<bool>* cancelled)
{
    const Vicinity& vicinity = *region.vicinity;
    const Fineness& fineness = vicinity.fineness();
    std::vector<overlay::FilledRings> areas;
    areas.reserve(covers.size());
    for (const Cover& cover : covers)
        areas.push_back(vicinity.areaOf(cover.sheets));
    overlay::FilledRings allCover;
    for (const overlay::FilledRings& area : areas)
        gather(allCover, area);
    const overlay::Polygons inner = withoutHiddenHoles(region.area, allCover, fineness);

    // One grain past the middle, the fills on the two sides of a line overlap.
    overlay::Polygons grown = mitredOffset(inner, covers.front().depth + fineness.grain);
    for (std::size_t i = 1; i < covers.size(); ++i) {
        stopIfCancelled(cancelled);
        grown = sum(grown, common(mitredOffset(inner, covers[i].depth + fineness.grain), areas[i]));
    }
    const overlay::FilledRings window = boxArea(vicinity.window());
    if (!vicinity.window().contains(extentOf(grown)))
        grown = common(grown, window);

    stopIfCancelled(cancelled);
    gather(allCover, overlay::toArea(inner));
    const overlay::Polygons showing = mitredOffset(thickPieces(without(grown, allCover), fineness), -fineness.grain);
    if (showing.empty())
        return grown;
    // Keep clear of other regions by as much as the finished path may stray.
    const double clear = 2 * fineness.grain + fineness.hair() + fineness.fit();
    return piecesHolding(
        sum(without(grown, overlay::toArea(overlay::offset(showing, clear, {LineJoin::Miter, 2}))), inner), inner);
}

/// Pushes out the edges that come from flattening. Straight edges need no help, and stay exact.
void swellCurves(Ring& ring, const Fineness& fineness)
{
    const std::size_t count = ring.size();
    std::vector<Point> edges(count);
    for (std::size_t i = 0; i < count; ++i)
        edges[i] = ring[(i + 1) % count] - ring[i];
    std::vector<bool> bends(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Point in = edges[(i + count - 1) % count];
        const double turn = std::abs(std::atan2(cross(in, edges[i]), dot(in, edges[i])));
        const double sag = std::min(length(in), length(edges[i])) * turn / 8;
        bends[i] = turn < 0.6 && sag < 2 * fineness.grain;
    }
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t last = (i + count - 1) % count;
        const Point in = normalized(edges[last]);
        const Point out = normalized(edges[i]);
        if (bends[i]) {
            ring[i] = ring[i] - perpendicular(normalized(in + out)) * fineness.hair();
            continue;
        }
        // A corner slides along one edge as the other moves out, but not far.
        const double sine = std::copysign(std::max(std::abs(cross(in, out)), 0.5), cross(in, out));
        const Point slide = (bends[(i + 1) % count] ? in : Point{}) - (bends[last] ? out : Point{});
        ring[i] = ring[i] + slide * (fineness.hair() / sine);
    }
}

/// Short numbers in files, and whole ones where the drawing has them.
Path rounded(const Path& path, const Fineness& fineness)
{
    const double steps = std::pow(10.0, std::ceil(-std::log10(fineness.grain / 20)));
    const Point* points = path.points().data();
    const auto next = [&] {
        const Point p = *points++ * steps;
        return Point{std::round(p.x), std::round(p.y)} / steps;
    };
    Path result;
    for (const Path::Verb verb : path.verbs()) {
        if (verb == Path::Verb::Move) {
            result.moveTo(next());
        } else if (verb == Path::Verb::Line) {
            result.lineTo(next());
        } else if (verb == Path::Verb::Curve) {
            const std::array controls{next(), next(), next()};
            result.cubicTo(controls[0], controls[1], controls[2]);
        } else {
            result.close();
        }
    }
    return result;
}

} // namespace

double farthestRunOn(const Fineness& fineness) { return (deepestRunOn + 1) * fineness.pixel; }

overlay::Polygons deepInside(const overlay::Polygons& outline, const Fineness& fineness)
{
    return overlay::offset(outline, -farthestRunOn(fineness), {.tolerance = fineness.pixel / 10});
}

Path fillOutline(const Region& region, const Address& level, const std::atomic<bool>* cancelled)
{
    const Fineness& fineness = region.vicinity->fineness();
    const std::vector<Cover> covers = coversOf(region, level);
    overlay::Polygons polygons =
        tidied(covers.empty() ? region.area : runOn(region, covers, cancelled), fineness.grain / 4);
    for (overlay::Polygon& polygon : polygons) {
        swellCurves(polygon.outer, fineness);
        for (Ring& hole : polygon.holes)
            swellCurves(hole, fineness);
    }
    stopIfCancelled(cancelled);
    return rounded(overlay::compactPath(polygons, fineness.fit()), fineness);
}

} // namespace spandrel::fill::shape
