#include "tests/core/fill/line_art.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/canvas/tool.h"

#include <QSignalSpy>
#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class ColouringTest : public QObject {
    Q_OBJECT

    static constexpr std::array<Point, 3> middles{{{60, 100}, {150, 100}, {240, 100}}};

    /// Three rooms side by side.
    static std::vector<NodePtr> rooms()
    {
        return {inked(Path::rectangle({20, 40, 280, 160})), inkLine({100, 40}, {100, 160}),
                inkLine({200, 40}, {200, 160})};
    }

    /// A room with a gap of 4 pixels in its left wall, at 20, 100.
    static std::vector<NodePtr> leakyRoom()
    {
        return {inked(Path::polygon(Ring{{20, 97}, {20, 40}, {280, 40}, {280, 160}, {20, 160}, {20, 103}}, false))};
    }

    /// The ink over a colour layer, with red in the bucket.
    struct Studio : Window {
        explicit Studio(const std::vector<NodePtr>& ink, Settings settings = Settings::Fresh)
            : Window(documentOf(ink, 300, 200), settings)
        {
            run("layer.new-colour");
            session().setStyle({.fill = redPaint, .stroke = bluePaint});
            run("tool.flood");
        }

        void pour(Point at)
        {
            canvas().click(at);
            QVERIFY(canvas().waitForTool());
        }
        QRgb at(Point point) { return canvas().pixel(static_cast<int>(point.x), static_cast<int>(point.y)).rgba(); }
        std::size_t objectsOn(std::size_t layer) { return document().layers()[layer]->group()->children.size(); }
        QString hint() { return tab().canvas().hint(); }

        /// The screen's pixels within `reach` of a point on the page.
        QImage around(Point point, int reach)
        {
            const QPoint middle = tab().canvas().toView(point).toPoint();
            return canvas().screen().copy(middle.x() - reach, middle.y() - reach, 2 * reach, 2 * reach);
        }
        QPushButton* offer()
        {
            auto* button = tab().canvas().findChild<QPushButton*>();
            return button != nullptr && button->isVisible() ? button : nullptr;
        }
    };

private slots:
    void cleanupTestCase() { QSettings().clear(); }

    void theHoverNamesTheLayerThatTheClickColours()
    {
        Studio w(rooms());
        w.canvas().hover(middles[0]);
        QTRY_VERIFY(w.hint().startsWith("Fill on “Colour”"));
        w.pour(middles[0]);
        QCOMPARE(w.objectsOn(0), 1U);
        QCOMPARE(w.objectsOn(1), 3U);
        w.canvas().hover(middles[0]);
        QTRY_VERIFY(w.hint().startsWith("Recolour on “Colour”"));

        w.run("layer.new");
        w.session().setStyle({.fill = bluePaint});
        w.canvas().hover(middles[0]);
        QTRY_VERIFY(w.hint().startsWith("Fill on “Layer 3”"));
        w.pour(middles[0]);
        QCOMPARE(w.objectsOn(1), 1U);
        QVERIFY(w.objects().front()->shape()->style.fill == Paint(redPaint));
    }

    void theHoverSaysWhyAClickWouldDoNothing()
    {
        Studio w(rooms());
        w.session().commit("Lock", withEdited(w.document(), {w.session().currentLayer()},
                                              [](Node& layer, const Located&) { layer.locked = true; }));
        const QImage plain = w.around(middles[0], 20);
        w.canvas().hover(middles[0]);
        QTRY_VERIFY(w.hint().contains("locked"));
        QCOMPARE(w.around(middles[0], 20), plain);
        w.pour(middles[0]);
        QVERIFY(bucketFills(w.document()).empty());
    }

    void artOnOtherLayersBoundsNothing()
    {
        Studio w(rooms());
        const NodeKey colour = w.session().currentLayer();
        w.run("layer.new");
        w.session().add("Hatch", {inkLine({40, 30}, {40, 170})});
        w.session().setContainer(colour);
        w.pour(middles[0]);
        QCOMPARE(w.at({30, 100}), shownRed);
    }

    void aDragFillsAsItGoesAndDrawsItsTrail()
    {
        Studio w(rooms());
        const int steps = w.undoSteps();
        CanvasDriver hand = w.canvas();
        hand.press(middles[0]);
        hand.move(middles[1]);
        QTRY_COMPARE(bucketFills(w.session().shown()).size(), 2U);
        const QImage onTrail = w.around({130, 100}, 6);
        QVERIFY(onTrail != w.around({130, 70}, 6));
        hand.move(middles[2]);
        hand.release(middles[2]);
        QVERIFY(hand.waitForTool());
        QCOMPARE(w.objectsOn(0), 3U);
        QCOMPARE(w.undoSteps(), steps + 1);
        QVERIFY(onTrail != w.around({130, 100}, 6));
    }

    void theLassoFillsWhatLiesWhollyInside()
    {
        for (const bool byShift : {true, false}) {
            Studio w(rooms());
            const int steps = w.undoSteps();
            if (!byShift)
                w.click("Lasso Fill");
            w.canvas().dragThrough({{10, 20}, {240, 20}, {240, 180}, {10, 180}},
                                   byShift ? Qt::ShiftModifier : Qt::NoModifier);
            QVERIFY(w.canvas().waitForTool());
            QCOMPARE(w.at(middles[0]), shownRed);
            QCOMPARE(w.at(middles[1]), shownRed);
            QCOMPARE(qAlpha(w.at({220, 100})), 0);
            QCOMPARE(qAlpha(w.at({15, 30})), 0);
            QCOMPARE(w.at({100, 100}), shownBlack);
            QCOMPARE(w.undoSteps(), steps + 1);
        }
    }

    void escapeDropsALassoEvenAfterTheRelease()
    {
        Studio w(rooms());
        w.canvas().dragThrough({{10, 20}, {240, 20}, {240, 180}, {10, 180}}, Qt::ShiftModifier);
        QVERIFY(w.tab().canvas().tool().isBusy());
        w.canvas().key(Qt::Key_Escape);
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
        QVERIFY(bucketFills(w.document()).empty());
    }

    void fillAllGivesNeighboursDifferentColoursToRecolour()
    {
        Studio w(rooms());
        const int steps = w.undoSteps();
        w.click("Fill All");
        QCOMPARE(w.undoSteps(), steps + 1);
        QVERIFY(std::ranges::all_of(middles, [&](Point point) { return qAlpha(w.at(point)) == 255; }));
        QVERIFY(w.at(middles[0]) != w.at(middles[1]) && w.at(middles[1]) != w.at(middles[2]));
        QCOMPARE(qAlpha(w.at({5, 5})), 0);
        w.pour(middles[1]);
        QCOMPARE(w.at(middles[1]), shownRed);
        QCOMPARE(w.objectsOn(0), 3U);
    }

    void showUnfilledMarksEvenASpeck()
    {
        // A hole a third of a pixel wide.
        const Point speck{60, 70};
        std::vector<NodePtr> ink = rooms();
        ink.push_back(inked(Path::ellipse(speck, {1.16, 1.16})));
        Studio w(ink);
        w.pour(middles[0]);
        w.run("tool.select");
        const QImage filledRoom = w.around({60, 130}, 14);
        const QImage emptyRoom = w.around(middles[1], 14);
        const QImage bareSpeck = w.around(speck, 14);
        w.press("U");
        QTRY_VERIFY(w.around(middles[1], 14) != emptyRoom);
        QVERIFY(w.around(speck, 14) != bareSpeck);
        QCOMPARE(w.around({60, 130}, 14), filledRoom);

        w.press("Ctrl+Z");
        const auto isMagenta = [](QRgb color) { return qBlue(color) > qGreen(color) + 50; };
        QTRY_VERIFY(isMagenta(w.around({60, 130}, 1).pixel(0, 0)));
        w.press("U");
        QCOMPARE(w.around(middles[1], 14), emptyRoom);
    }

    void inPixelArtOnlyBarePixelsAreUnfilled()
    {
        Document sprite = documentOf({inked(Path::ellipse({8.5, 8.5}, {6, 6}), 1)}, 17, 17);
        sprite.rendering.antialias = raster::Antialias::None;
        Window w(sprite);
        const auto survey = [&] {
            QSignalSpy said(&w.session(), &Session::message);
            w.run("view.unfilled");
            const QString summary = said.count() > 0 || said.wait() ? said.constLast().at(0).toString() : QString();
            w.run("view.unfilled");
            return summary;
        };
        w.run("tool.flood");
        for (const Point point : {Point{0.5, 0.5}, Point{8.5, 8.5}}) {
            QCOMPARE(survey(), "Empty regions: 1");
            w.canvas().click(point);
            QVERIFY(w.canvas().waitForTool());
        }
        QCOMPARE(survey(), "No closed region is empty.");
    }

    void aFillThatTheInkHidesIsOwnedUpTo()
    {
        Studio w({filled(Path::rectangle({20, 40, 280, 160}), greenPaint)});
        QSignalSpy said(&w.session(), &Session::message);
        w.pour(middles[1]);
        QVERIFY(!said.isEmpty() && said.constLast().at(0).toString().contains("does not show"));
    }

    void showGapsFollowsTheOption()
    {
        Studio w(leakyRoom());
        const QImage bare = w.around({20, 100}, 20);
        QSignalSpy said(&w.session(), &Session::message);
        w.click("Show Gaps");
        QVERIFY(said.count() > 0 || said.wait());
        QCOMPARE(w.around({20, 100}, 20), bare);
        w.type("Close gaps", "6");
        QTRY_VERIFY(w.around({20, 100}, 20) != bare);
    }

    void aLeakIsShownAndCanBeClosed()
    {
        Studio w(leakyRoom());
        const int steps = w.undoSteps();
        w.pour(middles[1]);
        QCOMPARE(w.at({5, 5}), shownRed);
        QTRY_VERIFY(w.offer() != nullptr);
        QVERIFY(w.offer()->parentWidget()->findChild<QLabel*>()->text().contains("20, 100"));
        QTest::mouseClick(w.offer(), Qt::LeftButton);
        QVERIFY(w.canvas().waitForTool());
        QCOMPARE(w.at(middles[1]), shownRed);
        QCOMPARE(qAlpha(w.at({5, 5})), 0);
        QCOMPARE(w.undoSteps(), steps + 1);
        QVERIFY(w.control<QDoubleSpinBox>("Close gaps").value() >= 4);
        QVERIFY(w.offer() == nullptr);
    }

    void theOfferGoesWithTheFill()
    {
        Studio w(leakyRoom());
        w.pour(middles[1]);
        QTRY_VERIFY(w.offer() != nullptr);
        w.press("Ctrl+Z");
        QVERIFY(w.offer() == nullptr);
        w.canvas().key(Qt::Key_Return);
        QCOMPARE(w.document().layers().size(), 2U);

        w.pour({5, 5});
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
        QVERIFY(w.offer() == nullptr);
    }

    void theOptionsLastAcrossDrawingsAndRestarts()
    {
        {
            Studio w(rooms());
            w.type("Close gaps", "6");
            w.type("Tolerance", "12");
            w.main().workspace().add(documentOf({}));
            w.run("tool.boundary");
            QCoreApplication::processEvents();
            QCOMPARE(w.control<QDoubleSpinBox>("Close gaps").value(), 6);
        }
        Studio w(leakyRoom(), Window::Settings::Kept);
        QCOMPARE(w.control<QDoubleSpinBox>("Tolerance").value(), 12);
        w.pour(middles[1]);
        QCOMPARE(qAlpha(w.at({5, 5})), 0);
    }

    void paintInsideKeepsAStrokeToItsRegion()
    {
        Studio w(rooms());
        w.run("tool.brush");
        w.type("Size", "12");
        w.click("Paint inside");
        w.canvas().drag({150, 80}, {260, 80});
        QCOMPARE(w.at({180, 80}), shownBlue);
        QCOMPARE(qAlpha(w.at({220, 80})), 0);
        w.click("Paint inside");
        w.canvas().drag({150, 120}, {260, 120});
        QCOMPARE(w.at({220, 120}), shownBlue);
    }

    void strokesPaintedInsideDoNotFenceEachOtherIn()
    {
        Window w(documentOf(rooms(), 300, 200));
        w.session().setStyle({.stroke = bluePaint, .pen = {.width = 12}});
        w.run("tool.brush");
        w.click("Paint inside");
        w.canvas().drag({110, 80}, {260, 80});
        w.canvas().drag({170, 80}, {170, 195});
        QCOMPARE(w.canvas().pixel(170, 130), QColor(Qt::blue));
        QCOMPARE(w.canvas().pixel(170, 168).alpha(), 0);
    }

    void afterMovingALineTheBucketGoesBackToTheColour()
    {
        Studio w(rooms());
        const NodeKey colour = w.session().currentLayer();
        w.run("tool.select");
        w.canvas().drag({100, 70}, {110, 70});
        const NodeKey ink = w.session().currentLayer();
        QVERIFY(ink != colour);
        w.run("tool.flood");
        QCOMPARE(w.session().currentLayer(), colour);

        w.run("tool.select");
        w.session().setContainer(ink);
        w.run("tool.flood");
        QCOMPARE(w.session().currentLayer(), ink);
    }
};

SPANDREL_SUITE(ColouringTest)
#include "colouring_test.moc"
