#include "tests/ui/support/scenery.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class PenAndBrushTest : public QObject {
    Q_OBJECT

private slots:
    void aClosedPathIsFilledAndOneStep()
    {
        Editor editor(sheet(), "pen");
        for (const Point corner : Ring{{20, 20}, {180, 20}, {100, 150}, {21, 21}})
            editor.click(corner);
        QVERIFY(passesThrough(editor.objects().at(0), {{20, 20}, {180, 20}, {100, 150}}));
        QCOMPARE(editor.pixel(100, 60).alpha(), 255);
        QCOMPARE(editor.undoSteps(), 1);
    }

    void aDragMakesASmoothNode()
    {
        Editor editor(sheet(), "pen");
        editor.click({20, 100});
        editor.drag({100, 40}, {130, 40});
        editor.doubleClick({180, 100});
        const auto segments = editor.objects().at(0)->shape()->path.subpaths().at(0).segments;
        QCOMPARE(segments.size(), 2U);
        QVERIFY(isNear(segments[0].curve.p2, {70, 40}) && isNear(segments[1].curve.p1, {130, 40}));
        QCOMPARE(editor.pixel(100, 40).alpha(), 255);
        QCOMPARE(editor.pixel(100, 70).alpha(), 0);
    }

    void anOpenPathContinuesAtEitherEnd()
    {
        Editor editor(sheet(), "pen");
        for (const Ring& clicks : {Ring{{50, 50}, {100, 50}}, Ring{{101, 51}, {100, 100}}, Ring{{50, 50}, {50, 100}}}) {
            for (const Point at : clicks)
                editor.click(at);
            editor.key(Qt::Key_Return);
        }
        QCOMPARE(editor.objects().size(), 1U);
        QVERIFY(passesThrough(editor.objects()[0], {{50, 100}, {50, 50}, {100, 50}, {100, 100}}));
        QCOMPARE(editor.undoSteps(), 3);
    }

    void escapeAndUndoTakeBackOnlyTheLastNode()
    {
        Editor editor(sheet(), "pen");
        for (const Point corner : Ring{{20, 20}, {80, 20}, {80, 80}})
            editor.click(corner);
        editor.press({20, 80});
        editor.move({20, 120});
        editor.key(Qt::Key_Escape);
        editor.release({20, 120});
        editor.key(Qt::Key_Z, Qt::ControlModifier);
        editor.click({150, 150});
        QVERIFY(passesThrough(editor.objects().at(0), {{20, 20}, {80, 20}, {150, 150}}));
        editor.key(Qt::Key_Backspace);
        editor.key(Qt::Key_Backspace);
        QVERIFY(editor.objects().empty());
        QCOMPARE(editor.undoSteps(), 0);
    }

    void aShakyStrokeBecomesAFewCurves()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 6);
        std::vector<Point> hand;
        for (int i = 0; i <= 200; ++i)
            hand.push_back(Point{100, 100} + direction(i * std::numbers::pi / 200) * (80 + std::sin(i * 1.3)));
        editor.dragThrough(hand);
        const std::vector<Point> nodes = editor.objects().at(0)->shape()->path.anchors();
        QVERIFY(nodes.size() <= 8);
        QVERIFY(isNear(nodes.front(), hand.front()) && isNear(nodes.back(), hand.back()));
        QCOMPARE(editor.pixel(100, 180).alpha(), 255);
        QCOMPARE(editor.pixel(100, 150).alpha(), 0);
        QVERIFY(editor.session.selection().empty());
    }

    void aClickIsADotAndShiftDrawsOnStraight()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 20);
        editor.click({50, 50});
        QVERIFY(std::abs(paintedArea(picture(editor.document())) - 100 * std::numbers::pi) < 3);
        editor.click({150, 50}, Qt::ShiftModifier);
        QVERIFY(passesThrough(editor.objects().at(1), {{50, 50}, {150, 50}}));
    }

    void theBracketsSizeTheBrush()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 20);
        editor.key(Qt::Key_BracketRight);
        editor.drag({50, 50}, {150, 50});
        QCOMPARE(editor.objects().at(0)->shape()->style.pen.width, 25);
    }

    void withoutAntialiasingTheBrushPaintsSinglePixels()
    {
        Document art = sheet();
        art.rendering.antialias = raster::Antialias::None;
        Editor editor(art, "brush");
        editor.setOption("Size", 1);
        editor.click({5.9, 5.1});
        QCOMPARE(editor.pixel(5, 5).alpha(), 255);
        editor.dragThrough({{10.2, 10.7}, {14.9, 10.1}, {19.5, 10.5}, {19.1, 15.8}});
        QVERIFY(passesThrough(editor.objects().at(1), {{10.5, 10.5}, {19.5, 10.5}, {19.5, 15.5}}));
        QCOMPARE(paintedArea(picture(editor.document())), 16.0);
    }

    void pressureSetsTheWidth()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 20);
        editor.stylus(QEvent::TabletPress, {20, 100}, 0.1);
        for (int x = 24; x <= 180; x += 4)
            editor.stylus(QEvent::TabletMove, {static_cast<double>(x), 100}, x / 180.0);
        editor.stylus(QEvent::TabletRelease, {180, 100}, 0);
        QCOMPARE(editor.objects().size(), 1U);
        QVERIFY(passesThrough(editor.objects()[0], {{20, 100}, {180, 100}}));
        QCOMPARE(editor.pixel(30, 100).alpha(), 255);
        QCOMPARE(editor.pixel(30, 105).alpha(), 0);
        QCOMPARE(editor.pixel(175, 107).alpha(), 255);
    }

    void oneStylusTapIsOneAction()
    {
        for (const char* tool : {"brush", "pen"}) {
            Editor editor(sheet(), tool);
            for (const Point at : Ring{{30, 30}, {90, 30}, {90, 90}}) {
                editor.stylus(QEvent::TabletPress, at, 0.8);
                editor.click(at); // The echo that some systems send.
                editor.stylus(QEvent::TabletRelease, at, 0);
            }
            if (editor.canvas.toolId() == "brush")
                QCOMPARE(editor.objects().size(), 3U);
            else
                QVERIFY(passesThrough(editor.objects().at(0), {{30, 30}, {90, 30}, {90, 90}}));
        }
    }
};

SPANDREL_SUITE(PenAndBrushTest)
#include "pen_and_brush_test.moc"
