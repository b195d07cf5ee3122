// Each benchmark here times its own yardstick too, and reports the ratio as a counter.

#include "tests/bench/fill/regions.h"

#include "core/document/failure.h"
#include "core/edit/bucket.h"
#include "core/edit/live_fills.h"
#include "core/edit/transform.h"
#include "core/fill/map/region_map.h"
#include "core/io/save.h"
#include "core/scene/render.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <chrono>
#include <malloc.h>
#include <random>
#include <thread>

namespace spandrel::bench {
namespace {

constexpr int pictureWidth = 1920;

double millisecondsOf(const std::function<void()>& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// The best of a few runs, each with no map built.
double coldTime(const std::function<void()>& work, int runs = 3)
{
    double best = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        fill::map::RegionMap::forgetAll();
        best = std::min(best, millisecondsOf(work));
    }
    return best;
}

double redrawTime(const Document& drawing)
{
    return coldTime([&] { renderImage(drawing, View::ofPage(drawing, pictureWidth / drawing.width)); }, 7);
}

double exportTime(const Document& drawing)
{
    const QTemporaryDir folder;
    io::ExportOptions options;
    options.width = pictureWidth;
    return coldTime([&] { io::saveFile(drawing, folder.filePath("picture.png"), options); }, 7);
}

std::vector<Point> scatteredOver(const Document& drawing, int count)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(0, 1);
    std::vector<Point> points{{0.02 * drawing.width, drawing.height / 2}};
    while (std::ssize(points) < count)
        points.push_back({share(random) * drawing.width, share(random) * drawing.height});
    return points;
}

Document filledAll(const Document& drawing, const std::atomic<bool>* cancelled = nullptr)
{
    return edit::withFills(drawing, fill::planFillAll(drawing, {}, cancelled), std::nullopt, 1, cancelled);
}

void click(const Document& drawing, Point at)
{
    edit::withFill(drawing, fill::planFill(drawing, at, {}), Color::black());
}

void slowestClick(benchmark::State& state, const Document& drawing)
{
    double slowest = 0;
    for ([[maybe_unused]] auto round : state)
        for (const Point at : scatteredOver(drawing, 16))
            slowest = std::max(slowest, coldTime([&] { click(drawing, at); }));
    state.counters["ms"] = slowest;
    state.counters["exports"] = slowest / exportTime(drawing);
}

void fillAll(benchmark::State& state, const Document& drawing)
{
    for ([[maybe_unused]] auto round : state) {
        try {
            state.counters["ms"] = coldTime([&] { filledAll(drawing); });
        } catch (const Failure& nothingToFill) {
            state.SkipWithError(nothingToFill.what());
            return;
        }
    }
    state.counters["exports"] = state.counters["ms"] / exportTime(drawing);
}

void slowestHover(benchmark::State& state, const Document& drawing)
{
    const double redraw = redrawTime(drawing);
    double slowest = 0;
    for ([[maybe_unused]] auto round : state) {
        for (const Point at : scatteredOver(drawing, 200)) {
            const auto hover = [&] { fill::planFill(drawing, at, {}); };
            slowest =
                std::max(slowest, std::min({millisecondsOf(hover), millisecondsOf(hover), millisecondsOf(hover)}));
        }
    }
    state.counters["ms"] = slowest;
    state.counters["redraws"] = slowest / redraw;
}

/// A net of wobbling lines around `cells` by `cells` regions. Each line runs along `span` of them.
Document netOf(int cells, int span, double step)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> wobble(-step / 6, step / 6);
    std::vector<NodePtr> lines;
    for (const bool level : {true, false}) {
        for (int line = 1; line <= cells + 1; ++line) {
            const auto at = [&](double along, double aside) {
                return level ? Point{along * step, line * step + aside} : Point{line * step + aside, along * step};
            };
            for (int first = 1; first <= cells; first += span) {
                const int end = std::min(first + span, cells + 1);
                Path path;
                path.moveTo(at(first - 0.2, 0));
                for (int cell = first; cell < end; ++cell) {
                    const std::array bends{at(cell + 0.33, wobble(random)), at(cell + 0.67, wobble(random))};
                    path.cubicTo(bends[0], bends[1], at(cell + (cell + 1 == end ? 1.2 : 1), 0));
                }
                const Pen pen{.width = 3, .cap = LineCap::Round, .join = LineJoin::Round};
                lines.push_back(makeShape(path, {.fill = NoPaint{}, .stroke = Color::black(), .pen = pen}));
            }
        }
    }
    const double side = (cells + 2) * step;
    return {.width = side, .height = side, .root = makeGroup(std::array{makeLayer("Ink", lines)})};
}

/// A frame of a drag among 1,024 live fills, and its release. The line has twice `span` of them along it.
void dragLine(benchmark::State& state)
{
    const Document net = netOf(32, static_cast<int>(state.range(0)), 56);
    const Document before = filledAll(net);
    const NodeList& lines = net.layers()[0]->group()->children;
    const NodeKey line = lines[lines.size() / 4]->key;
    std::vector<double> frames;
    std::vector<double> releases;
    for ([[maybe_unused]] auto round : state) {
        for (int frame = 1; frame <= 15; ++frame) {
            const Document after =
                edit::withTransformed(before, {line}, Transform::translation({0.2 * frame, 0.5 * frame}));
            frames.push_back(coldTime([&] { edit::withLiveFillsDrafted(before, after); }));
            releases.push_back(coldTime([&] { edit::withLiveFillsUpdated(before, after); }));
        }
    }
    state.counters["ms"] = std::ranges::max(frames);
    const double redraw = redrawTime(before);
    state.counters["redraws"] = std::ranges::max(frames) / redraw;
    state.counters["on release"] = std::ranges::max(releases) / redraw;
}

/// Fill All on a net and on one with ten times the ink, at the same scale and within one precision of the map.
void tenTimesTheInk(benchmark::State& state)
{
    const auto costOf = [](int cells) {
        const Document net = netOf(cells, 4, 30);
        const double time = coldTime([&] { filledAll(net); }, 5);
        fill::map::RegionMap::forgetAll();
        const std::size_t before = mallinfo2().uordblks;
        const auto plans = fill::planFillAll(net, {});
        const Document filled = edit::withFills(net, plans, std::nullopt);
        return std::pair(time, static_cast<double>(mallinfo2().uordblks - before));
    };
    for ([[maybe_unused]] auto round : state) {
        // 840 and 8,320 sides of cells.
        const auto [smallTime, smallMemory] = costOf(20);
        const auto [largeTime, largeMemory] = costOf(64);
        state.counters["time"] = largeTime / smallTime;
        state.counters["memory"] = largeMemory / smallMemory;
        state.counters["MB"] = largeMemory / 1e6;
    }
}

/// The longest that Fill All goes on after it is cancelled, as a share of the whole job.
void cancelling(benchmark::State& state)
{
    const Document net = netOf(64, 4, 30);
    const double whole = coldTime([&] { filledAll(net); });
    double longest = 0;
    for ([[maybe_unused]] auto round : state) {
        for (int tenth = 0; tenth < 9; ++tenth) {
            fill::map::RegionMap::forgetAll();
            std::atomic<bool> cancelled = false;
            std::thread job([&] {
                try {
                    filledAll(net, &cancelled);
                } catch (const Cancelled&) {
                    return;
                }
            });
            std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(whole * tenth / 10));
            cancelled = true;
            longest = std::max(longest, millisecondsOf([&] { job.join(); }));
        }
    }
    state.counters["ms"] = longest;
    state.counters["share"] = longest / whole;
}

/// A click in one cell of a net, which should cost much the same however large that is.
void clickAmong(benchmark::State& state)
{
    const Document net = netOf(static_cast<int>(state.range(0)), 1, 30);
    for ([[maybe_unused]] auto round : state) {
        fill::map::RegionMap::forgetAll();
        click(net, {75, 75});
    }
    state.counters["objects"] = static_cast<double>(net.layers()[0]->group()->children.size());
}

BENCHMARK(dragLine)->ArgName("span")->Arg(1)->Arg(4)->Arg(32)->Iterations(1);
BENCHMARK(tenTimesTheInk)->Iterations(1);
BENCHMARK(cancelling)->Iterations(1);
BENCHMARK(clickAmong)->ArgName("cells")->Arg(15)->Arg(50)->Arg(158);

} // namespace

void registerDrawing(const std::string& name, const Document& drawing)
{
    benchmark::RegisterBenchmark(("slowestClick/" + name).c_str(), slowestClick, drawing)->Iterations(1);
    benchmark::RegisterBenchmark(("fillAll/" + name).c_str(), fillAll, drawing)->Iterations(1);
    benchmark::RegisterBenchmark(("slowestHover/" + name).c_str(), slowestHover, drawing)->Iterations(1);
}

} // namespace spandrel::bench
