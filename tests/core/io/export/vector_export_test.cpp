#include "core/document/text_geometry.h"
#include "core/io/load.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

Document everyFeature() { return io::loadFile(dataFile("formats/version-1.spandrel")).document; }

NodePtr wordsNode(const QString& words)
{
    return makeNode({.content = Text{{{.text = words, .x = 5, .y = 20}}}, .name = words});
}

const Node& onlyObjectOf(const Document& document) { return *document.layers()[0]->group()->children[0]; }

} // namespace

class VectorExportTest : public QObject {
    Q_OBJECT

private slots:
    void svgReadsBackToTheSamePicture()
    {
        const Document original = everyFeature();
        // At the page's own resolution, embedded pictures keep their very pixels.
        const io::svg_export::WrittenSvg svg = io::svg_export::writeSvg(original, {.dpi = pixelsPerInch});
        QCOMPARE(svg.warnings.filter("embedded").size(), 2);
        const io::Loaded back = io::svg::readSvg(svg.bytes);
        QCOMPARE(back.warnings, QStringList());
        QVERIFY(back.document.rendering == original.rendering);
        QVERIFY(back.document.background == original.background);
        QCOMPARE(back.document.title, original.title);
        QCOMPARE(back.document.layers()[1]->name, "Words");
        QCOMPARE(onlyObjectOf(back.document).id, "card");

        const QImage expected = picture(original);
        const QImage actual = picture(back.document);
        for (int cell = 0; cell < 30; ++cell) {
            const QRect part(cell % 6 * 50, cell / 6 * 50, 50, 50);
            const int difference = largestDifference(actual.copy(part), expected.copy(part));
            // A picture's edge is averaged before it meets the background, and so not through the gamma curve.
            const bool embedded = cell == 11 || cell == 13;
            QVERIFY2(difference <= (embedded ? 70 : 8), qPrintable(QString("cell %1: %2").arg(cell).arg(difference)));
        }
    }

    void aPlainShapeIsOnePlainElement()
    {
        const NodePtr circle = makeNode(
            {.content = Shape{{}, {.fill = Color{255, 0, 0, 0.5F}}, EllipseForm{{0.1 + 0.2, 5}, {4, 4}}}, .id = "dot"});
        const io::svg_export::WrittenSvg svg = io::svg_export::writeSvg(documentOf({circle}));
        QVERIFY(svg.bytes.contains(R"(<circle id="dot" fill="#ff0000" fill-opacity="0.5" cx="0.3" cy="5" r="4"/>)"));
        QVERIFY(!svg.bytes.contains("defs") && svg.warnings.isEmpty());
    }

    void textAndNamesStayText()
    {
        const QString words = "  </text><script>&\"' 絵  ]]>";
        const Document back =
            io::svg::readSvg(io::svg_export::writeSvg(documentOf({wordsNode(words + QChar(1))})).bytes).document;
        QCOMPARE(plainText(*onlyObjectOf(back).text()), words);
        QCOMPARE(onlyObjectOf(back).name, words);
    }

    void hardEdgedTextStaysSo()
    {
        const NodePtr text = edited(wordsNode("a"), [](Node& node) { node.antialias = false; });
        QVERIFY(!onlyObjectOf(io::svg::readSvg(io::svg_export::writeSvg(documentOf({text})).bytes).document).antialias);
    }

    void linesStayLines()
    {
        const NodePtr text = wordsNode("one\n\nthree");
        const Document back = io::svg::readSvg(io::svg_export::writeSvg(documentOf({text})).bytes).document;
        QCOMPARE(largestDifference(picture(back), picture(documentOf({text}))), 0);
    }

    void definitionsNeverTakeAnObjectsId()
    {
        const auto ramp = std::make_shared<const Gradient>(Gradient{.end = {9, 0}, .stops = {{0, Color::black()}}});
        const NodePtr shape =
            edited(filled(Path::rectangle({0, 0, 9, 9}), ramp), [](Node& node) { node.id = "linearGradient1"; });
        const QByteArray bytes = io::svg_export::writeSvg(documentOf({shape, shape})).bytes;
        QCOMPARE(bytes.count(R"(id="linearGradient1")"), 1);
        QCOMPARE(bytes.count("<linearGradient"), 1);
    }
};

SPANDREL_SUITE(VectorExportTest)
#include "vector_export_test.moc"
