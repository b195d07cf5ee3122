#include "core/edit/drawing/text_editing.h"
#include "core/scene/changed_areas.h"
#include "tests/core/text/text_fixture.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

class TextFlowTest : public QObject {
    Q_OBJECT

    static double widthOfWords(const QString& words) { return TextLayout(textSaying(words)).cellBounds().width(); }

    static QString randomWords(std::mt19937& random, int size)
    {
        static const QStringList words{"a ",       "office ", "of ",    "words, ", "שלום ",
                                       "你好世界", "Wave. ",  "to-do ", "12 "};
        QString text;
        while (text.size() < size)
            text += random() % 90 == 0 ? QStringLiteral("\n") : words[static_cast<qsizetype>(random() % 9)];
        return text;
    }

private slots:
    void linesBreakByUnicodesRules_data()
    {
        QTest::addColumn<QString>("fitting");
        QTest::addColumn<QStringList>("lines");
        QTest::newRow("spaces hang") << "one two" << QStringList{"one two   ", "six"};
        QTest::newRow("hyphen") << "well-kno" << QStringList{"well-", "known"};
        QTest::newRow("no-break space") << "a 10 " << QStringList{"a ", "10\u00A0l"};
        QTest::newRow("a full stop never starts a line") << "你好世" << QStringList{"你好", "世。界"};
        QTest::newRow("Thai, by its words") << "สวัสดีชา" << QStringList{"สวัสดี", "ชาวโลก"};
        QTest::newRow("a word too long for any line") << "nnn" << QStringList{"nnn", "nn"};
    }

    void linesBreakByUnicodesRules()
    {
        QFETCH(QString, fitting);
        QFETCH(QStringList, lines);
        QCOMPARE(wordsByLine(boxSaying(lines.join(QString()), widthOfWords(fitting))), lines);
    }

    void aSoftHyphenShowsOnlyWhereItBreaks()
    {
        const auto glyphsIn = [](double width) {
            return TextLayout(boxSaying("nnn\u00ADnnn", width)).glyphs().at(0).size();
        };
        QCOMPARE(glyphsIn(100), 6U);
        QCOMPARE(glyphsIn(widthOfWords("nnn-n")), 7U);
    }

    void justifiedLinesReachBothSidesButForTheLast()
    {
        for (const QString words : {"aa bb cc dd ee ff gg hh i", "אב גד הו זח טי כל מנ סע פצ ק"}) {
            Text text = boxSaying(words, 70);
            text.justified = true;
            const TextLayout layout(text);
            QVERIFY(std::abs(layout.lines().front().width() - 70) < 1e-9);
            QVERIFY(layout.lines().back().width() < 69);
            QVERIFY(std::abs(layout.cellBounds().left) < 1e-9 && std::abs(layout.cellBounds().right - 70) < 1e-9);
        }
    }

    void linesAreSpacedByTheirLargestLettersUnlessTheTextIsOlder()
    {
        Text text = textSaying("a\n");
        text.runs.push_back(textSaying("B", 40).runs[0]);
        QVERIFY(TextLayout(text).lines()[1].origin.y > 35);
        text.rules = TextRules::Original;
        QCOMPARE(TextLayout(text).lines()[1].origin.y, 12.5);
    }

    void textStaysInsideItsShapeAndItsPadding()
    {
        Text text = guidedText(QString("so it is ").repeated(60), TextFlow::Shapes, Path::ellipse({}, {60, 60}));
        text.padding = 5;
        const TextLayout layout(text);
        for (const Point point : layout.ink().shapes.at(0).path.points())
            QVERIFY(length(point) < 55.5);
        QVERIFY(layout.cellBounds().width() > 90 && layout.cellBounds().height() > 70);
        QVERIFY(layout.hiddenCount() > 0);
        QCOMPARE(wordsByLine(text).join(QString()), plainText(text));
    }

    void textPassesHolesAndGoesOnInTheNextShape()
    {
        Path frame = Path::rectangle({0, 0, 100, 13});
        frame.append(Path::rectangle({30, 2, 70, 11}));
        Text text = guidedText("one two six", TextFlow::Shapes, frame);
        text.guides.push_back({Path::rectangle({200, 0, 300, 50})});
        const TextGeometry geometry(text);
        QCOMPARE((QList{geometry.cells()[0].start.x, geometry.cells()[4].start.x, geometry.cells()[8].start.x}),
                 (QList{0.0, 70.0, 200.0}));
    }

    void textGoesRoundALoopButEndsWithAnOpenPath()
    {
        Text text = guidedText("round about", TextFlow::Path, Path::ellipse({}, {50, 50}));
        text.pathStart = 0.97;
        QCOMPARE(TextLayout(text).hiddenCount(), 0);
        const auto radii = [&] {
            const TextLayout layout(text);
            return std::ranges::minmax(layout.ink().shapes.at(0).path.points(), {}, &length);
        };
        QVERIFY(length(radii().min) > 49 && length(radii().max) > 56);
        text.pathFlipped = true;
        QVERIFY(length(radii().min) < 44 && length(radii().max) < 51);
        text.guides = {{Path::polygon(std::array{Point{}, Point{widthOfWords("round"), 0}}, false)}};
        text.pathStart = 0;
        QCOMPARE(TextLayout(text).hiddenCount(), 5);
    }

    void directionIsStatedOrElseThatOfTheFirstLetter()
    {
        Text text = textSaying("אב cd");
        const auto hebrewIsLeft = [&] { return TextGeometry(text).caret(1).top.x < TextGeometry(text).caret(4).top.x; };
        QVERIFY(!hebrewIsLeft());
        text.direction = TextDirection::LeftToRight;
        QVERIFY(hebrewIsLeft());
    }

    void columnsHaveUprightIdeographsAndTurnedLatin()
    {
        Text text = textSaying("日a\nb");
        text.writingMode = WritingMode::VerticalRightToLeft;
        const std::vector<PlacedGlyph> glyphs = TextLayout(text).glyphs().at(0);
        QVERIFY(glyphs[0].transform.a == 10 && glyphs[1].transform.b == 10);
        QCOMPARE(TextLayout(text).lines()[1].origin.x, -12.5);
        text.writingMode = WritingMode::VerticalLeftToRight;
        QCOMPARE(TextLayout(text).lines()[1].origin.x, 12.5);
    }

    void aLigatureOfThreeLettersTakesItsWholeWidth()
    {
        const std::vector<PlacedGlyph> glyphs = TextLayout(textSaying("ffie")).glyphs().at(0);
        QCOMPARE(glyphs.at(0).characters, "ffi");
        QVERIFY(std::abs(glyphs.at(1).transform.e - 10 * glyphs[0].face->advance(glyphs[0].id)) < 1e-9);
    }

    void joinedLettersTakeNoSpacing()
    {
        Text text = textSaying("سلام");
        text.runs[0].font.letterSpacing = 5;
        QVERIFY(TextLayout(text).cellBounds().width() < widthOfWords("سلام") + 5);
    }

    void typingReusesAllButAFewLinesAndGivesWhatAFreshLayoutDoes()
    {
        std::mt19937 random(7);
        Text text = boxSaying(randomWords(random, 5000), 300);
        std::optional<TextLayout> last(text);
        std::size_t renewed = 0;
        for (int i = 0; i < 30; ++i) {
            const auto at = static_cast<int>(random() % 4900);
            edit::drawing::replaceText(text, at, at + i % 2, i % 3 == 0 ? " " : "e");
            const TextLayout next(text);
            renewed += next.differencesFrom(*last).size() / 2;
            last.emplace(text);
        }
        QVERIFY(renewed < 30 * last->lines().size() / 8);
        const Path reused = last->ink().shapes.at(0).path;
        last.reset();
        QVERIFY(TextLayout(text).ink().shapes.at(0).path == reused);
    }

    void aLongTextIsPaintedLikeItsOutlinesAndRepaintedByLines()
    {
        Text text = boxSaying(QString("Line after line of it.\n").repeated(60), 150);
        text.runs[0].y = 10;
        const NodePtr node = makeNode({.content = text});
        const Document before = documentOf({node}, 150, 760);
        const Document outlined = documentOf({makeNode({.content = TextLayout(text).ink().shapes.at(0)})}, 150, 760);
        QVERIFY(largestDifference(picture(before), picture(outlined)) <= 1);

        edit::drawing::replaceText(text, 700, 700, "x");
        const Document after =
            withEdited(before, {node->key}, [&](Node& copy, const Located&) { copy.content = text; });
        Rect repainted;
        for (const Rect& area : changedAreas(before, after))
            repainted = repainted.united(area);
        QVERIFY(repainted.height() < 13 && repainted.contains(TextGeometry(text).cells()[700].start - Point{0, 2}));
    }

    void oddNumbersAndShapesEndInALayout()
    {
        for (const double odd : {0.0, -1.0, 1e-300, 1e300}) {
            for (const TextFlow flow : {TextFlow::Box, TextFlow::Shapes, TextFlow::Path}) {
                for (const Path& path : {Path(), Path::rectangle({0, 0, odd, 1e9}), Path::ellipse({}, {9, 9})}) {
                    Text text = guidedText("a b\n\nc", flow, path);
                    text.boxWidth = text.lineHeight = text.pathStart = odd;
                    text.runs[0].font.size = std::abs(odd);
                    QCOMPARE(TextGeometry(text).cells().size(), 7U);
                }
            }
        }
    }
};

SPANDREL_SUITE(TextFlowTest)
#include "text_flow_test.moc"
