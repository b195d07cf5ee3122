#include "core/fill/shape/flatting.h"

#include "core/color/bitmap.h"
#include "core/fill/map/parallel.h"
#include "core/fill/shape/many_regions.h"

#include <QColor>
#include <set>

namespace spandrel::fill::shape {
namespace {

/// Each is far round the colour wheel from the last, and light enough for ink to stand out on.
Color flatColor(std::size_t index)
{
    static constexpr double goldenShare = 0.381966;
    const auto hue = static_cast<float>(std::fmod(static_cast<double>(index) * goldenShare, 1.0));
    const QRgb rgb = QColor::fromHsvF(hue, index % 2 == 0 ? 0.55F : 0.35F, index % 3 == 0 ? 0.85F : 0.97F).rgb();
    return colorOfArgb(rgb);
}

/// For each region, itself or the one that it joins.
std::vector<std::size_t> hostsOf(std::span<const map::RegionRef> regions, const Neighbours& neighbours, double speck)
{
    std::vector<bool> isSpeck;
    for (const map::RegionRef& region : regions)
        isSpeck.push_back(region->area < speck);
    std::vector<std::size_t> hosts;
    for (std::size_t i = 0; i < regions.size(); ++i) {
        hosts.push_back(i);
        double longest = 0;
        for (const auto& [other, border] : neighbours[i]) {
            if (isSpeck[i] && !isSpeck[other] && border > longest) {
                longest = border;
                hosts.back() = other;
            }
        }
    }
    return hosts;
}

/// Goes round a dozen colours, skipping those of neighbours, and takes more only if it has to.
std::vector<std::size_t> colorIndexesOf(std::span<const std::size_t> hosts, const Neighbours& neighbours)
{
    static constexpr std::size_t usualColors = 12;
    std::vector<std::set<std::size_t>> adjacent(hosts.size());
    for (std::size_t i = 0; i < hosts.size(); ++i)
        for (const auto& [other, border] : neighbours[i])
            adjacent[hosts[i]].insert(hosts[other]);
    std::vector<std::size_t> colors(hosts.size());
    for (std::size_t i = 0, turn = 0; i < hosts.size(); ++i) {
        if (hosts[i] != i)
            continue;
        std::set<std::size_t> taken;
        for (const std::size_t other : adjacent[i])
            if (other < i)
                taken.insert(colors[other]);
        for (std::size_t tries = 0; tries == 0 || taken.contains(colors[i]); ++tries)
            colors[i] = tries < usualColors ? turn++ % usualColors : tries;
    }
    return colors;
}

} // namespace

std::vector<FillPlan> planFlats(const RegionPlanner& planner, std::span<const map::RegionRef> regions)
{
    const std::atomic<bool>* cancelled = planner.request().cancelled;
    const Neighbours neighbours = neighboursOf(planner.map(), regions, cancelled);
    const std::vector<std::size_t> hosts = hostsOf(regions, neighbours, planner.map().precision().speck);
    const std::vector<std::size_t> colors = colorIndexesOf(hosts, neighbours);

    std::vector<FillPlan> plans(regions.size());
    map::forEachInParallel(regions.size(), [&](std::size_t i) {
        stopIfCancelled(cancelled);
        plans[i] = planner.planFor(regions[i], map::innerPoint(regions[i]->outline));
        plans[i].flat = flatColor(colors[hosts[i]]);
    });

    // A speck that cannot be a part of its host's shape still gets its colour.
    std::vector<std::vector<map::RegionRef>> parts(regions.size());
    for (std::size_t i = 0; i < regions.size(); ++i) {
        const FillPlan& host = plans[hosts[i]];
        const bool joins = host.recoloured == 0 && plans[i].recoloured == 0 &&
                           plans[i].placement.level <= host.placement.level && plans[i].layer == host.layer;
        parts[joins ? hosts[i] : i].push_back(regions[i]);
    }
    std::vector<FillPlan> joined;
    for (std::size_t i = 0; i < regions.size(); ++i) {
        if (parts[i].size() > 1)
            planner.setRegions(plans[i], parts[i]);
        if (!parts[i].empty())
            joined.push_back(std::move(plans[i]));
    }
    return joined;
}

} // namespace spandrel::fill::shape
