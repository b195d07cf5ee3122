#include "core/geometry/overlay/path_boolean.h"

#include "core/geometry/overlay/curve_memory.h"

namespace spandrel::inline geometry::overlay {
namespace {

double medianOf(std::vector<double>& values)
{
    const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// The tolerance that suits the typical path: a small speck must not make all the others costly.
double toleranceForAll(std::span<const Path> paths)
{
    std::vector<double> tolerances;
    for (const Path& path : paths)
        if (path.hasCurves())
            tolerances.push_back(flatteningToleranceFor(path.controlBounds()));
    return tolerances.empty() ? 0 : medianOf(tolerances);
}

/// Halving keeps each overlay small, where a running result would be swept once for every operand.
Polygons overlayAll(std::span<const FilledRings> areas, BooleanOp op)
{
    if (areas.size() == 1)
        return polygonsOf(areas.front());
    if (areas.size() == 2)
        return combine(areas[0], areas[1], op);
    if (op == BooleanOp::Union)
        return unite(areas);
    if (op == BooleanOp::Subtract)
        return combine(areas.front(), toArea(unite(areas.subspan(1))), op);
    const std::size_t half = areas.size() / 2;
    return combine(toArea(overlayAll(areas.first(half), op)), toArea(overlayAll(areas.subspan(half), op)), op);
}

/// Fitted outlines may stray this many times as far as the chords that they are fitted to.
constexpr double fitAllowance = 5;

/// How far an outline can be offset at once. Farther than its features are large, the offsets of all its edges cross
/// one another, and the time grows as the square of their number.
double comfortableDistance(const Path& path)
{
    std::vector<double> lengths;
    for (const Subpath& subpath : path.subpaths())
        for (const Segment& segment : subpath.segments)
            lengths.push_back(segment.curve.arcLength());
    return std::max(lengths.empty() ? 0 : medianOf(lengths) / 4, 200 * flatteningToleranceFor(path.bounds()));
}

/// Each stage rounds off the features smaller than itself, so the next can be nearly as long as all before it.
Path offsetInStages(Path outline, double distance, Pen pen, double firstStage)
{
    const double total = std::abs(distance);
    for (double done = 0; done < total && !outline.isEmpty();) {
        const double stage = std::max(firstStage, 0.9 * done);
        const double next = total - done < 1.1 * stage ? total : done + stage;
        pen.width = 2 * (next - done);
        done = next;
        const double tolerance = std::max(flatteningToleranceFor(outline.bounds().grown(pen.width)), 5e-5 * pen.width);
        outline =
            compactPath(combine({flatten(outline, tolerance).rings()}, {strokeOutline(outline, pen, tolerance).rings()},
                                distance > 0 ? BooleanOp::Union : BooleanOp::Subtract),
                        fitAllowance * tolerance);
        // A corner is cut off once, and the cut then moves out like any edge.
        if (pen.join == LineJoin::MiterClip)
            pen = {.join = LineJoin::Miter};
    }
    return outline;
}

} // namespace

double flatteningToleranceFor(const Rect& box)
{
    return std::clamp(1e-4 * std::max(box.width(), box.height()), 1e-9, 0.01);
}

Path roughenedOutside(const Path& path, const Rect& box)
{
    const Rect near = box.grown(16 * flatteningToleranceFor(box));
    if (near.contains(path.controlBounds()))
        return path;
    const auto sidesPassed = [&](const Rect& r) {
        return int{r.right < near.left} | int{r.left > near.right} << 1 | int{r.bottom < near.top} << 2 |
               int{r.top > near.bottom} << 3;
    };
    std::vector<Subpath> subpaths = path.subpaths();
    for (Subpath& subpath : subpaths) {
        std::vector<Segment> rough;
        int sidesOfLast = 0;
        for (const Segment& segment : subpath.segments) {
            const int sides = sidesPassed(segment.curve.controlBounds());
            if ((sides & sidesOfLast) != 0) {
                rough.back() = Segment::line(rough.back().curve.p0, segment.curve.p3);
                sidesOfLast &= sides;
            } else {
                rough.push_back(sides != 0 ? Segment::line(segment.curve.p0, segment.curve.p3) : segment);
                sidesOfLast = sides;
            }
        }
        subpath.segments = std::move(rough);
    }
    return Path::fromSubpaths(subpaths);
}

Path combine(std::span<const FilledPath> operands, BooleanOp op)
{
    if (operands.empty())
        return {};
    std::vector<Path> paths(operands.size());
    std::ranges::transform(operands, paths.begin(), &FilledPath::path);
    const double tolerance = toleranceForAll(paths);
    if (op == BooleanOp::Intersect || op == BooleanOp::Subtract) {
        const Rect reach = paths.front().controlBounds();
        for (Path& other : std::span(paths).subspan(1))
            other = roughenedOutside(other, reach);
    }
    const CurveMemory memory(paths, tolerance);
    std::vector<FilledRings> areas;
    areas.reserve(operands.size());
    for (const FilledPath& operand : operands)
        areas.push_back({memory.rings(areas.size()), operand.rule});
    return memory.restore(overlayAll(areas, op));
}

Path combine(FilledPath first, FilledPath second, BooleanOp op)
{
    return combine(std::array{std::move(first), std::move(second)}, op);
}

std::vector<Path> divide(const FilledPath& subject, std::span<const Path> cutters)
{
    // An open cutter is run there and back, so that closing it adds no edge.
    std::vector<Path> paths{subject.path};
    for (const Path& cutter : cutters) {
        std::vector<Subpath> subpaths = cutter.subpaths();
        for (Subpath& subpath : subpaths)
            for (std::size_t i = subpath.closed ? 0 : subpath.segments.size(); i-- > 0;)
                subpath.segments.push_back({subpath.segments[i].curve.reversed(), subpath.segments[i].straight});
        paths.push_back(Path::fromSubpaths(subpaths));
    }
    const CurveMemory memory(paths, std::max(toleranceForAll(paths), flatteningToleranceFor(subject.path.bounds())));

    // The blade is wide enough to survive the overlay, and so thin that restore() takes its sides for the cutter.
    const Pen blade{.width = memory.slack(), .join = LineJoin::Round};
    Polylines cuts;
    for (std::size_t i = 1; i < paths.size(); ++i)
        for (const Ring& ring : memory.rings(i))
            strokeOutline(Path::polygon(ring), blade, {}, {.tolerance = blade.width / 8}, cuts);
    std::vector<Path> pieces =
        memory.restoreEach(combine({memory.rings(0), subject.rule}, {cuts.rings()}, BooleanOp::Subtract));
    std::erase_if(pieces, [](const Path& piece) { return piece.isEmpty(); });
    return pieces;
}

Path strokeToPath(const Path& path, const Pen& pen)
{
    const double comfortable = comfortableDistance(path);
    const bool isRound = pen.cap == LineCap::Round && pen.join == LineJoin::Round && !isVaried(pen);
    if (pen.width > 4 * comfortable && isRound && path.hasCurves()) {
        Pen thin = pen;
        thin.width = 2 * comfortable;
        return offsetInStages(strokeToPath(path, thin), pen.width / 2 - comfortable, {.join = LineJoin::Round},
                              0.9 * comfortable);
    }
    const double tolerance =
        std::clamp(flatteningToleranceFor(path.bounds().grown(pen.width)), pen.width / 4000, pen.width / 400);
    return compactPath(polygonsOf({strokeOutline(path, pen, tolerance).rings()}), fitAllowance * tolerance);
}

Path offsetPath(const FilledPath& filled, double distance, LineJoin join)
{
    // Only the outline of the filled area moves, not the edges buried in it.
    const Path outline = combine({&filled, 1}, BooleanOp::Union);
    const Pen pen = join == LineJoin::Bevel ? Pen{.join = LineJoin::MiterClip, .miterLimit = 1} : Pen{.join = join};
    return offsetInStages(outline, distance, pen, comfortableDistance(outline));
}

} // namespace spandrel::inline geometry::overlay
