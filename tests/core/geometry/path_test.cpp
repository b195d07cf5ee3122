#include "core/geometry/flatten.h"
#include "tests/support/suite.h"

#include <numbers>

using namespace spandrel;

class PathTest : public QObject {
    Q_OBJECT

private slots:
    void drawingOnAfterCloseStartsAtTheSubpathsStart()
    {
        Path path = Path::polygon(Ring{{1, 2}, {5, 2}, {5, 6}});
        path.lineTo({9, 9});
        QCOMPARE(path.subpaths().size(), 2U);
        QVERIFY((path.subpaths()[1].start == Point{1, 2}));
    }

    void subpathsRoundTrip()
    {
        Path path = Path::rectangle({0, 0, 30, 20}, {4, 3});
        path.append(Path::rectangle({1, 1, 2, 2}));
        path.append(Path::polygon(Ring{{0, 0}, {3, 4}}, false));
        QVERIFY(Path::fromSubpaths(path.subpaths()) == path);
        QCOMPARE(path.anchors().size(), 14U);
    }

    void arcFlagsPickOneOfFourArcs()
    {
        const auto boundsOf = [](bool large, bool clockwise) {
            Path path;
            path.moveTo({0, 0});
            path.arcTo({5, 5}, 0, large, clockwise, {6, 0});
            return path.bounds();
        };
        QVERIFY(std::abs(boundsOf(false, true).top + 1) < 0.01);
        QVERIFY(std::abs(boundsOf(false, false).bottom - 1) < 0.01);
        QVERIFY(std::abs(boundsOf(true, true).top + 9) < 0.01);
        QVERIFY(std::abs(boundsOf(true, false).bottom - 9) < 0.01);
    }

    void radiiThatAreTooSmallGrow()
    {
        Path path;
        path.moveTo({0, 0});
        path.arcTo({1, 2}, 0, false, true, {10, 0});
        QVERIFY(std::abs(path.bounds().top + 10) < 1e-9);
    }

    void aCurveFlattensAlikeInEitherDirection()
    {
        const Cubic c{{0.1, 0.7}, {913.3, -41.9}, {-350.2, 704.6}, {777.7, 333.3}};
        const auto corners = [](const Cubic& curve) {
            const Subpath subpath{curve.p0, {{curve, false}}};
            return flatten(Path::fromSubpaths({&subpath, 1}), 0.01).points;
        };
        Ring back = corners(c.reversed());
        std::ranges::reverse(back);
        QVERIFY(back.size() > 100);
        QVERIFY(corners(c) == back);
    }

    void flatteningCostsOnlyWhatIsInView()
    {
        Polylines lines;
        flatten(Path::ellipse({1e7, 0}, {1e7, 1e7}), {}, {.view = {-50, -50, 50, 50}}, lines);
        QVERIFY(lines.points.size() < 200);
    }

    void nearestFindsTheFoot()
    {
        const Cubic c{{0, 0}, {0, 10}, {10, 10}, {10, 0}};
        QVERIFY(std::abs(c.nearest(c.at(0.3) + perpendicular(normalized(c.velocity(0.3)))) - 0.3) < 1e-9);
        QCOMPARE(c.nearest({11, -5}), 1.0);
    }

    void transformsComposeInnerFirst()
    {
        const Transform t = Transform::translation({10, 0}) * Transform::rotation(std::numbers::pi / 2);
        QVERIFY(distance(t.map({1, 0}), {10, 1}) < 1e-12);
        QVERIFY(distance(t.inverted()->map({10, 1}), {1, 0}) < 1e-12);
        QVERIFY(!Transform::scaling(1, 0).inverted());
        QCOMPARE((t * Transform::scaling(2, -3)).largestScale(), 3.0);
    }
};

SPANDREL_SUITE(PathTest)
#include "path_test.moc"
