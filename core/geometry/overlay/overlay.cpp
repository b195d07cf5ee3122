#include "core/geometry/overlay/grid.h"

#include <stdexcept>

namespace spandrel::inline geometry::overlay {
namespace {

Rect checkedBounds(const FilledRings& area)
{
    for (const Ring& ring : area.rings)
        if (!std::ranges::all_of(ring, isFinite))
            throw std::invalid_argument("An outline has a coordinate that is not a finite number");
    return boundsOf(area.rings);
}

/// The rings that reach into `wanted`, in units of the grid.
FilledRings onGrid(const FilledRings& area, const Rect& wanted, double step)
{
    FilledRings result{.rule = area.rule};
    for (const Ring& ring : area.rings)
        if (ring.size() >= 3 && boundsOf(ring).intersects(wanted))
            for (Point& p : result.rings.emplace_back(ring))
                p = {std::round(p.x / step), std::round(p.y / step)};
    return result;
}

/// Rings that wind once round the inside, so that the non-zero fill of several areas together is their union.
struct Patch {
    FilledRings area;
    Rect box = checkedBounds(area);

    Point centre() const { return box.isEmpty() ? Point{} : box.centre(); }
};

FilledRings woundOnce(const FilledRings& area)
{
    if (area.rings.size() != 1 || !isConvex(area.rings.front()))
        return toArea(polygonsOf(area));
    FilledRings convex{area.rings};
    if (signedArea(convex.rings.front()) < 0)
        std::ranges::reverse(convex.rings.front());
    return convex;
}

FilledRings gathered(std::span<Patch> patches)
{
    FilledRings all;
    for (Patch& patch : patches)
        std::ranges::move(patch.area.rings, std::back_inserter(all.rings));
    return all;
}

std::size_t cornerCount(std::span<const Patch> patches)
{
    std::size_t count = 0;
    for (const Patch& patch : patches)
        for (const Ring& ring : patch.area.rings)
            count += ring.size();
    return count;
}

constexpr std::size_t patchesInBatch = 24;

/// Whether the patches lie several deep.
bool isPile(std::span<const Patch> patches)
{
    const auto areaOf = [](const Rect& box) { return box.isEmpty() ? 0 : box.width() * box.height(); };
    Rect all;
    double sum = 0;
    for (const Patch& patch : patches) {
        all = all.united(patch.box);
        sum += areaOf(patch.box);
    }
    return sum > 2 * areaOf(all);
}

void uniteNeighbours(std::span<Patch> patches, std::vector<Patch>& united)
{
    if (patches.size() <= patchesInBatch) {
        if (isPile(patches))
            united.push_back({toArea(polygonsOf(gathered(patches)))});
        else
            std::ranges::move(patches, std::back_inserter(united));
        return;
    }
    Rect box;
    for (const Patch& patch : patches)
        box = box.united(patch.centre());
    const auto axis = box.width() > box.height() ? &Point::x : &Point::y;
    const std::size_t half = patches.size() / 2;
    std::ranges::nth_element(patches, patches.subspan(half).begin(), {},
                             [axis](const Patch& patch) { return patch.centre().*axis; });
    uniteNeighbours(patches.first(half), united);
    uniteNeighbours(patches.subspan(half), united);
}

} // namespace

double gridStep(const Rect& box)
{
    const double reach = std::max({-box.left, -box.top, box.right, box.bottom, 1e-100});
    const int bits = std::ilogb(reach) + 1;
    // Clipper is fastest below 2^30. Large drawings take up to 2^46, to stay exact to a small part of a pixel.
    return std::ldexp(1.0, std::clamp(-16, bits - 46, bits - 29));
}

FilledRings toArea(Polygons polygons)
{
    FilledRings area;
    for (Polygon& polygon : polygons) {
        area.rings.push_back(std::move(polygon.outer));
        std::ranges::move(polygon.holes, std::back_inserter(area.rings));
    }
    return area;
}

Path toPath(const Polygons& polygons) { return Path::polygons(toArea(polygons).rings); }

Polygons combine(const FilledRings& first, const FilledRings& second, BooleanOp op)
{
    const Rect firstBox = checkedBounds(first);
    const Rect secondBox = checkedBounds(second);
    const Rect all = firstBox.united(secondBox);
    const Rect wanted = op == BooleanOp::Intersect  ? firstBox.intersected(secondBox)
                        : op == BooleanOp::Subtract ? firstBox
                                                    : all;
    const double step = gridStep(all);
    Polygons result = assemble(sweep(onGrid(first, wanted, step), onGrid(second, wanted, step), op));
    const auto leaveGrid = [step](Ring& ring) {
        for (Point& p : ring)
            p = p * step;
    };
    for (Polygon& polygon : result) {
        leaveGrid(polygon.outer);
        std::ranges::for_each(polygon.holes, leaveGrid);
    }
    return result;
}

Polygons polygonsOf(const FilledRings& area) { return combine(area, {}, BooleanOp::Union); }

Polygons unite(std::span<const FilledRings> areas)
{
    std::vector<Patch> patches;
    patches.reserve(areas.size());
    for (const FilledRings& area : areas)
        patches.push_back({woundOnce(area)});
    // In a pile of shapes the crossings grow as the square of their number. Uniting neighbours first buries most of
    // them; once that stops paying, one sweep does the rest.
    while (patches.size() > patchesInBatch) {
        const std::size_t before = cornerCount(patches);
        std::vector<Patch> united;
        uniteNeighbours(patches, united);
        patches = std::move(united);
        if (2 * cornerCount(patches) > before)
            break;
    }
    return polygonsOf(gathered(patches));
}

Polygons offset(const Polygons& polygons, double distance, const Offsetting& how)
{
    const Pen pen{.width = 2 * std::abs(distance), .join = how.join, .miterLimit = how.miterLimit};
    return combine(toArea(polygons), {strokeOutline(toPath(polygons), pen, how.tolerance).rings()},
                   distance > 0 ? BooleanOp::Union : BooleanOp::Subtract);
}

} // namespace spandrel::inline geometry::overlay
