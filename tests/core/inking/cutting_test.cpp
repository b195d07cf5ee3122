#include "core/document/failure.h"
#include "core/edit/clipping/booleans.h"
#include "core/edit/clipping/clips.h"
#include "core/edit/clipping/compound_paths.h"
#include "core/edit/clipping/trim.h"
#include "core/edit/inking/knife.h"
#include "core/geometry/cancellation.h"
#include "tests/support/ink.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class CuttingTest : public QObject {
    Q_OBJECT

    static NodePtr rings(std::initializer_list<Point> centres)
    {
        Path path;
        for (const Point centre : centres)
            for (const double radius : {20.0, 10.0})
                path.append(Path::ellipse(centre, {radius, radius}));
        return filled(path, Color::black(), FillRule::EvenOdd);
    }
    static Path blade(Point from, Point to) { return Path::polygon(Ring{from, to}, false); }

private slots:
    void theKnifePartsShapesAndLinesWithoutAMark()
    {
        const Document before = documentOf({rings({{50, 30}}), inkLine({{10, 80}, {90, 80}}, taperedPen(12))});
        const auto [after, made] = edit::inking::withKnifeCut(before, blade({45, 0}, {35, 100}));
        QCOMPARE(made.size(), 4U);
        QCOMPARE(leafNodes(after).size(), 4U);
        QVERIFY(largestDifference(picture(before), picture(after)) <= 6);
        QVERIFY(largestDifference(picture(before), picture(edit::clipping::withJoined(after, {leafNodes(after)[2]->key,
                                                                                              leafNodes(after)[3]->key})
                                                               .document)) <= 6);
    }

    void aCutThatStopsInsideAShapeIsRefused()
    {
        const Document box = documentOf({filled(Path::rectangle({20, 20, 80, 80}), Color::black())});
        QVERIFY_THROWS_EXCEPTION(Failure, edit::inking::withKnifeCut(box, blade({50, 0}, {50, 50})));
    }

    void brokenPartsKeepTheirHolesUntilTheyAreAlone()
    {
        const NodePtr pair = rings({{25, 25}, {75, 75}});
        const auto [parts, made] = edit::clipping::withBrokenApart(documentOf({pair}), {pair->key});
        QCOMPARE(made.size(), 2U);
        QVERIFY(largestDifference(picture(parts), picture(documentOf({pair}))) <= 1);

        const auto [discs, four] = edit::clipping::withBrokenApart(parts, made);
        QCOMPARE(four.size(), 4U);
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withBrokenApart(discs, four));
        const Document joined = edit::clipping::withJoined(discs, four).document;
        QCOMPARE(leafNodes(joined).size(), 1U);
        QVERIFY(largestDifference(picture(joined), picture(parts)) <= 1);
    }

    void joiningClosesLinesThatMeetEndToEnd()
    {
        const NodePtr moved = edited(inkLine({{0, 0}, {60, 0}}), [](Node& node) {
            node.transform = Transform::translation({20, 80});
        });
        const std::vector lines{inkLine({{50, 20}, {20, 80}}), inkLine({{50, 20.2}, {80, 80}}), moved};
        const Document joined =
            edit::clipping::withJoined(documentOf(lines), {lines[0]->key, lines[1]->key, lines[2]->key}).document;
        const std::vector<Subpath> subpaths = leafNodes(joined).at(0)->shape()->path.subpaths();
        QVERIFY(subpaths.size() == 1 && subpaths[0].closed && subpaths[0].segments.size() == 3);
    }

    void longOperationsStopWhenCancelled()
    {
        const NodePtr first = rings({{40, 40}});
        const NodePtr clipped = edited(rings({{50, 50}}), [](Node& node) {
            node.clips.push_back({edit::clipping::makeClipRegion({Path::ellipse({40, 40}, {20, 20})})});
        });
        const Document document = documentOf({first, clipped});
        const std::atomic<bool> cancelled = true;
        const CancellationScope scope(&cancelled);
        QVERIFY_THROWS_EXCEPTION(Cancelled, edit::clipping::withCombined(document, std::array{first->key, clipped->key},
                                                                         overlay::BooleanOp::Union));
        QVERIFY_THROWS_EXCEPTION(Cancelled, edit::clipping::withOffset(document, {first->key}, 3, LineJoin::Round));
        QVERIFY_THROWS_EXCEPTION(Cancelled, edit::clipping::trimmedToClips(document, {clipped->key}));
    }
};

SPANDREL_SUITE(CuttingTest)
#include "cutting_test.moc"
