#include "tests/ui/support/scenery.h"
#include "ui/canvas/tool.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class PaintToolsTest : public QObject {
    Q_OBJECT

    static Gradient gradientIn(const Editor& editor)
    {
        return *std::get<GradientPtr>(editor.objects().at(0)->shape()->style.fill);
    }
    static bool give(Editor& editor, Color color) { return editor.canvas.tool().takeColor(color); }

private slots:
    void aDragLaysAGradientWhoseEndsMove()
    {
        const NodePtr turned =
            edited(block({0, 0, 80, 80}), [](Node& node) { node.transform = {0, 2, -2, 0, 180, 20}; });
        Editor editor(sheet({turned}), "gradient");
        editor.drag({50, 100}, {150, 100});
        QVERIFY(give(editor, blue));
        QCOMPARE(editor.pixel(30, 60), QColor(Qt::red));
        QCOMPARE(editor.pixel(170, 60), QColor(Qt::blue));
        QVERIFY(std::abs(editor.pixel(100, 60).red() - 127) <= 3);
        editor.drag({150, 100}, {50, 160});
        QCOMPARE(editor.pixel(170, 60), QColor(Qt::red));
        QCOMPARE(editor.pixel(170, 170), QColor(Qt::blue));
    }

    void stopsAreAddedMovedAndRemovedOnTheCanvas()
    {
        Editor editor(sheet({block({20, 20, 180, 180})}), "gradient");
        editor.drag({50, 100}, {150, 100});
        const QImage before = picture(editor.document());
        editor.click({100, 100});
        QCOMPARE(gradientIn(editor).stops.size(), 3U);
        QVERIFY(largestDifference(picture(editor.document()), before) <= 2);
        editor.drag({100, 83}, {75, 83});
        QCOMPARE(gradientIn(editor).stops[1].offset, 0.25);
        editor.key(Qt::Key_Delete);
        QCOMPARE(gradientIn(editor).stops.size(), 2U);
        editor.key(Qt::Key_Delete);
        QVERIFY(editor.message().contains("two stops"));
        QCOMPARE(editor.undoSteps(), 4);
    }

    void aRadialGradientRunsOutFromThePress()
    {
        Editor editor(sheet({block({20, 20, 180, 180})}), "gradient");
        editor.setOption("Type", 1);
        editor.drag({100, 100}, {150, 100});
        give(editor, blue);
        QVERIFY(editor.pixel(100, 100).red() > 245);
        QCOMPARE(editor.pixel(100, 40), QColor(Qt::blue));
        editor.clickOption("Reverse");
        QCOMPARE(editor.pixel(40, 100), QColor(Qt::red));
    }

    void theEyedropperTakesAPointsOwnColour()
    {
        const NodePtr target = block({120, 120, 160, 160}, Color::white());
        Editor editor(sheet({block({20, 20, 60.5, 60}), block({60.5, 20, 100, 60}, blue), target}), "eyedropper");
        editor.session.select({target->key});
        editor.click({60.3, 40});
        editor.click({60.7, 40}, Qt::ShiftModifier);
        QVERIFY(editor.session.style().fill == Paint(red) && editor.session.style().stroke == Paint(blue));
        QCOMPARE(editor.pixel(140, 140), QColor(Qt::red));
        editor.click({150, 20});
        QCOMPARE(editor.undoSteps(), 2);
        editor.click({80, 40}, Qt::AltModifier);
        QVERIFY(editor.objects()[2]->shape()->style == editor.objects()[1]->shape()->style);
    }
};

SPANDREL_SUITE(PaintToolsTest)
#include "paint_tools_test.moc"
