#include "core/trace/skeleton.h"

#include "core/trace/limits.h"

#include <bit>

namespace spandrel::trace {
namespace {

/// A bit for each of the aroundSteps that leads on. A corner is not cut where the line also runs round it.
unsigned linksOf(const Labels& skeleton, Pixel p)
{
    const auto isSet = [&](std::size_t way) { return skeleton.valueOr(p + aroundSteps[way % 8], 0) != 0; };
    unsigned links = 0;
    for (std::size_t way = 0; way < 8; ++way) {
        if (isSet(way) && (way % 2 == 0 || (!isSet(way + 7) && !isSet(way + 1))))
            links |= 1U << way;
    }
    return links;
}

std::vector<Branch> allBranches(const Labels& skeleton)
{
    std::vector<Branch> branches;
    Labels walked(skeleton.width, skeleton.height);
    const auto walkFrom = [&](Pixel start, unsigned links) {
        for (unsigned open = links & ~unsigned{walked[start]}; open != 0; open = links & ~unsigned{walked[start]}) {
            Branch branch{{start}};
            Pixel p = start;
            unsigned here = 0;
            do {
                const auto way = static_cast<unsigned>(std::countr_zero(open));
                walked[p] |= static_cast<std::uint8_t>(1U << way);
                p = p + aroundSteps[way];
                walked[p] |= static_cast<std::uint8_t>(1U << (way + 4) % 8);
                branch.pixels.push_back(p);
                here = linksOf(skeleton, p);
                open = here & ~unsigned{walked[p]};
            } while (std::popcount(here) == 2 && open != 0);
            branch.isTip = {std::popcount(links) == 1, std::popcount(here) == 1};
            branch.closed = std::popcount(links) == 2;
            if (branch.closed)
                branch.pixels.pop_back();
            branches.push_back(std::move(branch));
        }
        if (links == 0)
            branches.push_back({{start}, {true, true}});
        if (branches.size() > 4 * mostOutlines)
            throw PastLimit(PastLimit::Kind::Outlines);
    };
    std::vector<Pixel> inner;
    skeleton.forEachPixel([&](Pixel p) {
        if (skeleton[p] == 0)
            return;
        if (const unsigned links = linksOf(skeleton, p); std::popcount(links) != 2)
            walkFrom(p, links);
        else if (walked[p] == 0)
            inner.push_back(p);
    });
    for (const Pixel p : inner) {
        if (walked[p] == 0)
            walkFrom(p, linksOf(skeleton, p));
    }
    return branches;
}

/// It is one if its ink hardly stands out from that at its fork.
bool isSpur(const Branch& branch, const Depths& depths)
{
    if (branch.isTip[0] == branch.isTip[1])
        return false;
    const double atTip = depths.at(branch.end(branch.isTip[0] ? 0 : 1));
    const double atFork = depths.at(branch.end(branch.isTip[0] ? 1 : 0));
    return branch.length() + atTip - atFork < 1.5 + 0.8 * atFork;
}

} // namespace

double Branch::length() const
{
    // Every third pixel, since a staircase is longer than its line.
    double total = 0;
    for (std::size_t i = 0; i + 1 < pixels.size(); i += 3)
        total += distance(centreOf(pixels[i]), centreOf(pixels[std::min(i + 3, pixels.size() - 1)]));
    return total;
}

std::vector<Branch> branchesOf(Labels skeleton, const Depths& depths)
{
    for (int round = 0;; ++round) {
        std::vector<Branch> branches = allBranches(skeleton);
        // A spur may be forked itself. More rounds would eat into the lines.
        if (round == 2 || std::ranges::none_of(branches, [&](const Branch& branch) { return isSpur(branch, depths); }))
            return branches;
        for (const Branch& branch : branches) {
            if (!isSpur(branch, depths))
                continue;
            for (const Pixel p : std::span(branch.pixels).subspan(branch.isTip[0] ? 0 : 1, branch.pixels.size() - 1))
                skeleton[p] = 0;
        }
        thin(skeleton);
    }
}

} // namespace spandrel::trace
