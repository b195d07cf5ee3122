#include "core/document/text_geometry.h"
#include "core/edit/drawing/to_path.h"
#include "tests/support/pictures.h"
#include "tests/ui/support/scenery.h"

#include <QApplication>
#include <QClipboard>
#include <QInputMethodEvent>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class TextToolTest : public QObject {
    Q_OBJECT

    static QString typed(const Editor& editor) { return plainText(*editor.objects().at(0)->text()); }

private slots:
    void typingMakesOneTextInOneStep()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        QVERIFY(editor.objects().empty());
        editor.type("Two\nlines here");
        QCOMPARE(typed(editor), "Two\nlines here");
        QVERIFY(boundsOfNode(editor.objects()[0]).height() > 48);
        QVERIFY(paintedArea(picture(editor.document())) > 200);
        QCOMPARE(editor.undoSteps(), 1);
    }

    void lettersAreNoShortcutsWhileThereIsACaret()
    {
        Editor editor(sheet(), "text");
        const auto takes = [&](Qt::Key key, Qt::KeyboardModifiers modifiers, const QString& text) {
            QKeyEvent event(QEvent::ShortcutOverride, key, modifiers, text);
            event.ignore();
            QApplication::sendEvent(&editor.canvas, &event);
            return event.isAccepted();
        };
        QVERIFY(!takes(Qt::Key_R, {}, "r"));
        editor.click({20, 50});
        editor.type("a");
        editor.session.undo();
        QVERIFY(takes(Qt::Key_R, {}, "r") && takes(Qt::Key_K, Qt::ShiftModifier, "K") && takes(Qt::Key_Delete, {}, {}));
        QVERIFY(!takes(Qt::Key_S, Qt::ControlModifier, "s"));
        editor.key(Qt::Key_Escape);
        QVERIFY(!takes(Qt::Key_R, {}, "r"));
    }

    void theCaretSelectsAndReplaces()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        editor.type("one two");
        editor.doubleClick({30, 50});
        editor.type("1");
        editor.key(Qt::Key_End);
        editor.key(Qt::Key_Left, Qt::ShiftModifier | Qt::ControlModifier);
        editor.key(Qt::Key_X, Qt::ControlModifier);
        editor.key(Qt::Key_Home);
        editor.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(typed(editor), "two1 ");
        editor.key(Qt::Key_A, Qt::ControlModifier);
        editor.key(Qt::Key_Backspace);
        QVERIFY(editor.objects().empty());
    }

    void backspaceTakesAWholeCharacter()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        editor.type("a\U0001D400");
        editor.key(Qt::Key_Backspace);
        QCOMPARE(typed(editor), "a");
    }

    void optionsSetSizeWeightAndAlignment()
    {
        Editor editor(sheet(), "text");
        editor.click({100, 50});
        editor.setOption("Size", 30);
        editor.setOption("Centre", 1);
        editor.type("abcd");
        QVERIFY(std::abs(boundsOfNode(editor.objects().at(0)).centre().x - 100) < 2);
        const double regular = paintedArea(picture(editor.document()));
        editor.key(Qt::Key_Left, Qt::ShiftModifier);
        editor.setOption("Weight", 6);
        const auto runs = editor.objects()[0]->text()->runs;
        QCOMPARE(runs.size(), 2U);
        QVERIFY(runs[1].text == "d" && runs[1].font.weight == 700 && runs[0].font.weight == 400);
        QCOMPARE(runs[0].font.size, 30.0);
        QVERIFY(paintedArea(picture(editor.document())) > regular);
    }

    void anInputMethodComposesBeforeItCommits()
    {
        Editor editor(sheet(), "text");
        QVERIFY(!editor.canvas.testAttribute(Qt::WA_InputMethodEnabled));
        editor.click({20, 50});
        QVERIFY(editor.canvas.testAttribute(Qt::WA_InputMethodEnabled));
        QInputMethodEvent composing("ni", {});
        QApplication::sendEvent(&editor.canvas, &composing);
        QVERIFY(editor.objects().empty() && !boundsOfNode(editor.session.shown().root).isEmpty());
        QInputMethodEvent done;
        done.setCommitString("你");
        QApplication::sendEvent(&editor.canvas, &done);
        QCOMPARE(typed(editor), "你");
        QVERIFY(!editor.session.isGestureActive());

        QInputMethodQueryEvent query(Qt::ImCursorRectangle);
        QApplication::sendEvent(&editor.canvas, &query);
        const QPointF caret = query.value(Qt::ImCursorRectangle).toRectF().center() - editor.canvas.viewport()->pos();
        QVERIFY(isNear(editor.canvas.toPage(caret), {40, 50}, 15));
    }

    void arrowsFollowRightToLeftText()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        editor.type("\u05D0\u05D2");
        editor.key(Qt::Key_Right);
        editor.type("\u05D1");
        QCOMPARE(typed(editor), "\u05D0\u05D1\u05D2");
    }

    void convertingToAPathKeepsThePixels()
    {
        Editor editor(sheet(), "text");
        editor.click({20, 50});
        editor.type("Logo");
        const Document converted = edit::drawing::withConvertedToPaths(editor.document(), editor.session.selection());
        QVERIFY(converted.layers()[0]->group()->children[0]->shape() != nullptr);
        QVERIFY(largestDifference(picture(converted), picture(editor.document())) <= 1);
    }
};

SPANDREL_SUITE(TextToolTest)
#include "text_tool_test.moc"
