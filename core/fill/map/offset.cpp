#include "core/fill/map/offset.h"
#include "core/fill/map/parallel.h"

namespace spandrel::fill::map {
namespace {

/// An edge and how far it moves.
struct MovedEdge {
    Point heading;
    double length = 0;
    double depth = 0;

    Point outward() const { return -perpendicular(heading); }
    Point shift() const { return outward() * depth; }
};

void addArc(Point corner, const MovedEdge& in, double turn, double roundness, Ring& out)
{
    const int steps = static_cast<int>(std::ceil(turn / std::clamp(std::sqrt(8 * roundness / in.depth), 0.02, 0.6)));
    if (steps <= 1) {
        out.push_back(corner + in.shift() + in.heading * (in.depth * std::tan(turn / 2)));
        return;
    }
    for (int i = 0; i <= steps; ++i) {
        const Point rotor = direction(turn * i / steps);
        out.push_back(corner + (in.outward() * rotor.x + in.heading * rotor.y) * in.depth);
    }
}

void addJoin(Point corner, const MovedEdge& in, const MovedEdge& next, const Joins& joins, Ring& out)
{
    // The cosine of a turn of about 35°, and the longest mitre as a multiple of the depth.
    static constexpr double gentleTurn = 0.82;
    static constexpr double longestMitre = 12;
    const double sine = cross(in.heading, next.heading);
    const double cosine = dot(in.heading, next.heading);
    const auto [shallow, deep] = std::minmax(in.depth, next.depth);
    const auto viaCorner = [&](bool throughIt) {
        out.push_back(corner + in.shift());
        if (throughIt)
            out.push_back(corner);
        out.push_back(corner + next.shift());
    };

    if (deep == 0) {
        out.push_back(corner);
    } else if (sine > 0 && joins.roundness > 0) {
        addArc(corner, in, std::atan2(sine, cosine), joins.roundness, out);
    } else if (cosine > gentleTurn) {
        // Between unlike depths the deeper edge slopes if it is short, and otherwise there is a step.
        const bool slopes = shallow > 0.75 * deep || (in.depth > next.depth ? in : next).length < 4 * deep;
        const double retreat = -sine / (1 + cosine) * deep;
        if (!slopes || (joins.exact && 2 * retreat > std::min(in.length, next.length)))
            viaCorner(slopes);
        else
            out.push_back(corner + (in.outward() + next.outward()) * (shallow / (1 + cosine)));
    } else {
        const Point mitre = (in.heading * next.depth - next.heading * in.depth) / sine;
        const Point tip = corner + mitre;
        const auto isClear = [&](Point from, Point to) { return !joins.isClear || joins.isClear(corner, from, to); };
        const bool fits = sine > 0 ? length(mitre) <= longestMitre * deep && isClear(corner + in.shift(), tip) &&
                                         isClear(corner + next.shift(), tip)
                                   : 2 * length(mitre) < std::min(in.length, next.length);
        if (fits)
            out.push_back(tip);
        else
            viaCorner(sine <= 0 || !isClear(corner + in.shift(), corner + next.shift()));
    }
}

/// Whether its map is worth building on all cores.
bool isLarge(const Rings& rings)
{
    std::size_t corners = 0;
    for (const Ring& ring : rings)
        corners += ring.size();
    return corners > 4000;
}

bool isPainted(const Face& face) { return !face.stack.empty(); }

} // namespace

Ring rawOffset(const Ring& ring, std::span<const double> depths, const Joins& joins)
{
    const auto edgeFrom = [&](std::size_t i) {
        const Point run = ring[i + 1 < ring.size() ? i + 1 : 0] - ring[i];
        const double span = length(run);
        return MovedEdge{span > 0 ? run / span : Point{}, span, depths[i]};
    };
    Ring out;
    out.reserve(ring.size() + 8);
    MovedEdge in = edgeFrom(ring.size() - 1);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const MovedEdge next = edgeFrom(i);
        addJoin(ring[i], in, next, joins, out);
        in = next;
    }
    return out;
}

Rings rawOffset(const Rings& rings, double distance, const Joins& joins)
{
    if (distance < 0)
        return reversed(rawOffset(reversed(rings), -distance, joins));
    return joinedInParallel<Ring>(rings, std::ranges::size, [&](std::span<const Ring> some) {
        Rings raw;
        for (const Ring& ring : some)
            raw.push_back(rawOffset(ring, std::vector(ring.size(), distance), joins));
        return raw;
    });
}

PlanarMap mapOfOutlines(std::vector<Rings> outlines, Winding winding, const Precision& precision)
{
    std::vector<PaintedArea> paints;
    Rect bounds;
    for (std::size_t i = outlines.size(); i-- > 0;) {
        bounds = bounds.united(boundsOf(outlines[i]));
        paints.push_back({.rings = std::move(outlines[i]), .winding = winding, .source = i});
    }
    return {(bounds.isEmpty() ? Rect{0, 0, 0, 0} : bounds).grown(precision.pixel), precision, std::move(paints)};
}

Rings resolved(Rings raw, const Rect& limit, const Precision& precision, const std::atomic<bool>* cancelled)
{
    if (raw.size() == 1 && limit.contains(boundsOf(raw)) && areaOf(raw) > 0) {
        raw = withoutIdleCorners(std::move(raw), precision.flatness / 16);
        if (!mayTouchItself(raw, precision.flatness / 16))
            return raw;
    }
    const bool shared = isLarge(raw);
    const Rect box = boundsOf(raw).grown(precision.pixel).intersected(limit);
    if (box.isEmpty())
        return {};
    std::vector<PaintedArea> paints;
    paints.push_back({std::move(raw), Winding::Positive});
    const PlanarMap map(box, precision, std::move(paints));
    if (shared)
        map.buildAll(cancelled);
    return outlineOf(map, facesIn(map, map.limit(), isPainted, cancelled), cancelled);
}

std::vector<Rings> resolvedPieces(Rings raw, const Precision& precision, const std::atomic<bool>* cancelled)
{
    const bool shared = isLarge(raw);
    std::vector<Rings> outlines(1);
    outlines.front() = std::move(raw);
    const PlanarMap map = mapOfOutlines(std::move(outlines), Winding::Positive, precision);
    if (shared)
        map.buildAll(cancelled);
    std::vector<Rings> pieces;
    FaceSet taken;
    for (const Face* start : facesIn(map, map.limit(), isPainted, cancelled)) {
        if (taken.contains(start))
            continue;
        const Faces faces = flood(map, *start, isPainted, Crossing::EdgesOnly, cancelled);
        taken.insert(faces.begin(), faces.end());
        if (Rings piece = outlineOf(map, faces, cancelled); !piece.empty())
            pieces.push_back(std::move(piece));
    }
    return pieces;
}

Rings selected(std::vector<Rings> inside, std::vector<Rings> outside, const Precision& precision,
               const std::atomic<bool>* cancelled)
{
    const std::size_t wanted = inside.size();
    Rect common = boundsOf(inside.front());
    for (const Rings& rings : inside)
        common = common.intersected(boundsOf(rings));
    if (common.isEmpty())
        return {};
    std::ranges::move(outside, std::back_inserter(inside));
    const PlanarMap map = mapOfOutlines(std::move(inside), Winding::NonZero, precision);
    const auto isSelected = [&](const Face& face) {
        return face.stack.size() == wanted && face.stack.back()->source == wanted - 1;
    };
    return outlineOf(map, facesIn(map, common, isSelected, cancelled), cancelled);
}

} // namespace spandrel::fill::map
