#include "tests/support/pictures.h"
#include "tests/ui/support/scenery.h"
#include "ui/canvas/canvas_snapping.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class SelectToolTest : public QObject {
    Q_OBJECT

    const NodePtr m_left = block({20, 20, 60, 60});
    const NodePtr m_right = block({120, 20, 160, 60}, blue);
    const Document m_pair = sheet({m_left, m_right});

private slots:
    void clicksSelectAddAndClear()
    {
        Editor editor(m_pair);
        editor.click({40, 40});
        QVERIFY(editor.session.selection() == KeySet{m_left->key});
        editor.click({140, 40}, Qt::ShiftModifier);
        QCOMPARE(editor.session.selection().size(), 2U);
        editor.click({40, 40}, Qt::ShiftModifier);
        QVERIFY(editor.session.selection() == KeySet{m_right->key});
        editor.click({100, 150});
        QVERIFY(editor.session.selection().empty());
        QCOMPARE(editor.undoSteps(), 0);
    }

    void altClickReachesWhatIsBelow()
    {
        const NodePtr cover = block({10, 10, 90, 90});
        Editor editor(sheet({m_left, cover}));
        editor.click({40, 40});
        editor.click({40, 40}, Qt::AltModifier);
        QVERIFY(editor.session.selection() == KeySet{m_left->key});
    }

    void theBandAndTheLassoTakeWhatIsWhollyInside()
    {
        Editor editor(m_pair);
        editor.drag({5, 5}, {140, 90});
        QVERIFY(editor.session.selection() == KeySet{m_left->key});
        editor.key(Qt::Key_Escape);
        editor.dragThrough({{5, 5}, {190, 5}, {190, 90}, {100, 90}, {100, 10}}, Qt::AltModifier);
        QVERIFY(editor.session.selection() == KeySet{m_right->key});
    }

    void aDragMovesAndAltCopies()
    {
        Editor editor(m_pair);
        editor.drag({40, 40}, {44, 140}, Qt::NoModifier);
        QVERIFY(spans(editor.objects()[0], {24, 120, 64, 160}));
        QCOMPARE(editor.pixel(40, 40).alpha(), 0);
        editor.drag({44, 140}, {144, 146}, Qt::AltModifier | Qt::ShiftModifier);
        QVERIFY(spans(editor.objects()[0], {24, 120, 64, 160}));
        QVERIFY(spans(editor.objects()[1], {124, 120, 164, 160}));
        QCOMPARE(editor.pixel(140, 140), QColor(Qt::red));
        QCOMPARE(editor.undoSteps(), 2);
    }

    void resizingKeepsTheFormAndTheStrokeWidth()
    {
        Editor editor(sheet(), "rectangle");
        editor.drag({20, 20}, {60, 60});
        editor.canvas.setTool("select");
        editor.drag({60, 60}, {180, 100});
        QVERIFY((formOf<RectangleForm>(editor.objects()[0]).box == Rect{20, 20, 180, 100}));
        QCOMPARE(editor.pixel(180, 40).alpha(), 255);
        QCOMPARE(editor.pixel(181, 40).alpha(), 0);
        editor.drag({180, 100}, {140, 80}, Qt::ShiftModifier | Qt::AltModifier);
        QVERIFY(spans(editor.objects()[0], {60, 40, 140, 80}));
    }

    void nothingCanBeSqueezedFlat()
    {
        Editor editor(m_pair);
        editor.click({40, 40});
        editor.drag({60, 40}, {20, 40});
        QVERIFY(geometryBounds(evaluateAlone(*editor.objects()[0])).width() > 0);
    }

    void theKnobRotatesInSteps()
    {
        Editor editor(sheet({block({60, 90, 140, 110})}));
        editor.click({100, 100});
        editor.drag({100, 68}, {170, 103}, Qt::ShiftModifier);
        QVERIFY(spans(editor.objects()[0], {90, 60, 110, 140}));
        QCOMPARE(editor.pixel(100, 65), QColor(Qt::red));
        QCOMPARE(editor.option("Angle")->property("value").toDouble(), 90.0);
        QCOMPARE(editor.option("W")->property("value").toDouble(), 80.0);
    }

    void numbersPlaceSizeAndTurn()
    {
        Editor editor(m_pair);
        editor.click({40, 40});
        editor.setOption("X", 50);
        editor.setOption("Y", 100);
        editor.setOption("W", 80);
        QVERIFY(spans(editor.objects()[0], {50, 100, 130, 140}));
        editor.setOption("Keep proportions", 1);
        editor.setOption("H", 20);
        editor.setOption("Angle", 90);
        QVERIFY(spans(editor.objects()[0], {60, 90, 80, 130}));
    }

    void nudgesMergeIntoOneStep()
    {
        Editor editor(m_pair);
        editor.click({40, 40});
        editor.key(Qt::Key_Right);
        editor.key(Qt::Key_Down, Qt::ShiftModifier);
        QVERIFY(spans(editor.objects()[0], {21, 30, 61, 70}));
        QCOMPARE(editor.undoSteps(), 1);
    }

    void aLineHasItsEndsForHandles()
    {
        Editor editor(sheet({wire({{20, 20}, {100, 60}})}));
        editor.click({60, 40});
        editor.drag({100, 60}, {30, 150});
        QVERIFY(passesThrough(editor.objects()[0], {{20, 20}, {30, 150}}));
    }

    void aDoubleClickEntersAGroupAndThenEdits()
    {
        const NodePtr group = makeGroup(std::vector{m_left, m_right});
        Editor editor(sheet({group}));
        editor.doubleClick({40, 40});
        QCOMPARE(editor.session.container(), group->key);
        QVERIFY(editor.session.selection() == KeySet{m_left->key});
        editor.key(Qt::Key_Escape);
        editor.key(Qt::Key_Escape);
        QVERIFY(editor.session.selection() == KeySet{group->key});
        editor.click({140, 40}, Qt::ControlModifier);
        QVERIFY(editor.session.selection() == KeySet{m_right->key});
        editor.doubleClick({140, 40});
        QCOMPARE(editor.canvas.toolId(), "nodes");
    }

    void aMoveLinesUpWithOtherObjectsUnlessCtrlIsHeld()
    {
        Editor editor(m_pair);
        editor.canvas.snapping().enabled = true;
        editor.canvas.snapping().targets = edit::SnapTarget::Alignment;
        editor.press({40, 40});
        editor.move({143, 130});
        QCOMPARE(editor.canvas.snapping().mark().value().alignments.size(), 1U);
        editor.release({143, 130});
        QVERIFY(spans(editor.objects()[0], {120, 110, 160, 150}));
        editor.drag({140, 130}, {143, 140}, Qt::ControlModifier);
        QVERIFY(spans(editor.objects()[0], {123, 120, 163, 160}));
    }
};

SPANDREL_SUITE(SelectToolTest)
#include "select_tool_test.moc"
