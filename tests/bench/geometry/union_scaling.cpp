// Path > Union on 1,000 and on 10,000 circles and turned squares. `ratio` is the second time over the first.

#include "core/edit/clipping/booleans.h"

#include <benchmark/benchmark.h>
#include <ctime>
#include <random>

using namespace spandrel;

namespace {

/// The side of the page for a number of shapes, each about 20 pixels across.
using Layout = double (*)(double count);

double scattered(double count) { return 40 * std::sqrt(count); }
/// Dense enough to merge into one piece full of holes.
double lacework(double count) { return 15 * std::sqrt(count); }
/// The same page however many there are.
double piled(double /*count*/) { return 500; }

class UnionScene {
public:
    UnionScene(int count, Layout layout)
    {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> share(0, 1);
        std::vector<NodePtr> shapes;
        for (int i = 0; i < count; ++i) {
            const Point centre = Point{share(random), share(random)} * layout(count);
            const double radius = 6 + 8 * share(random);
            const Path path =
                i % 2 == 0 ? Path::ellipse({}, {radius, radius}) : Path::rectangle({-radius, -radius, radius, radius});
            shapes.push_back(makeShape(path.transformed(Transform::translation(centre) * Transform::rotation(i)), {}));
            m_keys.push_back(shapes.back()->key);
        }
        m_document.root = makeGroup(std::array{makeLayer({}, shapes)});
    }

    double secondsToUnite(int repeats) const
    {
        const std::clock_t start = std::clock();
        for (int i = 0; i < repeats; ++i)
            benchmark::DoNotOptimize(edit::clipping::withCombined(m_document, m_keys, overlay::BooleanOp::Union));
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / repeats;
    }

private:
    Document m_document;
    std::vector<NodeKey> m_keys;
};

void unionScaling(benchmark::State& state, Layout layout)
{
    const UnionScene few(1000, layout);
    const UnionScene many(10'000, layout);
    double small = std::numeric_limits<double>::infinity();
    double large = small;
    for ([[maybe_unused]] const auto round : state) {
        // Timed over equal spans, or the short run would find the quiet moments that the long one cannot.
        small = std::min(small, few.secondsToUnite(10));
        large = std::min(large, many.secondsToUnite(1));
    }
    state.counters["ms_1000"] = 1000 * small;
    state.counters["ms_10000"] = 1000 * large;
    state.counters["ratio"] = large / small;
}

} // namespace

BENCHMARK_CAPTURE(unionScaling, scattered, scattered)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(unionScaling, lacework, lacework)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(unionScaling, piled, piled)->Iterations(3)->Unit(benchmark::kMillisecond);
