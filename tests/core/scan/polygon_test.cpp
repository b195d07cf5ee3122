#include "core/geometry/inside.h"
#include "core/geometry/step_observer.h"
#include "core/scan/perspective.h"
#include "core/scan/polygon.h"
#include "tests/core/scan/pixel_sets.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class PolygonScanTest : public QObject {
    Q_OBJECT

    static constexpr std::array fillers{scan::PolygonAlgorithm::Intersections, scan::PolygonAlgorithm::EdgeTable,
                                        scan::PolygonAlgorithm::CriticalPoints};
    static constexpr std::array triangleFillers{scan::TriangleAlgorithm::EdgeFunctions,
                                                scan::TriangleAlgorithm::EdgeWalk};

    static Polylines outlineOf(const std::vector<Ring>& rings)
    {
        Polylines outline;
        for (const Ring& ring : rings) {
            outline.points.insert(outline.points.end(), ring.begin(), ring.end());
            outline.finish(true);
        }
        return outline;
    }

    static std::vector<Pixel> fill(scan::PolygonAlgorithm algorithm, const std::vector<Ring>& rings,
                                   FillRule rule = FillRule::EvenOdd, const PixelRect& view = scan::everyPixel)
    {
        std::vector<scan::Span> spans;
        scan::scanPolygon(algorithm, outlineOf(rings), rule, view, spans);
        return scan::pixelsOf(spans);
    }

    static PixelSet triangle(scan::TriangleAlgorithm algorithm, const Ring& ring, const PixelRect& view)
    {
        std::vector<scan::Span> spans;
        scan::scanTriangle(algorithm, {ring[0], ring[1], ring[2]}, view, spans);
        return setOf(spans);
    }

    static PixelSet owned(const std::vector<Ring>& rings, FillRule rule, const PixelRect& view)
    {
        const Polylines outline = outlineOf(rings);
        return pixelsWhere(view, [&](int x, int y) { return insideFill(outline, rule, scan::pointOf({x, y})); });
    }

private slots:
    void aBoxOwnsItsLeftAndTopEdges()
    {
        for (const scan::PolygonAlgorithm algorithm : fillers)
            QCOMPARE(drawn(setOf(fill(algorithm, {{{0, 0}, {3, 0}, {3, 2}, {0, 2}}})), {-1, -1, 4, 3}),
                     "..... .###. .###. ..... ");
    }

    void fillersSetThePixelsThatAreInside()
    {
        Dice dice;
        for (int round = 0; round < 400; ++round) {
            std::vector<Ring> rings(static_cast<std::size_t>(dice.between(1, 3)));
            for (Ring& ring : rings)
                for (int corners = dice.between(1, 9); corners > 0; --corners)
                    ring.push_back(dice.point(round % 3 == 0 ? 3 : 9, round % 2 == 0 ? 1 : 8));
            const PixelRect view = round % 5 < 2 ? dice.view(8) : scan::everyPixel;
            for (const FillRule rule : {FillRule::EvenOdd, FillRule::NonZero}) {
                const PixelSet expected = owned(rings, rule, view.intersected({-10, -10, 10, 10}));
                for (const scan::PolygonAlgorithm algorithm : fillers) {
                    const std::vector<Pixel> pixels = fill(algorithm, rings, rule, view);
                    QVERIFY(setOf(pixels) == expected && pixels.size() == expected.size());
                }
            }
        }
    }

    void trianglesFollowTheSameRule()
    {
        Dice dice;
        for (int round = 0; round < 600; ++round) {
            const int parts = round % 2 == 0 ? 1 : 4;
            const Ring ring{dice.point(6, parts), dice.point(6, parts), dice.point(6, parts)};
            const PixelRect view = round % 5 < 2 ? dice.view(6) : PixelRect{-7, -7, 7, 7};
            for (const scan::TriangleAlgorithm algorithm : triangleFillers)
                QVERIFY(triangle(algorithm, ring, view) == owned({ring}, FillRule::EvenOdd, view));
        }
    }

    void aFanSetsEachPixelOnce()
    {
        Dice dice;
        const auto square = Rect{-8, -8, 8, 8}.corners();
        for (int round = 0; round < 60; ++round) {
            const Point hub = dice.point(7, round % 7 + 1);
            std::vector<Pixel> all;
            for (std::size_t side = 0; side < 4; ++side)
                std::ranges::copy(fill(fillers[side % 3], {{hub, square[side], square[(side + 1) % 4]}}),
                                  std::back_inserter(all));
            QVERIFY(all.size() == 256 && setOf(all).size() == 256);
        }
    }

    void hugeCoordinatesAreExactAndCheap()
    {
        const Ring ring{{-1e9, -1e9}, {1e9, 1e9}, {1e9, -1e9}};
        const PixelRect view{-5, -5, 5, 5};
        const PixelSet expected = pixelsWhere(view, [](int x, int y) { return x >= y; });
        for (const scan::PolygonAlgorithm algorithm : fillers) {
            QVERIFY(setOf(fill(algorithm, {ring}, FillRule::NonZero, view)) == expected);
            QVERIFY(fill(algorithm, {{{NAN, 9}, {1e300, 9}, {9, INFINITY}}}, FillRule::NonZero, view).empty());
        }
        for (const scan::TriangleAlgorithm algorithm : triangleFillers)
            QVERIFY(triangle(algorithm, ring, view) == expected);
    }

    void anUprightRectangleNeedsNoEdgeTable()
    {
        StepObserver observer;
        std::vector<scan::Span> spans;
        scan::scanPolygon(scan::PolygonAlgorithm::EdgeTable, outlineOf({{{0, 0}, {3, 0}, {3, 2}, {0, 2}}}),
                          FillRule::NonZero, scan::everyPixel, spans, &observer);
        QCOMPARE(observer.count, spans.size());
    }

    void perspectiveMatchesProjectingTheLine()
    {
        // A point that moves evenly from depth 1 to depth 4 has gone the share c of its way at 4c / (1 + 3c).
        const auto near = scan::PerspectiveTerms::of(0, 1);
        const auto far = scan::PerspectiveTerms::of(1, 4);
        const scan::PerspectiveTerms step{(far.cOverW - near.cOverW) / 10, (far.oneOverW - near.oneOverW) / 10};
        const std::vector<double> values = scan::interpolatePerspective(near, step, 0, 11);
        for (std::size_t i = 0; i <= 10; ++i)
            QVERIFY(std::abs(4 * values[i] / (1 + 3 * values[i]) - static_cast<double>(i) / 10) < 1e-12);
        QVERIFY(scan::interpolatePerspective(near, step, 7, 8).front() == values[7]);
    }
};

SPANDREL_SUITE(PolygonScanTest)
#include "polygon_test.moc"
