#include "core/trace/areas.h"

namespace spandrel::trace {

void forEachArea(const Labels& labels, const std::function<void(std::span<const Run>)>& visit)
{
    Labels seen(labels.width, labels.height);
    std::vector<Run> runs;
    const auto addRunThrough = [&](Pixel p) {
        // The visitor may have given this label to an area that it has seen.
        const auto belongs = [&](int x) { return labels[{x, p.y}] == labels[p] && seen[{x, p.y}] == 0; };
        Run run{p.y, p.x, p.x + 1};
        while (run.left > 0 && belongs(run.left - 1))
            --run.left;
        while (run.right < labels.width && belongs(run.right))
            ++run.right;
        std::fill_n(&seen[{run.left, p.y}], run.right - run.left, 1);
        runs.push_back(run);
    };
    labels.forEachPixel([&](Pixel start) {
        if (seen[start] != 0)
            return;
        runs.clear();
        addRunThrough(start);
        for (std::size_t next = 0; next < runs.size();) {
            const Run run = runs[next++];
            for (const int y : {run.y - 1, run.y + 1}) {
                if (y < 0 || y >= labels.height)
                    continue;
                for (int x = std::max(run.left - 1, 0); x <= std::min(run.right, labels.width - 1); ++x) {
                    if (seen[{x, y}] == 0 && labels[{x, y}] == labels[start])
                        addRunThrough({x, y});
                }
            }
        }
        visit(runs);
    });
}

void absorbSpecks(Labels& labels, double speckArea, const Faintness& faintness)
{
    constexpr double largestFaintArea = 2000;
    std::vector<std::uint8_t> around;
    forEachArea(labels, [&](std::span<const Run> runs) {
        double area = 0;
        for (const Run& run : runs)
            area += run.right - run.left;
        if (area >= std::max(speckArea, largestFaintArea))
            return;
        const std::uint8_t own = labels[{runs[0].left, runs[0].y}];
        around.clear();
        for (const Run& run : runs) {
            for (Pixel p{run.left, run.y}; p.x < run.right; ++p.x) {
                for (const Pixel step : sideSteps)
                    around.push_back(labels.valueOr(p + step, own));
            }
        }
        std::erase(around, own);
        std::array<double, 256> contact{};
        std::uint8_t most = own;
        for (const std::uint8_t label : around) {
            contact[label] += faintness(own, label);
            if (contact[label] > contact[most])
                most = label;
        }
        const double allowance = faintness(own, most);
        const bool isFringe = speckArea > 0 && allowance > 4 && area < static_cast<double>(around.size());
        if (area >= speckArea * allowance && !isFringe)
            return;
        for (const Run& run : runs)
            std::fill_n(&labels[{run.left, run.y}], run.right - run.left, most);
    });
}

} // namespace spandrel::trace
