#include "core/clip/spikes.h"

namespace spandrel::clip {
namespace {

bool isSpike(Point before, Point tip, Point after)
{
    const double along = dot(tip - before, after - tip);
    return along <= 0 && std::abs(cross(tip - before, after - tip)) <= -1e-14 * along;
}

} // namespace

Ring withoutSpikes(std::span<const Point> ring)
{
    Ring kept;
    kept.reserve(ring.size());
    for (const Point corner : ring) {
        while (kept.size() >= 2 && isSpike(kept[kept.size() - 2], kept.back(), corner))
            kept.pop_back();
        kept.push_back(corner);
    }
    // The same where the end meets the start.
    std::span<const Point> rest = kept;
    while (rest.size() >= 3) {
        if (isSpike(rest[rest.size() - 2], rest.back(), rest[0]))
            rest = rest.first(rest.size() - 1);
        else if (isSpike(rest.back(), rest[0], rest[1]))
            rest = rest.subspan(1);
        else
            return {rest.begin(), rest.end()};
    }
    return {};
}

} // namespace spandrel::clip
