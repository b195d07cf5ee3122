#include "tests/support/suite.h"
#include "tests/ui/support/run_action.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class ClipToolTest : public QObject {
    Q_OBJECT

    static Document sheet()
    {
        return documentOf({filled(Path::rectangle({0, 0, 200, 200}), Color::black())}, 200, 200);
    }
    static long shown(Editor& editor) { return std::lround(paintedArea(picture(editor.document()))); }

    /// The last step takes the area that shows from `before` to `after`, and undo and redo bring each back.
    static bool stepChanges(Editor& editor, long before, long after)
    {
        const long now = shown(editor);
        editor.session.undo();
        const long undone = shown(editor);
        editor.session.redo();
        if (std::abs(now - after) > 8 || std::abs(undone - before) > 8)
            qWarning("from %ld to %ld", undone, now);
        return std::abs(now - after) <= 8 && std::abs(undone - before) <= 8 && shown(editor) == now;
    }

private slots:
    void aRectangleClipsTheLayerAndWhatIsDrawnLater()
    {
        Editor editor(documentOf({}, 200, 200), "clip");
        editor.drag({50, 50}, {150, 100});
        QCOMPARE(editor.document().layers()[0]->clips.size(), 1U);
        editor.canvas.setTool("rectangle");
        editor.drag({10, 10}, {190, 190});
        QCOMPARE(shown(editor), 5000);
        editor.session.undo();
        editor.session.undo();
        QVERIFY(editor.document().layers()[0]->clips.empty());
    }

    void aBucketFillOnAClippedLayerStaysInside()
    {
        Editor editor(documentOf({}, 200, 200), "clip");
        editor.drag({50, 50}, {150, 100});
        editor.canvas.setTool("flood");
        editor.click({100, 75});
        QVERIFY(editor.waitForTool());
        QVERIFY(stepChanges(editor, 0, 5000));
    }

    void anEllipseClipsTheSelection()
    {
        Editor editor(sheet(), "clip");
        editor.click({20, 20});
        editor.setOption("Region", 1);
        editor.drag({100, 100}, {140, 120}, Qt::ShiftModifier | Qt::AltModifier);
        QCOMPARE(editor.objects()[0]->clips.size(), 1U);
        QVERIFY(stepChanges(editor, 40000, std::lround(1600 * std::numbers::pi)));
    }

    void severalObjectsShareOneClip()
    {
        const NodePtr a = filled(Path::rectangle({0, 0, 90, 200}), Color::black());
        const NodePtr b = filled(Path::rectangle({110, 0, 200, 200}), Color::black());
        Editor editor(documentOf({a, b}, 200, 200), "clip");
        editor.session.select({a->key, b->key});
        editor.drag({50, 50}, {150, 100});
        editor.drag({100, 70}, {140, 70});
        QVERIFY(stepChanges(editor, 4000, 4000));
        QCOMPARE(editor.pixel(185, 70).alpha(), 255);
    }

    void aPolygonIsClickedAndALassoDragged()
    {
        Editor editor(sheet(), "clip");
        editor.setOption("Region", 2);
        for (const Point corner : Ring{{20, 20}, {120, 20}, {180, 180}})
            editor.click(corner);
        editor.key(Qt::Key_Backspace);
        editor.click({20, 120});
        editor.click({22, 21});
        QVERIFY(stepChanges(editor, 40000, 5000));

        editor.session.undo();
        editor.setOption("Region", 3);
        editor.dragThrough({{20, 20}, {120, 20}, {120, 80}, {20, 80}});
        QVERIFY(stepChanges(editor, 40000, 6000));
    }

    void theClipIsMovedSizedAndReshapedApartFromItsContent()
    {
        Editor editor(sheet(), "clip");
        const NodePtr content = editor.objects()[0];
        editor.drag({50, 50}, {150, 100});
        editor.drag({100, 75}, {200, 75});
        QVERIFY(stepChanges(editor, 5000, 2500));
        editor.drag({150, 100}, {100, 150});
        QVERIFY(stepChanges(editor, 2500, 10000));
        editor.doubleClick({150, 100});
        editor.drag({100, 50}, {100, 100});
        QVERIFY(stepChanges(editor, 10000, 6667));
        editor.key(Qt::Key_Delete);
        QVERIFY(stepChanges(editor, 6667, 3333));
        QVERIFY(editor.objects()[0] == content);
    }

    void escapeCancelsADrag()
    {
        Editor editor(sheet(), "clip");
        editor.drag({50, 50}, {150, 100});
        editor.press({100, 75});
        editor.move({130, 130});
        editor.key(Qt::Key_Escape);
        editor.release({130, 130});
        QCOMPARE(editor.undoSteps(), 1);
        QVERIFY(editor.session.shown() == editor.document());
    }

    void theHiddenPartIsDimmedOnlyWhileItIsEdited()
    {
        Editor editor(sheet(), "clip");
        editor.drag({50, 50}, {150, 100});
        const auto grey = [&] { return editor.screen().pixelColor(editor.canvas.toView({30, 170}).toPoint()).value(); };
        QTRY_VERIFY(grey() < 190);
        QVERIFY(grey() > 120);
        editor.canvas.setTool("select");
        QVERIFY(grey() > 190);
        editor.click({30, 170});
        QVERIFY(editor.session.selection().empty());
        editor.click({100, 75});
        QCOMPARE(editor.session.selection().size(), 1U);
    }

    void clipsNestAndEitherCanBeTakenUp()
    {
        Editor editor(sheet(), "clip");
        editor.drag({20, 20}, {120, 120});
        editor.setOption("Add another", 1);
        editor.drag({70, 70}, {190, 190});
        QVERIFY(stepChanges(editor, 10000, 2500));
        editor.drag({20, 40}, {40, 40});
        QVERIFY(stepChanges(editor, 2500, 3500));
    }

    void invertSwitchOffReleaseAndTrim()
    {
        Editor editor(sheet(), "clip");
        editor.drag({50, 50}, {150, 100});
        editor.setOption("Invert", 1);
        QVERIFY(stepChanges(editor, 5000, 35000));
        editor.setOption("On", 0);
        QVERIFY(stepChanges(editor, 35000, 40000));
        editor.session.undo();

        editor.clickOption("Release");
        QCOMPARE(editor.objects().size(), 2U);
        QVERIFY(stepChanges(editor, 35000, 40000));
        editor.session.undo();

        editor.clickOption("Trim");
        QVERIFY(editor.document().layers()[0]->clips.empty());
        QCOMPARE(editor.objects()[0]->shape()->path.subpaths().size(), 2U);
        QCOMPARE(editor.message(), "Trimmed with Greiner–Hormann.");
        QVERIFY(stepChanges(editor, 35000, 35000));
        editor.session.undo();
        QCOMPARE(editor.document().layers()[0]->clips.size(), 1U);
    }

    void aTextCanBeAClip()
    {
        const NodePtr text = makeNode({.content = Text{{{.text = "H", .font = {.size = 120}, .x = 40, .y = 150}}}});
        const long glyph = std::lround(paintedArea(picture(documentOf({text}, 200, 200))));
        Editor editor(sheet());
        editor.session.add("Add", {text});
        editor.drag({-20, -20}, {230, 230});
        QVERIFY(runAction(editor, "clip.set"));
        QVERIFY(stepChanges(editor, 40000, glyph));
        QVERIFY(runAction(editor, "clip.invert"));
        QVERIFY(stepChanges(editor, glyph, 40000 - glyph));
        QVERIFY(runAction(editor, "clip.release"));
        QVERIFY(editor.objects().back()->text() != nullptr);
        QVERIFY(!runAction(editor, "clip.release"));
    }

    void aFlatRegionIsRefused()
    {
        Editor editor(sheet(), "clip");
        editor.drag({50, 50}, {150, 50});
        QCOMPARE(editor.undoSteps(), 0);
        QVERIFY(editor.message().contains("no area"));
    }
};

SPANDREL_SUITE(ClipToolTest)
#include "clip_tool_test.moc"
