#include "core/trace/centre_lines.h"

#include "core/trace/crossings.h"

#include <numeric>

namespace spandrel::trace {
namespace {

/// Takes the solid areas out of the mask, and returns their outlines.
Path takeSolids(Labels& mask, const Depths& depths, const SharpInk& sharp, double speckArea)
{
    const double deepestLine = 3 * depths.typicalRadius() + 3;
    Labels shallow(mask.width, mask.height);
    mask.forEachPixel([&](Pixel p) { shallow[p] = depths.at(p) <= deepestLine ? 1 : 0; });
    if (std::ranges::count(shallow.values, 0) == 0)
        return {};
    // The cores are grown back far enough to take in square corners, and a little over the lines that leave them.
    const Depths fromCore(shallow, true);
    const double reach = 1.5 * deepestLine + 1;
    SharpInk solids = sharp;
    mask.forEachPixel([&](Pixel p) {
        if (fromCore.at(p) <= reach)
            mask[p] = 0;
        else if (fromCore.at(p) > reach + 1.5)
            solids.ink.cover[mask.indexOf(p)] = 64;
    });
    absorbSpecks(mask, speckArea);
    return outlinesOf(solids, std::max(speckArea, deepestLine), [](double) {});
}

Pen penOf(const Strand& line, double tolerance)
{
    // Each width is the median of those near it, which passes over what a corner or a crossing adds.
    const std::size_t count = line.widths.size();
    WidthProfile samples(count);
    std::vector<double> near;
    for (std::size_t i = 0; i < count; ++i) {
        const auto arm = std::min({i + 1, count - i, 3 + static_cast<std::size_t>(std::min(line.widths[i], 12.0))});
        near.assign(line.widths.begin() + static_cast<std::ptrdiff_t>(i - std::min(i, arm)),
                    line.widths.begin() + static_cast<std::ptrdiff_t>(std::min(i + arm + 1, count)));
        std::ranges::nth_element(near, near.begin() + std::ssize(near) / 2);
        samples[i] = {i == 0 ? 0 : samples[i - 1].at + distance(line.points[i - 1], line.points[i]),
                      near[near.size() / 2]};
    }
    const auto [least, most] = std::ranges::minmax(samples, {}, &WidthStop::factor);
    const double total = samples.back().at + (line.closed ? distance(line.points.back(), line.points.front()) : 0);
    const double unseen = std::max(1.5 * tolerance, 0.04 * most.factor);
    Pen pen{.width = most.factor, .cap = LineCap::Round, .join = LineJoin::Round};
    if (most.factor - least.factor <= 2 * unseen || total <= most.factor) {
        std::ranges::sort(samples, {}, &WidthStop::factor);
        pen.width = samples[count / 2].factor;
        return pen;
    }
    if (line.closed)
        samples.push_back({total, samples.front().factor});
    for (WidthStop& sample : samples)
        sample = {sample.at / total, sample.factor / pen.width};
    pen.profiles = {fitProfile(samples, unseen / pen.width)};
    return pen;
}

CentreLine fitted(const Strand& line, const Accuracy& ofEdges)
{
    const Pen pen = penOf(line, ofEdges.tolerance);
    // A broad line hides small wobbles, and rounds its corners more.
    const Accuracy accuracy{std::max(1.8 * ofEdges.tolerance, 0.03 * pen.width),
                            std::max(1.6 * ofEdges.rounding, 0.5 * pen.width)};
    // The fit of a ring starts where it likes, so one whose width varies is fitted as an open line.
    const bool asRing = line.closed && !isVaried(pen);
    Ring points = line.points;
    if (line.closed && !asRing)
        points.push_back(points.front());
    Subpath subpath = fitEdge(points, asRing, accuracy);
    subpath.closed = line.closed;
    if (subpath.segments.empty())
        subpath.segments.push_back(Segment::line(subpath.start, subpath.start));
    return {Path::fromSubpaths({&subpath, 1}), pen};
}

} // namespace

CentreLines centreLinesOf(const SharpInk& sharp, double speckArea, const Progress& progress)
{
    Labels mask(sharp.ink.width, sharp.ink.height);
    std::ranges::transform(sharp.ink.cover, mask.values.begin(), [](int cover) { return cover > 127; });
    absorbSpecks(mask, speckArea + 1);
    progress(0.1);
    const Depths depths(mask);
    CentreLines result{{}, takeSolids(mask, depths, sharp, speckArea)};
    progress(0.3);
    thin(mask);
    progress(0.45);
    const std::vector<Strand> lines = linesThrough(branchesOf(std::move(mask), depths), sharp.ink, depths);
    if (lines.size() > mostOutlines)
        throw PastLimit(PastLimit::Kind::Outlines);
    Raggedness raggedness;
    for (const Strand& line : lines)
        raggedness.add(line.points, sharp.accuracy);
    const Accuracy accuracy = raggedness.allowedFor(sharp.accuracy);
    for (const Strand& line : lines) {
        result.lines.push_back(fitted(line, accuracy));
        progress(0.7 + 0.3 * static_cast<double>(result.lines.size()) / static_cast<double>(lines.size()));
    }
    return result;
}

} // namespace spandrel::trace
