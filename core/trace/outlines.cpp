#include "core/trace/outlines.h"

#include "core/trace/ink_rings.h"

namespace spandrel::trace {

Path outlinesOf(const SharpInk& sharp, double speckArea, const Progress& progress)
{
    const std::vector<Ring> rings = ringsOf(sharp.ink, speckArea);
    if (rings.size() > mostOutlines)
        throw PastLimit(PastLimit::Kind::Outlines);
    Raggedness raggedness;
    for (const Ring& ring : rings)
        raggedness.add(ring, sharp.accuracy);
    const Accuracy accuracy = raggedness.allowedFor(sharp.accuracy);
    std::vector<Subpath> subpaths;
    for (const Ring& ring : rings) {
        subpaths.push_back(fitEdge(ring, true, accuracy));
        progress(static_cast<double>(subpaths.size()) / static_cast<double>(rings.size()));
    }
    return Path::fromSubpaths(subpaths);
}

} // namespace spandrel::trace
