#include "core/geometry/edge.h"
#include "core/geometry/fit/curve_fit.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

double farthestFrom(const Ring& line, const Ring& points)
{
    double worst = 0;
    for (const Point p : points) {
        double least = 1e9;
        for (std::size_t i = 1; i < line.size(); ++i)
            least = std::min(least, distanceToEdge(line[i - 1], line[i], p));
        worst = std::max(worst, least);
    }
    return worst;
}

} // namespace

class CurveFitTest : public QObject {
    Q_OBJECT

private slots:
    void aFlattenedCubicComesBackAsOne()
    {
        Path path;
        path.moveTo({0, 0});
        path.cubicTo({30, 60}, {90, 50}, {120, -10});
        QCOMPARE(fit::fitCurve(flatten(path, 0.01).points, false).segments.size(), 1U);
    }

    void cornersAndLinesAreKept()
    {
        Ring dense;
        const Ring corners = boxRing(0, 0, 30, 20);
        for (std::size_t side = 0; side < 4; ++side)
            for (int i = 0; i < 50; ++i)
                dense.push_back(lerp(corners[side], corners[(side + 1) % 4], i / 50.0));
        const Subpath box = fit::fitCurve(dense, true);
        QVERIFY(Path::fromSubpaths({&box, 1}) == Path::polygon(corners));

        const Subpath rounded = fit::fitCurve(flatten(Path::rectangle({0, 0, 90, 60}, {8, 8}), 0.02).points, true);
        QCOMPARE(rounded.segments.size(), 8U);
        QCOMPARE(std::ranges::count_if(rounded.segments, &Segment::straight), 4);
    }

    void aCircleIsSmoothAllRound()
    {
        const Subpath circle = fit::fitCurve(flatten(Path::ellipse({0, 0}, {50, 50}), 0.02).points, true);
        QVERIFY(circle.segments.size() <= 5);
        Point arriving = circle.segments.back().curve.endDirection();
        for (const Segment& segment : circle.segments) {
            QVERIFY(distance(arriving, segment.curve.startDirection()) < 1e-9);
            arriving = segment.curve.endDirection();
        }
    }

    void aShakyLineMakesFewCurves()
    {
        std::mt19937 random(1);
        Ring points;
        for (int x = 0; x < 300; ++x)
            points.push_back(Point{1.0 * x, 40 * std::sin(x / 50.0)} + randomPoint(random, 1));
        QVERIFY(fit::fitCurve(points, false, {.tolerance = 1.5}).segments.size() <= 6);
    }

    void theCurveStaysWithinTheTolerance()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            Ring points{{0, 0}};
            Point velocity;
            for (int i = 0; i < 30; ++i) {
                velocity = velocity * 0.8 + randomPoint(random, 4) - Point{2, 2};
                points.push_back(points.back() + velocity * (seed % 4 + 0.2));
            }
            const Subpath fitted = fit::fitCurve(points, false, {.tolerance = 0.5});
            const Ring curve = flatten(Path::fromSubpaths({&fitted, 1}), 0.01).points;
            RC_ASSERT(curve.front() == points.front() && curve.back() == points.back());
            RC_ASSERT(std::max(farthestFrom(curve, points), farthestFrom(points, curve)) < 0.6);
        }));
    }

    void tooFewPointsMakeNoSegments()
    {
        QVERIFY(fit::fitCurve({}, true).segments.empty());
        QVERIFY(fit::fitCurve(Ring{{1, 1}, {1, 1}}, false).segments.empty());
    }

    void simplifyingNeverAddsSegments()
    {
        const Path ellipse = Path::ellipse({0, 0}, {80, 30});
        QVERIFY(fit::simplified(ellipse, {.tolerance = 0.01}) == ellipse);
        QVERIFY(fit::simplified(Path::polygon(flatten(ellipse, 0.02).points), {.tolerance = 0.2}).anchors().size() <=
                8);
    }
};

SPANDREL_SUITE(CurveFitTest)
#include "curve_fit_test.moc"
