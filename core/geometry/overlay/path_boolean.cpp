#include "core/geometry/path_boolean.h"

#include "core/geometry/curve_memory.h"

namespace spandrel {
namespace {

/// The tolerance that suits the typical path: a small speck must not make all the others costly.
double toleranceForAll(std::span<const Path> paths)
{
    std::vector<double> tolerances;
    for (const Path& path : paths)
        if (path.hasCurves())
            tolerances.push_back(flatteningToleranceFor(path.controlBounds()));
    if (tolerances.empty())
        return 0;
    const auto median = tolerances.begin() + (std::ssize(tolerances) - 1) / 2;
    std::ranges::nth_element(tolerances, median);
    return *median;
}

/// Halving keeps each overlay small, where a running result would be swept once for every operand.
Polygons overlayAll(std::span<const Area> areas, BooleanOp op)
{
    if (areas.size() == 1)
        return polygonsOf(areas.front());
    if (areas.size() == 2)
        return overlay(areas[0], areas[1], op);
    if (op == BooleanOp::Union)
        return unite(areas);
    if (op == BooleanOp::Subtract)
        return overlay(areas.front(), toArea(unite(areas.subspan(1))), op);
    const std::size_t half = areas.size() / 2;
    return overlay(toArea(overlayAll(areas.first(half), op)), toArea(overlayAll(areas.subspan(half), op)), op);
}

/// Fitted outlines may stray this many times as far as the chords that they are fitted to.
constexpr double fitAllowance = 5;

} // namespace

double flatteningToleranceFor(const Rect& box)
{
    return std::clamp(1e-4 * std::max(box.width(), box.height()), 1e-9, 0.01);
}

Path combine(std::span<const FilledPath> operands, BooleanOp op)
{
    if (operands.empty())
        return {};
    std::vector<Path> paths(operands.size());
    std::ranges::transform(operands, paths.begin(), &FilledPath::path);
    const CurveMemory memory(paths, toleranceForAll(paths));
    std::vector<Area> areas;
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
        memory.restoreEach(overlay({memory.rings(0), subject.rule}, {cuts.rings()}, BooleanOp::Subtract));
    std::erase_if(pieces, [](const Path& piece) { return piece.isEmpty(); });
    return pieces;
}

Path strokeToPath(const Path& path, const Pen& pen)
{
    const double tolerance = std::min(flatteningToleranceFor(path.bounds().grown(pen.width)), pen.width / 400);
    return compactPath(polygonsOf({strokeOutline(path, pen, tolerance).rings()}), fitAllowance * tolerance);
}

Path offsetPath(const FilledPath& filled, double distance, LineJoin join)
{
    // Only the outline of the filled area moves, not the edges buried in it.
    const Path outline = combine({&filled, 1}, BooleanOp::Union);
    if (distance == 0 || outline.isEmpty())
        return outline;
    const double tolerance = flatteningToleranceFor(outline.bounds().grown(std::max(distance, 0.0)));
    const Polylines band = strokeOutline(outline, {.width = 2 * std::abs(distance), .join = join}, tolerance);
    return compactPath(overlay({flatten(outline, tolerance).rings()}, {band.rings()},
                               distance > 0 ? BooleanOp::Union : BooleanOp::Subtract),
                       fitAllowance * tolerance);
}

} // namespace spandrel
