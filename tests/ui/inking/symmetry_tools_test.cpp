#include "core/scene/changed_areas.h"
#include "tests/ui/support/scenery.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/canvas_symmetry.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class SymmetryToolsTest : public QObject {
    Q_OBJECT

    using Kind = edit::Symmetry::Kind;

    static void use(Editor& editor, Kind kind, int ways = 4)
    {
        editor.canvas.symmetry().setSettings({kind, ways, {100, 100}});
        editor.canvas.symmetry().setOn(true);
    }
    static bool isMirrored(const Document& document)
    {
        const QImage image = picture(document);
        return paintedArea(image) > 20 && largestDifference(image, image.mirrored(true, false)) <= 2;
    }

private slots:
    void everyDrawingToolIsMirroredLiveInOneStep()
    {
        for (const char* tool : {"brush", "rectangle", "ellipse", "polygon", "line"}) {
            Editor editor(sheet(), tool);
            use(editor, Kind::LeftRight);
            editor.press({40, 40});
            editor.move({50, 60});
            editor.move({70, 70});
            QVERIFY2(isMirrored(editor.session.shown()), tool);
            editor.release({70, 70});
            QVERIFY2(isMirrored(editor.document()), tool);
            QCOMPARE(editor.objects().size(), 2U);
            QCOMPARE(editor.objects()[1]->copy()->original, editor.objects()[0]->key);
            QVERIFY(!editor.session.selection().contains(editor.objects()[1]->key));
            editor.session.undo();
            QVERIFY(editor.objects().empty());
        }
    }

    void aStylusStrokeGoesRoundAndOnlyItsEndsAreRepainted()
    {
        Editor editor(sheet(), "brush");
        use(editor, Kind::Ring, 32);
        const auto along = [](int step) { return Point{100, 100} + direction(step / 60.0) * (40 + step / 10.0); };
        editor.stylus(QEvent::TabletPress, along(0), 0.5);
        for (int step = 1; step < 400; ++step)
            editor.stylus(QEvent::TabletMove, along(step), 0.5 + step / 1000.0);
        const Document before = editor.session.shown();
        editor.stylus(QEvent::TabletMove, along(402), 1);
        const std::vector<Rect> areas = changedAreas(before, editor.session.shown());
        QVERIFY(areas.size() >= 32);
        for (const Rect& area : areas)
            QVERIFY(std::max(area.width(), area.height()) < 100);
        editor.stylus(QEvent::TabletRelease, along(402), 0);
        QCOMPARE(editor.objects().size(), 32U);
    }

    void thePensCopiesGrowAndShrinkWithItsPath()
    {
        Editor editor(sheet(), "pen");
        use(editor, Kind::LeftRight);
        for (const Point node : {Point{100, 20}, {100, 60}, {30, 90}})
            editor.click(node);
        QCOMPARE(editor.objects().size(), 2U);
        QVERIFY(isMirrored(editor.document()));
        QVERIFY(editor.pixel(135, 75).alpha() > 0);
        editor.key(Qt::Key_Backspace);
        editor.key(Qt::Key_Backspace);
        QVERIFY(editor.objects().empty());
        editor.click({40, 40});
        QCOMPARE(editor.objects().size(), 2U);
    }

    void copiesFollowAMoveAlsoInAScaledGroup()
    {
        const NodePtr group = edited(makeGroup(std::array{block({-90, -90, -80, -80})}),
                                     [](Node& node) { node.transform = {2, 0.5, 0, 1.5, 7, 3}; });
        Editor editor(sheet({group}), "rectangle");
        editor.session.setContainer(group->key);
        use(editor, Kind::LeftRight);
        editor.drag({20, 20}, {60, 50});
        QVERIFY(isMirrored(editor.document()));
        editor.canvas.setTool("select");
        editor.drag({40, 35}, {55, 135});
        QVERIFY(isMirrored(editor.document()));
        QVERIFY(editor.pixel(145, 135).alpha() > 0);
    }

    void pixelArtIsMirroredLeftToRightPixelForPixel()
    {
        Document sprite = sheet();
        sprite.rendering.antialias = raster::Antialias::None;
        for (const char* tool : {"brush", "line", "ellipse"}) {
            Editor editor(sprite, tool);
            editor.canvas.setShown(Canvas::Aid::PixelPreview, true);
            editor.canvas.snapping().enabled = true;
            editor.session.setStyle({.fill = NoPaint{}, .stroke = Color::black(), .pen = {.width = 1}});
            use(editor, Kind::LeftRight);
            editor.drag({20.5, 20.5}, {60.5, 40.5});
            editor.drag({70.5, 20.5}, {80.5, 80.5});
            const QImage image = picture(editor.document());
            QVERIFY2(isMirrored(editor.document()), tool);
            QVERIFY2(largestDifference(image, image.mirrored(true, false)) == 0, tool);
        }
    }

    void theBucketAndTheEraserWorkAllRound()
    {
        Editor editor(sheet({wire({{40, 40}, {160, 40}, {160, 160}, {40, 160}}, true)}), "line");
        use(editor, Kind::Ring);
        editor.drag({100, 100}, {100, 15});
        editor.canvas.setTool("flood");
        editor.session.setStyle({.fill = red});
        editor.click({70, 70});
        QVERIFY(editor.waitForTool());
        for (const Point corner : Rect{70, 70, 130, 130}.corners())
            QCOMPARE(editor.pixel(static_cast<int>(corner.x), static_cast<int>(corner.y)), QColor(Qt::red));
        editor.canvas.setTool("eraser");
        editor.setOption("Erase", 1);
        editor.click({175, 100});
        QCOMPARE(editor.pixel(100, 25).alpha(), 0);
        QCOMPARE(editor.pixel(25, 100).alpha(), 0);
        QCOMPARE(editor.pixel(70, 130), QColor(Qt::red));
        QCOMPARE(editor.undoSteps(), 3);
    }

    void theLassoAndShadingAreMirrored()
    {
        Editor editor(sheet(), "shading");
        use(editor, Kind::LeftRight);
        editor.setOption("Line width", 6);
        editor.drag({20, 170}, {80, 150});
        QVERIFY(isMirrored(editor.document()));
        editor.session.setStyle({.fill = NoPaint{}, .stroke = Color::black(), .pen = {.width = 2}});
        editor.canvas.setTool("rectangle");
        editor.drag({30, 30}, {70, 70});
        editor.canvas.setTool("flood");
        editor.session.setStyle({.fill = red});
        editor.dragThrough({{20, 20}, {80, 20}, {80, 80}, {20, 80}}, Qt::ShiftModifier);
        QVERIFY(editor.waitForTool());
        QVERIFY(editor.pixel(50, 50) == QColor(Qt::red) && editor.pixel(150, 50) == QColor(Qt::red));
    }

    void pointsSnapToTheCentreAndToAMirror()
    {
        Editor editor(sheet(), "line");
        editor.canvas.snapping().enabled = true;
        use(editor, Kind::LeftRight);
        editor.drag({103, 97}, {96, 30});
        QVERIFY(passesThrough(editor.objects().at(0), {{100, 100}, {100, 30}}));
    }

    void theSelectToolMovesTheCentreAndEscapePutsItBack()
    {
        Editor editor;
        use(editor, Kind::Ring);
        editor.drag({100, 100}, {60, 70});
        QVERIFY(isNear(editor.canvas.symmetry().settings().centre, {60, 70}));
        editor.press({60, 70});
        editor.move({20, 20});
        editor.key(Qt::Key_Escape);
        QVERIFY(isNear(editor.canvas.symmetry().settings().centre, {60, 70}));
    }

    void theBarSetsItUpAndASavedDrawingRemembersIt()
    {
        Window w(sheet());
        w.press("B");
        w.press("Shift+Y");
        w.choose("Kind of symmetry", "Kaleidoscope");
        w.type("Ways", "5");
        w.click("Move the centre");
        w.canvas().click({80, 120});
        QVERIFY(w.objects().empty());
        w.canvas().drag({90, 30}, {110, 60});
        QCOMPARE(w.objects().size(), 10U);
        const edit::Symmetry chosen{Kind::Kaleidoscope, 5, {80, 120}};
        QVERIFY(w.tab().canvas().symmetry().settings() == chosen);
        w.click("Turn symmetry off");
        w.canvas().drag({10, 30}, {20, 60});
        QCOMPARE(w.objects().size(), 11U);

        const QString path = w.path("mandala.spandrel");
        w.expectFileDialog(path);
        w.run("file.save-as");
        w.run("file.close");
        w.open(path);
        w.run("view.symmetry");
        QVERIFY(w.tab().canvas().symmetry().settings() == chosen);
    }
};

SPANDREL_SUITE(SymmetryToolsTest)
#include "symmetry_tools_test.moc"
