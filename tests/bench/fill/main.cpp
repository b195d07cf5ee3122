// Usage: bench_fill [Google Benchmark's options] [SKETCH.svg]
// With a drawing, it also compares clicks at random points of it with one full redraw.

#include "core/document/failure.h"
#include "core/edit/bucket.h"
#include "core/fill/pixel/seed_fill.h"
#include "core/io/load.h"
#include "core/scene/render.h"

#include <QDebug>
#include <benchmark/benchmark.h>
#include <chrono>
#include <opencv2/imgproc.hpp>
#include <random>

using namespace spandrel;

namespace {

constexpr int pageSide = 4096;

cv::Mat blankPage() { return {pageSide, pageSide, CV_8UC1, cv::Scalar(255)}; }

/// A perfect maze, dug depth first, whose corridors and walls are `width` pixels wide.
cv::Mat mazePage(int width)
{
    const int side = pageSide / width;
    cv::Mat cells(side, side, CV_8UC1, cv::Scalar(0));
    std::mt19937 random(1);
    std::array<cv::Point, 4> steps{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
    std::vector<cv::Point> trail{{0, 0}};
    cells.at<uchar>(0, 0) = 255;
    while (!trail.empty()) {
        const cv::Point at = trail.back();
        std::ranges::shuffle(steps, random);
        const auto* step = std::ranges::find_if(steps, [&](const cv::Point& way) {
            return cv::Rect(0, 0, side, side).contains(at + 2 * way) && cells.at<uchar>(at + 2 * way) == 0;
        });
        if (step == steps.end()) {
            trail.pop_back();
            continue;
        }
        cells.at<uchar>(at + *step) = cells.at<uchar>(at + 2 * *step) = 255;
        trail.push_back(at + 2 * *step);
    }
    cv::Mat page;
    cv::resize(cells, page, {pageSide, pageSide}, 0, 0, cv::INTER_NEAREST);
    return page;
}

cv::Mat pageOf(const benchmark::State& state)
{
    return state.range(0) == 0 ? blankPage() : mazePage(static_cast<int>(state.range(0)));
}

void pixelFill(benchmark::State& state)
{
    cv::Mat page;
    cv::cvtColor(pageOf(state), page, cv::COLOR_GRAY2BGRA);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(fill::pixel::spanFill({page.ptr<std::uint32_t>(), pageSide, pageSide}, {{0, 0}}));
}

/// OpenCV fills one channel or three, where ours compares four. Two colours by turns save restoring the page.
void openCvFill(benchmark::State& state)
{
    cv::Mat page = pageOf(state);
    if (state.range(1) == 3)
        cv::cvtColor(page, page, cv::COLOR_GRAY2BGR);
    bool light = false;
    for ([[maybe_unused]] auto round : state) {
        light = !light;
        benchmark::DoNotOptimize(cv::floodFill(page, {0, 0}, cv::Scalar::all(light ? 200 : 100)));
    }
}

NodePtr curvedStroke(Point from, Point bend, Point to)
{
    Path path;
    path.moveTo(from);
    path.quadTo(bend, to);
    return makeShape(path, {.fill = NoPaint{}, .stroke = Color::black(), .pen = {.width = 2, .cap = LineCap::Round}});
}

/// Four strokes around one region, and the given number scattered over the rest of the page.
void shapeFillAmong(benchmark::State& state)
{
    std::vector<NodePtr> objects{
        makeShape(Path::rectangle({0, 0, pageSide, pageSide}), {.fill = Color::white()}),
        curvedStroke({20, 40}, {130, 0}, {240, 40}), curvedStroke({220, 20}, {260, 130}, {220, 240}),
        curvedStroke({240, 220}, {130, 260}, {20, 220}), curvedStroke({40, 240}, {0, 130}, {40, 20})};
    std::mt19937 random(1);
    std::uniform_real_distribution<double> place(0, pageSide);
    while (std::ssize(objects) < state.range(0)) {
        const Point at{place(random), place(random)};
        if (at.x > 300 || at.y > 300)
            objects.push_back(curvedStroke(at, at + Point{30, 5}, at + Point{40, 40}));
    }
    const Document document{
        .width = pageSide, .height = pageSide, .root = makeGroup(std::array{makeLayer("Layer", objects)})};
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(edit::withFill(document, fill::planFill(document, {130, 130}, {}), Color::black()));
}

void redraw(benchmark::State& state, const Document& document)
{
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(renderImage(document, View::ofPage(document)));
}

void clickAnywhere(benchmark::State& state, const Document& document)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(0, 1);
    std::vector<double> times;
    for ([[maybe_unused]] auto round : state) {
        const Point seed{share(random) * document.width, share(random) * document.height};
        const auto start = std::chrono::steady_clock::now();
        benchmark::DoNotOptimize(edit::withFill(document, fill::planFill(document, seed, {}), Color::black()));
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::ranges::sort(times);
    state.counters["median_ms"] = times[times.size() / 2];
    state.counters["slowest_ms"] = times.back();
}

BENCHMARK(pixelFill)->ArgName("corridor")->Arg(0)->Arg(1)->Arg(8);
BENCHMARK(openCvFill)->ArgNames({"corridor", "channels"})->ArgsProduct({{0, 1, 8}, {1, 3}});
BENCHMARK(shapeFillAmong)->ArgName("objects")->Arg(500)->Arg(5000)->Arg(50'000);

} // namespace

int main(int argc, char** argv)
try {
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    if (argc > 1) {
        const Document sketch = io::loadFile(QString::fromLocal8Bit(argv[1])).document;
        benchmark::RegisterBenchmark("redraw", redraw, sketch)->UseRealTime();
        benchmark::RegisterBenchmark("clickAnywhere", clickAnywhere, sketch)->Iterations(200)->UseRealTime();
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    qCritical().noquote() << messageOf(error);
    return 1;
}
