#include "tests/ui/support/scenery.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class NodeToolTest : public QObject {
    Q_OBJECT

    static Document zigzag() { return sheet({wire({{20, 100}, {100, 100}, {100, 180}, {180, 180}})}); }
    static std::vector<Subpath> subpathsIn(const Editor& editor)
    {
        return editor.objects().at(0)->shape()->path.subpaths();
    }

private slots:
    void severalNodesMoveTogether()
    {
        Editor editor(zigzag(), "nodes");
        editor.click({60, 100});
        editor.drag({80, 80}, {120, 195});
        editor.drag({100, 100}, {120, 60});
        QVERIFY(passesThrough(editor.objects()[0], {{20, 100}, {120, 60}, {120, 140}, {180, 180}}));
        QCOMPARE(editor.pixel(120, 100), QColor(Qt::black));
        editor.click({20, 100}, Qt::ShiftModifier);
        editor.key(Qt::Key_Up);
        QVERIFY(passesThrough(editor.objects()[0], {{20, 99}, {120, 59}, {120, 139}, {180, 180}}));
        QCOMPARE(editor.undoSteps(), 2);
    }

    void aSegmentBendsThroughThePointer()
    {
        Editor editor(zigzag(), "nodes");
        editor.click({60, 100});
        editor.drag({60, 100}, {60, 70});
        QVERIFY(isNear(subpathsIn(editor)[0].segments[0].curve.at(0.5), {60, 70}, 0.01));
        QCOMPARE(editor.pixel(60, 70).alpha(), 255);
    }

    void insertingAndDeletingKeepACurvesCourse()
    {
        Editor editor(sheet({filled(Path::ellipse({100, 100}, {80, 80}), red)}), "nodes");
        const QImage before = picture(editor.document());
        editor.click({100, 100});
        editor.doubleClick(Point{100, 100} + direction(0.5) * 80);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 5U);
        QVERIFY(std::abs(paintedArea(picture(editor.document())) - paintedArea(before)) < 2);
        editor.key(Qt::Key_Delete);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 4U);
        QVERIFY(largestDifference(picture(editor.document()), before) <= 1);
    }

    void aSmoothNodesHandlesStayInLineUnlessAltIsHeld()
    {
        Editor editor(zigzag(), "nodes");
        editor.click({60, 100});
        editor.doubleClick({100, 100});
        const auto bend = [&] {
            const auto segments = subpathsIn(editor)[0].segments;
            return cross(segments[0].curve.endDirection(), segments[1].curve.startDirection());
        };
        QVERIFY(std::abs(bend()) < 1e-9);
        editor.drag(subpathsIn(editor)[0].segments[1].curve.p1, {140, 100});
        QVERIFY(isNear(subpathsIn(editor)[0].segments[1].curve.p1, {140, 100}));
        QVERIFY(std::abs(bend()) < 1e-9);
        editor.drag({140, 100}, {130, 70}, Qt::AltModifier);
        QVERIFY(std::abs(bend()) > 0.5);
        editor.clickOption("Make Corner");
        QVERIFY(!editor.objects()[0]->shape()->path.hasCurves());
    }

    void breakingAndJoiningAreOpposites()
    {
        Editor editor(sheet({wire({{20, 20}, {180, 20}, {100, 150}}, true)}), "nodes");
        editor.click({100, 20});
        editor.click({180, 20});
        editor.clickOption("Break Path");
        QVERIFY(!subpathsIn(editor)[0].closed);
        QVERIFY(passesThrough(editor.objects()[0], {{180, 20}, {100, 150}, {20, 20}, {180, 20}}));
        editor.drag({195, 5}, {170, 22});
        editor.clickOption("Join Ends");
        QVERIFY(subpathsIn(editor)[0].closed);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 3U);
    }

    void endsOfTwoObjectsJoinIntoOne()
    {
        const NodePtr moved =
            edited(wire({{0, 0}, {0, -30}}), [](Node& node) { node.transform = {2, 0, 0, 2, 150, 160}; });
        Editor editor(sheet({wire({{20, 20}, {80, 60}}), moved}), "nodes");
        editor.drag({5, 5}, {195, 195});
        editor.drag({60, 55}, {170, 110});
        editor.clickOption("Join Ends");
        QCOMPARE(editor.objects().size(), 1U);
        QVERIFY(passesThrough(editor.objects()[0], {{20, 20}, {80, 60}, {150, 100}, {150, 160}}));
        editor.clickOption("Join Ends");
        QVERIFY(editor.message().contains("two ends"));
    }

    void aRectangleBecomesAPathOnlyWhenItIsChanged()
    {
        Editor editor(sheet({block({20, 20, 120, 120})}), "nodes");
        editor.click({70, 70});
        editor.click({120, 120});
        editor.clickOption("Make Corner");
        QCOMPARE(editor.undoSteps(), 0);
        editor.drag({120, 120}, {170, 170});
        QVERIFY(std::holds_alternative<FreePath>(editor.objects()[0]->shape()->form));
        QCOMPARE(editor.pixel(140, 140), QColor(Qt::red));
    }

    void deletingEveryNodeRemovesTheShape()
    {
        Editor editor(zigzag(), "nodes");
        editor.click({60, 100});
        editor.key(Qt::Key_A, Qt::ControlModifier);
        editor.key(Qt::Key_Insert);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 7U);
        editor.key(Qt::Key_Delete);
        QVERIFY(editor.objects().empty());
    }
};

SPANDREL_SUITE(NodeToolTest)
#include "node_tool_test.moc"
