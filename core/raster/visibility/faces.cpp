#include "core/raster/visibility/faces.h"

#include "core/raster/lanes.h"
#include "core/raster/visibility/light_sum.h"
#include "core/raster/visibility/strands.h"

namespace spandrel::raster::visibility {
namespace {

/// Sums of fans, by face.
class FaceAreas {
public:
    /// The table must not fill up, or a search would never end.
    bool isCrowded() const { return m_count > 48; }

    void add(Windings face, float fan)
    {
        // Fibonacci hashing: the top six bits of the product pick one of the 64 slots.
        std::size_t slot = face.bits * 0x9E3779B97F4A7C15U >> 58;
        // The entry after the last is filled in beforehand, which spares a branch on whether the face is new.
        const std::size_t fresh = m_count + 1;
        m_faces[0] = m_faces[fresh] = face;
        m_fans[fresh] = 0;
        while (m_faces[m_entryAt[slot]] != face)
            slot = (slot + 1) % m_entryAt.size();
        const std::size_t isNew = m_entryAt[slot] == 0;
        const std::size_t entry = m_entryAt[slot] | (fresh & -isNew);
        m_count += isNew;
        m_entryAt[slot] = static_cast<std::uint8_t>(entry);
        m_fans[entry] += fan;
    }

    /// Calls `visit(face, area)`.
    template <typename Visit> void forEach(Visit visit) const
    {
        for (std::size_t i = 1; i <= m_count; ++i)
            visit(m_faces[i], m_fans[i] / 2);
    }

private:
    std::array<std::uint8_t, 64> m_entryAt{};
    std::array<Windings, 64> m_faces;
    std::array<float, 64> m_fans;
    std::size_t m_count = 0;
};

/// The pixel's border, which the ends of the strands cut into arcs.
class BorderArcs {
public:
    explicit BorderArcs(const Strands& all)
    {
        const std::size_t ends = 2 * all.count;
        // Counting the ends before each one sorts them without a branch.
        for (std::size_t first = 0; first < ends; first += 4) {
            const auto places = fourAt<FourInts>(&all.endPlaces[first]);
            FourInts before{};
            for (std::size_t end = 0; end < ends; end += 2)
                before -= (places > all.endPlaces[end]) + (places > all.endPlaces[end + 1]);
            std::memcpy(&m_ranks[first], &before, sizeof before);
        }
        m_arcs[0] = {all.atCorner, 0};
        for (std::size_t strand = 0; strand < all.count; ++strand) {
            const std::size_t point = all.strands[strand].firstPoint;
            m_arcs[m_ranks[2 * strand] + 1] = {all.units[point], std::uint64_t{1} << point};
            m_arcs[m_ranks[2 * strand + 1] + 1] = {-all.units[point], std::uint64_t{1} << point};
        }
        for (std::size_t i = 0; i < ends; ++i)
            m_arcs[i + 1] = {m_arcs[i].face + m_arcs[i + 1].face, m_arcs[i].passed ^ m_arcs[i + 1].passed};
    }

    /// The faces on a strand's side of lower winding.
    Windings atStart(std::size_t strand) const { return m_arcs[m_ranks[2 * strand]].face; }
    Windings atEnd(std::size_t strand) const { return m_arcs[m_ranks[2 * strand + 1] + 1].face; }
    /// The first points of the strands that have an end on each side of this one.
    std::uint64_t straddling(std::size_t strand) const
    {
        return m_arcs[m_ranks[2 * strand]].passed ^ m_arcs[m_ranks[2 * strand + 1]].passed;
    }

private:
    struct Arc {
        Windings face;
        /// The first points of the strands with just one end before it.
        std::uint64_t passed;
    };

    std::array<std::uint32_t, Strands::mostPoints> m_ranks;
    std::array<Arc, Strands::mostPoints + 1> m_arcs;
};

/// The later edges that cross edge `i`, as bits, among others that stand for no edge.
std::uint64_t edgesCrossing(const Strands& all, std::size_t i)
{
    const float dx = all.xs[i + 1] - all.xs[i];
    const float dy = all.ys[i + 1] - all.ys[i];
    const auto isRightOfThis = [&](FourFloats x, FourFloats y) { return dx * (y - all.ys[i]) < dy * (x - all.xs[i]); };
    std::uint64_t crossing = 0;
    for (std::size_t j = i + 2; j + 1 < all.pointCount; j += 4) {
        const auto x0 = fourAt<FourFloats>(&all.xs[j]);
        const auto y0 = fourAt<FourFloats>(&all.ys[j]);
        const auto x1 = fourAt<FourFloats>(&all.xs[j + 1]);
        const auto y1 = fourAt<FourFloats>(&all.ys[j + 1]);
        const auto isRightOfThose = [&](std::size_t p) {
            return (x1 - x0) * (all.ys[p] - y0) < (y1 - y0) * (all.xs[p] - x0);
        };
        FourInts bits = (isRightOfThis(x0, y0) ^ isRightOfThis(x1, y1)) & (isRightOfThose(i) ^ isRightOfThose(i + 1)) &
                        FourInts{1, 2, 4, 8};
        bits |= __builtin_shufflevector(bits, bits, 2, 3, 0, 1);
        bits |= __builtin_shufflevector(bits, bits, 1, 0, 3, 2);
        crossing |= static_cast<std::uint64_t>(bits[0]) << j;
    }
    return crossing;
}

/// Where strands cross, in order along one strand after another.
class Crossings {
public:
    struct Crossing {
        /// The edge's first point, and a fraction that grows along the edge.
        float place;
        float fan;
        Windings change;
    };

    /// False if there are too many.
    bool find(const Strands& all, const BorderArcs& border)
    {
        const bool allStraight = all.pointCount == 2 * all.count;
        for (std::uint64_t later = all.edges; (later & (later - 1)) != 0;) {
            const auto i = static_cast<std::size_t>(std::countr_zero(later));
            later &= later - 1;
            for (std::uint64_t others = later & (allStraight ? border.straddling(i / 2) : edgesCrossing(all, i));
                 others != 0; others &= others - 1) {
                if (m_count + 2 >= m_list.size())
                    return false;
                add(all, i, static_cast<std::size_t>(std::countr_zero(others)));
            }
        }
        m_list[m_count].place = Strands::mostPoints;
        return true;
    }

    /// The list ends in one that lies past every strand.
    const Crossing* first() const { return m_list.data(); }

private:
    void add(const Strands& all, std::size_t i, std::size_t j)
    {
        const auto& xs = all.xs;
        const auto& ys = all.ys;
        const auto asShare = [](float value) { return std::min(1.0F, std::max(0.0F, value)); };
        const float dx = xs[j + 1] - xs[j];
        const float dy = ys[j + 1] - ys[j];
        const float before = dx * (ys[i] - ys[j]) - dy * (xs[i] - xs[j]);
        const float after = dx * (ys[i + 1] - ys[j]) - dy * (xs[i + 1] - xs[j]);
        // Both edges use this one point: where they nearly coincide, two calculations could lie far apart.
        const float share = asShare(before / (before - after));
        const float x = xs[i] + (xs[i + 1] - xs[i]) * share;
        const float y = ys[i] + (ys[i + 1] - ys[i]) * share;
        const float otherShare = asShare(((x - xs[j]) * dx + (y - ys[j]) * dy) / (dx * dx + dy * dy));
        const int rise = after < before ? 1 : -1;
        insert({static_cast<float>(i) + share / 2, all.fanTo(i, x, y), rise * all.units[j]});
        insert({static_cast<float>(j) + otherShare / 2, all.fanTo(j, x, y), -rise * all.units[i]});
    }

    void insert(const Crossing& crossing)
    {
        std::size_t i = m_count++;
        for (; i > 0 && m_list[i - 1].place > crossing.place; --i)
            m_list[i] = m_list[i - 1];
        m_list[i] = crossing;
    }

    std::size_t m_count = 0;
    std::array<Crossing, 128> m_list;
};

/// Follows each strand from the face where it enters. It has to come out in the face that the border gives.
bool measureFaces(const Strands& all, FaceAreas& areas)
{
    const BorderArcs border(all);
    Crossings crossings;
    if (!crossings.find(all, border))
        return false;
    areas.add(all.atCorner, 2);
    const Crossings::Crossing* next = crossings.first();
    for (std::size_t i = 0; i < all.count; ++i) {
        const Strands::Strand& strand = all.strands[i];
        Windings lower = border.atStart(i);
        float counted = 0;
        const auto addUpTo = [&](float fan) {
            areas.add(lower, fan - counted);
            areas.add(lower + all.units[strand.firstPoint], counted - fan);
            counted = fan;
        };
        for (; next->place < static_cast<float>(strand.lastPoint) && !areas.isCrowded(); ++next) {
            addUpTo(next->fan);
            lower = lower + next->change;
        }
        if (lower != border.atEnd(i) || areas.isCrowded())
            return false;
        addUpTo(strand.fan);
    }
    return true;
}

Rgba colorOfFace(const FragmentStore& store, const Stack& stack, const Strands& all, Windings face)
{
    InsideFigures inside(face, all.rules);
    if (all.isNested) {
        // A copy, so that the other stays in a register.
        InsideFigures rest = inside;
        return store.colorOf(stack.rearmost, stack.backing, [&](std::uint32_t index, Rgba behind) {
            return over(store.fragments[index].colorWhere(rest.takeNext()), behind);
        });
    }
    Rgba color = stack.backing;
    for (const Fragment* figure : std::span(all.figures).first(all.figureCount))
        color = over(figure->colorWhere(inside.takeNext()), color);
    return color;
}

} // namespace

[[gnu::flatten]] std::optional<Rgba> meanByFaces(const FragmentStore& store, const Stack& stack,
                                                 const WorkingSpace& space)
{
    Strands strands;
    FaceAreas areas;
    if (!strands.gather(store, stack) || !measureFaces(strands, areas))
        return std::nullopt;

    LightSum sum(space);
    bool sound = true;
    areas.forEach([&](Windings face, float area) {
        sound &= area > -crackArea && face.isInRange();
        sum.addUnlessCrack(colorOfFace(store, stack, strands, face), area);
    });
    return sound ? std::optional(sum.mean()) : std::nullopt;
}

} // namespace spandrel::raster::visibility
