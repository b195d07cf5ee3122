#include "core/raster/pixel/pixel_exact.h"
#include "core/scan/fixed_point.h"
#include "tests/core/scan/pixel_sets.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class PixelExactTest : public QObject {
    Q_OBJECT

    static constexpr PixelRect page{-60, -60, 60, 60};

    static PixelSet pixels(const raster::Figure& figure, const PixelRect& view = page,
                           scan::AlgorithmChoice algorithms = {})
    {
        const raster::RenderSettings settings{.antialias = raster::Antialias::None, .algorithms = algorithms};
        return setOf(raster::pixel::pixelExact({figure, Color::black()}, settings, view).spans);
    }

    static PixelSet stroke(const Path& path, const Pen& pen = {}) { return pixels({.path = &path, .pen = &pen}); }

    /// Through the centres of these pixels.
    static Path through(Ring corners, bool closed = false)
    {
        for (Point& p : corners)
            p = p + Point{0.5, 0.5};
        return Path::polygon(corners, closed);
    }

    /// What a 4-connected flood from the border of `area` cannot reach.
    static PixelSet enclosedBy(const PixelSet& outline, const PixelRect& area)
    {
        PixelSet rest = pixelsWhere(area, [](int, int) { return true; });
        for (std::vector<Pixel> seeds{{area.left, area.top}}; !seeds.empty();) {
            const Pixel p = seeds.back();
            seeds.pop_back();
            if (!outline.contains({p.x, p.y}) && rest.erase({p.x, p.y}) == 1)
                seeds.insert(seeds.end(), {{p.x + 1, p.y}, {p.x - 1, p.y}, {p.x, p.y + 1}, {p.x, p.y - 1}});
        }
        return rest;
    }

    /// With no gap and no doubled corner, each pixel but the two ends has just two neighbours.
    static bool isCleanChain(const PixelSet& set, int ends)
    {
        const auto with = [&](int count) {
            return std::ranges::count_if(set, [&](auto p) { return neighbourCount(set, p.first, p.second) == count; });
        };
        return with(1) == ends && with(2) == std::ssize(set) - ends;
    }

    static Path randomPath(Dice& dice)
    {
        Path path;
        path.moveTo(dice.point(40, 3));
        for (int segments = dice.between(1, 5); segments > 0; --segments) {
            if (dice.between(0, 1) == 0)
                path.lineTo(dice.point(40, 3));
            else
                path.cubicTo(dice.point(50, 3), dice.point(50, 3), dice.point(40, 3));
        }
        return path;
    }

private slots:
    void aRectangleKeepsItsCorners()
    {
        QCOMPARE(drawn(stroke(Path::rectangle({0.5, 0.5, 3.5, 2.5})), {0, 0, 5, 4}), "####. #..#. ####. ..... ");
        QCOMPARE(drawn(stroke(Path::rectangle({0.5, 0.5, 3.5, 1.5})), {0, 0, 5, 3}), "####. ####. ..... ");
    }

    void aStaircaseFromTheBrushLosesItsDoubledCorners()
    {
        Ring steps{{0, 0}, {1, 0}, {1, 1}, {2, 1}, {2, 2}, {3, 2}, {4, 2}, {4, 3}};
        const PixelSet set = stroke(through(steps));
        QCOMPARE(drawn(set, {0, 0, 5, 4}), "#.... .#... ..##. ....# ");
        std::ranges::reverse(steps);
        QVERIFY(stroke(through(steps)) == set);
    }

    void aBluntTurnIsNoCorner()
    {
        QCOMPARE(drawn(stroke(through({{0, 0}, {3, 0}, {4, 2}})), {0, 0, 5, 3}), "###.. ...#. ....# ");
    }

    void aDotAndAFaintLineStillShow()
    {
        QCOMPARE(stroke(through({{2, 2}, {2, 2}})).size(), 1U);
        QCOMPARE(stroke(through({{0, 0}, {9, 4}}), {.width = 0.05}).size(), 10U);
    }

    void smoothCurvesAreCleanChains()
    {
        Dice dice;
        for (int round = 0; round < 100; ++round) {
            Path wave;
            wave.moveTo(Point{-50, 0} + dice.point(5, 7));
            wave.cubicTo({-20, 1.0 * dice.between(-60, 60)}, {20, 1.0 * dice.between(-60, 60)},
                         Point{50, 0} + dice.point(5, 7));
            QVERIFY(isCleanChain(stroke(wave), 2));
            const Path oval = Path::ellipse(dice.point(3, 5), {dice.between(30, 90) / 3.0, dice.between(30, 60) / 3.0});
            QVERIFY(isCleanChain(stroke(oval.transformed(Transform::rotation(round))), 0));
        }
    }

    void dashesCountWholePixels()
    {
        const PixelRect row{0, 0, 10, 1};
        QCOMPARE(drawn(stroke(through({{0, 0}, {9, 0}}), {.dashes = {2, 1}}), row), "##.##.##.# ");
        QCOMPARE(drawn(stroke(through({{9, 0}, {0, 0}}), {.dashes = {2}}), row), "##..##..## ");
        QCOMPARE(
            drawn(stroke(through({{0, 0}, {9, 0}}), {.cap = LineCap::Round, .dashes = {0, 3}, .dashOffset = -1}), row),
            ".#..#..#.. ");
    }

    void ellipsesOfEverySizeAreSymmetricAndAgreeWithTheirFill()
    {
        const Pen pen;
        for (int width = 1; width <= 26; ++width) {
            for (const int height : {1, 2, 3, 4, 7, 12, width}) {
                const Point radii{width / 2.0, height / 2.0};
                const Path path = Path::ellipse(radii, radii);
                const PixelSet outline = pixels({.path = &path, .pen = &pen, .isEllipse = true});
                const PixelSet fill = pixels({.path = &path, .isEllipse = true, .outlinedBy = &pen});
                QVERIFY(fill == enclosedBy(outline, {-1, -1, width + 1, height + 1}));
                QVERIFY(fill == pixels({.path = &path, .isEllipse = true}));
                QVERIFY(outline.contains({0, height / 2}) && outline.contains({width / 2, 0}));
                for (const auto& [x, y] : outline)
                    QVERIFY(outline.contains({width - 1 - x, y}) && outline.contains({x, height - 1 - y}));
                QVERIFY(width != height || width < 3 || isCleanChain(outline, 0));
            }
        }
    }

    void aCircleThroughPixelCentresIsTheTextbookOne()
    {
        const Path path = Path::ellipse({2.5, 2.5}, {2, 2});
        const Pen pen;
        for (const scan::CircleAlgorithm circle : {scan::CircleAlgorithm::Midpoint, scan::CircleAlgorithm::Bresenham})
            QCOMPARE(
                drawn(pixels({.path = &path, .pen = &pen, .isEllipse = true}, page, {.circle = circle}), {0, 0, 5, 5}),
                ".###. #...# #...# #...# .###. ");
    }

    void wideEllipsesAreSymmetric()
    {
        for (int size = 6; size < 20; ++size) {
            const Path path = Path::ellipse({size / 2.0, 5.5}, {size / 2.0, 5.5});
            const Pen pen{.width = 2.0 + size % 3};
            const PixelSet ring = pixels({.path = &path, .pen = &pen, .isEllipse = true});
            for (const auto& [x, y] : ring)
                QVERIFY(ring.contains({size - 1 - x, y}) && ring.contains({x, 10 - y}));
            PixelSet both = pixels({.path = &path, .isEllipse = true, .outlinedBy = &pen});
            both.insert(ring.begin(), ring.end());
            QVERIFY(both == enclosedBy(ring, {-5, -5, 25, 16}));
        }
    }

    void aFillEndsExactlyAtItsOutline()
    {
        Dice dice;
        const Pen pen;
        for (int round = 0; round < 80; ++round) {
            const Path path = round % 2 == 0
                                  ? Path::polygon(Ring{dice.point(12, 3), dice.point(12, 3), dice.point(12, 3)})
                                  : Path::rectangle(Rect::between(dice.point(12, 3), dice.point(12, 3)), {4, 3});
            QVERIFY(pixels({.path = &path, .outlinedBy = &pen}) == enclosedBy(stroke(path), {-14, -14, 14, 14}));
        }
    }

    void wideLinesHaveTheirWidthAndCaps()
    {
        const Path line = through({{1, 1}, {3, 1}});
        QCOMPARE(drawn(stroke(line, {.width = 3}), {0, 0, 5, 4}), ".###. .###. .###. ..... ");
        QCOMPARE(drawn(stroke(line, {.width = 3, .cap = LineCap::Square}), {0, 0, 5, 4}), "##### ##### ##### ..... ");
        QCOMPARE(drawn(stroke(line, {.width = 2.5, .cap = LineCap::Round}), {0, 0, 5, 3}), ".###. ##### .###. ");
    }

    void pixelsDependOnNeitherTheViewNorTheAlgorithms()
    {
        Dice dice;
        const std::array pens{Pen{}, Pen{.dashes = {3, 2}}, Pen{.width = 3}};
        for (int round = 0; round < 60; ++round) {
            const bool isEllipse = round % 4 == 0;
            Path path =
                isEllipse ? Path::ellipse(dice.point(9, 2), dice.point(14, 2) + Point{15, 15}) : randomPath(dice);
            if (round % 2 == 1)
                path.close();
            const Pen* pen = &pens[static_cast<std::size_t>(round % 3)];
            const scan::AlgorithmChoice choice{static_cast<scan::LineAlgorithm>(round % 5),
                                               static_cast<scan::CircleAlgorithm>(round / 4 % 2),
                                               static_cast<scan::PolygonAlgorithm>(round / 3 % 3)};
            for (const raster::Figure& figure :
                 {raster::Figure{.path = &path, .pen = pen, .isEllipse = isEllipse},
                  raster::Figure{.path = &path, .isEllipse = isEllipse, .outlinedBy = pen}}) {
                const PixelSet whole = pixels(figure);
                for (int part = 0; part < 8; ++part) {
                    const PixelRect view = dice.view(28);
                    QVERIFY(pixels(figure, view, choice) == partIn(whole, view));
                }
            }
        }
    }

    void shapesThatRunFarOffThePageKeepTheirPixels()
    {
        const PixelRect view{0, 0, 8, 8};
        const Pen pen;
        for (const double far : {1e2, 1e9, 1e13}) {
            const Path line = through({{-2 * far, -far}, {2 * far, far}});
            QCOMPARE(pixels({.path = &line, .pen = &pen}, view).size(), 8U);
            const Path corner = through({{-far, 3}, {far, 3}, {0, far}}, true);
            QCOMPARE(pixels({.path = &corner}, view).size(), 40U);
            QCOMPARE(pixels({.path = &corner, .outlinedBy = &pen}, view).size(), 40U);
            const Path disc = Path::ellipse({4.5, 10 * far + 3.5}, {10 * far, 10 * far});
            QCOMPARE(pixels({.path = &disc, .pen = &pen, .isEllipse = true}, view).size(), 8U);
        }
    }
};

SPANDREL_SUITE(PixelExactTest)
#include "pixel_exact_test.moc"
