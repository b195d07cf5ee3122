#include "core/fill/pixel/seed_fill.h"
#include "core/geometry/step_observer.h"

namespace spandrel::fill::pixel {
namespace {

std::span<const Pixel> neighbourSteps(const Seeding& seeding)
{
    static constexpr std::array<Pixel, 8> steps{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
    return std::span(steps).first(seeding.crossesCorners ? 8 : 4);
}

bool isStopped(const Seeding& seeding) { return seeding.cancelled != nullptr && *seeding.cancelled; }

Step neighbourStep(const char* description, Pixel pixel, const std::vector<Pixel>& stack, bool sets)
{
    StepTable top{{"x", "y"}};
    for (auto p = stack.rbegin(); p != stack.rend() && top.rows.size() < StepTable::mostRows; ++p)
        top.rows.push_back({static_cast<double>(p->x), static_cast<double>(p->y)});
    Step step{description, {{"pixel", pixel}, {"stack_size", stack.size()}, {"stack", std::move(top)}}};
    (sets ? step.set : step.examined).push_back(pixel);
    return step;
}

} // namespace

PixelMask floodFill(const PixelGrid& grid, const Seeding& seeding, StepObserver* observer)
{
    PixelMask filled(grid.width, grid.height);
    if (!grid.contains(seeding.seed))
        return filled;
    const std::uint32_t old = grid.at(seeding.seed);
    std::vector<Pixel> stack{seeding.seed};
    filled.insert(seeding.seed);
    observe(observer, [&] {
        return neighbourStep(QT_TRANSLATE_NOOP("Steps", "Fill the seed and note its colour"), seeding.seed, stack,
                             true);
    });

    while (!stack.empty() && !isStopped(seeding)) {
        const Pixel from = stack.back();
        stack.pop_back();
        for (const Pixel step : neighbourSteps(seeding)) {
            const Pixel p{from.x + step.x, from.y + step.y};
            if (!grid.contains(p) || filled.contains(p))
                continue;
            if (!pixelsMatch(grid.at(p), old, seeding.tolerance)) {
                observe(observer, [&] {
                    return neighbourStep(QT_TRANSLATE_NOOP("Steps", "Another colour: leave it"), p, stack, false);
                });
                continue;
            }
            filled.insert(p);
            stack.push_back(p);
            observe(observer, [&] {
                return neighbourStep(QT_TRANSLATE_NOOP("Steps", "The seed's colour: fill it and push it"), p, stack,
                                     true);
            });
        }
    }
    return filled;
}

PixelMask boundaryFill(const PixelGrid& grid, const Seeding& seeding, std::uint32_t boundary, StepObserver* observer)
{
    PixelMask filled(grid.width, grid.height);
    if (!grid.contains(seeding.seed))
        return filled;
    // Colour cannot tell where the fill has been: old paint may have the new colour already.
    PixelMask visited(grid.width, grid.height);
    std::vector<Pixel> stack{seeding.seed};
    visited.insert(seeding.seed);

    while (!stack.empty() && !isStopped(seeding)) {
        const Pixel p = stack.back();
        stack.pop_back();
        if (pixelsMatch(grid.at(p), boundary, seeding.tolerance)) {
            observe(observer, [&] {
                return neighbourStep(QT_TRANSLATE_NOOP("Steps", "The boundary colour: stop here"), p, stack, false);
            });
            continue;
        }
        filled.insert(p);
        for (const Pixel step : neighbourSteps(seeding)) {
            const Pixel next{p.x + step.x, p.y + step.y};
            if (grid.contains(next) && !visited.contains(next)) {
                visited.insert(next);
                stack.push_back(next);
            }
        }
        observe(observer, [&] {
            return neighbourStep(QT_TRANSLATE_NOOP("Steps", "Fill it and push its unvisited neighbours"), p, stack,
                                 true);
        });
    }
    return filled;
}

} // namespace spandrel::fill::pixel
