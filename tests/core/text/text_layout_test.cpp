#include "core/document/node.h"
#include "core/document/text_geometry.h"
#include "core/document/text_layout.h"
#include "tests/support/suite.h"

#include <thread>

using namespace spandrel;

/// These hold for any installed font.
class TextLayoutTest : public QObject {
    Q_OBJECT

    struct LaidOut : Text {
        std::vector<Shape> outlines;
        Rect cellBounds;
    };

    static LaidOut laidOut(std::vector<TextRun> runs)
    {
        const Text text{std::move(runs)};
        const TextLayout layout(text);
        return {text, layout.ink().shapes, layout.cellBounds()};
    }
    static LaidOut plain(const QString& words, const Font& font = {}) { return laidOut({{words, font}}); }
    static bool isNear(double a, double b) { return std::abs(a - b) < 0.01; }

private slots:
    void glyphsStandOnTheBaselineInTheirCells()
    {
        const LaidOut text = laidOut({{.text = "HH", .font = {.size = 100}, .x = 10, .y = 200}});
        const Rect ink = text.outlines.at(0).path.bounds();
        QVERIFY(std::abs(ink.bottom - 200) < 0.5 && ink.height() > 60 && ink.height() < 80);
        QVERIFY(text.cellBounds.contains(ink) && text.cellBounds.left == 10);
    }

    void proportionsDoNotDependOnSize()
    {
        const double small = plain("Waffle iron", {.size = 0.01}).outlines.at(0).path.bounds().width();
        QCOMPARE(plain("Waffle iron", {.size = 1000}).outlines.at(0).path.bounds().width(), small * 1e5);
    }

    void aChangeOfColourKeepsKerning()
    {
        const LaidOut two = laidOut({{"A"}, {"VA", {}, {.fill = Color::white()}}});
        QCOMPARE(two.outlines.size(), 2U);
        QCOMPARE(two.cellBounds.right, plain("AVA").cellBounds.right);
    }

    void aLigatureIsDrawnOnceAndHasCaretsInside()
    {
        const LaidOut text = plain("fi");
        QVERIFY(text.outlines.at(0).path.subpaths().size() <= 3);
        const TextGeometry geometry(text);
        QVERIFY(geometry.caret(0).top.x < geometry.caret(1).top.x && geometry.caret(1).top.x < geometry.caret(2).top.x);
    }

    void spacingAddsBetweenLettersAndToSpaces()
    {
        const double width = plain("n n").cellBounds.width();
        QVERIFY(isNear(plain("n n", {.letterSpacing = 3, .wordSpacing = 10}).cellBounds.width(), width + 16));
        QVERIFY(plain("n ").cellBounds.width() > plain("n").cellBounds.width());
    }

    void eachLineIsAnchored()
    {
        const TextGeometry geometry(laidOut({{.text = "a\nlonger", .x = 50, .anchor = TextAnchor::End}}));
        QCOMPARE(geometry.caret(1).top.x, 50.0);
        QCOMPARE(geometry.caret(8).top.x, 50.0);
        QCOMPARE(geometry.cells()[2].start.y, 16 * 1.25);
    }

    void decorationsLieBelowAndAcross()
    {
        const LaidOut text = plain("nn", {.underline = true, .strikeOut = true});
        QCOMPARE(text.outlines.size(), 3U);
        QVERIFY(text.outlines[0].path.bounds().top > 0);
        QVERIFY(text.outlines[2].path.bounds().bottom < 0);
        QCOMPARE(text.outlines[0].path.bounds().width(), text.cellBounds.width());
    }

    void hebrewRunsFromRightToLeft()
    {
        const TextGeometry geometry(plain("אבג"));
        for (int i = 0; i < 3; ++i)
            QVERIFY(geometry.caret(i).top.x > geometry.caret(i + 1).top.x);
        const TextGeometry mixed(plain("a אב b"));
        QVERIFY(mixed.cells()[0].end.x < mixed.cells()[3].end.x && mixed.cells()[3].end.x < mixed.cells()[2].end.x);
    }

    void theCaretSkipsMarksAndSurrogates()
    {
        const TextGeometry geometry(plain("e\u0301😀x"));
        QCOMPARE((QList{geometry.next(0), geometry.next(2), geometry.next(5)}), (QList{2, 4, 5}));
        QCOMPARE((QList{geometry.previous(4), geometry.previous(2), geometry.previous(0)}), (QList{2, 0, 0}));
    }

    void clicksFindEveryCaret()
    {
        const TextGeometry geometry(plain("one two\n\nx\n"));
        for (int i = 0; i <= 11; ++i)
            QCOMPARE(geometry.positionAt(lerp(geometry.caret(i).top, geometry.caret(i).bottom, 0.5)), i);
        QCOMPARE(geometry.positionAt({500, 35}), 10);
        QCOMPARE((QList{geometry.lineStart(5), geometry.lineEnd(5), geometry.lineEnd(8), geometry.lineEnd(11)}),
                 (QList{0, 7, 8, 11}));
        QCOMPARE((QList{geometry.onOtherLine(7, 2), geometry.onOtherLine(9, -2), geometry.onOtherLine(3, -1)}),
                 (QList{10, 0, 0}));
    }

    void aSelectionIsOneBoxALine()
    {
        const TextGeometry geometry(plain("abc\ndef"));
        QCOMPARE(geometry.selection(6, 1).subpaths().size(), 2U);
        QCOMPARE(geometry.selection(1, 2).bounds().left, geometry.caret(1).top.x);
        QVERIFY(geometry.selection(2, 2).isEmpty());
    }

    void anEmptyTextHasACaret()
    {
        for (const Text& text : {Text{}, Text{{TextRun{}}}}) {
            const auto caret = TextGeometry(text).caret(0);
            QVERIFY(caret.top.y < -8 && caret.bottom.y > 0);
        }
    }

    void aLongLineIsAsWideAsItsWords()
    {
        QVERIFY(
            isNear(plain(QString("nun ").repeated(300)).cellBounds.width() / 300, plain("nun ").cellBounds.width()));
    }

    void aWorkerThreadGetsTheSameOutlines()
    {
        LaidOut other;
        std::thread([&] { other = plain("Threads"); }).join();
        QVERIFY(other.outlines.at(0).path == plain("Threads").outlines.at(0).path);
    }
};

SPANDREL_SUITE(TextLayoutTest)
#include "text_layout_test.moc"
