#include "tests/support/outlines.h"
#include "tests/support/suite.h"

#include <numbers>
#include <rapidcheck.h>
#include <set>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

constexpr bool isInResult(overlay::BooleanOp op, bool inFirst, bool inSecond)
{
    switch (op) {
    case overlay::BooleanOp::Union: return inFirst || inSecond;
    case overlay::BooleanOp::Intersect: return inFirst && inSecond;
    case overlay::BooleanOp::Subtract: return inFirst && !inSecond;
    case overlay::BooleanOp::Exclude: break;
    }
    return inFirst != inSecond;
}

bool hasRepeatedCorner(const Ring& ring)
{
    std::set<std::pair<double, double>> seen;
    return !std::ranges::all_of(ring, [&](Point p) { return seen.emplace(p.x, p.y).second; });
}

/// Each point lies in exactly one polygon if it should, and else in none.
template <typename Wanted>
bool isTidyCover(const overlay::Polygons& polygons, std::mt19937& random, double reach, Wanted wanted)
{
    for (const overlay::Polygon& polygon : polygons) {
        if (signedArea(polygon.outer) <= 0 || hasRepeatedCorner(polygon.outer) ||
            std::ranges::any_of(polygon.holes,
                                [](const Ring& h) { return signedArea(h) >= 0 || hasRepeatedCorner(h); }))
            return false;
    }
    for (int i = 0; i < 100; ++i) {
        const Point p = randomPoint(random, reach);
        int count = 0;
        for (const overlay::Polygon& polygon : polygons)
            count += std::abs(windingNumber(polygon.outer, p) + windingOf(polygon.holes, p));
        if (count != int{wanted(p)})
            return false;
    }
    return true;
}

} // namespace

class OverlayTest : public QObject {
    Q_OBJECT

private slots:
    void degenerateOperandsGiveTidyPolygons()
    {
        QVERIFY(rc::check([](unsigned seed, bool evenOdd) {
            std::mt19937 random(seed);
            const FillRule rule = evenOdd ? FillRule::EvenOdd : FillRule::NonZero;
            const overlay::FilledRings a{{gridRing(random, 9)}, rule};
            const overlay::FilledRings b{{gridRing(random, 9)}, rule};
            for (const overlay::BooleanOp op : {overlay::BooleanOp::Union, overlay::BooleanOp::Intersect,
                                                overlay::BooleanOp::Subtract, overlay::BooleanOp::Exclude})
                RC_ASSERT(isTidyCover(overlay::combine(a, b, op), random, 40,
                                      [&](Point p) { return isInResult(op, covers(a, p), covers(b, p)); }));
        }));
    }

    void manyAreasUniteEachUnderItsOwnRule()
    {
        std::mt19937 random(5);
        std::vector<overlay::FilledRings> areas;
        for (int i = 0; i < 600; ++i) {
            const Point place = gridRing(random, 1, 60).front();
            Ring ring = gridRing(random, 5);
            for (Point& p : ring)
                p = p + place;
            areas.push_back({{ring}, i % 2 == 0 ? FillRule::EvenOdd : FillRule::NonZero});
        }
        QVERIFY(isTidyCover(overlay::unite(areas), random, 500, [&](Point p) {
            return std::ranges::any_of(areas, [&](const overlay::FilledRings& area) { return covers(area, p); });
        }));
    }

    void slantedTilesLeaveNoCracks()
    {
        const Transform turn = Transform::rotation(0.3);
        std::vector<overlay::FilledRings> bricks;
        for (int row = 0; row < 40; ++row) {
            for (int column = 0; column < 40; ++column) {
                const double left = column + 0.37 * (row % 2);
                Ring ring = boxRing(left, row, left + 1, row + 1);
                std::ranges::transform(ring, ring.begin(), [&](Point p) { return turn.map(p); });
                bricks.push_back({{ring}});
            }
        }
        const overlay::Polygons wall = overlay::unite(bricks);
        QCOMPARE(wall.size(), 1U);
        QCOMPARE(wall.front().holes.size(), 0U);
        QVERIFY(std::abs(totalArea(wall) - 1600) < 1e-3);
    }

    void stripsLeaveNoTrace()
    {
        overlay::FilledRings comb{{boxRing(0, 0, 1000, 1)}};
        for (int i = 0; i < 200; ++i)
            comb.rings.push_back(boxRing(5 * i + 1, 0.5, 5 * i + 3, 100));
        const overlay::Polygons result = overlay::polygonsOf(comb);
        QCOMPARE(result.size(), 1U);
        QCOMPARE(result.front().outer.size(), 804U);
    }

    void piecesThatMeetAtACornerStayApart()
    {
        QCOMPARE(overlay::combine({{boxRing(0, 0, 1, 1)}}, {{boxRing(1, 1, 2, 2)}}, overlay::BooleanOp::Union).size(),
                 2U);
        const overlay::Polygons notched =
            overlay::combine({{boxRing(0, 0, 9, 9)}}, {{{{0, 4}, {4, 2}, {4, 6}}}}, overlay::BooleanOp::Subtract);
        QCOMPARE(notched.size(), 1U);
        QCOMPARE(notched.front().holes.size(), 1U);
    }

    void offsetsGrowAndShrink()
    {
        const overlay::Polygons square{{boxRing(0, 0, 10, 10)}};
        QVERIFY(std::abs(totalArea(overlay::offset(square, 2, {.tolerance = 1e-3})) - (180 + 4 * std::numbers::pi)) <
                0.02);
        QCOMPARE(totalArea(overlay::offset(square, 2, {.join = LineJoin::Miter})), 196.0);
        QCOMPARE(totalArea(overlay::offset(square, -2)), 36.0);
        QVERIFY(overlay::offset(square, -6).empty());
    }

    void anyScaleWorks()
    {
        for (const double s : {1e-9, 1.0, 1e15}) {
            const overlay::Polygons result = overlay::combine(
                {{boxRing(0, 0, 2 * s, 2 * s)}}, {{boxRing(s, s, 3 * s, 3 * s)}}, overlay::BooleanOp::Union);
            QVERIFY(std::abs(totalArea(result) / (s * s) - 7) < 1e-6);
        }
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, overlay::polygonsOf({{boxRing(0, 0, 1, std::nan(""))}}));
    }
};

SPANDREL_SUITE(OverlayTest)
#include "overlay_test.moc"
