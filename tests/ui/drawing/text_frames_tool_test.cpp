#include "core/document/fonts.h"
#include "core/document/missing_fonts.h"
#include "core/document/text_geometry.h"
#include "tests/ui/support/run_action.h"
#include "tests/ui/support/scenery.h"
#include "tests/ui/window/window_fixture.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class TextFramesToolTest : public QObject {
    Q_OBJECT

    static Text lastText(const CanvasDriver& editor) { return *editor.objects().back()->text(); }
    static Document disc()
    {
        return documentOf({filled(Path::ellipse({100, 100}, {60, 60}), Color::white())}, 200, 200);
    }

private slots:
    void aDragMakesABoxWhoseHandleReflowsIt()
    {
        Editor editor(sheet(), "text");
        editor.drag({20, 30}, {90, 120});
        editor.type("one two six");
        const Rect box = boundsOfNode(editor.objects().at(0));
        QVERIFY(box.left == 20 && box.right == 90 && std::abs(box.top - 30) < 1e-6);
        QCOMPARE(TextLayout(lastText(editor)).lines().size(), 3U);
        editor.drag({99, box.centre().y}, {189, box.centre().y});
        QCOMPARE(lastText(editor).boxWidth, 160.0);
        QCOMPARE(TextLayout(lastText(editor)).lines().size(), 1U);
        QCOMPARE(editor.undoSteps(), 2);
    }

    void escapeTakesBackTheDragOfAHandle()
    {
        Editor editor(sheet(), "text");
        editor.drag({20, 30}, {90, 120});
        editor.type("one");
        const double middle = boundsOfNode(editor.objects().at(0)).centre().y;
        editor.press({99, middle});
        editor.move({150, middle});
        editor.key(Qt::Key_Escape);
        editor.release({150, middle});
        QCOMPARE(lastText(editor).boxWidth, 70.0);
        QVERIFY(editor.session.shown().root == editor.document().root);
    }

    void aligningAndJustifyingLeaveATextWhereItIs()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        editor.type("long line\nab");
        const Rect before = boundsOfNode(editor.objects().at(0));
        for (const char* option : {"Align right", "Centre", "Justify"}) {
            editor.setOption(option, 1);
            QVERIFY(distance(boundsOfNode(editor.objects().at(0)).centre(), before.centre()) < 0.1);
        }
        QVERIFY(lastText(editor).justified && lastText(editor).wraps());
    }

    void textOnAnOutlineHasHandlesForItsStartAndItsSide()
    {
        Editor editor(disc(), "text");
        editor.click({100, 40}, Qt::ShiftModifier);
        editor.type("Top");
        QVERIFY(lastText(editor).isOnPath() && boundsOfNode(editor.objects().back()).centre().y < 40);
        editor.drag({100, 49}, {102, 150});
        QCOMPARE(lastText(editor).pathStart, 0.25);
        QVERIFY(boundsOfNode(editor.objects().back()).centre().y > 160);
        editor.click({100, 193});
        QVERIFY(lastText(editor).pathFlipped);
        QVERIFY(isNear(boundsOfNode(editor.objects().back()).centre(), {100, 148}, 8));
        QCOMPARE(editor.undoSteps(), 3);
    }

    void anOutlineIsTakenFromJustOutsideItOverAnotherShape()
    {
        Editor editor(documentOf({filled(Path::rectangle({0, 0, 200, 200}), Color::black()),
                                  filled(Path::ellipse({100, 100}, {60, 60}), Color::white())},
                                 200, 200),
                      "text");
        editor.click({100, 39}, Qt::ShiftModifier);
        editor.type("Top");
        QVERIFY(lastText(editor).isOnPath());
    }

    void textInAShapeFollowsTheSelectTool()
    {
        Editor editor(disc(), "text");
        editor.click({100, 100}, Qt::ShiftModifier);
        editor.type("Hi");
        QVERIFY(lastText(editor).flow == TextFlow::Shapes);
        const Rect before = boundsOfNode(editor.objects().back());
        editor.canvas.setTool("select");
        editor.drag({100, 150}, {120, 150});
        QVERIFY(isNear(boundsOfNode(editor.objects().back()).centre(), before.centre() + Point{20, 0}, 0.01));
    }

    void theMenuPutsTextOnAPathAndTakesItOff()
    {
        Editor editor(disc(), "text");
        editor.click({10, 15});
        editor.type("Badge");
        QVERIFY(!runAction(editor, "text.on-path"));
        editor.session.select(keysOf(editor.objects()));
        QVERIFY(runAction(editor, "text.on-path") && lastText(editor).isOnPath());
        QVERIFY(runAction(editor, "text.release") && !lastText(editor).isOnPath());
    }

    void arrowsFollowColumns()
    {
        const Text column{.runs = {{"ab"}}, .writingMode = WritingMode::VerticalRightToLeft};
        Editor editor(documentOf({makeNode({.content = column})}));
        editor.session.select(keysOf(editor.objects()));
        editor.canvas.setTool("text");
        editor.key(Qt::Key_Up);
        editor.type("x");
        QCOMPARE(plainText(lastText(editor)), "axb");
    }

    void theFontListIsSearchedAndPutsRecentFontsFirst()
    {
        Window window;
        window.tab().canvas().setTool("text");
        window.canvas().click({20, 50});
        window.canvas().type("a");
        auto& fonts = window.control<QComboBox>("Font");
        fonts.lineEdit()->setText("vu sans mo");
        QTest::keyClick(&fonts, Qt::Key_Return);
        QCOMPARE(lastText(window.canvas()).runs.at(0).font.families, QStringList{"DejaVu Sans Mono"});
        fonts.showPopup();
        fonts.hidePopup();
        QCOMPARE(fonts.itemText(0), "DejaVu Sans Mono");
        QCOMPARE(fonts.model()
                     ->match(fonts.model()->index(0, 0), Qt::DisplayRole, "DejaVu Sans Mono", -1, Qt::MatchExactly)
                     .size(),
                 1);
    }

    void thePanelSetsTheSelectedLetters()
    {
        Window window(documentOf({makeNode({.content = Text{{{"m2", {{"DejaVu Sans"}}}}}})}));
        window.session().select(keysOf(window.objects()));
        window.tab().canvas().setTool("text");
        window.showPanel("text");
        window.canvas().key(Qt::Key_Left, Qt::ShiftModifier);
        window.choose("Position", "Superscript");
        window.type("Letter spacing", "2");
        window.type("Line spacing", "1.5");
        window.click("Kerning");
        const Text text = lastText(window.canvas());
        QVERIFY((text.runs.at(0) == TextRun{"m", {{"DejaVu Sans"}}}));
        QVERIFY(text.runs.at(1).script == ScriptPosition::Superscript && text.runs[1].font.letterSpacing == 2);
        QVERIFY(settingOf(text.runs[1].font.features, "kern") == 0.0 && text.lineHeight == 1.5);
    }

    void aMissingFontIsReportedAndReplaced()
    {
        Window window;
        window.open(window.write("lost.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='50' height='50'>"
                                             "<text y='20' font-family='No Such'>a</text></svg>"));
        QVERIFY(window.tab().warnings().isVisible());
        window.expect([](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); });
        window.run("text.replace-font");
        QVERIFY(missingFontWarnings(window.document()).isEmpty());
        QCOMPARE(window.undoSteps(), 1);
    }
};

SPANDREL_SUITE(TextFramesToolTest)
#include "text_frames_tool_test.moc"
