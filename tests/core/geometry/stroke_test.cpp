#include "core/geometry/dash.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

class StrokeTest : public QObject {
    Q_OBJECT

    static QImage strokePicture(const Path& path, const Pen& pen)
    {
        return picture(documentOf({stroked(path, Color::black(), pen)}));
    }
    static bool hasArea(const Path& path, const Pen& pen, double area)
    {
        const double painted = paintedArea(strokePicture(path, pen));
        if (std::abs(painted - area) > 0.5)
            qWarning() << "area" << painted << "not" << area;
        return std::abs(painted - area) <= 0.5;
    }
    static constexpr double pi = std::numbers::pi;

private slots:
    void aStrokeOfNoLengthShowsItsCaps()
    {
        for (const bool closed : {false, true}) {
            const Path dot = Path::polygon(Ring{{50, 50}, {50, 50}}, closed);
            QVERIFY(hasArea(dot, {.width = 10, .cap = LineCap::Round}, 25 * pi));
            QVERIFY(hasArea(dot, {.width = 10, .cap = LineCap::Square}, 100));
            QVERIFY(hasArea(dot, {.width = 10, .cap = LineCap::Butt}, 0));
        }
        QVERIFY(hasArea(Path::polygon(Ring{{50, 50}}, false), {.width = 10, .cap = LineCap::Round}, 0));
    }

    void joinsAddTheirCorners()
    {
        const Path corner = Path::polygon(Ring{{20, 20}, {60, 20}, {60, 60}}, false);
        QVERIFY(hasArea(corner, {.width = 10, .join = LineJoin::Miter}, 800));
        QVERIFY(hasArea(corner, {.width = 10, .join = LineJoin::Bevel}, 787.5));
        QVERIFY(hasArea(corner, {.width = 10, .join = LineJoin::Round}, 775 + 25 * pi / 4));
        QVERIFY(hasArea(corner, {.width = 10, .join = LineJoin::Miter, .miterLimit = 1.4}, 787.5));
        QVERIFY(hasArea(corner, {.width = 10, .join = LineJoin::MiterClip, .miterLimit = 1},
                        800 - std::pow(std::sqrt(50) - 5, 2)));
    }

    void aStrokeWiderThanItsBendIsWhole()
    {
        QVERIFY(hasArea(Path::ellipse({50, 50}, {2, 2}), {.width = 40}, pi * 22 * 22));
        Path quarter;
        quarter.moveTo({52, 50});
        quarter.arcTo({2, 2}, 0, false, true, {50, 52});
        QVERIFY(hasArea(quarter, {.width = 40}, pi * (22 * 22 + 18 * 18) / 4));
    }

    void roundStrokesCoverWhatIsNearTheCurve()
    {
        std::vector<Cubic> curves{{{20, 70}, {80, 20}, {20, 20}, {80, 70}}, {{20, 50}, {90, 50}, {10, 50}, {60, 50}}};
        RandomArt art(1);
        for (int i = 0; i < 6; ++i)
            curves.push_back({art.point(), art.point(), art.point(), art.point()});
        for (const Cubic& curve : curves) {
            const Subpath subpath{curve.p0, {{curve, false}}};
            const QImage image = strokePicture(Path::fromSubpaths({&subpath, 1}), {.width = 24, .cap = LineCap::Round});
            for (int i = 0; i < 100 * 100; i += 7) {
                const Pixel pixel{i % 100, i / 100};
                const Point p{pixel.x + 0.5, pixel.y + 0.5};
                const double gap = distance(p, curve.at(curve.nearest(p))) - 12;
                if (std::abs(gap) > 0.75)
                    QCOMPARE(qAlpha(image.pixel(pixel.x, pixel.y)), gap < 0 ? 255 : 0);
            }
        }
    }

    /// However short they are beside the width, which decides whether the inside of a join is cut short.
    void aRoundStrokeIsItsSegmentsTogether()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            RandomArt art(seed);
            const Pen pen{.width = art.between(1, 14), .cap = LineCap::Round, .join = LineJoin::Round};
            const double longest = seed % 2 == 0 ? 6 : 25;
            const auto near = [&](Point p) {
                return p + direction(art.between(0, 2 * pi)) * art.between(0.2, longest);
            };
            Subpath line{{50, 50}, {}, seed % 3 == 0};
            std::vector<NodePtr> apart;
            for (Point at = line.start; line.segments.size() < 3 + seed % 5; at = line.segments.back().curve.p3) {
                const Point to = line.closed && line.segments.size() == 2 + seed % 5 ? line.start : near(at);
                line.segments.push_back(art.chance(0.7) ? Segment::line(at, to)
                                                        : Segment{{at, near(at), near(to), to}, false});
                const Subpath alone{at, {line.segments.back()}};
                apart.push_back(stroked(Path::fromSubpaths({&alone, 1}), Color::black(), pen));
            }
            const Document whole = documentOf({stroked(Path::fromSubpaths({&line, 1}), Color::black(), pen)});
            QVERIFY2(largestDifference(pictureIn(raster::Antialias::Exact, whole),
                                       pictureIn(raster::Antialias::Exact, documentOf(apart))) <= 1,
                     qPrintable(QString::number(seed)));
        }
    }

    void theInsideOfAJoinIsCountedOnceInAreaMode()
    {
        const Path corner = Path::polygon(Ring{{20.5, 20.5}, {60.5, 20.5}, {60.5, 60.5}}, false);
        const QImage image =
            pictureIn(raster::Antialias::Area, documentOf({stroked(corner, Color::black(), {.width = 10})}));
        QCOMPARE(qAlpha(image.pixel(55, 25)), 191);
    }

    void aTinyHandleDoesNotTurnTheCap()
    {
        Path path;
        path.moveTo({10, 50});
        path.cubicTo({10, 50.01}, {90, 49.99}, {90, 50});
        QVERIFY(hasArea(path, {.width = 10}, 800));
    }

    void dashesFollowTheirPattern()
    {
        const Path line = Path::polygon(Ring{{0, 50}, {100, 50}}, false);
        QVERIFY(hasArea(line, {.width = 2, .dashes = {6, 4}}, 120));
        QVERIFY(hasArea(line, {.width = 2, .dashes = {6, -4}}, 200));
        const QImage shifted = strokePicture(line, {.width = 2, .dashes = {5}, .dashOffset = -2});
        QCOMPARE(qAlpha(shifted.pixel(1, 50)), 0);
        QCOMPARE(qAlpha(shifted.pixel(6, 50)), 255);
        QVERIFY(hasArea(Path::polygon(Ring{{10, 50}, {85, 50}}, false),
                        {.width = 4, .cap = LineCap::Round, .dashes = {0, 10}}, 8 * 4 * pi));
        QVERIFY(hasArea(Path::ellipse({50, 50}, {30, 30}), {.width = 2, .dashes = {pi, 2 * pi}}, 40 * pi));
    }

    void aDashOverAClosedPathsStartHasAJoin()
    {
        const QImage image =
            strokePicture(Path::rectangle({20, 20, 60, 60}), {.width = 6, .dashes = {20, 20}, .dashOffset = 10});
        QCOMPARE(qAlpha(image.pixel(17, 17)), 255);
    }

    void dashesCostOnlyWhatIsInViewAndHaveALimit()
    {
        const Path far = Path::polygon(Ring{{-1e9, 50}, {1e9, 50}}, false);
        QVERIFY(hasArea(far, {.width = 2, .dashes = {5, 5}}, 100));
        QVERIFY_THROWS_EXCEPTION(std::length_error, dashed(far, {.dashes = {5, 5}}));

        Path endless;
        endless.moveTo({0, 5});
        endless.lineTo({1e38, 5});
        const auto inView = dashed(endless, {.dashes = {5, 5}}, {0, 0, 100, 10}).subpaths().size();
        QVERIFY(inView >= 10 && inView < 100);
    }
};

SPANDREL_SUITE(StrokeTest)
#include "stroke_test.moc"
