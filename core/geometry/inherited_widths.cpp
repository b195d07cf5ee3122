#include "core/geometry/inherited_widths.h"

#include "core/geometry/arc_lengths.h"

namespace spandrel::inline geometry {
namespace {

struct Whereabouts {
    std::size_t subpath = 0;
    double along = 0;
};

/// Where the subpaths pass a point in a direction.
Whereabouts whereabouts(const std::vector<Subpath>& subpaths, Point point, Point heading)
{
    constexpr double rounding = 1e-4;
    double least = std::numeric_limits<double>::infinity();
    Whereabouts best;
    Subpath before;
    for (std::size_t i = 0; i < subpaths.size(); ++i) {
        const std::vector<Segment>& segments = subpaths[i].segments;
        for (auto segment = segments.begin(); segment != segments.end(); ++segment) {
            const Cubic& curve = segment->curve;
            if (!curve.controlBounds().grown(rounding).contains(point))
                continue;
            const double t = curve.nearest(point);
            const double miss =
                distance(curve.at(t), point) + rounding * distance(normalized(curve.velocity(t)), heading);
            if (miss < least) {
                least = miss;
                before.segments.assign(segments.begin(), segment);
                best = {i, lengthOf(before) + ArcLengths(*segment).distanceAt(t)};
            }
        }
    }
    return best;
}

WidthProfile profileOfPart(const std::vector<Subpath>& whole, const Pen& pen, const Subpath& part)
{
    if (const auto same = std::ranges::find(whole, part); same != whole.end())
        return pen.profileOf(static_cast<std::size_t>(same - whole.begin()));
    if (part.segments.empty())
        return {};
    // A part's ends may lie on crossings of the line with itself, so it is found by a point farther in.
    const Segment& first = part.segments.front();
    const Whereabouts found = whereabouts(whole, first.curve.at(0.5), normalized(first.curve.velocity(0.5)));
    const WidthProfile& profile = pen.profileOf(found.subpath);
    const double total = lengthOf(whole[found.subpath]);
    if (!(total > 0))
        return profile;
    const double from = std::clamp((found.along - ArcLengths(first).distanceAt(0.5)) / total, 0.0, 1.0);
    const double to = from + lengthOf(part) / total;
    if (!whole[found.subpath].closed || to < 1.0001)
        return partOf(profile, from, std::min(to, 1.0));
    return joinedProfile(std::array{ProfiledLength{partOf(profile, from, 1), 1 - from},
                                    ProfiledLength{partOf(profile, 0, to - 1), to - 1}});
}

} // namespace

Pen penForParts(const Path& path, const Pen& pen, const Path& parts)
{
    Pen result = pen;
    if (pen.profiles.empty() || path.isEmpty())
        return result;
    const std::vector<Subpath> whole = path.subpaths();
    result.profiles.clear();
    for (const Subpath& part : parts.subpaths())
        result.profiles.push_back(profileOfPart(whole, pen, part));
    return result;
}

} // namespace spandrel::inline geometry
