#include "core/geometry/step_observer.h"
#include "core/scan/line.h"
#include "tests/core/scan/pixel_sets.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class LineScanTest : public QObject {
    Q_OBJECT

    static constexpr std::array algorithms{scan::LineAlgorithm::Direct, scan::LineAlgorithm::Dda,
                                           scan::LineAlgorithm::Error, scan::LineAlgorithm::Bresenham,
                                           scan::LineAlgorithm::Midpoint};

    static std::vector<Pixel> line(scan::LineAlgorithm algorithm, Pixel a, Pixel b,
                                   const PixelRect& view = scan::everyPixel, StepObserver* observer = nullptr)
    {
        std::vector<Pixel> pixels;
        scan::scanLine(algorithm, a, b, view, pixels, observer);
        return pixels;
    }

    /// Within half a pixel along the minor axis, a tie going to the side of the top end.
    static bool isOnLine(Pixel a, Pixel b, int x, int y)
    {
        if (a.y > b.y)
            std::swap(a, b);
        const scan::Wide dx = std::abs(std::int64_t{b.x} - a.x);
        const scan::Wide dy = std::int64_t{b.y} - a.y;
        const scan::Wide px = (scan::Wide{x} - a.x) * (b.x < a.x ? -1 : 1);
        const scan::Wide py = std::int64_t{y} - a.y;
        const scan::Wide major = std::max({dx, dy, scan::Wide{1}});
        const scan::Wide beyond = 2 * (dy > dx ? px * dy - py * dx : py * dx - px * dy);
        return 0 <= px && px <= dx && 0 <= py && py <= dy && -major <= beyond && beyond < major;
    }

    static PixelSet wide(const scan::WideLine& line, const PixelRect& view = scan::everyPixel)
    {
        std::vector<scan::Span> spans;
        scan::scanImplicitLine(line, view, spans);
        return setOf(spans);
    }

private slots:
    void workedExample()
    {
        const std::vector<Pixel> expected{{3, 2}, {4, 3}, {5, 3}, {6, 4}, {7, 5}, {8, 5}, {9, 6}};
        for (const scan::LineAlgorithm algorithm : algorithms)
            QVERIFY(line(algorithm, {3, 2}, {9, 6}) == expected);
    }

    void everyShortLineTakesTheNearestPixelsInOrder()
    {
        const PixelRect area{-10, -10, 11, 11};
        for (const auto& [x, y] : pixelsWhere(area, [](int, int) { return true; })) {
            const Pixel end{x, y};
            const PixelSet expected = pixelsWhere(area, [&](int px, int py) { return isOnLine({}, end, px, py); });
            for (const scan::LineAlgorithm algorithm : algorithms) {
                std::vector<Pixel> pixels = line(algorithm, {}, end);
                QVERIFY(setOf(pixels) == expected && pixels.size() == expected.size() && pixels.back() == end);
                std::ranges::reverse(pixels);
                QVERIFY(line(algorithm, end, {}) == pixels);
            }
        }
    }

    void aViewKeepsTheSamePixels()
    {
        Dice dice;
        for (int round = 0; round < 300; ++round) {
            const Pixel a = dice.pixel(30);
            const Pixel b = dice.pixel(30);
            const PixelRect view = dice.view(20);
            for (const scan::LineAlgorithm algorithm : algorithms)
                QVERIFY(setOf(line(algorithm, a, b, view)) == partIn(setOf(line(algorithm, a, b)), view));
        }
    }

    void aHugeLineCostsOnlyItsVisiblePart()
    {
        Dice dice;
        const PixelRect view{-12, -12, 12, 12};
        for (int round = 0; round < 30; ++round) {
            const Pixel a = dice.pixel(1'000'000'000);
            const Pixel b{dice.between(-9, 9) - a.x, dice.between(-9, 9) - a.y};
            const PixelSet expected = pixelsWhere(view, [&](int x, int y) { return isOnLine(a, b, x, y); });
            QVERIFY(!expected.empty());
            for (const scan::LineAlgorithm algorithm : algorithms) {
                StepObserver observer;
                const PixelSet pixels = setOf(line(algorithm, a, b, view, &observer));
                QVERIFY(observer.count <= 24);
                // A double cannot tell which side of a tie so long a line passes.
                QVERIFY(algorithm == scan::LineAlgorithm::Direct ? !pixels.empty() : pixels == expected);
            }
        }
    }

    void midpointAddsTheRightIncrements()
    {
        StepObserver observer;
        line(scan::LineAlgorithm::Midpoint, {3, 2}, {9, 6}, scan::everyPixel, &observer);
        std::vector<double> decisions;
        decisions.reserve(observer.steps.size());
        for (const Step& step : observer.steps)
            decisions.push_back(std::get<double>(step.state[1].content));
        QCOMPARE(decisions, (std::vector<double>{2, -2, 6, 2, -2, 6, 2}));
    }

    void parametricLineCarriesItsColour()
    {
        Dice dice;
        for (int round = 0; round < 200; ++round) {
            const Pixel a = dice.pixel(20);
            const Pixel b = dice.pixel(20);
            const PixelRect view = dice.view(20);
            const int steps = std::max({std::abs(b.x - a.x), std::abs(b.y - a.y), 1});
            std::vector<Pixel> pixels;
            for (const auto& [p, shade] : scan::scanParametricLine({a, {0, 1, 5, 1}}, {b, {1, 0, 5, 1}}, view)) {
                const double t = std::max(std::abs(p.x - a.x), std::abs(p.y - a.y)) / (1.0 * steps);
                QVERIFY(std::abs(shade[0] - t) + std::abs(shade[1] - (1 - t)) + std::abs(shade[2] - 5) < 1e-12);
                pixels.push_back(p);
            }
            QVERIFY(setOf(pixels) == setOf(line(scan::LineAlgorithm::Midpoint, a, b, view)));
        }
    }

    void implicitLineHoldsThePixelsWithinHalfItsWidth()
    {
        Dice dice;
        for (int round = 0; round < 100; ++round) {
            const scan::WideLine line{dice.point(12, 4), dice.point(12, 4), dice.between(2, 14) / 2.0, round % 2 * 1.5};
            const PixelSet pixels = wide(line);
            const Point along = normalized(line.to - line.from);
            const auto within = [&](double slack) {
                return pixelsWhere({-20, -20, 20, 20}, [&](int x, int y) {
                    const Point p = scan::pointOf({x, y});
                    return std::abs(cross(along, p - line.from)) < line.width / 2 + slack &&
                           std::min(dot(along, p - line.from), dot(along, line.to - p)) > -line.overhang - slack;
                });
            };
            QVERIFY(std::ranges::includes(pixels, within(-1e-9)) && std::ranges::includes(within(1e-9), pixels));
            QVERIFY(wide({line.to, line.from, line.width, line.overhang}) == pixels);
            const PixelRect view = dice.view(10);
            QVERIFY(wide(line, view) == partIn(pixels, view));
        }
    }

    void implicitLineOfEvenWidthOwnsOneSide()
    {
        QCOMPARE(drawn(wide({{0, 1}, {3, 1}, 2}), {0, 0, 5, 3}), "####. ####. ..... ");
        QCOMPARE(drawn(wide({{1, 0}, {1, 1}, 2}), {0, 0, 3, 3}), "##. ##. ... ");
        QCOMPARE(wide({{-1e9, -1e9}, {1e9, 1e9}, 1}, {0, 0, 9, 9}).size(), 9U);
    }

    void areaLineMatchesItsParallelogram()
    {
        Dice dice;
        for (int round = 0; round < 40; ++round) {
            const Point a = dice.point(6, 8);
            const Point b = a + Point{dice.between(32, 64) / 8.0, dice.between(-32, 32) / 8.0};
            const auto covered = scan::scanAreaLine(a, b, 0.5, scan::everyPixel);
            const auto turned = scan::scanAreaLine({b.y, b.x}, {a.y, a.x}, 0.5, scan::everyPixel);
            QCOMPARE(turned.size(), covered.size());
            double total = 0;
            for (const auto& [p, coverage] : covered) {
                constexpr int slices = 256;
                double area = 0;
                for (int i = 0; i < slices; ++i) {
                    const double x = p.x - 0.5 + (i + 0.5) / slices;
                    const double y = a.y + (x - a.x) * (b.y - a.y) / (b.x - a.x);
                    if (a.x - 0.5 < x && x < b.x + 0.5)
                        area += std::max(0.0, std::min<double>(y, p.y) - std::max<double>(y, p.y) + 1) / slices;
                }
                QVERIFY(std::abs(coverage - area) < 1e-4);
                total += coverage;
            }
            QVERIFY(std::abs(total - (b.x - a.x + 1)) < 1e-6);
        }
        QCOMPARE(scan::scanAreaLine({-1e9, 2.5}, {1e9, 2.5}, 0, {0, 0, 10, 10}).size(), 20U);
    }
};

SPANDREL_SUITE(LineScanTest)
#include "line_test.moc"
