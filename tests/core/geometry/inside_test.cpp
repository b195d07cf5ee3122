#include "core/geometry/inside.h"
#include "tests/support/suite.h"

using namespace spandrel;

class InsideTest : public QObject {
    Q_OBJECT

    const Ring m_pentagram{{0, 10}, {6, -8}, {-10, 3}, {10, 3}, {-6, -8}};
    const Ring m_square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};

private slots:
    void parityAndWindingDifferWhereTheOutlineGoesRoundTwice()
    {
        QVERIFY(!insideByParity(m_pentagram, {0, 0}));
        QCOMPARE(std::abs(windingNumber(m_pentagram, {0, 0})), 2);
        QVERIFY(insideByParity(m_pentagram, {0, 6}));
        QCOMPARE(windingNumber(m_pentagram, {20, 3}), 0);
    }

    void clockwiseOnThePageIsPositive()
    {
        QCOMPARE(windingNumber(m_square, {1, 1}), 1);
        QCOMPARE(windingNumber(Ring(m_square.rbegin(), m_square.rend()), {1, 1}), -1);
        QCOMPARE(signedArea(m_square), 16.0);
    }

    void aRayThroughACornerCountsItOnce()
    {
        const Ring diamond{{0, -2}, {2, 0}, {0, 2}, {-2, 0}};
        QVERIFY(insideByParity(diamond, {0, 0}));
        for (const Point outside : {Point{3, 0}, Point{3, 2}, Point{3, -2}})
            QVERIFY(!insideByParity(diamond, outside));
    }

    void theConvexTestIncludesTheBorderInEitherDirection()
    {
        for (const Ring& ring : {m_square, Ring(m_square.rbegin(), m_square.rend())}) {
            QVERIFY(insideConvex(ring, {1, 2}) && insideConvex(ring, {4, 4}) && insideConvex(ring, {2, 0}));
            QVERIFY(!insideConvex(ring, {5, 2}) && !insideConvex(ring, {5, 0}));
        }
        QVERIFY(!insideConvex(Ring{{0, 0}, {1, 1}, {2, 2}}, {3, 3}));
        QVERIFY(!insideConvex(Ring{}, {}));
    }

    void convexMeansOneTurnOneWay()
    {
        QVERIFY(isConvex(m_square));
        QVERIFY(isConvex(Ring{{0, 0}, {2, 0}, {2, 0}, {4, 0}, {0, 4}, {0, 0}}));
        QVERIFY(!isConvex(m_pentagram));
        QVERIFY(!isConvex(Ring{{0, 0}, {4, 0}, {1, 1}, {0, 4}}));
        QVERIFY(!isConvex(Ring{{0, 0}, {1, 1}, {2, 2}}));
    }
};

SPANDREL_SUITE(InsideTest)
#include "inside_test.moc"
