#include "core/fill/live/ballot.h"

namespace spandrel::fill::live {
namespace {

/// A probe, at the place where it was or at the one that it was brought to.
struct Vote {
    const Probe* probe = nullptr;
    bool isBrought = false;

    Point at() const { return isBrought ? probe->after : probe->before; }
};

/// The votes in one place, as lengths of edge.
struct Tally {
    /// Colour that was here, and that no line has swept over. Counting stops once there is enough.
    double kept = 0;
    /// From the fill's side of the objects that changed, and from their other side.
    double brought = 0;
    double opposed = 0;
    /// Colour that was here beside the objects that did not.
    double beside = 0;
    Point example = {};

    void add(const Vote& vote, const Boundary& boundary, double enough)
    {
        const Probe& probe = *vote.probe;
        if (vote.isBrought)
            (probe.isColoured ? brought : opposed) += probe.weight;
        else if (kept <= enough && !boundary.isSwept(probe.before))
            kept += probe.weight;
        beside += probe.isOnChanged ? 0 : probe.weight;
        example = vote.at();
    }

    /// A few probes stray at corners and at closed gaps.
    bool claims(const map::Region& region, double strays) const
    {
        double perimeter = 0;
        for (const Ring& ring : region.outline)
            perimeter += signedArea(ring) > 0 ? map::perimeterOf(ring) : 0;
        return kept > std::min(strays, perimeter / 4) || (brought > 2 * opposed && 2 * (brought + beside) > perimeter);
    }
};

/// Connected faces that the same paints show in, and the votes that fell on them.
struct Precinct {
    map::Faces faces;
    std::vector<Vote> votes = {};
};

std::vector<Precinct> precinctsOf(const map::PlanarMap& map, const Boundary& boundary, std::span<const Probe> probes,
                                  map::Crossing crossing, const shape::CoverTest& isInk,
                                  const std::atomic<bool>* cancelled)
{
    const auto isRoom = [&](const map::Face& face) {
        return !map::PlanarMap::isOffLimits(face) && !map::isSliver(face, map.precision()) &&
               std::ranges::none_of(face.stack, [&](const map::PaintedArea* paint) { return isInk(*paint); });
    };
    std::vector<Precinct> precincts;
    std::unordered_map<const map::Face*, std::size_t> indexes;
    const auto cast = [&](const Vote& vote) {
        if (!map.limit().contains(vote.at()))
            return;
        const map::Face& face = map.faceAt(vote.at());
        auto found = indexes.find(&face);
        if (found == indexes.end() && vote.probe->isColoured && isRoom(face) &&
            (vote.isBrought || !boundary.isSwept(vote.at()))) {
            const auto alike = [&](const map::Face& other) { return std::ranges::equal(other.stack, face.stack); };
            precincts.push_back({flood(map, face, alike, crossing, cancelled)});
            for (const map::Face* member : precincts.back().faces)
                indexes[member] = precincts.size() - 1;
            found = indexes.find(&face);
        }
        if (found != indexes.end())
            precincts[found->second].votes.push_back(vote);
    };
    for (const Probe& probe : probes) {
        if (probe.isColoured)
            cast({&probe, false});
        if (probe.isColoured && probe.isOnChanged)
            cast({&probe, true});
    }
    // These start no precinct, so they come last.
    for (const Probe& probe : probes)
        if (!probe.isColoured)
            cast({&probe, true});
    return precincts;
}

} // namespace

Claim claimedRegions(const map::PlanarMap& map, const Boundary& boundary, std::span<const Probe> probes,
                     const BucketOptions& options, const shape::CoverTest& isInk, const std::atomic<bool>* cancelled)
{
    const map::Precision& precision = map.precision();
    const double strays = 2 * precision.pixel + 2 * options.gap;
    Claim claim;
    double allBrought = 0;
    double brought = 0;
    double opposed = 0;
    for (Precinct& precinct :
         precinctsOf(map, boundary, probes, map::crossingFor(options, precision), isInk, cancelled)) {
        Tally whole;
        for (const Vote& vote : precinct.votes)
            whole.add(vote, boundary, 0);
        allBrought += whole.brought;
        // Most often this spares working out the regions on the far side of a line.
        if (whole.kept == 0 && whole.brought <= (options.gap > 0 ? 0 : whole.opposed))
            continue;
        const auto space = std::make_shared<const map::Space>(map, std::move(precinct.faces), options, cancelled);
        std::unordered_map<const map::Region*, Tally> tallies;
        for (const Vote& vote : precinct.votes)
            tallies[space->regionAt(vote.at())].add(vote, boundary, strays);
        for (const map::Region& region : space->regions()) {
            const Tally& tally = tallies[&region];
            if (!tally.claims(region, strays))
                continue;
            claim.regions.push_back({space, &region});
            claim.points.push_back(tally.example);
            brought += tally.brought;
            opposed += tally.opposed;
        }
    }
    claim.keepsToLines = 3 * opposed <= brought + strays && 5 * brought >= allBrought;
    return claim;
}

} // namespace spandrel::fill::live
