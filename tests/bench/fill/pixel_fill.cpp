#include "core/fill/pixel/seed_fill.h"

#include <benchmark/benchmark.h>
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

BENCHMARK(pixelFill)->ArgName("corridor")->Arg(0)->Arg(1)->Arg(8);
BENCHMARK(openCvFill)->ArgNames({"corridor", "channels"})->ArgsProduct({{0, 1, 8}, {1, 3}});

} // namespace
