#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class LiveFillTest : public QObject {
    Q_OBJECT

    NodePtr m_frame = inked(Path::rectangle({10, 20, 90, 80}));
    NodePtr m_wall = inkLine({50, 15}, {50, 85});

    Document leftFilled() const { return poured(documentOf({whitePaper(), m_frame, m_wall}), {30, 50}); }
    Document bothFilled() const { return poured(leftFilled(), {70, 50}, {}, bluePaint); }

    static Document shifted(const Document& document, const KeySet& keys, double x, double y = 0)
    {
        return movedBy(document, keys, Transform::translation({x, y}));
    }

    static Document with(const Document& document, const NodePtr& node)
    {
        return edit::withLiveFillsUpdated(document,
                                          withInserted(document, document.layers()[0]->key, std::array{node}));
    }

    static auto openCount(const Document& document)
    {
        return std::ranges::count_if(bucketFills(document),
                                     [](auto& fill) { return fill::liveFillOf(*fill.node)->open; });
    }

private slots:
    void neighboursFollowTheWallBetweenThem()
    {
        const Document result = shifted(bothFilled(), {m_wall->key}, 12);
        QCOMPARE(shownAt(result, 60, 50), shownRed);
        QCOMPARE(shownAt(result, 63, 50), shownBlue);
        QCOMPARE(openCount(result), 0);
    }

    void aDraftShowsWhatTheReleaseWillGive()
    {
        for (const double width : {0.5, 2.0, 6.0}) {
            const NodePtr ring = inked(Path::ellipse({50, 50}, {40, 35}), width);
            Path bend;
            bend.moveTo({50, 5});
            bend.cubicTo({20, 40}, {80, 60}, {50, 95});
            const NodePtr wall = inked(bend, width);
            const Document before =
                poured(poured(documentOf({whitePaper(), ring, wall}), {25, 50}), {75, 50}, {}, bluePaint);
            for (const Point shift : {Point{0.3, 0}, Point{-9, 2}, Point{17, -3}, Point{0, 30}}) {
                const Document after = edit::withTransformed(before, {wall->key}, Transform::translation(shift));
                const Document draft = edit::withLiveFillsDrafted(before, after);
                const Document released = edit::withLiveFillsUpdated(before, after);
                QCOMPARE(openCount(draft), openCount(released));
                QVERIFY(largestDifference(picture(draft), picture(released)) <= 32);
            }
        }
    }

    void aFillKeepsItsSideWhenTheWallPassesItsSeed()
    {
        const Document result = shifted(bothFilled(), {m_wall->key}, -35);
        QCOMPARE(shownAt(result, 12, 50), shownRed);
        QCOMPARE(shownAt(result, 30, 50), shownBlue);
        QCOMPARE(shownAt(shifted(result, {m_wall->key}, 70), 80, 50), shownRed);
    }

    void aFillFollowsAReshapedLine()
    {
        const Document before = leftFilled();
        const Document after = withEdited(before, {m_wall->key}, [](Node& node, const Located&) {
            std::get<Shape>(node.content).path = Path::polygon(Ring{{15, 15}, {25, 85}}, false);
        });
        const Document result = edit::withLiveFillsUpdated(before, after);
        QCOMPARE(shownAt(result, 15, 70), shownRed);
        QCOMPARE(shownAt(result, 30, 50), shownWhite);
    }

    void aFillComesAlongWithItsFigureSelectedOrNot()
    {
        const NodePtr ring = inked(Path::ellipse({20, 20}, {10, 10}));
        const Document before = poured(documentOf({whitePaper(), ring}), {20, 20});
        for (const KeySet& keys : {KeySet{ring->key}, KeySet{ring->key, bucketFills(before).front().node->key}}) {
            const Document result = shifted(before, keys, 75, 40);
            QCOMPARE(shownAt(result, 95, 60), shownRed);
            QCOMPARE(shownAt(result, 20, 20), shownWhite);
            QCOMPARE(openCount(result), 0);
            QCOMPARE(shownAt(shifted(result, keys, -40), 62, 60), shownRed);
        }
    }

    void anOpenedFillKeepsItsOutlineAndRecovers()
    {
        const NodePtr cup = inked(Path::polygon(Ring{{90, 20}, {20, 20}, {20, 80}, {90, 80}}, false));
        const Document before = poured(documentOf({whitePaper(), cup, m_wall}), {30, 50});
        const Document opened = shifted(before, {m_wall->key}, 500);
        QCOMPARE(openCount(opened), 1);
        QVERIFY(bucketFills(opened)[0].node->shape()->path == bucketFills(before)[0].node->shape()->path);

        const Document closed = with(opened, inkLine({85, 10}, {85, 90}));
        QCOMPARE(openCount(closed), 0);
        QCOMPARE(shownAt(closed, 80, 50), shownRed);
    }

    void fillsThatRunTogetherBothWait()
    {
        const Document merged = shifted(bothFilled(), {m_wall->key}, 0, 20);
        QCOMPARE(openCount(merged), 2);
        QCOMPARE(shownAt(merged, 30, 50), shownRed);
        QCOMPARE(shownAt(merged, 70, 50), shownBlue);
        const Document parted = shifted(merged, {m_wall->key}, 10, -20);
        QCOMPARE(openCount(parted), 0);
        QCOMPARE(shownAt(parted, 55, 50), shownRed);
    }

    void theBackgroundDoesNotFloodAnOpenedFill()
    {
        const NodePtr ring = inked(Path::ellipse({50, 50}, {20, 20}));
        const Document before = poured(poured(documentOf({whitePaper(), ring}), {5, 5}, {}, bluePaint), {50, 50});
        const Document result = edit::withLiveFillsUpdated(before, withRemoved(before, {ring->key}));
        QCOMPARE(openCount(result), 2);
        QCOMPARE(shownAt(result, 50, 50), shownRed);
        QCOMPARE(shownAt(result, 5, 5), shownBlue);
    }

    void drawingOverTheSeedLeavesTheFillInPlace()
    {
        const Path spot = Path::ellipse({30, 50}, {6, 6});
        for (const NodePtr& mark : {inked(spot), filled(spot, greenPaint)}) {
            const Document result = with(leftFilled(), mark);
            QCOMPARE(shownAt(result, 15, 25), shownRed);
            QCOMPARE(openCount(result), 0);
        }
    }

    void shadingDoesNotPushTheFillAway()
    {
        const Document shaded =
            with(leftFilled(), filled(Path::rectangle({0, 60, 100, 100}), Color::black().withAlpha(0.2F)));
        QCOMPARE(shownAt(shaded, 30, 70), qRgb(204, 0, 0));
        QCOMPARE(shownAt(shifted(shaded, {m_wall->key}, 20), 60, 70), qRgb(204, 0, 0));
    }

    void aFillOnAnotherStaysOnIt()
    {
        const Document bounded = poured(documentOf({whitePaper(), m_frame}), {30, 50},
                                        {.options = {.boundary = Color::black()}}, greenPaint);
        const NodePtr wall = inkLine({50, 15}, {50, 85}, 2, bluePaint);
        const Document result = shifted(poured(with(bounded, wall), {30, 50}), {wall->key}, 10);
        QCOMPARE(shownAt(result, 55, 50), shownRed);
        QCOMPARE(shownAt(result, 60, 50), shownBlue);
        QCOMPARE(shownAt(result, 80, 50), shownGreen);
    }

    void aFillOverSeveralOfOneColourKeepsThemAll()
    {
        const Document joined = poured(poured(leftFilled(), {50, 50}), {70, 50}, {}, bluePaint);
        const Document covered = poured(joined, {30, 50}, {}, greenPaint);
        const Document result = with(covered, inkLine({20, 30}, {25, 30}));
        QCOMPARE(shownAt(result, 30, 50), shownGreen);
        QCOMPARE(shownAt(result, 50, 50), shownGreen);
        QCOMPARE(shownAt(result, 70, 50), shownBlue);
    }

    void aFillOnARecolouredShapeGoesOnFollowing()
    {
        const NodePtr card = filled(Path::rectangle({10, 20, 90, 80}), greenPaint);
        const Document result =
            poured(poured(documentOf({whitePaper(), card, m_wall}), {30, 50}), {70, 50}, {}, bluePaint);
        QCOMPARE(shownAt(shifted(result, {m_wall->key}, 12), 58, 50), shownRed);
        QCOMPARE(shownAt(shifted(result, {m_wall->key}, -12), 42, 50), shownBlue);
    }

    void distantEditsAndOtherFillsDisturbNothing()
    {
        const Document before = leftFilled();
        const NodeKey layer = before.layers()[0]->key;
        QVERIFY(!edit::disturbsLiveFills(before, withInserted(before, layer, std::array{inkLine({70, 90}, {90, 95})})));
        QVERIFY(
            !edit::disturbsLiveFills(before, edit::withFill(before, fill::planFill(before, {70, 50}, {}), bluePaint)));
        QVERIFY(
            !edit::disturbsLiveFills(before, edit::withFill(before, fill::planFill(before, {30, 50}, {}), bluePaint)));
    }

    void aFillFollowsALineThatIsBentTurnedOrDraggedAlongItself()
    {
        const auto reshaped = [&](const Ring& corners) {
            const Document before = bothFilled();
            return edit::withLiveFillsUpdated(before,
                                              withEdited(before, {m_wall->key}, [&](Node& node, const Located&) {
                                                  std::get<Shape>(node.content).path = Path::polygon(corners, false);
                                              }));
        };
        const NodePtr tall = inkLine({50, -300}, {50, 400});
        const Document far =
            poured(poured(documentOf({whitePaper(), m_frame, tall}), {30, 50}), {70, 50}, {}, bluePaint);
        for (const Document& result : {reshaped({{85, 15}, {50, 85}}), reshaped({{50, 15}, {58, 50}, {50, 85}}),
                                       movedBy(bothFilled(), {m_wall->key}, Transform::rotation(0.3).about({50, 85})),
                                       shifted(far, {tall->key}, 9, 200)}) {
            QCOMPARE(openCount(result), 0);
            QCOMPARE(shownAt(result, 54, 50), shownRed);
            QCOMPARE(paperShowing(picture(result), {12, 22, 88, 78}), 0);
        }
    }

    void skyAndGroundThatAreMovedWithTheHorizonStayWithIt()
    {
        const Document before = poured(poured(documentOf({inkLine({-2, 50}, {102, 50})}), {50, 20}, {}, bluePaint),
                                       {50, 80}, {}, greenPaint);
        const Document result = shifted(before, {before.layers()[0]->key}, -30, 20);
        QCOMPARE(shownAt(result, 30, 60), shownBlue);
        QCOMPARE(shownAt(result, 30, 80), shownGreen);
        QCOMPARE(openCount(result), 2);
    }

    void noCrackShowsWhereACurvedLineWasTakenAway()
    {
        for (int bend = 3; bend < 30; bend += 3) {
            Path path;
            path.moveTo({50, 15});
            path.cubicTo({50.0 + bend, 40}, {50.0 - bend / 2.0, 60}, {52, 85});
            const NodePtr wall = inked(path, 3);
            const Document both =
                poured(poured(documentOf({whitePaper(), m_frame, wall}), {20, 50}), {80, 50}, {}, bluePaint);
            QCOMPARE(paperShowing(picture(withRemoved(both, {wall->key}), 4), {48, 88, 352, 312}), 0);
        }
    }

    void aCopyOfALineLeavesTheFillWithTheOriginal()
    {
        const NodePtr copy = duplicated(m_wall);
        QCOMPARE(shownAt(shifted(with(leftFilled(), copy), {copy->key}, -20), 40, 50), shownRed);
    }

    void shadingThatCrossesTheEdgeCutsNothing()
    {
        const NodePtr shade = inkLine({15, 17}, {45, 17}, 12, bluePaint);
        const Document moved = shifted(with(leftFilled(), shade), {m_wall->key}, 5);
        QCOMPARE(paperShowing(picture(withRemoved(moved, {shade->key})), {11, 21, 55, 79}), 0);
    }

    void aFrozenFillStays()
    {
        const Document before = leftFilled();
        const Document frozen = edit::withFillsFrozen(before, {before.layers()[0]->key});
        QVERIFY(!edit::holdsLiveFill(*frozen.root));
        QCOMPARE(shownAt(shifted(frozen, {m_wall->key}, 20), 60, 50), shownWhite);
    }

    void cancellingLeavesTheEditAsItIs()
    {
        const std::atomic<bool> cancelled = true;
        const Document before = leftFilled();
        const Document after = edit::withTransformed(before, {m_wall->key}, Transform::translation({5, 0}));
        QVERIFY(edit::withLiveFillsUpdated(before, after, &cancelled) == after);
    }

    void aLoopDrawnOnAFillLeavesItWhole()
    {
        for (const double width : {1, 9}) {
            const NodePtr loop = inked(Path::ellipse({30, 40}, {9, 9}), width);
            const Document drawn = with(leftFilled(), loop);
            QCOMPARE(shownAt(drawn, 30, 40), shownRed);
            QCOMPARE(bucketFills(drawn)[0].node->shape()->path.anchors().size(), 4U);
            QCOMPARE(shownAt(shifted(shifted(drawn, {loop->key}, 0, 20), {m_wall->key}, 9), 30, 60), shownRed);
            QCOMPARE(shownAt(shifted(drawn, {m_wall->key}, -36), 30, 40), shownWhite);
        }
    }

    void aLoopOnAFillCanBeFilledByItself()
    {
        const NodePtr loop = inked(Path::ellipse({30, 40}, {9, 9}));
        const Document both = poured(with(leftFilled(), loop), {30, 40}, {}, bluePaint);
        QCOMPARE(shownAt(both, 30, 70), shownRed);
        const Document moved = shifted(both, {loop->key}, 0, 22);
        QCOMPARE(shownAt(moved, 30, 62), shownBlue);
        QCOMPARE(shownAt(moved, 30, 40), shownRed);
        QCOMPARE(openCount(moved), 0);
    }

    void anIslandStaysOneWhenItMovesOrGrows()
    {
        const NodePtr island = inked(Path::ellipse({30, 50}, {6, 6}));
        const Document before = poured(documentOf({whitePaper(), m_frame, island}), {70, 30});
        const Document moved = shifted(before, {island->key}, 35);
        QCOMPARE(shownAt(moved, 65, 50), shownWhite);
        QCOMPARE(shownAt(moved, 30, 50), shownRed);
        const Document grown = withEdited(before, {island->key}, [](Node& node, const Located&) {
            std::get<Shape>(node.content).path = Path::ellipse({30, 50}, {14, 14});
        });
        QCOMPARE(shownAt(edit::withLiveFillsUpdated(before, grown), 40, 50), shownWhite);
    }

    void lettersShowTheFillThatTheyAreTypedOrDroppedOn()
    {
        const Document page = poured(documentOf({whitePaper()}), {5, 5});
        const auto word = [](double y) {
            return makeNode({.content = Text{{{.text = "Ode", .font = {.size = 36}, .x = 12, .y = y}}}});
        };
        QCOMPARE(paperShowing(picture(with(page, word(60))), {0, 0, 100, 100}), 0);
        const NodePtr below = word(160);
        QCOMPARE(paperShowing(picture(shifted(with(page, below), {below->key}, 0, -100)), {0, 0, 100, 100}), 0);
    }
};

SPANDREL_SUITE(LiveFillTest)
#include "live_fill_test.moc"
