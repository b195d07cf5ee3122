#include "tests/ui/support/scenery.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class ShapeBuilderToolTest : public QObject {
    Q_OBJECT

    const Document m_discs =
        sheet({filled(Path::ellipse({75, 100}, {50, 50}), red), filled(Path::ellipse({125, 100}, {50, 50}), blue)});

    static void selectAll(Editor& editor) { editor.drag({10, 30}, {190, 170}); }

private slots:
    void aDragSelectsAndTheNextMerges()
    {
        Editor editor(m_discs, "shape-builder");
        selectAll(editor);
        QCOMPARE(editor.session.selection().size(), 2U);
        editor.drag({10, 100}, {100, 100});
        QCOMPARE(editor.pixel(110, 100), QColor(Qt::red));
        QCOMPARE(editor.pixel(150, 100), QColor(Qt::blue));
        QCOMPARE(editor.session.selection(), keysOf(editor.objects()));
        editor.drag({150, 100}, {50, 100});
        QCOMPARE(editor.objects().size(), 1U);
        QCOMPARE(editor.pixel(50, 100), QColor(Qt::blue));
        QCOMPARE(editor.undoSteps(), 2);
    }

    void aStylusMergesInATurnedView()
    {
        Editor editor(m_discs, "shape-builder");
        selectAll(editor);
        editor.canvas.setOrientation({50, true});
        editor.stylus(QEvent::TabletPress, {40, 100}, 0.4);
        editor.stylus(QEvent::TabletMove, {160, 100}, 0.6);
        editor.stylus(QEvent::TabletRelease, {160, 100}, 0);
        QCOMPARE(editor.objects().size(), 1U);
    }

    void hoverMarksJustTheRegionAndAltRemovesIt()
    {
        Editor editor(m_discs, "shape-builder");
        selectAll(editor);
        editor.canvas.viewport()->setAttribute(Qt::WA_UnderMouse);
        const auto shown = [&](Point at) { return editor.screen().pixelColor(editor.canvas.toView(at).toPoint()); };
        editor.hover({100, 100});
        QTRY_VERIFY(shown({100, 90}) != QColor(Qt::blue));
        QCOMPARE(shown({150, 90}), QColor(Qt::blue));
        QCOMPARE(shown({50, 90}), QColor(Qt::red));
        editor.click({100, 100}, Qt::AltModifier);
        QCOMPARE(editor.pixel(100, 100).alpha(), 0);
        QCOMPARE(editor.objects().size(), 2U);
        editor.setOption("Regions", 1);
        editor.drag({10, 100}, {100, 100});
        QCOMPARE(editor.objects().size(), 1U);
        QCOMPARE(editor.pixel(150, 100), QColor(Qt::blue));
    }

    void escapeAndAMissChangeNothing()
    {
        Editor editor(m_discs, "shape-builder");
        selectAll(editor);
        editor.press({40, 100});
        editor.move({160, 100});
        editor.key(Qt::Key_Escape);
        editor.release({160, 100});
        editor.drag({10, 10}, {190, 10});
        QVERIFY(editor.message().contains("no closed region"));
        QCOMPARE(editor.undoSteps(), 0);
        editor.click({10, 10});
        QVERIFY(editor.session.selection().empty());
    }

    void clicksSelectOneByOne()
    {
        Editor editor(m_discs, "shape-builder");
        editor.click({40, 100});
        editor.click({160, 100}, Qt::ShiftModifier);
        QCOMPARE(editor.session.selection().size(), 2U);
        editor.click({100, 100});
        QCOMPARE(editor.objects().size(), 3U);
    }
};

SPANDREL_SUITE(ShapeBuilderToolTest)
#include "shape_builder_tool_test.moc"
