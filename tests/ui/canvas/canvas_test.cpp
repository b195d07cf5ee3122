#include "core/document/qt_conversions.h"
#include "core/edit/transform.h"
#include "tests/support/pictures.h"
#include "tests/ui/support/scenery.h"
#include "ui/canvas/frame/frame.h"
#include "ui/canvas/ruler.h"
#include "ui/widgets/units.h"

#include <QApplication>
#include <QWheelEvent>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class CanvasTest : public QObject {
    Q_OBJECT

    const NodePtr m_disc = filled(Path::ellipse({60, 60}, {20.3, 15.7}), red);
    const Document m_drawing = sheet({block({0, 0, 200, 200}, Color::white()), m_disc, wire({{5, 190}, {195, 120}})});

    static frame::Frame frameOf(const Document& document)
    {
        return {document, [] {}, [](const QString&) {}};
    }
    static QImage settled(frame::Frame& frame)
    {
        frame.tiles().finish();
        return frame.image().convertToFormat(QImage::Format_ARGB32);
    }

private slots:
    void pixelsAreTheRenderersAtEveryScaleFactor()
    {
        for (const double ratio : {1.0, 1.25, 2.0}) {
            frame::Frame frame = frameOf(m_drawing);
            frame.setOptions({{.zoom = 2, .pixelRatio = ratio, .size = {400, 400}}});
            QVERIFY(largestDifference(settled(frame), picture(m_drawing, 2 * ratio)) <= 1);
            QCOMPARE(frame.image().devicePixelRatio(), ratio);
        }
    }

    void onlyTheDamageIsRenderedAndItLandsAtOnce()
    {
        frame::Frame frame = frameOf(m_drawing);
        frame.setOptions({{.zoom = 4, .size = {800, 800}}});
        const QImage before = settled(frame);
        const std::int64_t rendered = frame.tiles().renderedPixels();
        const Document moved = edit::withTransformed(m_drawing, {m_disc->key}, Transform::translation({70, 5}));
        frame.setDocument(moved);
        QCOMPARE(largestDifference(frame.image().convertToFormat(QImage::Format_ARGB32), before), 0);
        QVERIFY(largestDifference(settled(frame), picture(moved, 4)) <= 1);
        QVERIFY(frame.tiles().renderedPixels() - rendered < rendered / 10);
    }

    void editsDuringRenderingAreNotLost()
    {
        frame::Frame frame = frameOf(m_drawing);
        Document document = m_drawing;
        for (int step = 0; step < 12; ++step) {
            frame.setOptions({{.zoom = 2.0 + step % 3, .size = {800, 800}}});
            document = edit::withTransformed(document, {m_disc->key}, Transform::translation({8, 5}));
            frame.setDocument(document);
            if (step % 4 == 0)
                frame.tiles().finish();
        }
        QVERIFY(largestDifference(settled(frame), picture(document, 4)) <= 1);
    }

    void panAndZoomShowOldPixelsBeforeNewOnesCome()
    {
        frame::Frame frame = frameOf(m_drawing);
        frame.setOptions({{.size = {200, 200}}});
        frame.tiles().finish();
        frame.setOptions({{.size = {200, 200}, .scroll = {30, 0}}});
        QCOMPARE(frame.image().pixelColor(30, 60), QColor(Qt::red));
        frame.setOptions({{.zoom = 3, .size = {200, 200}}});
        QCOMPARE(frame.image().pixelColor(180, 180), QColor(Qt::red));
    }

    void pixelPreviewShowsTheExportsPixelsUnderAGrid()
    {
        frame::Frame frame = frameOf(m_drawing);
        frame.setOptions({.camera = {.zoom = 10, .size = {300, 300}, .scroll = {350, 400}}, .pixelPreview = true});
        const QImage shown = settled(frame);
        const QImage exported = picture(m_drawing);
        for (int i = 0; i < 900; ++i)
            QCOMPARE(shown.pixel(i % 30 * 10 + 5, i / 30 * 10 + 5), exported.pixel(35 + i % 30, 40 + i / 30));
        QVERIFY(shown.pixel(10, 5) != shown.pixel(11, 5));
    }

    void itOpensWithThePageFitted()
    {
        Session session(documentOf({}, 4000, 1000));
        Canvas canvas(session);
        canvas.resize(600, 400);
        canvas.show();
        QVERIFY(canvas.visibleArea().contains(session.document().page()));
        QVERIFY(canvas.visibleArea().width() < 4600);
    }

    void ctrlWheelZoomsAtThePointerUpToTheLimit()
    {
        Editor editor(m_drawing);
        const QPointF at = editor.canvas.toView({60, 60});
        for (int notch = 0; notch < 30; ++notch) {
            QWheelEvent wheel(at, at, {}, {0, 120}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(editor.canvas.viewport(), &wheel);
        }
        QCOMPARE(editor.canvas.zoom(), 256.0);
        QVERIFY(isNear(editor.canvas.toPage(at), {60, 60}, 1.5));
        QCOMPARE(editor.screen().pixelColor(10, 10), QColor(Qt::red));
        editor.canvas.setZoom(1.1);
        editor.canvas.zoomBySteps(-1);
        QCOMPARE(editor.canvas.zoom(), 1.0);
        editor.canvas.zoomBySteps(2);
        QCOMPARE(editor.canvas.zoom(), 2.0);
    }

    void aPinchZooms()
    {
        Editor editor(m_drawing);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, {50, 50},
                                  {50, 50}, {50, 50}, 0.5, {});
        QApplication::sendEvent(editor.canvas.viewport(), &pinch);
        QCOMPARE(editor.canvas.zoom(), 1.5);
    }

    void spaceAndTheMiddleButtonPanWithoutDrawing()
    {
        Editor editor(sheet(), "brush");
        const Point corner = editor.canvas.toPage({});
        editor.press({50, 50}, {}, Qt::MiddleButton);
        editor.move({80, 50});
        editor.release({50, 50}, {}, Qt::MiddleButton);
        QTest::keyPress(&editor.canvas, Qt::Key_Space);
        editor.dragThrough({{50, 50}, {50, 70}});
        QTest::keyRelease(&editor.canvas, Qt::Key_Space);
        QVERIFY(isNear(editor.canvas.toPage({}), corner - Point{30, 20}));
        QCOMPARE(editor.undoSteps(), 0);
    }

    void aDragPastTheEdgeScrolls()
    {
        Editor editor(sheet(), "rectangle");
        const double edge = editor.canvas.visibleArea().right;
        editor.press({50, 50});
        editor.move({edge + 40, 90});
        QTRY_VERIFY(boundsOfNode(editor.session.shown().root).right > edge + 70);
    }

    void guidesComeFromARulerMoveAndGoBack()
    {
        Editor editor;
        editor.canvas.setShown(Canvas::Aid::Rulers, true);
        QWidget* ruler = editor.canvas.childAt(100, Ruler::thickness / 2);
        const QPoint drop = editor.canvas.toView({50, 70}).toPoint() + QPoint(0, Ruler::thickness);
        QTest::mousePress(ruler, Qt::LeftButton, {}, {100, 10});
        QTest::mouseRelease(ruler, Qt::LeftButton, {}, drop);
        QVERIFY((editor.document().guides == std::vector<Guide>{{false, 70}}));
        editor.drag({30, 70}, {30, 120});
        QCOMPARE(editor.document().guides.at(0).position, 120.0);
        editor.drag({30, 120}, {30, editor.canvas.visibleArea().top - 10});
        QVERIFY(editor.document().guides.empty());
        QCOMPARE(editor.undoSteps(), 3);
    }

    void lengthsReadInTheDrawingsUnit()
    {
        QCOMPARE(widgets::lengthText(96, {.unit = Unit::Millimetres}), "25.4 mm");
        QCOMPARE(widgets::lengthText(48, {.unit = Unit::Inches}), "0.5 in");
        QCOMPARE(Ruler::roundStep(0.3), 0.5);
        QCOMPARE(Ruler::roundStep(64), 100.0);
    }
};

SPANDREL_SUITE(CanvasTest)
#include "canvas_test.moc"
