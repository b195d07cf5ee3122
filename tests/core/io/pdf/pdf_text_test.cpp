#include "core/document/text_layout.h"
#include "tests/core/io/pdf/pdf_fixture.h"

#include <QRegularExpression>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

Document lettering(const QString& words, const QString& attributes = {})
{
    const QString family = attributes.contains("font-family") ? "" : "font-family='DejaVu Sans' ";
    return drawingOfSvg("<text x='10' y='40' font-size='24' " + family + attributes + '>' + words + "</text>", 260, 60);
}

} // namespace

class PdfTextTest : public QObject {
    Q_OBJECT

private slots:
    void looksTheSameAndCanBeCopied_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("attributes");
        const auto row = [](const char* name, const QString& words, const QString& attributes = {}) {
            QTest::newRow(name) << words << attributes;
        };
        row("kerning and ligatures", "AVATAR office (\\)");
        row("glyphs whose numbers are the marks of a string", "FEy*'");
        row("letter spacing", "Annual report", "letter-spacing='0.3'");
        row("wide spacing", "WIDE SPACED", "letter-spacing='5'");
        row("other alphabets", "Ωμέγα Жук é");
        row("a mark that is a glyph of its own", QString("q") + QChar(0x307) + "uay");
        row("stroked", "Outline", "fill='gold' stroke='navy'");
        row("only stroked", "Hollow", "fill='none' stroke='navy'");
        row("underlined and faint", "Faint", "text-decoration='underline' fill-opacity='.5'");
        row("turned", "Slope", "transform='rotate(2) scale(1.4 1)'");
        // Without these fonts the rows test what stands in for them.
        row("CFF outlines", "Bookman office", "font-family='URW Bookman'");
        row("CID-keyed", "Harbour", "font-family='Noto Sans CJK JP'");
        row("made-up italic", "Leaning", "font-family='Noto Sans CJK JP' font-style='italic'");
    }

    void looksTheSameAndCanBeCopied()
    {
        QFETCH(QString, words);
        QFETCH(QString, attributes);
        const Document drawing = lettering(words, attributes);
        const PdfFile file(pdfOf(drawing));
        QCOMPARE(file.text(), words);
        QCOMPARE(faultOf(file, drawing), "");
    }

    void aFontIsEmbeddedOnceAsASubset()
    {
        QStringList warnings;
        const std::array sheets{io::pdf::Sheet{lettering("front")}, io::pdf::Sheet{lettering("back")}};
        const QByteArray bytes = io::pdf::writePdf(sheets, {}, warnings);
        const PdfFile file(bytes);
        QCOMPARE(file.text(), "front back");
        QCOMPARE(file.fonts().size(), 1);
        QVERIFY(file.fonts()[0].join(u' ').contains(
            QRegularExpression("^[A-Z]{6}\\+DejaVuSans CID TrueType Identity-H yes yes yes")));
        QVERIFY2(bytes.size() < 8000, QByteArray::number(bytes.size()));
    }

    void oneGlyphMayStandForDifferentCharacters()
    {
        const QString words = QString("office o") + QChar(0xfb03) + "ce";
        QCOMPARE(PdfFile(pdfOf(lettering(words))).text(), words);
    }

    void wordsOnACurveStayWhole()
    {
        const Document drawing = drawingOfSvg(
            "<path id='p' d='M10 60Q60 10 110 60' fill='none'/><text><textPath href='#p'>Roundabout</textPath></text>");
        QCOMPARE(PdfFile(pdfOf(drawing)).text(), "Roundabout");
    }

    void aMadeUpBoldGoesInAsOutlines()
    {
        const Font font{.families = {"DejaVu Math TeX Gyre", "Z003", "Noto Sans Math"}, .size = 24, .weight = 700};
        const Text text{.runs = {{.text = "Heavy type", .font = font, .x = 5, .y = 40}}, .rules = TextRules::Css};
        if (!TextLayout(text).glyphs().front().front().face->source().emboldened)
            QSKIP("No font without a bold is installed");
        const Document drawing = documentOf({makeNode({.content = text})}, 200, 60);
        const PdfFile file(pdfOf(drawing));
        QVERIFY(file.fonts()[0].join(u' ').contains("Type 3"));
        QCOMPARE(file.text(), "Heavy type");
        QCOMPARE(faultOf(file, drawing), "");
    }

    void textInAGradientCanBeSearched()
    {
        const Document drawing =
            drawingOfSvg("<linearGradient id='g'><stop stop-color='red'/><stop offset='1'/></linearGradient>"
                         "<text y='50' font-size='30' fill='url(#g)'>Sunset</text>");
        const PdfFile file(pdfOf(drawing));
        QCOMPARE(file.text(), "Sunset");
        QCOMPARE(faultOf(file, drawing), "");
    }

    void whatIsHiddenOrOffThePageIsNotGivenAway()
    {
        const Document drawing = drawingOfSvg(
            "<text y='20'>shown</text><text y='40' display='none'>hidden</text><text x='500' y='20'>aside</text>");
        const QByteArray source = PdfFile(pdfOf(drawing)).source();
        QCOMPARE(source.count("]TJ"), 1);
    }
};

SPANDREL_SUITE(PdfTextTest)
#include "pdf_text_test.moc"
