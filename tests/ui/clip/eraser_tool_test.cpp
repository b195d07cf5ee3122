#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class EraserToolTest : public QObject {
    Q_OBJECT

    NodePtr m_bar = filled(Path::rectangle({20, 20, 180, 60}), Color::black());
    NodePtr m_line =
        stroked(Path::polygon(Ring{{20, 100}, {180, 100}}, false), Color::black(), {.width = 4, .cap = LineCap::Round});
    Document m_before = documentOf({m_bar, m_line}, 200, 200);

private slots:
    void aDragCutsShapesAndStrokesInOneStep()
    {
        Editor editor(m_before, "eraser");
        editor.setOption("Size", 10);
        editor.press({100, 5});
        editor.move({100, 80});
        QCOMPARE(qAlpha(picture(editor.session.shown()).pixel(100, 40)), 0);
        QCOMPARE(editor.undoSteps(), 0);
        editor.move({100, 150});
        editor.release({100, 150});

        QCOMPARE(editor.undoSteps(), 1);
        QCOMPARE(editor.objects()[0]->shape()->path.anchors().size(), 8U);
        const Shape line = *editor.objects()[1]->shape();
        QVERIFY(line.style == m_line->shape()->style);
        QCOMPARE(line.path.subpaths().size(), 2U);
        QCOMPARE(editor.pixel(95, 100).alpha(), 0);
        QCOMPARE(editor.pixel(92, 100).alpha(), 255);
        editor.session.undo();
        QVERIFY(editor.document() == m_before);
    }

    void aTapMakesOneRoundHole()
    {
        Editor editor(m_before, "eraser");
        editor.stylus(QEvent::TabletPress, {100, 40}, 0.5);
        editor.stylus(QEvent::TabletRelease, {100, 40}, 0);
        QCOMPARE(editor.undoSteps(), 1);
        QVERIFY(std::abs(paintedArea(picture(m_before)) - paintedArea(picture(editor.document())) - 314) < 3);
    }

    void itCanBeKeptToTheSelection()
    {
        Editor editor(m_before, "eraser");
        editor.session.select({m_line->key});
        editor.setOption("On", 2);
        editor.dragThrough({{10, 40}, {10, 100}, {190, 100}, {100, 40}});
        QVERIFY(editor.objects() == std::vector{m_bar});
    }

    void missingEverythingOrEscapeChangesNothing()
    {
        Editor editor(m_before, "eraser");
        editor.drag({20, 170}, {180, 170});
        QVERIFY(editor.message().startsWith("Nothing was erased"));
        editor.press({100, 40});
        editor.key(Qt::Key_Escape);
        editor.release({100, 40});
        QVERIFY(editor.session.shown() == m_before);
    }
};

SPANDREL_SUITE(EraserToolTest)
#include "eraser_tool_test.moc"
