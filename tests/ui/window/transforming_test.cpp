#include "tests/ui/window/window_fixture.h"
#include "ui/canvas/canvas_snapping.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class TransformingTest : public QObject {
    Q_OBJECT

    static NodePtr box(const Rect& area) { return filled(Path::rectangle(area), Color::black()); }

    /// The sides of each object, to the nearest pixel.
    static QString boxes(Window& w)
    {
        QStringList all;
        for (const NodePtr& node : w.objects()) {
            const Rect r = boundsOfNode(node);
            all << QString("%1 %2 %3 %4")
                       .arg(qRound(r.left))
                       .arg(qRound(r.top))
                       .arg(qRound(r.right))
                       .arg(qRound(r.bottom));
        }
        return all.join(", ");
    }

private slots:
    void petalsTurnAboutAMovedPivotAgainAndAgain()
    {
        Window w(documentOf({box({90, 20, 110, 60})}, 200, 200));
        w.run("edit.select-all");
        w.click("Pivot");
        w.canvas().drag({100, 40}, {100, 100}, Qt::ControlModifier);
        QCOMPARE(w.undoSteps(), 0);
        w.run("edit.duplicate");
        w.type("Angle", "90");
        w.run("object.duplicate-again");
        w.run("object.transform-again");
        QCOMPARE(boxes(w), "90 20 110 60, 140 90 180 110, 90 140 110 180, 20 90 60 110");
        w.run("object.flip-horizontal");
        QVERIFY(boxes(w).endsWith("140 90 180 110"));

        w.canvas().doubleClick({100, 100});
        w.run("object.rotate-right");
        QVERIFY(boxes(w).endsWith("150 80 170 120"));
    }

    void aDraggedCopyRepeatsAndUndoesOneAtATime()
    {
        Window w(documentOf({box({10, 10, 50, 50})}, 200, 200));
        w.tab().canvas().snapping().enabled = false;
        w.canvas().drag({30, 30}, {80, 40}, Qt::AltModifier);
        w.press("Ctrl+T");
        QCOMPARE(boxes(w), "10 10 50 50, 60 20 100 60, 110 30 150 70");
        w.press("Ctrl+Z");
        QCOMPARE(w.objects().size(), 2U);
    }

    void anotherObjectTakesTheLastTurnAboutItsOwnMiddle()
    {
        Window w(documentOf({box({10, 10, 50, 30}), box({100, 100, 160, 120})}, 200, 200));
        w.canvas().click({30, 20});
        w.run("object.rotate-right");
        w.canvas().click({130, 110});
        w.run("object.transform-again");
        QCOMPARE(boxes(w), "20 0 40 40, 120 80 140 140");
        for (int i = 0; i < 3; ++i)
            w.press("Right");
        w.run("object.transform-again");
        QVERIFY(boxes(w).endsWith("126 80 146 140"));
    }

    void objectsAlignToTheKeyObjectOrThePage()
    {
        Window w(documentOf({box({10, 10, 30, 30}), box({70, 60, 110, 100}), box({150, 150, 190, 190})}, 200, 200));
        w.run("edit.select-all");
        w.run("object.align-to-key");
        w.canvas().click({80, 70});
        QCOMPARE(w.session().selection().size(), 3U);
        w.run("object.align-left");
        QCOMPARE(boxes(w), "70 10 90 30, 70 60 110 100, 70 150 110 190");
        w.run("object.align-to-page");
        w.run("object.align-right");
        QCOMPARE(boxes(w), "180 10 200 30, 160 60 200 100, 160 150 200 190");
    }

    void theOutlineViewShowsWhatIsHiddenAndChangesNothing()
    {
        Window w(documentOf({box({80, 80, 120, 120}), box({20, 20, 180, 180})}, 200, 200));
        const auto darkest = [&](Point at) {
            const QImage screen = w.canvas().screen();
            const QPoint middle = w.tab().canvas().toView(at).toPoint();
            int least = 255;
            for (int x = -2; x <= 2; ++x)
                least = std::min(least, qGray(screen.pixel(middle + QPoint(x, 0))));
            return least;
        };
        w.run("view.outlines");
        QVERIFY(darkest({100, 100}) == 255 && darkest({80, 100}) < 220);
        w.session().select({w.objects()[0]->key});
        w.press("Shift+Right");
        w.session().select({});
        QVERIFY(darkest({80, 100}) == 255 && darkest({90, 100}) < 220);
        QCOMPARE(w.canvas().pixel(100, 100), QColor(Qt::black));
        w.run("view.outlines");
        QCOMPARE(darkest({100, 100}), 0);
    }

    void aStrokeGoesInsideOrOutside()
    {
        Window w(documentOf({stroked(Path::rectangle({40, 40, 80, 80}), Color::black(), {.width = 10})}, 200, 200));
        w.run("edit.select-all");
        w.choose("Stroke position", "Inside");
        QVERIFY(w.canvas().pixel(39, 60).alpha() == 0 && w.canvas().pixel(49, 60).alpha() == 255);
        w.choose("Stroke position", "Outside");
        QVERIFY(w.canvas().pixel(30, 60).alpha() == 255 && w.canvas().pixel(40, 60).alpha() == 0);
        w.run("edit.select-none");
        w.canvas().click({31, 50});
        QCOMPARE(w.session().selection().size(), 1U);
    }
};

SPANDREL_SUITE(TransformingTest)
#include "transforming_test.moc"
