#include "core/io/load.h"
#include "core/io/save.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"
#include "ui/actions/action.h"

#include <QSettings>
#include <QTemporaryDir>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class BucketToolTest : public QObject {
    Q_OBJECT

    /// Three rooms side by side, with red as the fill colour.
    struct Rooms : Editor {
        explicit Rooms(const QString& tool = "flood")
            : Editor(documentOf({whitePaper(), inked(Path::rectangle({5, 20, 95, 80})), inkLine({35, 10}, {35, 90}, 4),
                                 inkLine({65, 10}, {65, 90}, 4, greenPaint)}),
                     tool)
        {
            session.setStyle({.fill = redPaint});
        }

        void pour(Point at)
        {
            click(at);
            QVERIFY(waitForTool());
        }
        QRgb at(int x, int y) { return shownAt(document(), x, y); }
        QRgb onScreen(Point point) { return screen().pixel(canvas.toView(point).toPoint()); }
    };

private slots:
    void cleanup() { QSettings().clear(); }

    void hoveringHighlightsOnlyTheRegionUnderThePointer()
    {
        Rooms editor;
        editor.hover({20, 50});
        QTRY_VERIFY(editor.onScreen({15, 30}) != shownWhite);
        QCOMPARE(editor.onScreen({50, 30}), shownWhite);
        editor.hover({50, 50});
        QTRY_VERIFY(editor.onScreen({50, 30}) != shownWhite);
        QCOMPARE(editor.onScreen({15, 30}), shownWhite);
        QCOMPARE(editor.undoSteps(), 0);
        editor.pour({52, 60});
        QCOMPARE(editor.at(50, 30), shownRed);
        QVERIFY(distance(fill::liveFillOf(*bucketFills(editor.document()).at(0).node)->seed, {52, 60}) < 1);
    }

    void aClickFillsAndAnotherRecolours()
    {
        Rooms editor;
        editor.pour({20, 50});
        QCOMPARE(editor.at(10, 30), shownRed);
        QCOMPARE(editor.at(50, 50), shownWhite);
        editor.session.setStyle({.fill = bluePaint});
        editor.pour({20, 60});
        QCOMPARE(editor.objects().size(), 5U);
        QCOMPARE(editor.at(10, 30), shownBlue);
        editor.session.undo();
        QCOMPARE(editor.at(10, 30), shownRed);
        editor.session.undo();
        QCOMPARE(editor.objects().size(), 4U);
    }

    void aDragFillsEveryRoomButNoWallInOneStep()
    {
        for (const int mode : {0, 1}) {
            Rooms editor;
            editor.setOption("Mode", mode);
            editor.drag({20, 50}, {80, 50});
            QVERIFY(editor.waitForTool());
            for (const int x : {20, 50, 80})
                QCOMPARE(editor.at(x, 30), shownRed);
            QCOMPARE(editor.at(35, 50), shownBlack);
            QCOMPARE(editor.at(65, 50), shownGreen);
            QCOMPARE(editor.undoSteps(), 1);
        }
    }

    void quickClicksAreAllKept()
    {
        Rooms editor;
        editor.click({20, 50});
        editor.click({50, 50});
        editor.pour({80, 50});
        QCOMPARE(bucketFills(editor.document()).size(), 3U);
        QCOMPARE(editor.undoSteps(), 3);
    }

    void escapeCancels()
    {
        Rooms editor;
        editor.press({20, 50});
        editor.move({80, 50});
        QTRY_VERIFY(editor.session.shown() != editor.session.document());
        editor.key(Qt::Key_Escape);
        editor.release({80, 50});
        QVERIFY(editor.waitForTool());
        QCOMPARE(editor.undoSteps(), 0);
        QVERIFY(editor.session.shown() == editor.session.document());
    }

    void theFillFollowsADraggedLineInTheSameStep()
    {
        Rooms editor;
        editor.pour({20, 50});
        editor.canvas.setTool("select");
        editor.drag({35, 40}, {50, 40});
        QCOMPARE(editor.at(44, 50), shownRed);
        QCOMPARE(editor.undoSteps(), 2);
        editor.session.undo();
        QCOMPARE(editor.at(44, 50), shownWhite);
        editor.session.redo();
        QCOMPARE(editor.at(44, 50), shownRed);
    }

    void theFillFollowsWhileTheLineIsStillHeld()
    {
        Rooms editor;
        editor.pour({20, 50});
        editor.canvas.setTool("select");
        editor.press({35, 40});
        for (const int x : {48, 60}) {
            editor.move({x + 0.0, 40});
            QTRY_COMPARE(editor.onScreen({x - 6.0, 65}), shownRed);
        }
        editor.move({25, 40});
        QTRY_COMPARE(editor.onScreen({30, 65}), shownWhite);
        editor.key(Qt::Key_Escape);
        QVERIFY(editor.session.painted() == editor.session.document());
        QCOMPARE(editor.onScreen({28, 65}), shownRed);
    }

    void aReloadedFillIsTheSameAndStillLive()
    {
        Rooms editor;
        editor.pour({20, 50});
        const QTemporaryDir folder;
        io::saveFile(editor.document(), folder.filePath("rooms.spandrel"));
        Editor reopened(io::loadFile(folder.filePath("rooms.spandrel")).document);
        QCOMPARE(largestDifference(picture(reopened.document(), 3), picture(editor.document(), 3)), 0);
        reopened.drag({35, 40}, {50, 40});
        QCOMPARE(shownAt(reopened.document(), 44, 50), shownRed);
    }

    void theBoundaryColourIsPickedFromTheCanvas()
    {
        Rooms editor("boundary");
        editor.pour({35, 50});
        QVERIFY(editor.message().contains("boundary colour"));
        editor.pour({50, 50});
        QCOMPARE(editor.at(80, 50), shownRed);
        editor.session.undo();
        editor.click({65, 50}, Qt::AltModifier);
        editor.pour({50, 50});
        QCOMPARE(editor.at(35, 50), shownRed);
        QCOMPARE(editor.at(65, 50), shownGreen);
    }

    void refusedClicksChangeNothingAndSayWhy()
    {
        Rooms editor;
        editor.pour({-10, 50});
        QVERIFY(editor.message().contains("outside the page"));
        editor.session.commit("Lock", withEdited(editor.document(), {editor.session.currentLayer()},
                                                 [](Node& layer, const Located&) { layer.locked = true; }));
        editor.pour({20, 50});
        QVERIFY(editor.message().contains("locked"));
        QCOMPARE(editor.undoSteps(), 1);
    }

    void pixelModeIsTheDefaultWithoutAntialiasing()
    {
        Document document = documentOf({inked(Path::ellipse({50, 50}, {30, 30}))});
        document.rendering.antialias = raster::Antialias::None;
        Editor editor(document, "flood");
        editor.click({50, 50});
        QVERIFY(editor.waitForTool());
        QVERIFY(std::holds_alternative<PixelFill>(editor.objects().front()->shape()->form));
    }

    void freezeMakesAPlainPath()
    {
        Rooms editor;
        editor.pour({20, 50});
        const actions::Action freeze = actions::registeredAction("path.freeze-fill");
        const actions::ActionContext context{editor.session, editor.canvas, nullptr};
        QVERIFY(!freeze.enabled(context));
        editor.session.select({bucketFills(editor.document()).at(0).node->key});
        QVERIFY(freeze.enabled(context));
        freeze.run(context);
        QVERIFY(bucketFills(editor.document()).empty());
        QCOMPARE(editor.at(20, 50), shownRed);
    }
};

SPANDREL_SUITE(BucketToolTest)
#include "bucket_tool_test.moc"
