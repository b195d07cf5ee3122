#include "core/io/native/native_format.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/svg/svg_fixture.h"
#include "tests/core/text/text_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

Q_DECLARE_METATYPE(Text)

class TextSvgRoundTripTest : public QObject {
    Q_OBJECT

    static QByteArray svgOf(const Text& text)
    {
        return io::svg_export::writeSvg(documentOf({makeNode({.content = text})})).bytes;
    }
    static Text onlyText(const Document& document) { return *leavesOf(document).at(0).node->text(); }

    static void addText(
        const char* name, Text text, const std::function<void(Text&)>& change = [](Text&) {})
    {
        change(text);
        if (text.guides.empty()) {
            text.runs[0].x = 20;
            text.runs[0].y = 30;
        }
        QTest::newRow(name) << text;
    }

private slots:
    void aTextComesBackAsItWas_data()
    {
        QTest::addColumn<Text>("text");
        const QString words = "Some <words> & more  that wrap\n\nand a paragraph\n";
        const Path ring = Path::rectangle({20, 20, 80, 80});
        addText("lines", textSaying("one\n\n two \n"));
        addText("older rules", textSaying("a\nb"), [](Text& text) { text.rules = TextRules::Original; });
        addText("mixed sizes", textSaying("Title", 30), [](Text& text) {
            text.runs.push_back(textSaying("\nsmall\nsmall").runs[0]);
            text.strut = 30;
        });
        addText("stated direction", textSaying("ab אב"),
                [](Text& text) { text.direction = TextDirection::RightToLeft; });
        addText("both directions", textSaying("ab!\nאב!"));
        addText("columns", textSaying("日本\nab"),
                [](Text& text) { text.writingMode = WritingMode::VerticalLeftToRight; });
        addText("box", boxSaying(words, 60), [](Text& text) { text.runs[0].anchor = TextAnchor::Middle; });
        addText("justified box", boxSaying(words, 70), [](Text& text) { text.justified = true; });
        addText("box from the right", boxSaying("אב גד הו זח טי כל", 40),
                [](Text& text) { text.runs[0].anchor = TextAnchor::End; });
        addText("overflowing shapes", guidedText(words.repeated(3), TextFlow::Shapes, ring), [](Text& text) {
            text.padding = 2;
            text.guides.push_back({Path::rectangle({0, 82, 90, 99})});
        });
        addText("path", guidedText("one\ntwo", TextFlow::Path, ring), [](Text& text) { text.pathStart = 0.25; });
        addText("flipped across a loop's start", guidedText("over the start", TextFlow::Path, ring), [](Text& text) {
            text.pathFlipped = true;
            text.runs[0].anchor = TextAnchor::Middle;
        });
        addText("font settings", textSaying("a"), [](Text& text) {
            TextRun run = text.runs[0];
            run.font.width = 75;
            run.font.weight = 440;
            run.font.features = {{"liga", 0}, {"smcp", 1}};
            run.font.axes = {{"opsz", 12.5}};
            run.stretch = 1.5;
            text.runs.push_back(run);
        });
        addText("superscript", textSaying("m", 20), [](Text& text) {
            text.runs.emplace_back(textSaying("2", 20).runs[0]).script = ScriptPosition::Superscript;
        });
        addText("a line of another colour", textSaying("a"), [](Text& text) {
            text.runs[0].font.underline = text.runs[0].font.strikeOut = true;
            text.runs[0].decorationStyles = {{TextDecoration::Underline, {.fill = Color{255, 0, 0}}}};
        });
    }

    void aTextComesBackAsItWas()
    {
        QFETCH(Text, text);
        const Document document = documentOf({makeNode({.content = text})});
        QVERIFY(onlyText(io::native::readNative(io::native::writeNative(document)).document) == text);
        const io::Loaded loaded = io::svg::readSvg(svgOf(text));
        QCOMPARE(loaded.warnings, QStringList());
        const auto saved = [](const Text& own) {
            return io::native::writeNative(documentOf({makeNode({.content = own})}));
        };
        QCOMPARE(QString(saved(onlyText(loaded.document))).section("layers", 1),
                 QString(saved(text)).section("layers", 1));
    }

    void aViewerThatCannotWrapFindsEachWordInItsPlace()
    {
        for (const bool justified : {false, true}) {
            Text text = boxSaying("Some words that have to wrap, one\nafter the other", 70);
            text.runs[0].x = 50;
            text.runs[0].y = 15;
            text.runs[0].anchor = TextAnchor::Middle;
            text.justified = justified;
            const QByteArray unwrapped = svgOf(text).replace("inline-size", "x").replace("pre-wrap", "x");
            const Document fallback = io::svg::readSvg(unwrapped).document;
            QVERIFY(!onlyText(fallback).wraps());
            QVERIFY(largestDifference(picture(fallback), picture(io::svg::readSvg(svgOf(text)).document)) <= 2);
        }
    }

    void aViewerThatCannotBendTextGetsItsOutlines()
    {
        const QByteArray svg = svgOf(guidedText("bent", TextFlow::Path, Path::ellipse({50, 50}, {30, 30})));
        const Document fallback = io::svg::readSvg(QByteArray(svg).replace("feature#Text", "unknown")).document;
        QVERIFY(leavesOf(fallback).at(0).node->shape() != nullptr);
        QVERIFY(largestDifference(picture(fallback), picture(io::svg::readSvg(svg).document)) <= 2);
    }

    void inkscapeIsLeftToSpaceOnlyEvenLines()
    {
        Text text = textSaying("a\nb");
        QVERIFY(svgOf(text).contains("sodipodi:role"));
        text.runs.push_back(textSaying("\nc", 30).runs[0]);
        QVERIFY(!svgOf(text).contains("sodipodi:role"));
    }
};

SPANDREL_SUITE(TextSvgRoundTripTest)
#include "text_svg_round_trip_test.moc"
