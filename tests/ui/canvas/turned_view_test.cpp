#include "core/document/pages.h"
#include "core/document/qt_conversions.h"
#include "core/edit/transform.h"
#include "tests/ui/support/scenery.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/frame/frame.h"
#include "ui/canvas/ruler.h"

#include <QAbstractButton>
#include <QApplication>
#include <QScrollBar>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class TurnedViewTest : public QObject {
    Q_OBJECT

    static constexpr std::array<Orientation, 6> views{{{30}, {90}, {180}, {0, true}, {-90, true}, {-125, true}}};

    const NodePtr m_disc = filled(Path::ellipse({60, 60}, {20.3, 15.7}), red);
    const Document m_drawing =
        sheet({block({-900, -900, 900, 900}, Color::white()), m_disc, wire({{5, 190}, {195, 120}})});

    static Camera cameraOn(Point middle, double zoom, const Orientation& view)
    {
        Camera camera{.zoom = zoom, .size = {600, 500}, .orientation = view};
        camera.pin(middle, camera.size / 2);
        return camera;
    }
    static QImage settled(frame::Frame& frame)
    {
        frame.tiles().finish();
        return frame.image().convertToFormat(QImage::Format_ARGB32);
    }
    static Point onScreen(const Editor& editor, Point onPage) { return fromQt(editor.canvas.toView(onPage)); }

private slots:
    void pixelsAreRenderedAtTheAngleAndFollowEdits()
    {
        // The page's edge is drawn over the art, so it has to be out of view.
        const Document drawing = withOnlyPage(m_drawing, {1800, 1800, {-900, -900}});
        frame::Frame frame(
            drawing, [] {}, [](const QString&) {});
        const Document moved = edit::withTransformed(drawing, {m_disc->key}, Transform::translation({70, 5}));
        for (const Orientation& view : views) {
            const Camera camera = cameraOn({100, 100}, 3, view);
            frame.setOptions({camera});
            for (const Document& document : {drawing, moved}) {
                frame.setDocument(document);
                QVERIFY(largestDifference(settled(frame),
                                          renderImage(document, {camera.pageToDevice(), camera.deviceArea()})) <= 2);
            }
        }
    }

    void oldPixelsStandInWhileTheViewTurns()
    {
        frame::Frame frame(
            m_drawing, [] {}, [](const QString&) {});
        frame.setOptions({cameraOn({100, 100}, 2, {})});
        frame.tiles().finish();
        const Camera turned = cameraOn({100, 100}, 2, {70, true});
        frame.setOptions({turned});
        QCOMPARE(frame.image().pixelColor(toQt(turned.pageToDevice().map({60, 60})).toPoint()), QColor(Qt::red));
    }

    void pixelPreviewShowsTheExportsPixelsUnderAGrid()
    {
        frame::Frame frame(
            m_drawing, [] {}, [](const QString&) {});
        const QImage exported = picture(m_drawing);
        for (const Orientation& view : views) {
            const Camera camera = cameraOn({45, 50}, 20, view);
            frame.setOptions({.camera = camera, .pixelPreview = true});
            const QImage shown = settled(frame);
            const auto at = [&](Point p) {
                const Point inView = camera.pageToDevice().map(p);
                return shown.pixel(static_cast<int>(inView.x), static_cast<int>(inView.y));
            };
            for (int y = 43; y < 57; ++y)
                for (int x = 38; x < 52; ++x)
                    for (const Point corner : Rect{0.15, 0.15, 0.85, 0.85}.corners())
                        QCOMPARE(at(Point{1.0 * x, 1.0 * y} + corner), exported.pixel(x, y));
            QVERIFY(at({39, 44.5}) != exported.pixel(39, 44) || at({38.98, 44.5}) != exported.pixel(38, 44));
        }
    }

    void thePageAndTheDeskTurnToo()
    {
        Editor editor;
        for (const Orientation& view : views) {
            editor.canvas.setOrientation(view);
            const QImage screen = editor.screen();
            for (const Point corner : editor.document().page().corners()) {
                const Point inwards = normalized(Point{100, 100} - corner);
                QVERIFY(screen.pixelColor(editor.canvas.toView(corner + inwards * 5).toPoint()).red() > 240);
                QVERIFY(screen.pixelColor(editor.canvas.toView(corner - inwards * 5).toPoint()).red() < 230);
            }
        }
    }

    void theKeysTurnAboutTheMiddleAndTheStatusBarSaysSo()
    {
        Window w(squares(1));
        Canvas& canvas = w.tab().canvas();
        const Transform upright = canvas.pageToView();
        w.press("6");
        w.press("6");
        w.press("4");
        QCOMPARE(w.control<QAbstractButton>("Upright view").text(), "Turned 15°");
        const double fromMiddle = canvas.toView({0, 0}).x() - canvas.viewport()->width() / 2.0;
        w.press("M");
        QVERIFY(std::abs(canvas.toView({0, 0}).x() - canvas.viewport()->width() / 2.0 + fromMiddle) <= 1);
        QCOMPARE(w.control<QAbstractButton>("Upright view").text(), "Mirrored, turned -15°");
        w.click("Upright view");
        QVERIFY(isNear(canvas.pageToView().map({50, 50}), upright.map({50, 50}), 1.5));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, w.control("Upright view"));
        canvas.setOrientation({37});
        w.press("4");
        QCOMPARE(canvas.orientation().degrees, 30.0);
        w.press("5");
        QVERIFY(canvas.orientation().isUpright());
        QCOMPARE(w.undoSteps(), 0);
    }

    void aDragWithShiftAndSpaceTurnsWithoutDrawing()
    {
        Editor editor(sheet(), "brush");
        const auto atAngle = [&](double degrees) {
            const QPointF middle = QRectF(editor.canvas.viewport()->rect()).center();
            return editor.canvas.toPage(middle + toQt(direction(qDegreesToRadians(degrees)) * 120));
        };
        QTest::keyPress(&editor.canvas, Qt::Key_Space);
        editor.press(atAngle(10), Qt::ShiftModifier);
        editor.move(atAngle(47), Qt::ShiftModifier);
        QCOMPARE(editor.canvas.orientation().degrees, 37.0);
        editor.move(atAngle(47), Qt::ControlModifier);
        QCOMPARE(editor.canvas.orientation().degrees, 30.0);
        editor.move(atAngle(101.5));
        editor.release(atAngle(101.5));
        QCOMPARE(editor.canvas.orientation().degrees, 90.0);
        QVERIFY(isNear(editor.canvas.visibleArea().centre(), {100, 100}, 1));
        QCOMPARE(editor.undoSteps(), 0);
    }

    void theMouseAndTheStylusDrawWhereTheyPoint()
    {
        for (const Orientation& view : views) {
            Editor editor(sheet(), "rectangle");
            editor.canvas.setOrientation(view);
            editor.drag({20, 30}, {70, 60});
            QVERIFY(spans(editor.objects().at(0), {20, 30, 70, 60}));
            editor.canvas.setTool("brush");
            editor.stylus(QEvent::TabletPress, {100, 150}, 1);
            for (int x = 105; x <= 180; x += 5)
                editor.stylus(QEvent::TabletMove, {1.0 * x, 150}, 1);
            editor.stylus(QEvent::TabletRelease, {180, 150}, 0);
            QVERIFY(spans(editor.objects().at(1), {100, 150, 180, 150}, 0.5));
            QVERIFY(editor.screen().pixelColor(editor.canvas.toView({140, 150}).toPoint()).red() < 200);
        }
    }

    void arrowKeysGoTheWayTheyPointByWholePixels()
    {
        for (const Orientation& view : views) {
            for (const char* tool : {"select", "nodes"}) {
                Editor editor(sheet({wire({{50, 50}, {80, 70}})}), tool);
                editor.canvas.setOrientation(view);
                editor.click({65, 60});
                editor.key(Qt::Key_A, Qt::ControlModifier);
                editor.key(Qt::Key_Right, Qt::ShiftModifier);
                const NodePtr line = editor.objects().at(0);
                const Point now = line->transform.map(line->shape()->path.points().front());
                QCOMPARE(std::abs(now.x - 50) + std::abs(now.y - 50), 10.0);
                QVERIFY((onScreen(editor, now) - onScreen(editor, {50, 50})).x > 7);
            }
        }
    }

    void theRubberBandIsUprightOnTheScreen()
    {
        const NodePtr inside = block({95, 95, 105, 105});
        Editor editor(sheet({inside, block({130, 98, 134, 102})}));
        editor.canvas.setOrientation({45});
        // Its corners lie on one level line of the page.
        editor.drag({80, 100}, {120, 100});
        QCOMPARE(editor.session.selection(), KeySet{inside->key});
    }

    void handlesShowTheWayThatTheyPullOnTheScreen()
    {
        Editor editor(sheet({block({50, 50, 150, 150})}));
        editor.click({100, 100});
        for (const auto& [view, side, corner] : {std::tuple{Orientation{90}, Qt::SizeVerCursor, Qt::SizeBDiagCursor},
                                                 {Orientation{0, true}, Qt::SizeHorCursor, Qt::SizeBDiagCursor},
                                                 {Orientation{45}, Qt::SizeFDiagCursor, Qt::SizeVerCursor}}) {
            editor.canvas.setOrientation(view);
            editor.hover({150, 100});
            QCOMPARE(editor.canvas.viewport()->cursor().shape(), side);
            editor.hover({150, 150});
            QCOMPARE(editor.canvas.viewport()->cursor().shape(), corner);
        }
        editor.drag({150, 150}, {170, 160});
        QVERIFY(spans(editor.objects().at(0), {50, 50, 170, 160}));
    }

    void aRulerGivesTheGuideThatRunsAlongItAndPointsSnapToThat()
    {
        Editor editor;
        editor.canvas.setShown(Canvas::Aid::Rulers, true);
        editor.canvas.setOrientation({75});
        editor.canvas.snapping().enabled = true;
        QWidget* ruler = editor.canvas.childAt(100, Ruler::thickness / 2);
        QTest::mousePress(ruler, Qt::LeftButton, {}, {100, 10});
        QTest::mouseRelease(ruler, Qt::LeftButton, {},
                            editor.canvas.toView({70, 50}).toPoint() + QPoint(0, Ruler::thickness));
        const Guide guide = editor.document().guides.at(0);
        QVERIFY(guide.vertical && std::abs(guide.position - 70) <= 1);
        QCOMPARE(editor.canvas.snapping().snap({73, 120}, {}, false).x, guide.position);
        // This is on the ruler, though within the box round the view.
        editor.drag({guide.position, 120}, editor.canvas.toPage({240, -8}));
        QVERIFY(editor.document().guides.empty());
    }

    void aRulersTickLiesWhereItsLineMeetsTheRuler()
    {
        Editor editor;
        editor.canvas.setShown(Canvas::Aid::Rulers, true);
        for (const Orientation& view : views) {
            editor.canvas.setOrientation(view);
            const Point from = onScreen(editor, {100, 100});
            const Point way = view.toView().map(view.swapsAxes() ? Point{1, 0} : Point{0, 1});
            const int column = static_cast<int>(from.x - way.x * from.y / way.y + 1e-6);
            const QImage ruler = editor.canvas.childAt(100, Ruler::thickness / 2)->grab().toImage();
            // Only the numbered ticks are this long.
            QVERIFY(ruler.pixel(column, 12) != ruler.pixel(column, 0));
            QCOMPARE(ruler.pixel(column - 1, 12), ruler.pixel(column, 0));
        }
    }

    void zoomFitAndScrollBarsWorkOnTheScreensAxes()
    {
        for (const Orientation& view : views) {
            Editor editor(documentOf({}, 900, 200));
            Canvas& canvas = editor.canvas;
            canvas.setOrientation(view);
            canvas.fitPage();
            const Rect page = canvas.pageToView().mapBounds(editor.document().page());
            const Rect room = fromQt(QRectF(canvas.viewport()->rect()));
            QVERIFY(room.contains(page) && !room.contains(page.grown(26)));
            const Point still = canvas.toPage({30, 40});
            canvas.zoomAt(4, {30, 40});
            QVERIFY(isNear(onScreen(editor, still), {30, 40}, 1));
            canvas.centreOn({450, 100});
            const Point before = onScreen(editor, {});
            canvas.horizontalScrollBar()->setValue(canvas.horizontalScrollBar()->value() + 25);
            QVERIFY(isNear(onScreen(editor, {}), before - Point{25, 0}));
            canvas.verticalScrollBar()->setValue(canvas.verticalScrollBar()->maximum());
            QVERIFY(std::abs(canvas.pageToView().mapBounds(editor.document().page()).bottom - room.height() / 2) <= 2);
        }
    }

    void theCaretShowsAtAQuarterTurn()
    {
        Editor editor(sheet({block({0, 0, 200, 200}, Color::black())}), "text");
        editor.canvas.setOrientation({90});
        editor.canvas.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&editor.canvas));
        editor.click({100, 100});
        const QRectF caret = editor.canvas.tool().inputQuery(Qt::ImCursorRectangle).toRectF();
        QVERIFY(caret.width() > 5 * caret.height());
        const QImage screen = editor.screen();
        int lightest = 0;
        for (int dy = -2; dy <= 2; ++dy)
            lightest = std::max(lightest, screen.pixelColor(caret.center().toPoint() + QPoint(0, dy)).red());
        QVERIFY(lightest > 200);
    }
};

SPANDREL_SUITE(TurnedViewTest)
#include "turned_view_test.moc"
