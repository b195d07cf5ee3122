#include "core/fill/live/ballot.h"

namespace spandrel::fill::live {
namespace {

/// Lengths of edge, by what their probes say.
struct Tally {
    /// Coloured, and where it was.
    double stayed = 0;
    /// Coloured, and brought by an object that moved.
    double brought = 0;
    /// From the far side of an object that moved.
    double opposed = 0;
    /// From either side of an object that changed, whether it moved there or not.
    double nearSide = 0;
    double farSide = 0;

    void add(const Probe& probe, const map::Precision& precision)
    {
        if (probe.changedOwner != 0)
            (probe.isColoured ? nearSide : farSide) += probe.weight;
        if (distance(probe.before, probe.after) > precision.flatness)
            (probe.isColoured ? brought : opposed) += probe.weight;
        else if (probe.isColoured)
            stayed += probe.weight;
    }

    /// Colour that is left here was swept over by a line.
    bool isBeyondLine() const { return opposed > 2 * brought && 50 * opposed > stayed; }

    /// A few probes stray at corners and at closed gaps.
    bool claims(const map::Region& region, double strays) const
    {
        double perimeter = 0;
        for (const Ring& ring : region.outline)
            perimeter += signedArea(ring) > 0 ? map::perimeterOf(ring) : 0;
        return !isBeyondLine() && (stayed > std::min(strays, perimeter / 4) || 2 * (stayed + brought) > perimeter);
    }
};

/// Faces that the same paints show in, and the probes that fell on them.
struct Precinct {
    map::Faces faces;
    std::vector<const Probe*> probes = {};
};

std::vector<Precinct> precinctsOf(const map::PlanarMap& map, std::span<const Probe> probes, map::Crossing crossing,
                                  const shape::CoverTest& isInk, const std::atomic<bool>* cancelled)
{
    static constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();
    std::vector<Precinct> precincts;
    std::unordered_map<const map::Face*, std::size_t> indexes;
    for (const bool coloured : {true, false}) {
        for (const Probe& probe : probes) {
            if (probe.isColoured != coloured || !map.limit().contains(probe.after))
                continue;
            const map::Face& face = map.faceAt(probe.after);
            if (coloured && indexes.try_emplace(&face, nowhere).second && !map::PlanarMap::isOffLimits(face) &&
                !map::isSliver(face, map.precision()) &&
                std::ranges::none_of(face.stack, [&](const map::PaintedArea* paint) { return isInk(*paint); })) {
                const auto alike = [&](const map::Face& other) { return std::ranges::equal(other.stack, face.stack); };
                precincts.push_back({flood(map, face, alike, crossing, cancelled)});
                for (const map::Face* member : precincts.back().faces)
                    indexes[member] = precincts.size() - 1;
            }
            if (const auto found = indexes.find(&face); found != indexes.end() && found->second != nowhere)
                precincts[found->second].probes.push_back(&probe);
        }
    }
    return precincts;
}

} // namespace

Claim claimedRegions(const map::PlanarMap& map, std::span<const Probe> probes, const BucketOptions& options,
                     const shape::CoverTest& isInk, const std::atomic<bool>* cancelled)
{
    const map::Precision& precision = map.precision();
    const double strays = 4 * precision.pixel + 2 * options.gap;
    Claim claim;
    for (Precinct& precinct : precinctsOf(map, probes, map::crossingFor(options, precision), isInk, cancelled)) {
        Tally whole;
        for (const Probe* probe : precinct.probes)
            whole.add(*probe, precision);
        // Most often this spares working out the regions on the far side of a line.
        if (whole.brought == 0 && whole.isBeyondLine() && options.gap == 0)
            continue;
        const auto space = std::make_shared<const map::Space>(map, std::move(precinct.faces), options, cancelled);
        std::unordered_map<const map::Region*, Tally> tallies;
        for (const Probe* probe : precinct.probes)
            tallies[space->regionAt(probe->after)].add(*probe, precision);
        for (const map::Region& region : space->regions()) {
            const Tally& tally = tallies[&region];
            if (!tally.claims(region, strays))
                continue;
            claim.regions.push_back({space, &region});
            claim.passesLine = claim.passesLine || 3 * tally.farSide > tally.nearSide + strays;
        }
    }
    return claim;
}

} // namespace spandrel::fill::live
