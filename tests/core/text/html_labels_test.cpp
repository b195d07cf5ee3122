#include "tests/core/svg/svg_fixture.h"
#include "tests/core/text/text_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class HtmlLabelsTest : public QObject {
    Q_OBJECT

    static QByteArray label(const QByteArray& style, const QByteArray& content,
                            const QByteArray& frame = "width='60' height='24'")
    {
        return "<foreignObject " + frame + "><div xmlns='http://www.w3.org/1999/xhtml' style='" + style + "'>" +
               content + "</div></foreignObject>";
    }

private slots:
    void mermaidsLabelIsCentredInItsFrame()
    {
        const Text text = *lastLeaf(label("white-space:nowrap;line-height:2;text-align:center;color:red",
                                          "<span><p> A  kettle </p></span>", "x='10' y='5' width='60' height='24'"))
                               ->text();
        QCOMPARE(plainText(text), "A kettle");
        QVERIFY(distance(TextLayout(text).cellBounds().centre(), {40, 17}) < 1e-6);
        QVERIFY((text.runs[0].style.fill == Paint(Color{255, 0, 0}) && !text.wraps()));
    }

    void drawIosLabelWrapsRoundThePointThatItsBoxesLeadTo()
    {
        const QByteArray boxes =
            label("display:flex;align-items:unsafe center;justify-content:unsafe center;width:58px;height:1px;"
                  "padding-top:50px;margin-left:21px",
                  "<div style='font-size:0;text-align:center'><div style='display:inline-block;font-size:12px'>Words "
                  "that wrap</div></div>",
                  "width='100%' height='100%' requiredFeatures='http://www.w3.org/TR/SVG11/feature#Extensibility'");
        const Text text = *lastLeaf("<switch>" + boxes + "<text>Words th...</text></switch>")->text();
        QCOMPARE(plainText(text), "Words that wrap");
        QVERIFY(TextLayout(text).lines().size() > 1);
        QVERIFY(distance(TextLayout(text).cellBounds().centre(), {50, 50.5}) < 1e-6);
    }

    void markupGivesLinesAndStyles()
    {
        const Text text = *lastLeaf(label("", "a <br/><b>b<i>c</i></b><div>d<sup>2</sup></div>&lt;"))->text();
        QCOMPARE(plainText(text), "a\nbc\nd2\n<");
        QVERIFY(text.runs[1].font.weight == 700 && text.runs[2].font.italic);
        QVERIFY(text.runs[4].script == ScriptPosition::Superscript);
    }

    void aBackgroundBecomesARectangle()
    {
        const auto leaves = leavesOf(readBody(label("background-color:white", "yes")).document);
        QCOMPARE(leaves.size(), 2U);
        // Not the ink, which in some fonts overhangs the cells.
        const Rect cells = TextLayout(*leaves[1].node->text()).cellBounds();
        const Rect background = leaves[0].node->shape()->path.bounds();
        QVERIFY(cells.width() > 0 && background.grown(1e-6).contains(cells) && cells.grown(1e-6).contains(background));
    }

    void anEmptyLabelIsNoLossButOtherHtmlIs()
    {
        const io::Loaded empty = readBody(label("", "<span> </span>"));
        QVERIFY(empty.warnings.isEmpty() && leavesOf(empty.document).empty());
        QCOMPARE(readBody(label("", "<table><tr><td>a</td></tr></table>")).warnings.filter("foreignObject").size(), 1);
    }
};

SPANDREL_SUITE(HtmlLabelsTest)
#include "html_labels_test.moc"
