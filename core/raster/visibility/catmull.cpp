#include "core/raster/visibility/catmull.h"

namespace spandrel::raster::visibility {
namespace {

constexpr std::size_t mostEdges = 2048;
constexpr std::size_t mostPieces = 16384;

struct Centroid {
    Point at;
    double area;
};

Centroid centroidOf(const Ring& convex)
{
    Point weighted;
    double doubled = 0;
    for (std::size_t i = 2; i < convex.size(); ++i) {
        const double triangle = cross(convex[i - 1] - convex[0], convex[i] - convex[0]);
        weighted = weighted + (convex[0] + convex[i - 1] + convex[i]) * triangle;
        doubled += triangle;
    }
    return {doubled > 0 ? weighted / (3 * doubled) : convex[0], doubled / 2};
}

/// If the edge passes through the piece, leaves one side of its line there and returns the other.
std::optional<Ring> cutOff(Ring& piece, const PixelScene::Edge& edge)
{
    constexpr double noise = 1e-12;
    const Point from{edge.x0, edge.y0};
    const Point along = Point{edge.x1, edge.y1} - from;
    const auto sideOf = [&](Point p) {
        const double side = cross(along, p - from);
        return std::abs(side) < noise ? 0 : side;
    };
    if (std::ranges::none_of(piece, [&](Point p) { return sideOf(p) > 0; }) ||
        std::ranges::none_of(piece, [&](Point p) { return sideOf(p) < 0; }))
        return std::nullopt;

    Ring kept;
    Ring other;
    bool reachesStart = false;
    bool reachesEnd = false;
    const auto addToBoth = [&](Point p) {
        kept.push_back(p);
        other.push_back(p);
        reachesStart = reachesStart || dot(p - from, along) > noise;
        reachesEnd = reachesEnd || dot(p - from - along, along) < -noise;
    };
    Point previous = piece.back();
    for (const Point p : piece) {
        if (sideOf(previous) * sideOf(p) < 0)
            addToBoth(lerp(previous, p, sideOf(previous) / (sideOf(previous) - sideOf(p))));
        if (sideOf(p) == 0)
            addToBoth(p);
        else
            (sideOf(p) > 0 ? kept : other).push_back(p);
        previous = p;
    }
    if (!reachesStart || !reachesEnd)
        return std::nullopt;
    piece = std::move(kept);
    return other;
}

/// The figures that are not inside a layer or a stencil and have none in front, frontmost first.
std::vector<std::uint32_t> exposedFigures(const PixelScene& scene)
{
    std::vector<std::uint32_t> figures;
    for (std::uint32_t i = scene.stack().rearmost; i != 0; i = scene.store().fragments[i].front) {
        figures.push_back(i);
        if (!scene.store().fragments[i].isFigure())
            figures.clear();
    }
    std::ranges::reverse(figures);
    return figures;
}

} // namespace

std::optional<std::vector<VisiblePiece>> visiblePieces(const PixelScene& scene)
{
    if (scene.edges().size() > mostEdges)
        return std::nullopt;
    std::vector<Ring> open{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    std::vector<Ring> finished;
    std::vector<bool> isCut(scene.regions().size());
    const auto cutAlong = [&](std::size_t region) {
        if (isCut[region])
            return;
        isCut[region] = true;
        for (const PixelScene::Edge& edge : scene.edgesOf(scene.regions()[region]))
            for (std::size_t i = open.size(); i-- > 0 && open.size() + finished.size() <= mostPieces;)
                if (auto other = cutOff(open[i], edge))
                    open.push_back(std::move(*other));
    };

    for (const std::uint32_t index : exposedFigures(scene)) {
        cutAlong(scene.regionOf(index));
        const Fragment& figure = scene.store().fragments[index];
        const auto hidden = std::ranges::partition(open, [&](const Ring& piece) {
            const bool inside = scene.contains(scene.regions()[scene.regionOf(index)], centroidOf(piece).at);
            return !isOpaque(inside ? figure.inside() : figure.outside());
        });
        std::ranges::move(hidden, std::back_inserter(finished));
        open.erase(hidden.begin(), hidden.end());
    }
    for (std::size_t region = 0; region < isCut.size(); ++region)
        cutAlong(region);
    if (open.size() + finished.size() > mostPieces)
        return std::nullopt;

    std::ranges::move(open, std::back_inserter(finished));
    std::vector<VisiblePiece> pieces;
    for (Ring& corners : finished) {
        const Centroid centroid = centroidOf(corners);
        pieces.push_back({std::move(corners), centroid.area, scene.colorAt(centroid.at)});
    }
    return pieces;
}

} // namespace spandrel::raster::visibility
