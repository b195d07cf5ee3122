#include "tests/support/pictures.h"
#include "tests/ui/support/scenery.h"
#include "ui/canvas/canvas_snapping.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class ShapeToolsTest : public QObject {
    Q_OBJECT

private slots:
    void aRectangleIsPreviewedAndThenOneStep()
    {
        Editor editor(sheet(), "rectangle");
        editor.press({20, 30});
        editor.move({120, 90});
        QVERIFY(editor.objects().empty());
        QVERIFY(!boundsOfNode(editor.session.shown().root).isEmpty());
        editor.release({120, 90});
        QCOMPARE(editor.undoSteps(), 1);
        QVERIFY((formOf<RectangleForm>(editor.objects().at(0)).box == Rect{20, 30, 120, 90}));
        QCOMPARE(editor.pixel(70, 60), QColor(0x8e, 0xca, 0xe6));
        QCOMPARE(editor.pixel(20, 60), QColor(0x1f, 0x29, 0x37));
        QCOMPARE(editor.pixel(10, 60).alpha(), 0);
    }

    void shiftConstrainsAndAltDrawsFromTheCentre()
    {
        Editor editor(sheet(), "ellipse");
        editor.drag({100, 100}, {130, 110}, Qt::ShiftModifier | Qt::AltModifier);
        QVERIFY(spans(editor.objects().at(0), {70, 70, 130, 130}));
        QCOMPARE(editor.pixel(100, 75).alpha(), 255);
        QCOMPARE(editor.pixel(72, 72).alpha(), 0);
    }

    void aModifierActsWithoutAMove()
    {
        Editor editor(sheet(), "rectangle");
        editor.press({20, 20});
        editor.move({100, 50});
        QTest::keyPress(&editor.canvas, Qt::Key_Shift);
        QCOMPARE(geometryBounds(evaluateAlone(*editor.session.shown().root)).bottom, 100.0);
        QTest::keyRelease(&editor.canvas, Qt::Key_Shift);
        QCOMPARE(geometryBounds(evaluateAlone(*editor.session.shown().root)).bottom, 50.0);
    }

    void theRadiusHandleAndOptionRoundTheCorners()
    {
        Editor editor(sheet(), "rectangle");
        editor.drag({20, 20}, {180, 140});
        editor.drag({34, 34}, {48, 48});
        QCOMPARE(editor.objects().size(), 1U);
        QCOMPARE(formOf<RectangleForm>(editor.objects()[0]).cornerRadii.x, 20.0);
        QCOMPARE(editor.pixel(21, 21).alpha(), 0);
        editor.setOption("Corner radius", 5);
        QCOMPARE(formOf<RectangleForm>(editor.objects()[0]).cornerRadii.y, 5.0);
    }

    void theArcHandleMakesAPieAndAWholeAgain()
    {
        Editor editor(sheet(), "ellipse");
        editor.drag({50, 50}, {150, 150});
        editor.drag({135, 100}, {100, 65});
        QCOMPARE(formOf<EllipseForm>(editor.objects().at(0)).sweep, 1.5 * std::numbers::pi);
        QCOMPARE(editor.pixel(120, 80).alpha(), 0);
        QCOMPARE(editor.pixel(80, 80).alpha(), 255);
        editor.drag({100, 65}, {135, 100});
        QVERIFY(formOf<EllipseForm>(editor.objects().at(0)).isWhole());
    }

    void aStarKeepsItsParameters()
    {
        Editor editor(sheet(), "polygon");
        editor.setOption("Corners", 6);
        editor.drag({100, 100}, {100, 20}, Qt::AltModifier);
        QCOMPARE(editor.objects().at(0)->shape()->path.anchors().size(), 6U);
        QCOMPARE(editor.pixel(160, 100).alpha(), 255);
        editor.setOption("Star", 1);
        QCOMPARE(editor.pixel(160, 100).alpha(), 0);
        const Point inner = direction(-std::numbers::pi / 3) * 80;
        editor.drag(Point{100, 100} + inner * 0.45, Point{100, 100} + inner * 0.75);
        QCOMPARE(formOf<StarForm>(editor.objects().at(0)).innerRatio.value(), 0.75);
    }

    void aPolygonStartsAtTheCornerOfTheDrag()
    {
        Editor editor(sheet(), "polygon");
        editor.setOption("Corners", 4);
        editor.drag({150, 150}, {50, 90}, Qt::ShiftModifier);
        QVERIFY(spans(editor.objects().at(0), {50, 50, 150, 150}));
        QCOMPARE(editor.pixel(55, 55).alpha(), 255);
    }

    void aLineAlwaysHasAStrokeAndTakesArrowheads()
    {
        Editor editor(sheet(), "line");
        editor.session.setStyle({.fill = red, .pen = {.width = 4}});
        editor.setOption("End", 1);
        editor.drag({20, 100}, {180, 104}, Qt::ShiftModifier);
        QVERIFY(passesThrough(editor.objects().at(0), {{20, 100}, {180, 100}}));
        QCOMPARE(editor.pixel(60, 100), QColor(Qt::red));
        QCOMPARE(editor.pixel(164, 105), QColor(Qt::red));
        editor.drag({180, 100}, {100, 20});
        QCOMPARE(editor.objects().size(), 2U);
    }

    void aClickDrawsNothing()
    {
        for (const char* tool : {"rectangle", "ellipse", "polygon", "line"}) {
            Editor editor(sheet(), tool);
            editor.drag({50, 50}, {51, 51});
            QCOMPARE(editor.undoSteps(), 0);
        }
    }

    void aLockedOrHiddenLayerSaysWhy()
    {
        for (const char* tool : {"rectangle", "line", "pen", "brush", "text"}) {
            for (const bool locked : {true, false}) {
                const Document open = sheet();
                Editor editor(withEdited(open, {open.layers()[0]->key},
                                         [&](Node& layer, const Located&) { layer.visible = layer.locked = locked; }),
                              tool);
                editor.drag({20, 20}, {90, 90});
                QCOMPARE(editor.undoSteps(), 0);
                QVERIFY(editor.message().contains(locked ? "locked" : "hidden"));
            }
        }
    }

    void drawingInATransformedGroupLandsUnderThePointer()
    {
        const NodePtr group = edited(makeGroup(std::vector{block({0, 0, 5, 5})}),
                                     [](Node& node) { node.transform = {0, 2, -2, 0, 100, 0}; });
        Editor editor(sheet({group}), "rectangle");
        editor.session.setContainer(group->key);
        editor.drag({20, 120}, {60, 160});
        QCOMPARE(editor.objects().at(0)->group()->children.size(), 2U);
        QCOMPARE(editor.pixel(40, 140).alpha(), 255);
    }

    void aNewShapeLinesUpWithOthersAndGetsRoundNumbers()
    {
        Editor editor(sheet({block({20, 30.25, 60, 70.25})}), "rectangle");
        editor.canvas.snapping().enabled = true;
        editor.drag({110.3, 32}, {160.6, 68});
        QVERIFY(spans(editor.objects().at(1), {110, 30.25, 161, 70.25}));
    }

    void thinOutlinesSnapToPixelCentres()
    {
        Editor editor(sheet(), "rectangle");
        editor.canvas.snapping().enabled = true;
        editor.canvas.snapping().targets = edit::SnapTarget::Pixels;
        editor.session.setStyle({.fill = NoPaint{}, .stroke = red, .pen = {.width = 1}});
        editor.drag({20.2, 20.9}, {60.7, 50.1});
        QVERIFY(spans(editor.objects().at(0), {20.5, 20.5, 60.5, 50.5}));
        QCOMPARE(editor.pixel(20, 30), QColor(Qt::red));
        QCOMPARE(editor.pixel(21, 30).alpha() + editor.pixel(19, 30).alpha(), 0);
        editor.session.setStyle({.fill = red});
        editor.drag({120.2, 20.9}, {160.7, 50.1});
        QVERIFY(spans(editor.objects().at(1), {120, 21, 161, 50}));
    }
};

SPANDREL_SUITE(ShapeToolsTest)
#include "shape_tools_test.moc"
