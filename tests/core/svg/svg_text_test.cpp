#include "core/document/text_geometry.h"
#include "core/document/text_layout.h"
#include "tests/core/svg/svg_fixture.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

class SvgTextTest : public QObject {
    Q_OBJECT

    static Text textFrom(const QByteArray& body) { return *lastLeaf(body)->text(); }
    static Point startOf(const Text& text, std::size_t position) { return TextGeometry(text).cells()[position].start; }

private slots:
    void whiteSpaceCollapsesUnlessPreserved()
    {
        QCOMPARE(plainText(textFrom("<text>\n a \t<tspan> b </tspan> <title>no</title>c\n</text>")), "a b c");
        QCOMPARE(plainText(textFrom("<text xml:space='preserve'> a\n\tb </text>")), " a  b ");
        QCOMPARE(plainText(textFrom("<text style='white-space:pre'>a\n b</text>")), "a\n b");
        QCOMPARE(plainText(textFrom("<text>a<tspan display='none'>b</tspan>&lt;</text>")), "a<");
    }

    void textTransformChangesTheLetters()
    {
        QCOMPARE(plainText(textFrom("<text style='text-transform:capitalize'>an éé <tspan "
                                    "style='text-transform:uppercase'>up</tspan></text>")),
                 "An Éé UP");
    }

    void spansKeepTheirFontsAndPaints()
    {
        const Text text =
            textFrom("<text style='font: italic bold 20px/1.5 \"No Such\", serif' text-decoration='underline'>"
                     "a<tspan font-size='50%' fill='red' baseline-shift='3'>b</tspan></text>");
        QCOMPARE(text.runs.size(), 2U);
        QVERIFY((text.runs[1].font == Font{{"No Such", "serif"}, 10, 700, true, true}));
        QVERIFY(text.runs[1].style.fill == Paint(Color{255, 0, 0}));
        QCOMPARE(text.runs[1].baselineShift, 3.0);
        QCOMPARE(text.lineHeight, 1.5);
    }

    void positionListsCountCharacters()
    {
        const Text text = textFrom("<text x='10 30 50' y='20' dy='0 5' rotate='0 90'>😀b<tspan x='70'>c</tspan></text>");
        QVERIFY((startOf(text, 2) == Point{30, 25}));
        QVERIFY((startOf(text, 3) == Point{70, 25}));
        QCOMPARE(text.runs.back().glyphAngle, std::numbers::pi / 2);
    }

    void evenLinesBecomeOneParagraph()
    {
        const Text text = textFrom("<text font-size='10'><tspan x='5' y='10'>a</tspan><tspan x='5' y='25'>b</tspan>"
                                   "<tspan x='5' y='40'>c</tspan></text>");
        QCOMPARE(text.runs.size(), 1U);
        QCOMPARE(text.runs[0].text, "a\nb\nc");
        QVERIFY((startOf(text, 4) == Point{5, 40}));
    }

    void textLengthSpacesTheLetters()
    {
        const Text text = textFrom("<text x='5' textLength='80'>abc</text>");
        QVERIFY(std::abs(TextLayout(text).cellBounds().right - 85) < 0.01);
    }

    void textFollowsAPathAndEndsWithIt()
    {
        const Text text = textFrom("<defs><path id='p' d='M50 0V40'/></defs>"
                                   "<text><textPath href='#p' startOffset='25%'>mmmmmmmmmmmm</textPath></text>");
        QVERIFY(distance(startOf(text, 0), {50, 10}) < 1e-6);
        QCOMPARE(text.runs[0].glyphAngle, std::numbers::pi / 2);
        QVERIFY(plainText(text).size() < 6);
    }

    void flowedTextBreaksInsideItsBox()
    {
        const Text text = textFrom("<flowRoot font-size='10'><flowRegion><rect x='10' y='10' width='45' height='80'/>"
                                   "</flowRegion><flowPara>mmm mmm</flowPara><flowPara>i i</flowPara></flowRoot>");
        QCOMPARE(plainText(text), "mmm\nmmm\ni i");
        QVERIFY((Rect{10, 8, 55, 90}.contains(TextLayout(text).cellBounds())));
    }

    void columnsRunDownThePage()
    {
        const Rect box = boundsOfNode(lastLeaf("<text x='50' y='10' writing-mode='tb'>downwards</text>"));
        QVERIFY(box.height() > 2 * box.width());
        QVERIFY(std::abs(box.centre().x - 50) < 1 && std::abs(box.top - 10) < 1);
    }
};

SPANDREL_SUITE(SvgTextTest)
#include "svg_text_test.moc"
