#include "core/trace/chains.h"

#include <map>

namespace spandrel::trace {
namespace {

Point endOf(const Subpath& subpath)
{
    return subpath.segments.empty() ? subpath.start : subpath.segments.back().curve.p3;
}

} // namespace

Subpath reversed(const Subpath& subpath)
{
    Subpath result{endOf(subpath), {}, subpath.closed};
    result.segments.assign(subpath.segments.rbegin(), subpath.segments.rend());
    for (Segment& segment : result.segments)
        segment.curve = segment.curve.reversed();
    return result;
}

Path chained(std::span<const Subpath> pieces)
{
    const auto keyOf = [](Point p) { return std::pair(p.y, p.x); };
    std::multimap<std::pair<double, double>, const Subpath*> waiting;
    for (const Subpath& piece : pieces)
        waiting.emplace(keyOf(piece.start), &piece);
    std::vector<Subpath> chains;
    while (!waiting.empty()) {
        Subpath& chain = chains.emplace_back(Subpath{waiting.begin()->second->start, {}, false});
        for (auto next = waiting.begin(); next != waiting.end() && !chain.closed;) {
            const Subpath& piece = *waiting.extract(next).mapped();
            chain.segments.insert(chain.segments.end(), piece.segments.begin(), piece.segments.end());
            chain.closed = endOf(chain) == chain.start;
            next = waiting.find(keyOf(endOf(chain)));
        }
    }
    return Path::fromSubpaths(chains);
}

} // namespace spandrel::trace
