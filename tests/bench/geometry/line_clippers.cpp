// The four line clippers on the same lines. The argument is the side of the square in which the ends lie, as a
// percentage of the window's: at 100 every line is inside, and at 1000 most miss.

#include "core/clip/line_clippers.h"

#include <benchmark/benchmark.h>
#include <random>

using namespace spandrel;

namespace {

constexpr Rect benchWindow{-50, -50, 50, 50};

template <typename Clipper> void clipMany(benchmark::State& state, Clipper clipper)
{
    std::mt19937 random(1);
    const double reach = static_cast<double>(state.range(0)) / 2;
    std::uniform_real_distribution<double> within(-reach, reach);
    // Too many for the branch predictor to learn by heart.
    std::vector<clip::LineSegment> lines(100'000);
    for (clip::LineSegment& line : lines)
        line = {{within(random), within(random)}, {within(random), within(random)}};
    for ([[maybe_unused]] const auto round : state)
        for (const clip::LineSegment& line : lines)
            benchmark::DoNotOptimize(clipper(line));
    state.SetItemsProcessed(state.iterations() * std::ssize(lines));
}

void cohenSutherland(benchmark::State& state)
{
    clipMany(state, [](const clip::LineSegment& line) { return clip::clipCohenSutherland(line, benchWindow); });
}

void skala(benchmark::State& state)
{
    clipMany(state, [](const clip::LineSegment& line) { return clip::clipSkala(line, benchWindow); });
}

void liangBarsky(benchmark::State& state)
{
    clipMany(state, [](const clip::LineSegment& line) { return clip::clipLiangBarsky(line, benchWindow); });
}

void cyrusBeck(benchmark::State& state)
{
    const clip::ConvexWindow window(benchWindow.corners());
    clipMany(state, [&](const clip::LineSegment& line) { return clip::clipCyrusBeck(line, window); });
}

void spreads(benchmark::internal::Benchmark* family)
{
    family->ArgName("spread")->Arg(100)->Arg(200)->Arg(1000)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK(cohenSutherland)->Apply(spreads);
BENCHMARK(skala)->Apply(spreads);
BENCHMARK(liangBarsky)->Apply(spreads);
BENCHMARK(cyrusBeck)->Apply(spreads);

BENCHMARK_MAIN();
