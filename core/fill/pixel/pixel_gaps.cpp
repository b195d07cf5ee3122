#include "core/fill/pixel/pixel_gaps.h"

#include <deque>

namespace spandrel::fill::pixel {
namespace {

std::array<Pixel, 4> besides(Pixel p) { return {{{p.x + 1, p.y}, {p.x - 1, p.y}, {p.x, p.y + 1}, {p.x, p.y - 1}}}; }

/// The centres of the squares of that side which lie in the region.
PixelMask squareCentres(const PixelMask& region, int side)
{
    PixelMask centres(region.width(), region.height());
    // For each column: how many rows in a row, down to `lastRow`, have had room for the square's width.
    std::vector<int> rows(static_cast<std::size_t>(region.width()));
    std::vector<int> lastRow(rows.size(), -2);
    for (const scan::Span& span : region.spans()) {
        for (int x = span.left; x + side <= span.right; ++x) {
            const auto column = static_cast<std::size_t>(x);
            rows[column] = std::exchange(lastRow[column], span.y) == span.y - 1 ? rows[column] + 1 : 1;
            if (rows[column] >= side)
                centres.insert({x + side / 2, span.y - side / 2});
        }
    }
    return centres;
}

/// Spreads from the queue through the region, nearest first. `enter(pixel, from)` returns false to stop.
template <typename Enter> void spread(std::deque<Pixel> queue, const PixelMask& region, PixelMask reached, Enter enter)
{
    for (; !queue.empty(); queue.pop_front()) {
        for (const Pixel next : besides(queue.front())) {
            if (!region.contains(next) || reached.contains(next))
                continue;
            reached.insert(next);
            queue.push_back(next);
            if (!enter(next, queue.front()))
                return;
        }
    }
}

} // namespace

PixelMask withGapsClosed(const PixelMask& region, const Seeding& seeding, int gap)
{
    const PixelMask centres = squareCentres(region, gap + 1);
    Seeding inRoom{.seed = seeding.seed, .cancelled = seeding.cancelled};
    if (!centres.contains(inRoom.seed))
        spread({seeding.seed}, region, PixelMask(region.width(), region.height()), [&](Pixel p, Pixel) {
            inRoom.seed = p;
            return !centres.contains(p);
        });
    if (!centres.contains(inRoom.seed))
        return region;

    PixelMask part = connectedPart(centres, inRoom);
    std::deque<Pixel> rim;
    const PixelMask deep = centres.shrunk();
    for (const scan::Span& span : centres.spans())
        for (Pixel p{span.left, span.y}; p.x < span.right; ++p.x)
            if (!deep.contains(p))
                rim.push_back(p);
    spread(std::move(rim), region, centres, [&](Pixel p, Pixel from) {
        if (part.contains(from))
            part.insert(p);
        return true;
    });
    part.insert(seeding.seed);
    return part;
}

} // namespace spandrel::fill::pixel
