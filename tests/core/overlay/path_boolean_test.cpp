#include "core/geometry/overlay/line_cutter.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

#include <numbers>
#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

Path disc(Point centre, double radius) { return Path::ellipse(centre, {radius, radius}); }

std::vector<Segment> segmentsIn(const Path& path)
{
    std::vector<Segment> segments;
    for (const Subpath& subpath : path.subpaths())
        segments.insert(segments.end(), subpath.segments.begin(), subpath.segments.end());
    return segments;
}

long sharedSegments(const Path& a, const Path& b)
{
    const auto others = segmentsIn(b);
    return std::ranges::count_if(segmentsIn(a), [&](const Segment& s) { return std::ranges::count(others, s) > 0; });
}

double distanceToPath(const Path& path, Point p)
{
    double least = 1e9;
    for (const Segment& segment : segmentsIn(path))
        least = std::min(least, distance(segment.curve.at(segment.curve.nearest(p)), p));
    return least;
}

Path randomBlob(std::mt19937& random)
{
    Path path;
    path.moveTo(randomPoint(random, 100));
    for (int i = 0; i < 3; ++i) {
        const std::array points{randomPoint(random, 100), randomPoint(random, 100), randomPoint(random, 100)};
        path.cubicTo(points[0], points[1], points[2]);
    }
    path.close();
    return path;
}

} // namespace

class PathBooleanTest : public QObject {
    Q_OBJECT

private slots:
    void identicalOperandsGiveThemselvesOrNothing()
    {
        const Path a = Path::rectangle({0.1, 0.2, 70.3, 40.7}, {9, 7}).transformed(Transform::rotation(0.4));
        for (const overlay::BooleanOp op : {overlay::BooleanOp::Union, overlay::BooleanOp::Intersect}) {
            QCOMPARE(overlay::combine({a}, {a}, op).anchors().size(), 8U);
            QCOMPARE(sharedSegments(overlay::combine({a}, {a}, op), a), 8);
        }
        QVERIFY(overlay::combine({a}, {a}, overlay::BooleanOp::Subtract).isEmpty());
        QVERIFY(overlay::combine({a}, {a}, overlay::BooleanOp::Exclude).isEmpty());
    }

    void aSquareLessItsCircleIsFourCorners()
    {
        for (const double angle : {0.0, 0.5}) {
            const Transform turn = Transform::rotation(angle);
            const Path corners = overlay::combine({Path::rectangle({0, 0, 100, 100}).transformed(turn)},
                                                  {disc({50, 50}, 50).transformed(turn)}, overlay::BooleanOp::Subtract);
            QCOMPARE(corners.subpaths().size(), 4U);
            QCOMPARE(corners.anchors().size(), 12U);
            QVERIFY(std::abs(areaOf(corners) - 2146) < 3);
        }
    }

    void cutCurvesArePartsOfTheOriginals()
    {
        const Path a = disc({0, 0}, 30);
        const Path b = disc({45, 3}, 30);
        const Path both = overlay::combine({a}, {b}, overlay::BooleanOp::Union);
        QCOMPARE(both.anchors().size(), 8U);
        QCOMPARE(sharedSegments(both, a) + sharedSegments(both, b), 4);
        for (const Segment& segment : segmentsIn(both))
            for (const double t : {0.0, 0.3, 0.8})
                QVERIFY(std::min(distanceToPath(a, segment.curve.at(t)), distanceToPath(b, segment.curve.at(t))) <
                        1e-8);
    }

    void abuttingBoxesBecomeOneBox()
    {
        const Path wide = overlay::combine({Path::rectangle({0.1, 0.1, 5.3, 7.7})},
                                           {Path::rectangle({5.3, 0.1, 9.9, 7.7})}, overlay::BooleanOp::Union);
        QCOMPARE(wide.anchors().size(), 4U);
        QVERIFY((wide.bounds() == Rect{0.1, 0.1, 9.9, 7.7}));
    }

    void curvesThatWereCutApartFitTogetherAgain()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Path a = disc({50, 50}, 40);
            const Path b = disc(randomPoint(random, 100), 25);
            const Path again = overlay::combine({overlay::combine({a}, {b}, overlay::BooleanOp::Subtract)},
                                                {overlay::combine({a}, {b}, overlay::BooleanOp::Intersect)},
                                                overlay::BooleanOp::Union);
            RC_ASSERT(again.subpaths().size() == 1U);
            RC_ASSERT(again.anchors().size() <= 6U);
            RC_ASSERT(overlay::combine({again}, {a}, overlay::BooleanOp::Exclude).isEmpty());
        }));
    }

    void tangledCurvesKeepTheirArea()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const overlay::FilledPath a{randomBlob(random), FillRule::EvenOdd};
            const overlay::FilledPath b{randomBlob(random)};
            const auto op = static_cast<overlay::BooleanOp>(seed % 4);
            const Path result = overlay::combine(a, b, op);
            const overlay::Polygons wanted =
                overlay::combine({flatten(a.path, 2e-3).rings(), a.rule}, {flatten(b.path, 2e-3).rings()}, op);
            RC_ASSERT(totalArea(overlay::combine(overlay::toArea(wanted), {flatten(result, 2e-3).rings()},
                                                 overlay::BooleanOp::Exclude)) < 1);
            RC_ASSERT(result.anchors().size() < 200U);
        }));
    }

    void rougheningKeepsTheFillInsideTheBox()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Path path = Path::polygon(flatten(randomBlob(random), 0.05).points);
            const Point corner = randomPoint(random, 90);
            const Path rough = overlay::roughenedOutside(path, Rect::fromSize(corner.x, corner.y, 10, 10));
            const Point p = corner + randomPoint(random, 10);
            RC_ASSERT(windingNumber(rough.points(), p) == windingNumber(path.points(), p));
        }));
        QVERIFY(!overlay::roughenedOutside(disc({50, 50}, 40), {200, 0, 210, 10}).hasCurves());
    }

    void tangentCirclesLeaveNoSpecks()
    {
        for (const double angle : {0.0, 0.2, 0.785, 1.1}) {
            const Transform turn = Transform::rotation(angle);
            const Path big = disc({0, 0}, 50).transformed(turn);
            const Path moon =
                overlay::combine({big}, {disc({20, 0}, 30).transformed(turn)}, overlay::BooleanOp::Subtract);
            QVERIFY(moon.anchors().size() <= 10);
            QVERIFY(overlay::combine({big}, {disc({80, 0}, 30).transformed(turn)}, overlay::BooleanOp::Intersect)
                        .isEmpty());
        }
    }

    void divideCutsAlongOpenAndClosedOutlines()
    {
        const overlay::FilledPath cake{disc({0, 0}, 50)};
        const Path knife = Path::polygon(Ring{{-60, 7}, {60, 11}}, false);
        const std::vector<Path> pieces = overlay::divide(cake, std::array{knife, disc({0, 0}, 20)});
        QCOMPARE(pieces.size(), 4U);
        double sum = 0;
        for (const Path& piece : pieces) {
            QVERIFY(piece.anchors().size() <= 10);
            sum += areaOf(piece);
        }
        QVERIFY(std::abs(sum - areaOf(cake.path)) < 0.1);
        QCOMPARE(overlay::combine({pieces[0]}, {pieces[1]}, overlay::BooleanOp::Intersect).anchors().size(), 0U);
    }

    void aCutThatStopsShortLeavesNoSlit()
    {
        const Path box = Path::rectangle({0, 0, 40, 40});
        const auto pieces = overlay::divide({box}, std::array{Path::polygon(Ring{{-5, 9}, {20, 12}, {25, 30}}, false)});
        QCOMPARE(pieces.size(), 1U);
        QCOMPARE(sharedSegments(pieces.front(), box), 4);
    }

    void strokesAndOffsetsAreCompact()
    {
        const Path sausage =
            overlay::strokeToPath(Path::polygon(Ring{{0, 0}, {80, 60}}, false), {.width = 10, .cap = LineCap::Round});
        QVERIFY(sausage.anchors().size() <= 8);
        QVERIFY(std::abs(areaOf(sausage) - (1000 + 25 * std::numbers::pi)) < 1);
        const Path grown = overlay::offsetPath({disc({0, 0}, 30)}, 10, LineJoin::Round);
        QVERIFY(grown.anchors().size() <= 8);
        QVERIFY(std::abs(areaOf(grown) - 1600 * std::numbers::pi) < 8);
        QCOMPARE(overlay::offsetPath({Path::rectangle({0, 0, 40, 20})}, 5, LineJoin::Round).anchors().size(), 8U);
        QVERIFY(overlay::offsetPath({disc({0, 0}, 30)}, -31, LineJoin::Round).isEmpty());
    }

    void farOffsetsOfFineDetailStayTrue()
    {
        Path beads;
        for (int i = 0; i < 30; ++i)
            beads.append(disc({3.0 * i, 0}, 1));
        const Path grown = overlay::offsetPath({beads}, 199, LineJoin::Round);
        QCOMPARE(grown.subpaths().size(), 1U);
        QVERIFY(distance(grown.bounds().topLeft(), {-200, -200}) < 0.5);
        QVERIFY(distance(grown.bounds().bottomRight(), {287, 200}) < 0.5);
        const Path box = Path::rectangle({0, 0, 10, 10});
        QVERIFY(std::abs(areaOf(overlay::offsetPath({box}, 100, LineJoin::Miter)) - 210 * 210) < 0.1);
        QCOMPARE(overlay::offsetPath({box}, 100, LineJoin::Bevel).anchors().size(), 8U);
        const Path blot =
            overlay::strokeToPath(disc({0, 0}, 2), {.width = 96, .cap = LineCap::Round, .join = LineJoin::Round});
        QVERIFY(std::abs(areaOf(blot) / (2500 * std::numbers::pi) - 1) < 0.01);
    }

    void linesAreCutAndStayOpen()
    {
        const overlay::LineCutter cutter({disc({0, 0}, 10)});
        const Path line = Path::polygon(Ring{{20, 0}, {-20, 0}}, false);
        QVERIFY(distance(cutter.inside(line).points().front(), {10, 0}) < 1e-9);
        QCOMPARE(cutter.outside(line).subpaths().size(), 2U);
        QVERIFY(cutter.inside(Path::polygon(Ring{{-20, 10}, {20, 10}}, false)).isEmpty());
        QVERIFY(cutter.inside(disc({0, 0}, 10)) == disc({0, 0}, 10));

        const auto arcs = cutter.outside(disc({12, 0}, 8)).subpaths();
        QCOMPARE(arcs.size(), 1U);
        QVERIFY(!arcs.front().closed);
        QCOMPARE(arcs.front().segments.size(), 4U);
        QVERIFY(distanceToPath(disc({0, 0}, 10), arcs.front().start) < 1e-8);
    }
};

SPANDREL_SUITE(PathBooleanTest)
#include "path_boolean_test.moc"
