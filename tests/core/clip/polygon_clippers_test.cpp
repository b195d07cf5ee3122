#include "core/clip/polygon_clippers.h"
#include "core/geometry/step_observer.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

bool coverTheSame(const overlay::FilledRings& a, const overlay::FilledRings& b)
{
    return totalArea(overlay::combine(a, b, overlay::BooleanOp::Exclude)) < 1e-4;
}

overlay::FilledRings evenOdd(std::vector<Ring> rings) { return {std::move(rings), FillRule::EvenOdd}; }

} // namespace

class PolygonClippersTest : public QObject {
    Q_OBJECT

private slots:
    void greinerHormannAgreesWithTheOverlayOnDegenerateInput()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            std::vector subject{gridRing(random, 7), gridRing(random, 3)};
            std::vector<Ring> window{gridRing(random, 7)};
            // Turned, the corners miss the edges by a rounding error instead of lying on them.
            const Transform turn = Transform::rotation(seed % 2 * 0.7);
            for (Ring* ring : {&subject[0], &subject[1], &window[0]})
                std::ranges::transform(*ring, ring->begin(), [&](Point p) { return turn.map(p); });
            for (const overlay::BooleanOp op : {overlay::BooleanOp::Union, overlay::BooleanOp::Intersect,
                                                overlay::BooleanOp::Subtract, overlay::BooleanOp::Exclude})
                RC_ASSERT(coverTheSame(evenOdd(clip::clipGreinerHormann(subject, window, op)),
                                       overlay::toArea(overlay::combine(evenOdd(subject), evenOdd(window), op))));
        }));
    }

    void sutherlandHodgmanAgreesWithTheOthers()
    {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Ring subject = gridRing(random, 8);
            const Ring window = seed % 2 == 0 ? gridRing(random, 3) : boxRing(8, 8, 32, 24);
            RC_PRE(isConvex(window));
            const Ring clipped = clip::clipSutherlandHodgman(subject, clip::ConvexWindow(window));
            RC_ASSERT(coverTheSame({{clipped}}, overlay::toArea(overlay::combine({{subject}}, {{window}},
                                                                                 overlay::BooleanOp::Intersect))));
            RC_ASSERT(coverTheSame(evenOdd({clipped}), evenOdd(clip::clipGreinerHormann({&subject, 1}, {&window, 1}))));
        }));
    }

    void sharedEdgesLeaveNoEmptyRings()
    {
        const std::vector<Ring> square{boxRing(0, 0, 8, 8)};
        const auto same = clip::clipGreinerHormann(square, square);
        QCOMPARE(same.size(), 1U);
        QCOMPARE(same.front().size(), 4U);
        QVERIFY(clip::clipGreinerHormann(square, square, overlay::BooleanOp::Subtract).empty());
        for (const Ring& beside : {boxRing(8, 0, 12, 8), boxRing(-4, 0, 0, 8), boxRing(-4, -4, 0, 0)}) {
            QVERIFY(clip::clipGreinerHormann(square, {&beside, 1}).empty());
            QVERIFY(clip::clipSutherlandHodgman(square.front(), clip::ConvexWindow(beside)).empty());
        }
    }

    void stepsShowEachStageAndCrossing()
    {
        const Ring subject = boxRing(0, 0, 8, 8);
        const Ring window = boxRing(4, 4, 12, 12);
        StepObserver stages;
        clip::clipSutherlandHodgman(subject, clip::ConvexWindow(window), &stages);
        QCOMPARE(stages.count, 4U * (4 + 1));
        StepObserver phases;
        clip::clipGreinerHormann({&subject, 1}, {&window, 1}, overlay::BooleanOp::Intersect, &phases);
        QCOMPARE(phases.count, 2U + 4 + 2 + 1);
    }
};

SPANDREL_SUITE(PolygonClippersTest)
#include "polygon_clippers_test.moc"
