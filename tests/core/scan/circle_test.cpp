#include "core/geometry/step_observer.h"
#include "core/scan/circle.h"
#include "tests/core/scan/pixel_sets.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class CircleScanTest : public QObject {
    Q_OBJECT

    static constexpr std::array algorithms{scan::CircleAlgorithm::Midpoint, scan::CircleAlgorithm::Bresenham};

    /// In the octant's column `x`, the row nearest to the circle.
    static bool isOnCircle(std::int64_t radius, std::int64_t x, std::int64_t y)
    {
        const auto [small, large] = std::minmax({std::abs(x), std::abs(y)});
        const std::int64_t rest = radius * radius - small * small;
        return large == 0 ? radius == 0 : large * (large - 1) < rest && rest <= large * (large + 1);
    }

    /// Whether the pixels of the bottom right quarter form one path, with no step longer than a pixel.
    static bool quarterIsJoined(std::vector<Pixel> pixels, int width, int height)
    {
        std::erase_if(pixels, [&](Pixel p) { return p.x < width / 2 || p.y < height / 2; });
        std::ranges::sort(pixels, {}, [](Pixel p) { return p.x - p.y; });
        const auto apart = [](Pixel a, Pixel b) { return b.x - a.x > 1 || b.x < a.x || a.y - b.y > 1 || a.y < b.y; };
        return pixels.front() == Pixel{width / 2, height - 1} && pixels.back() == Pixel{width - 1, height / 2} &&
               std::ranges::adjacent_find(pixels, apart) == pixels.end();
    }

private slots:
    void circlesAreTheNearestPixelsEachOnce()
    {
        for (int r = 0; r < 40; ++r) {
            const PixelSet expected = pixelsWhere(PixelRect{3, -2, 4, -1}.grown(r + 1),
                                                  [&](int x, int y) { return isOnCircle(r, x - 3, y + 2); });
            for (const scan::CircleAlgorithm algorithm : algorithms) {
                const std::vector<Pixel> pixels = scan::scanCircle(algorithm, {3, -2}, r, scan::everyPixel);
                QVERIFY(setOf(pixels) == expected && pixels.size() == expected.size());
            }
        }
    }

    void aViewKeepsTheSamePixels()
    {
        Dice dice;
        for (int round = 0; round < 400; ++round) {
            const PixelRect view = dice.view(20);
            const Pixel a = dice.pixel(20);
            const Pixel b = dice.pixel(20);
            QVERIFY(setOf(scan::scanEllipse(a, b, view)) ==
                    partIn(setOf(scan::scanEllipse(a, b, scan::everyPixel)), view));
            for (const scan::CircleAlgorithm algorithm : algorithms) {
                const std::vector<Pixel> part = scan::scanCircle(algorithm, a, b.x + 20, view);
                const PixelSet expected =
                    partIn(setOf(scan::scanCircle(algorithm, a, b.x + 20, scan::everyPixel)), view);
                QVERIFY(setOf(part) == expected && part.size() == expected.size());
            }
        }
    }

    void hugeOnesCostOnlyTheirVisiblePart()
    {
        constexpr int r = 1'000'000'000;
        for (const Pixel on : {Pixel{600'000'000, -800'000'000}, Pixel{-707'106'781, 707'106'781}, Pixel{r, 0}}) {
            const PixelRect view = PixelRect{on.x, on.y, on.x, on.y}.grown(10);
            const PixelSet expected = pixelsWhere(view, [&](int x, int y) { return isOnCircle(r, x, y); });
            QVERIFY(expected.size() >= 19);
            StepObserver observer;
            for (const scan::CircleAlgorithm algorithm : algorithms)
                QVERIFY(setOf(scan::scanCircle(algorithm, {}, r, view, &observer)) == expected);
            QVERIFY(setOf(scan::scanEllipse({-r, -r}, {r, r}, view, &observer)) == expected);
            QVERIFY(observer.count <= 121);
        }
    }

    void ellipsesOfEverySizeAreSymmetricAndClosed()
    {
        for (int width = 1; width <= 70; ++width) {
            for (int height = 1; height <= 24; ++height) {
                const std::vector<Pixel> pixels = scan::scanEllipse({0, 0}, {width - 1, height - 1}, scan::everyPixel);
                const PixelSet set = setOf(pixels);
                const PixelSet turned = setOf(scan::scanEllipse({height - 1, 0}, {0, width - 1}, scan::everyPixel));
                QVERIFY(set.size() == pixels.size() && turned.size() == set.size());
                QVERIFY(quarterIsJoined(pixels, width, height));
                QVERIFY(std::ranges::all_of(pixels, [&](Pixel p) {
                    return set.contains({width - 1 - p.x, p.y}) && set.contains({p.x, height - 1 - p.y}) &&
                           turned.contains({p.y, p.x});
                }));
            }
        }
    }

    void ellipsePixelsLieNearTheTrueCurve()
    {
        for (const Pixel size : {Pixel{41, 20}, Pixel{12, 57}, Pixel{30, 30}}) {
            const Point radii = scan::pointOf(size) / 2;
            for (const Pixel p : scan::scanEllipse({}, size, scan::everyPixel)) {
                const auto level = [&](double shift) {
                    return std::hypot(std::max(std::abs(p.x - radii.x) + shift, 0.0) / radii.x,
                                      std::max(std::abs(p.y - radii.y) + shift, 0.0) / radii.y);
                };
                QVERIFY(level(-0.5) <= 1 && level(0.5) >= 1);
            }
        }
    }
};

SPANDREL_SUITE(CircleScanTest)
#include "circle_test.moc"
