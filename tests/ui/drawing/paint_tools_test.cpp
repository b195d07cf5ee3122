#include "tests/ui/support/scenery.h"
#include "tests/ui/window/window_fixture.h"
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

    void aConicGradientHasItsStopsOnTheRim()
    {
        Editor editor(sheet({block({20, 20, 180, 180})}), "gradient");
        editor.setOption("Type", 2);
        editor.drag({100, 100}, {150, 100});
        give(editor, blue);
        QVERIFY(editor.pixel(170, 102).red() > 245 && editor.pixel(170, 97).blue() > 245);
        editor.click({50, 100});
        QCOMPARE(gradientIn(editor).stops.at(1).offset, 0.5);
        editor.dragThrough({{33, 100}, {60, 150}, {100, 167}});
        QCOMPARE(gradientIn(editor).stops.at(1).offset, 0.25);
        editor.dragThrough({{100, 167}, {160, 120}, {160, 80}});
        QCOMPARE(gradientIn(editor).stops.at(1).offset, 0.0);
    }

    void theToolAndThePanelShareOneCurrentStop()
    {
        Window w(sheet({block({20, 20, 180, 180})}));
        w.showPanel("style");
        w.tab().canvas().setTool("gradient");
        const auto colors = [&] {
            const auto stops = std::get<GradientPtr>(w.objects().at(0)->shape()->style.fill)->stops;
            return std::pair(stops.front().color, stops.back().color);
        };
        const Color green{0, 255, 0};
        w.canvas().drag({100, 40}, {100, 160});
        w.type("Hex", "#0000ff");
        QVERIFY(colors() == std::pair(red, blue));

        QWidget& bar = w.control("Gradient stops");
        QTest::mouseClick(&bar, Qt::LeftButton, {}, {7, bar.height() / 2});
        w.tab().canvas().tool().takeColor(green);
        QVERIFY(colors() == std::pair(green, blue));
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
