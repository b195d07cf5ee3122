#include "core/trace/ink_rings.h"

#include "core/geometry/inside.h"
#include "core/trace/grid.h"

namespace spandrel::trace {
namespace {

/// Marching squares, which walks along each outline with the ink on its right.
class RingWalker {
public:
    RingWalker(const InkMap& ink, double level)
        : m_ink(ink), m_level(std::clamp(static_cast<int>(level * 255), 0, 254)), m_walked(ink.cover.size())
    {
    }

    std::vector<Ring> rings(double speckArea)
    {
        std::vector<Ring> found;
        Ring ring;
        for (int y = 0; y < m_ink.height; ++y) {
            stopIfCancelled();
            const std::uint8_t* row = m_ink.cover.data() + m_ink.indexOf(0, y);
            for (int x = 0; x < m_ink.width; ++x) {
                if (row[x] <= m_level || (x > 0 && row[x - 1] > m_level) || m_walked[m_ink.indexOf(x, y)])
                    continue;
                walk({{x, y + 1}, up}, ring);
                if (std::abs(signedArea(ring)) >= speckArea)
                    found.push_back(ring);
            }
        }
        return found;
    }

private:
    static constexpr std::size_t up = 3;

    int cover(Pixel p) const { return m_ink.at(p.x, p.y); }
    bool isInk(Pixel p) const { return cover(p) > m_level; }
    bool isOnBorder(Crack crack) const
    {
        const Pixel p = crack.left();
        return p.x < 0 || p.y < 0 || p.x >= m_ink.width || p.y >= m_ink.height;
    }

    Point crossing(Crack crack) const
    {
        const int inside = cover(crack.right());
        const double share = isOnBorder(crack) ? 0.5 : (inside - m_level - 0.5) / (inside - cover(crack.left()));
        return lerp(centreOf(crack.right()), centreOf(crack.left()), share);
    }

    Crack next(Crack crack) const
    {
        const Crack ahead = crack.turned(0);
        if (!isInk(ahead.left()))
            return isInk(ahead.right()) ? ahead : crack.turned(1);
        if (isInk(ahead.right()))
            return crack.turned(3);
        // Ink that touches only at a corner is joined if the cover there is high enough.
        const int sum = cover(ahead.left()) + cover(ahead.right()) + cover(crack.left()) + cover(crack.right());
        return crack.turned(sum > 4 * m_level ? 3 : 1);
    }

    void walk(Crack start, Ring& ring)
    {
        ring.clear();
        Crack crack = start;
        do {
            if (crack.heading == up)
                m_walked[m_ink.indexOf(crack.right().x, crack.right().y)] = true;
            ring.push_back(crossing(crack));
            const Crack following = next(crack);
            // Ink that runs off the image reaches its border, and its corners.
            if (following.heading != crack.heading && isOnBorder(crack) && isOnBorder(following))
                ring.push_back(following.start());
            crack = following;
        } while (crack != start);
    }

    const InkMap& m_ink;
    int m_level;
    /// Whether the left side of each pixel is in a ring yet.
    std::vector<bool> m_walked;
};

} // namespace

std::vector<Ring> ringsOf(const InkMap& ink, double speckArea, double level)
{
    return RingWalker(ink, level).rings(speckArea);
}

} // namespace spandrel::trace
