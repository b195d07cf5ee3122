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
        for (const QByteArray words : {"abc", "نجم"}) {
            const Rect box = TextLayout(textFrom("<text x='5' textLength='80'>" + words + "</text>")).cellBounds();
            QVERIFY(std::abs(box.left - 5) < 0.01 && std::abs(box.right - 85) < 0.01);
        }
    }

    void glyphsAreStretchedToALength()
    {
        const Text text = textFrom("<text textLength='80' lengthAdjust='spacingAndGlyphs'>abc</text>");
        QVERIFY(std::abs(TextLayout(text).cellBounds().width() - 80) < 0.01);
        QVERIFY(text.runs[0].stretch > 2 && text.runs[0].font.letterSpacing == 0);
    }

    void textFollowsAPathAndEndsWithIt()
    {
        const Text text = textFrom("<defs><path id='p' d='M50 0V40' pathLength='4'/></defs>"
                                   "<text><textPath href='#p' startOffset='1'>mmmmmmmmmmmm</textPath></text>");
        QVERIFY(distance(startOf(text, 0), {50, 10}) < 1e-6);
        QCOMPARE(plainText(text).size(), 12);
        QVERIFY(TextLayout(text).hiddenCount() > 6);
    }

    void eachPathOfATextGetsATextThatFollowsIt()
    {
        const auto leaves = leavesOf(readBody("<path id='a' d='M0 20H90'/><text><textPath href='#a'>one</textPath> "
                                              "<textPath href='#b'>two</textPath></text><path id='b' d='M0 50H90'/>")
                                         .document);
        QCOMPARE(leaves.size(), 4U);
        QCOMPARE(leaves[1].node->text()->guides.at(0).source, leaves[0].node->key);
        QCOMPARE(leaves[2].node->text()->guides.at(0).source, leaves[3].node->key);
    }

    void flowedTextStaysLive()
    {
        const Text old = textFrom("<flowRoot font-size='10'><flowRegion><rect x='10' y='10' width='45' height='80'/>"
                                  "</flowRegion><flowPara>mmm mmm</flowPara><flowPara>i i</flowPara></flowRoot>");
        const Text recent =
            textFrom("<defs><rect id='r' x='10' y='10' width='45' height='80'/></defs>"
                     "<text font-size='10' style='shape-inside:url(#r);white-space:pre'><tspan x='1' y='2'>"
                     "mmm </tspan><tspan x='1' y='3'>mmm\n</tspan><tspan x='1' y='4'>i i</tspan></text>");
        QVERIFY(old == recent);
        QCOMPARE(plainText(old), "mmm mmm\ni i");
        QCOMPARE(TextLayout(old).lines().size(), 3U);
        QVERIFY((Rect{10, 8, 55, 90}.contains(TextLayout(old).cellBounds())));
    }

    void directionIsLeftToRightUnlessStated()
    {
        QVERIFY(startOf(textFrom("<text>אב c</text>"), 0).x < startOf(textFrom("<text>אב c</text>"), 3).x);
        const Text stated = textFrom("<text x='90' direction='rtl'>אב c</text>");
        QVERIFY(std::abs(startOf(stated, 0).x - 90) < 1e-9 && stated.direction == TextDirection::RightToLeft);
        const Text forced = textFrom("<text direction='rtl' unicode-bidi='bidi-override'>ab</text>");
        QVERIFY(startOf(forced, 1).x > startOf(forced, 2).x);
    }

    void fontPropertiesBecomeFeaturesAxesAndWidths()
    {
        const Font font =
            textFrom("<text font-stretch='condensed' style='font-variant-numeric:tabular-nums;font-kerning:none;"
                     "font-feature-settings:\"liga\" off,\"ss01\";font-variation-settings:\"opsz\" 9'>a</text>")
                .runs[0]
                .font;
        QVERIFY((font.features == std::vector<FontSetting>{{"kern", 0}, {"liga", 0}, {"ss01", 1}, {"tnum", 1}}));
        QVERIFY((font.axes == std::vector<FontSetting>{{"opsz", 9}} && font.width == 75));
    }

    void aSpanWithEffectsBecomesATextInItsPlace()
    {
        QVERIFY(
            differenceOf("<clipPath id='c'><rect width='99' height='99'/></clipPath>"
                         "<text x='50' y='30' text-anchor='middle'>n <tspan clip-path='url(#c)'>n n</tspan> n</text>",
                         "<text x='50' y='30' text-anchor='middle'>n n n n</text>") <= 1);
    }

    void glyphsAreTurnedAsTheirOrientationSays()
    {
        const auto firstGlyph = [](const QByteArray& body) {
            return TextLayout(textFrom(body)).glyphs().at(0).at(0).transform;
        };
        QCOMPARE(firstGlyph("<text style='writing-mode:vertical-rl;text-orientation:upright'>a</text>").a, 12.0);
        QCOMPARE(firstGlyph("<text glyph-orientation-horizontal='-90'>a</text>").b, -12.0);
    }

    void columnsRunDownThePage()
    {
        const Rect box = boundsOfNode(lastLeaf("<text x='50' y='10' writing-mode='vertical-rl'>downwards</text>"));
        QVERIFY(box.height() > 2 * box.width());
        QVERIFY(std::abs(box.centre().x - 50) < 1 && std::abs(box.top - 10) < 1);
    }
};

SPANDREL_SUITE(SvgTextTest)
#include "svg_text_test.moc"
