#include "core/clip/line_clippers.h"
#include "core/clip/polygon_clippers.h"
#include "core/explain/run_json.h"
#include "core/explain/runners.h"
#include "core/fill/pixel/seed_fill.h"
#include "core/geometry/inside.h"
#include "core/scan/line.h"

namespace spandrel::explain {
namespace {

constexpr std::uint32_t wallColor = 0xFF000000;
constexpr std::uint32_t paperColor = 0xFFFFFFFF;

void keepRings(std::vector<Ring> rings, AlgorithmRun& run)
{
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    QJsonArray result;
    for (const Ring& ring : rings)
        result.append(pointsJson(ring));
    run.result = result;
    run.kept = stepShapesOf(rings, true);
}

} // namespace

void Runners::inside(Inside test, In input, Out run)
{
    if (test == Inside::Convex && (input.outlines.size() != 1 || !isConvex(input.outlines.front())))
        throw Failure(tr("This test needs one convex polygon. The parity and winding tests take any."));
    int total = 0;
    for (const Ring& ring : input.outlines) {
        switch (test) {
        case Inside::Parity: total += int{insideByParity(ring, input.at, &run.observer)}; break;
        case Inside::Winding: total += windingNumber(ring, input.at, &run.observer); break;
        case Inside::Convex: total += int{insideConvex(ring, input.at, &run.observer)}; break;
        }
    }
    run.result = test == Inside::Winding ? QJsonValue(total) : QJsonValue(total % 2 == 1);
    run.geometry = stepShapesOf(input.outlines, true);
    run.geometry.push_back({StepShape::Role::Kept, {input.at}});
}

Bitmap Runners::outlinePicture(In input)
{
    const Rect box = boundsOf(input.outlines);
    if (box.left < 0 || box.top < 0)
        throw Failure(tr("The picture begins at 0,0, so the outline's coordinates cannot be negative."));
    // One more row and column let a fill go round the outside.
    limitPixels((box.right + 2) * (box.bottom + 2));
    Bitmap picture{static_cast<int>(box.right) + 2, static_cast<int>(box.bottom) + 2, {}};
    const auto index = [&](Pixel p) { return static_cast<std::size_t>(std::ptrdiff_t{p.y} * picture.width + p.x); };
    picture.pixels.resize(index({0, picture.height}), paperColor);
    for (const Ring& ring : input.outlines) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            std::vector<Pixel> wall;
            scan::scanLine(scan::LineAlgorithm::Midpoint, wholePixel(ring[i]), wholePixel(ring[(i + 1) % ring.size()]),
                           scan::everyPixel, wall);
            for (const Pixel p : wall)
                picture.pixels[index(p)] = wallColor;
        }
    }
    return picture;
}

void Runners::fill(Fill method, In input, Out run)
{
    run.picture = input.picture.pixels.empty() ? outlinePicture(input) : input.picture;
    const fill::pixel::PixelGrid grid{run.picture.pixels.data(), run.picture.width, run.picture.height};
    const fill::pixel::Seeding seeding{wholePixel(input.at), input.crossesCorners, input.tolerance};
    if (!grid.contains(seeding.seed))
        throw Failure(tr("The seed %1,%2 lies outside the picture, which runs from 0,0 to %3,%4.")
                          .arg(seeding.seed.x)
                          .arg(seeding.seed.y)
                          .arg(grid.width - 1)
                          .arg(grid.height - 1));
    const fill::pixel::PixelMask mask =
        method == Fill::Flood ? fill::pixel::floodFill(grid, seeding, &run.observer)
        : method == Fill::Boundary
            ? fill::pixel::boundaryFill(grid, seeding, input.boundary.value_or(wallColor), &run.observer)
            : fill::pixel::spanFill(grid, seeding, input.boundary, &run.observer);
    const std::vector<Pixel> pixels = scan::pixelsOf(mask.spans());
    limitPixels(static_cast<double>(pixels.size()));
    addCells(pixels, run);
    run.geometry = stepShapesOf(input.outlines, true);
    run.geometry.push_back({StepShape::Role::Kept, {input.at}});
}

Rect Runners::rectangleOf(In input, Out run)
{
    const auto box = input.window.size() == 1 ? clip::asRectangle(input.window.front()) : std::nullopt;
    if (!box)
        throw Failure(tr("The window must be an upright rectangle with some area. "
                         "Cyrus–Beck clips lines to any convex window."));
    const auto corners = box->corners();
    run.window = stepShapesOf({Ring(corners.begin(), corners.end())}, true);
    return *box;
}

Ring Runners::convexWindowOf(In input, Out run)
{
    if (input.window.size() != 1 || !isConvex(input.window.front()))
        throw Failure(tr("The window must be one convex polygon, but it is concave, crosses itself or has no area. "
                         "Greiner–Hormann clips polygons to any window."));
    run.window = stepShapesOf(input.window, true);
    return input.window.front();
}

void Runners::pointClip(In input, Out run)
{
    const Rect window = rectangleOf(input, run);
    Ring points;
    for (const Ring& outline : input.outlines)
        points.insert(points.end(), outline.begin(), outline.end());
    const Ring kept = clip::clipPoints(points, window, &run.observer);
    for (const Point p : points)
        run.geometry.push_back({StepShape::Role::Kept, {p}});
    for (const Point p : kept)
        run.kept.push_back({StepShape::Role::Kept, {p}});
    run.result = pointsJson(kept);
}

void Runners::lineClip(LineClip method, In input, Out run)
{
    const bool convex = method == LineClip::CyrusBeck;
    const Rect box = convex ? Rect{} : rectangleOf(input, run);
    const auto window = convex ? std::optional(clip::ConvexWindow(convexWindowOf(input, run))) : std::nullopt;
    const auto clip = [&](const clip::LineSegment& line) {
        switch (method) {
        case LineClip::CohenSutherland: return clip::clipCohenSutherland(line, box, &run.observer);
        case LineClip::Skala: return clip::clipSkala(line, box, &run.observer);
        case LineClip::LiangBarsky: return clip::clipLiangBarsky(line, box, &run.observer);
        case LineClip::CyrusBeck: break;
        }
        return clip::clipCyrusBeck(line, *window, &run.observer);
    };
    Ring ends;
    for (const Ring& outline : input.outlines) {
        for (std::size_t i = 1; i < outline.size(); ++i) {
            if (const auto part = clip({outline[i - 1], outline[i]})) {
                ends.insert(ends.end(), {part->from, part->to});
                run.kept.push_back({StepShape::Role::Kept, {part->from, part->to}});
            }
        }
    }
    run.result = pointsJson(ends);
    run.geometry = stepShapesOf(input.outlines, false);
}

void Runners::sutherlandHodgman(In input, Out run)
{
    const clip::ConvexWindow window(convexWindowOf(input, run));
    std::vector<Ring> rings;
    rings.reserve(input.outlines.size());
    for (const Ring& ring : input.outlines)
        rings.push_back(clip::clipSutherlandHodgman(ring, window, &run.observer));
    keepRings(std::move(rings), run);
    run.geometry = stepShapesOf(input.outlines, true);
}

void Runners::greinerHormann(In input, Out run)
{
    // Every pair of edges may cross.
    const std::size_t pairs = pointCount(input.outlines) * pointCount(input.window);
    if (pairs > AlgorithmInput::mostEdgePairs)
        throw Failure(tr("There are %1 pairs of edges to test, and the limit is %2.")
                          .arg(pairs)
                          .arg(AlgorithmInput::mostEdgePairs));
    keepRings(clip::clipGreinerHormann(input.outlines, input.window, input.op, &run.observer), run);
    run.geometry = stepShapesOf(input.outlines, true);
    run.window = stepShapesOf(input.window, true);
}

} // namespace spandrel::explain
