#include "core/raster/visibility/strands.h"

#include "core/raster/lanes.h"

namespace spandrel::raster::visibility {
namespace {

/// For each index of a point, in a direction that lines between round coordinates miss. The largest nudge is less than
/// one step of fixed point, and the smallest well above a float's rounding.
constexpr FourFloats nudge{9.3e-7F, 6.1e-7F, 9.3e-7F, 6.1e-7F};

bool isOnBorder(coverage::FixedPoint p)
{
    return (p.x & (coverage::subpixels - 1)) * (p.y & (coverage::subpixels - 1)) == 0;
}

class StrandGatherer {
public:
    StrandGatherer(const FragmentStore& store, Pixel pixel, Strands& out)
        : m_store(store),
          m_centre(FourInts{pixel.x, pixel.y, pixel.x, pixel.y} * coverage::subpixels + coverage::subpixels / 2),
          m_out(out)
    {
    }

    bool addStack(std::uint32_t rearmost)
    {
        for (std::uint32_t i = rearmost; i != 0; i = m_store.fragments[i].front) {
            const Fragment& fragment = m_store.fragments[i];
            if (!(fragment.isFigure() ? addFigure(fragment) : addNested(fragment)))
                return false;
        }
        return true;
    }

private:
    using Points = std::span<const coverage::FixedPoint>;

    [[gnu::noinline]] bool addNested(const Fragment& fragment)
    {
        m_out.isNested = true;
        return addStack(fragment.link);
    }

    bool addFigure(const Fragment& figure)
    {
        if (m_out.figureCount == Windings::mostFigures)
            return false;
        const Windings unit = Windings::unit(m_out.figureCount);
        m_out.figures[m_out.figureCount++] = &figure;
        m_out.rules.add(unit, figure.rule);

        float fans = 0;
        int unjoined = 0;
        for (std::uint32_t chain = figure.link; chain != 0; chain = m_store.chains[chain].next) {
            const Points points = m_store.pointsOf(chain);
            coverage::FixedPoint entry = points.front();
            coverage::FixedPoint exit = points.back();
            std::array<Points, 2> bends{points.subspan(1, points.size() - 2)};
            if (!isOnBorder(entry)) {
                if (entry != exit) {
                    ++unjoined;
                    continue;
                }
                // A ring that never leaves the pixel is tied to the border by an edge there and back.
                entry.x = exit.x = entry.x & -coverage::subpixels;
                bends[0] = points;
            } else if (!isOnBorder(exit)) {
                const Points sequel = sequelOf(chain);
                if (sequel.empty() || !isOnBorder(sequel.back()))
                    return false;
                exit = sequel.back();
                bends[1] = sequel.first(sequel.size() - 1);
                --unjoined;
            }
            if (m_out.pointCount + bends[0].size() + bends[1].size() + 2 > Strands::mostPoints)
                return false;
            fans += addStrand(entry, bends, exit, unit);
        }
        // The edges fix the winding up to a whole number, and the known mean fixes that.
        const float atCorner = figure.amount + fans / 2;
        if (unjoined != 0 || !(std::abs(atCorner) < 4))
            return false;
        // Truncating a positive number rounds it down.
        m_out.atCorner = m_out.atCorner + (static_cast<int>(atCorner + 8.5F) - 8) * unit;
        return true;
    }

    /// A ring that starts inside the pixel ends there too, and its first chain is further down the list.
    Points sequelOf(std::uint32_t chain) const
    {
        const coverage::FixedPoint end = m_store.pointsOf(chain).back();
        while ((chain = m_store.chains[chain].next) != 0)
            if (m_store.pointsOf(chain).front() == end && m_store.pointsOf(chain).back() != end)
                return m_store.pointsOf(chain);
        return {};
    }

    /// Returns its fan.
    float addStrand(coverage::FixedPoint entry, const std::array<Points, 2>& bends, coverage::FixedPoint exit,
                    Windings unit)
    {
        const FourInts fixed{entry.x, entry.y, exit.x, exit.y};
        const FourInts isFree = (fixed & (coverage::subpixels - 1)) != 0;
        // Ends move only along their side, which for a corner is the level one.
        const FourInts moves = isFree | (~__builtin_shufflevector(isFree, isFree, 1, 1, 3, 3) & FourInts{-1, 0, -1, 0});
        const std::size_t first = m_out.pointCount;
        const FourFloats ends = nudged(fixed, moves & (FourInts{1, 1, 2, 2} + static_cast<int>(first)));
        const FourFloats swapped{ends[1], ends[0], ends[3], ends[2]};
        const FourFloats aroundBorder = ends >= swapped ? 1 + (ends + swapped) : 3 - (ends + swapped);
        put(first, ends[0], ends[1], unit);
        m_out.fans[first] = aroundBorder[0] / 2;

        std::size_t last = first;
        if (bends[0].size() + bends[1].size() != 0) {
            coverage::FixedPoint before = entry;
            for (const Points run : bends)
                for (const coverage::FixedPoint p : run)
                    if (p != std::exchange(before, p))
                        addBend(++last, p, unit);
            if (before == exit && last != first)
                --last;
        }
        // What only runs along one side cuts nothing off.
        if (last == first && ((entry.x == exit.x && isFree[0] == 0) || (entry.y == exit.y && isFree[1] == 0)))
            return 0;
        const float fan = m_out.fanTo(last, ends[2], ends[3]) - aroundBorder[2] / 2;
        put(++last, ends[2], ends[3], unit);
        m_out.pointCount = last + 1;
        m_out.edges |= (std::uint64_t{1} << last) - (std::uint64_t{1} << first);

        const FourInts sums = __builtin_convertvector((ends + swapped) * 0x1p23F, FourInts) * 64;
        const FourInts places = ends >= swapped ? sums : (1 << 30) - sums;
        const auto end = 2 * m_out.count;
        m_out.endPlaces[end] = places[0] + static_cast<int>(end);
        m_out.endPlaces[end + 1] = places[2] + static_cast<int>(end + 1);
        m_out.strands[m_out.count++] = {first, last, fan};
        return fan;
    }

    void addBend(std::size_t index, coverage::FixedPoint p, Windings unit)
    {
        const FourFloats at = nudged(FourInts{p.x, p.y, p.x, p.y}, FourInts{} + static_cast<int>(index + 1));
        put(index, at[0], at[1], unit);
        m_out.fans[index] = m_out.fanTo(index - 1, at[0], at[1]);
    }

    void put(std::size_t index, float x, float y, Windings unit)
    {
        m_out.xs[index] = x;
        m_out.ys[index] = y;
        m_out.units[index] = unit;
    }

    FourFloats nudged(FourInts fixed, FourInts amounts) const
    {
        const FourFloats at = __builtin_convertvector(fixed - m_centre, FourFloats) / coverage::subpixels;
        return at + (at < 0 ? nudge : -nudge) * __builtin_convertvector(amounts, FourFloats);
    }

    const FragmentStore& m_store;
    FourInts m_centre;
    Strands& m_out;
};

} // namespace

[[gnu::flatten]] bool Strands::gather(const FragmentStore& store, const Stack& stack)
{
    if (!StrandGatherer(store, stack.pixel, *this).addStack(stack.rearmost))
        return false;
    std::fill_n(&xs[pointCount], 4, 0.0F);
    std::fill_n(&ys[pointCount], 4, 0.0F);
    std::fill_n(&endPlaces[2 * count], 4, 0);
    return true;
}

} // namespace spandrel::raster::visibility
