#include "tests/support/ink.h"
#include "tests/ui/support/run_action.h"
#include "tests/ui/support/scenery.h"
#include "ui/session/styling.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

/// Each test runs once with the mouse and once with a stylus.
class InkingToolsTest : public QObject {
    Q_OBJECT

    static bool usesStylus()
    {
        QFETCH_GLOBAL(bool, stylus);
        return stylus;
    }

    static void swipe(Editor& editor, const Ring& points)
    {
        if (!usesStylus()) {
            editor.dragThrough(points);
            return;
        }
        editor.stylus(QEvent::TabletPress, points.front(), 1);
        for (const Point point : points)
            editor.stylus(QEvent::TabletMove, point, 1);
        editor.stylus(QEvent::TabletRelease, points.back(), 0);
    }

    static Ring steps(Point from, Point to, int count)
    {
        Ring points;
        for (int i = 0; i <= count; ++i)
            points.push_back(lerp(from, to, static_cast<double>(i) / count));
        return points;
    }

    /// A level line, and three that stand out above it.
    static Document comb()
    {
        return sheet({inkLine({{20, 60}, {180, 60}}), inkLine({{50, 40}, {50, 150}}), inkLine({{100, 35}, {100, 150}}),
                      inkLine({{150, 45}, {150, 150}})});
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("stylus");
        QTest::newRow("mouse") << false;
        QTest::newRow("stylus") << true;
    }

    void theBrushTapersALineThatStaysALine()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 10);
        editor.setOption("Pressure", 0);
        swipe(editor, steps({10, 100}, {190, 100}, 45));
        QVERIFY(passesThrough(editor.objects().at(0), {{10, 100}, {190, 100}}));
        QVERIFY(std::abs(inkInColumn(editor.document(), 80) - 10) < 0.3);
        QVERIFY(inkInColumn(editor.document(), 13) < 3 && inkInColumn(editor.document(), 184) < 3);

        editor.session.undo();
        editor.setOption("Preset", 1);
        swipe(editor, steps({10, 100}, {190, 100}, 45));
        QVERIFY(!isVaried(editor.objects().at(0)->shape()->style.pen));
    }

    void aFastHandThinsTheLine()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 10);
        editor.setOption("Preset", 1);
        editor.setOption("Pressure", 0);
        editor.setOption("Speed", 80);
        const auto go = [&](Point to, int milliseconds) {
            editor.advanceClock(milliseconds);
            usesStylus() ? editor.stylus(QEvent::TabletMove, to, 1) : editor.move(to);
        };
        usesStylus() ? editor.stylus(QEvent::TabletPress, {10, 100}, 1) : editor.press({10, 100});
        for (const Point point : steps({14, 100}, {190, 100}, 44))
            go(point, point.x < 80 ? 100 : 2);
        usesStylus() ? editor.stylus(QEvent::TabletRelease, {190, 100}, 0) : editor.release({190, 100});
        QVERIFY(inkInColumn(editor.document(), 50) > 9 && inkInColumn(editor.document(), 180) < 6.5);
    }

    void theStabiliserTrailsThePointerAndIgnoresItsShaking()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Smoothing", 0);
        editor.setOption("Stabiliser", 30);
        Ring hand = steps({10, 100}, {190, 100}, 60);
        for (std::size_t i = 1; i < hand.size(); ++i)
            hand[i].y += i % 2 == 0 ? 4 : -4;
        swipe(editor, hand);
        const Rect box = editor.objects().at(0)->shape()->path.bounds();
        QVERIFY(std::abs(box.right - 160) < 2 && box.height() < 2);
    }

    void aTranslucentPreviewLooksLikeTheStroke()
    {
        Editor editor(sheet(), "brush");
        editor.setOption("Size", 6);
        setPaint(editor.session, edit::PaintRole::Stroke, red.withAlpha(0.5));
        QImage preview;
        connect(&editor.session, &Session::shownChanged, this, [&] {
            if (editor.undoSteps() == 0 && editor.session.shown() != editor.session.document())
                preview = picture(editor.session.shown());
        });
        swipe(editor, steps({10, 20}, {190, 180}, 90));
        QVERIFY(largestDifference(preview, picture(editor.document())) < 24);
    }

    void theBrushSharesItsWidthAndColour()
    {
        Editor editor(sheet({block({0, 0, 50, 50}, red), block({50, 0, 100, 50}, blue)}), "brush");
        editor.setOption("Size", 7);
        QCOMPARE(editor.session.style().pen.width, 7);
        editor.click({25, 25}, Qt::AltModifier);
        QVERIFY(editor.undoSteps() == 0 && editor.session.style().stroke == Paint(red));

        editor.canvas.setTool("eyedropper");
        swipe(editor, {{75, 25}});
        changePen(editor.session, "Width", [](Pen& pen, double) { pen.width = 11; });
        editor.canvas.setTool("brush");
        swipe(editor, {{100, 100}});
        const Style dot = editor.objects().at(2)->shape()->style;
        QVERIFY(dot.stroke == Paint(blue) && dot.pen.width == 11);
    }

    void oneSwipeTrimsManyOvershoots()
    {
        Editor editor(comb(), "eraser");
        editor.setOption("Erase", 1);
        swipe(editor, steps({30, 48}, {170, 48}, 7));
        QCOMPARE(editor.undoSteps(), 1);
        QVERIFY(!hasInkIn(editor.document(), {0, 0, 200, 57.75}));
        QVERIFY(passesThrough(editor.objects().at(0), {{20, 60}, {180, 60}}));
        QVERIFY(passesThrough(editor.objects().at(2), {{100, 60}, {100, 150}}));
    }

    void theEraserMarksWhatAClickTakes()
    {
        Editor editor(comb(), "eraser");
        editor.canvas.viewport()->setAttribute(Qt::WA_UnderMouse);
        const auto isMarked = [&](Point at) {
            return editor.screen().pixelColor(editor.canvas.toView(at).toPoint()).red() > 120;
        };
        for (const int mode : {1, 2}) {
            editor.setOption("Erase", mode);
            usesStylus() ? editor.stylus(QEvent::TabletMove, {70, 64}, 0) : editor.hover({70, 64});
            QVERIFY(isMarked({90, 60}));
            QCOMPARE(isMarked({125, 60}), mode == 2);
            swipe(editor, {{70, 64}});
            QCOMPARE(editor.pixel(90, 60).alpha(), 0);
            QCOMPARE(editor.pixel(125, 60).alpha() == 0, mode == 2);
            editor.session.undo();
        }
    }

    void theEraserKeepsToTheCurrentLayerUnlessTold()
    {
        const NodePtr ink = makeLayer("ink", std::array{inkLine({{20, 100}, {180, 100}})});
        const Document flats = sheet({block({0, 0, 200, 200})});
        Editor editor(withInserted(flats, flats.root->key, {&ink, 1}), "eraser");
        swipe(editor, {{60, 80}, {60, 120}});
        QCOMPARE(editor.pixel(60, 100), QColor(Qt::red));
        editor.setOption("On", 1);
        swipe(editor, {{140, 80}, {140, 120}});
        QCOMPARE(editor.pixel(140, 100).alpha(), 0);
    }

    void inPixelArtASwipeTakesARowOfPixels()
    {
        Document art = sheet({block({0, 0, 200, 200})});
        art.rendering.antialias = raster::Antialias::None;
        Editor editor(art, "eraser");
        swipe(editor, {{10.9, 20.1}, {20.5, 20.7}, {29.2, 20.9}});
        QCOMPARE(paintedArea(picture(editor.document())), 200.0 * 200 - 20);
        QCOMPARE(paintedArea(picture(editor.document()).copy(10, 20, 20, 1)), 0.0);
    }

    void theWidthToolSwellsAndPinchesALine()
    {
        Editor editor(sheet({inkLine({{20, 100}, {180, 100}}, roundPen(10))}), "width");
        const auto widthAt = [&](int x) { return std::round(inkInColumn(editor.document(), x)); };
        swipe(editor, {{60, 100}, {60, 90}});
        QVERIFY(widthAt(60) == 30 && widthAt(179) == 10);
        swipe(editor, {{180, 105}, {180, 90}});
        QVERIFY(widthAt(60) == 30 && widthAt(179) == 0);
        QVERIFY(editor.undoSteps() == 2 && passesThrough(editor.objects().at(0), {{20, 100}, {180, 100}}));

        editor.drag({62, 100}, {120, 100}, Qt::ShiftModifier);
        QCOMPARE(widthAt(120), 30);
        editor.click({120, 100}, Qt::AltModifier);
        QCOMPARE(std::round(editor.objects().at(0)->shape()->style.pen.width), 10);
    }

    void aSwellingSpreadsOverWidthPointsThatLieClose()
    {
        Pen pen = roundPen(4);
        pen.profiles = {{{0}, {0.45}, {0.5}, {0.55}, {1}}};
        Editor editor(sheet({inkLine({{20, 100}, {180, 100}}, pen)}), "width");
        swipe(editor, {{100, 100}, {100, 92}});
        QVERIFY(std::abs(inkInColumn(editor.document(), 100) - 20) < 0.2 && inkInColumn(editor.document(), 112) > 17);
        editor.session.undo();
        editor.drag({100, 100}, {100, 92}, Qt::ControlModifier);
        QVERIFY(inkInColumn(editor.document(), 112) < 4.1);
    }

    void theKnifeCutsTheLayerOrTheSelection()
    {
        Editor editor(sheet({block({20, 20, 180, 80}), inkLine({{20, 140}, {180, 140}})}), "knife");
        swipe(editor, steps({60, 5}, {60, 195}, 10));
        QVERIFY(editor.objects().size() == 4 && editor.undoSteps() == 1);
        editor.session.select({editor.objects().back()->key});
        swipe(editor, steps({120, 5}, {120, 195}, 10));
        QVERIFY(editor.objects().size() == 5 && editor.session.selection().size() == 2);
        QVERIFY(runAction(editor, "path.join"));
        QVERIFY(passesThrough(editor.objects().back(), {{60, 140}, {120, 140}, {180, 140}}));
        QVERIFY(!runAction(editor, "path.break-apart"));
    }

    void theMenuChangesTheSelectedLines()
    {
        Editor editor(comb());
        swipe(editor, {{2, 2}, {198, 198}});
        QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
        QVERIFY(runAction(editor, "path.trim-overshoots"));
        QVERIFY(!hasInkIn(editor.document(), {40, 0, 60, 57.75}) && hasInkIn(editor.document(), {90, 0, 110, 57.75}));

        const auto pen = [&] { return editor.objects().at(0)->shape()->style.pen; };
        QVERIFY(runAction(editor, "path.taper") && runAction(editor, "path.thicker"));
        QVERIFY(isVaried(pen()) && pen().width == 5);
        QVERIFY(runAction(editor, "path.thinner") && runAction(editor, "path.even-width"));
        QVERIFY(pen() == roundPen(4));
    }
};

SPANDREL_SUITE(InkingToolsTest)
#include "inking_tools_test.moc"
