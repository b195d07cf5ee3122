#include "tests/core/svg/svg_fixture.h"
#include "tests/support/pictures.h"

using namespace spandrel;
using namespace spandrel::testing;

class SvgCascadeTest : public QObject {
    Q_OBJECT

    static bool isLime(const Paint& paint) { return std::get<Color>(paint).withoutSwatch() == Color{0, 255, 0}; }

private slots:
    void selectors_data()
    {
        QTest::addColumn<bool>("matches");
        for (const char* selector : {"*",
                                     "rect",
                                     "#r",
                                     ".b",
                                     ".a.b",
                                     "rect.a#r",
                                     "g rect",
                                     "svg > g > rect",
                                     "circle + rect",
                                     "line ~ rect",
                                     "[x]",
                                     "[x='1']",
                                     "[class~=b]",
                                     "[class^=a]",
                                     "[class$=B i]",
                                     "[class*=' ']",
                                     "path, rect",
                                     ":last-child",
                                     ":nth-child(2n + 1)",
                                     "rect:only-of-type",
                                     ":root .a",
                                     "rect:not(.c, #s)",
                                     ":is(g, a) > *",
                                     ".\\61",
                                     ":lang(fr)",
                                     "svg|rect"})
            QTest::newRow(selector) << true;
        for (const char* selector :
             {"path", ".c", ".a.c", "svg > rect", "line + rect", "[y]", "[class=a]", "rect rect", "rect:first-child",
              "rect:nth-child(even)", "rect:hover", "rect:not(g *)", "rect, $"})
            QTest::newRow(selector) << false;
    }
    void selectors()
    {
        QFETCH(bool, matches);
        const QByteArray body = "<style>" + QByteArray(QTest::currentDataTag()) +
                                "{fill:lime}</style><g xml:lang='fr-CA'><line/><circle/>"
                                "<rect id='r' class='a b' x='1' width='9' height='9' fill='red'/></g>";
        QCOMPARE(isLime(lastStyle(body).fill), matches);
    }

    void theStrongestDeclarationWins_data()
    {
        QTest::addColumn<QString>("sheet");
        QTest::addColumn<QString>("attributes");
        QTest::newRow("later") << ".a{fill:red}.a{fill:lime}"
                               << "";
        QTest::newRow("id") << "#r{fill:lime}g rect.a.a{fill:red}"
                            << "";
        QTest::newRow("inline") << "#r{fill:red}"
                                << "style='FILL : lime'";
        QTest::newRow("important") << "*{fill:lime ! important}"
                                   << "style='fill:red'";
        QTest::newRow("both important") << "#r{fill:red!important}"
                                        << "style='fill:lime!important;fill:red'";
        QTest::newRow("wrong value") << ""
                                     << "fill='lime' style='fill:nonsense;;x'";
        QTest::newRow("inherit") << "g{fill:lime}"
                                 << "fill='red' style='fill:inherit'";
        QTest::newRow("currentColor") << "g{fill:currentColor;color:red}"
                                      << "color='lime'";
        QTest::newRow("comments") << "/*{*/.a{fill:/*red*/lime;font-family:'}/*'}"
                                  << "";
        QTest::newRow("media") << "@media screen{.a{fill:lime}}@media print{.a{fill:red}}"
                               << "";
        QTest::newRow("variable") << ":root{--x:lime;--y:var(--x)}.a{fill:var(--y,red)}"
                                  << "";
        QTest::newRow("variable fallback") << ""
                                           << "fill='var(--missing, lime)'";
        QTest::newRow("variable loop") << "g{fill:lime}.a{--x:var(--x);fill:var(--x)}"
                                       << "";
    }
    void theStrongestDeclarationWins()
    {
        QFETCH(QString, sheet);
        QFETCH(QString, attributes);
        QVERIFY(isLime(lastStyle("<g><rect id='r' class='a' width='9' height='9' " + attributes.toUtf8() +
                                 "/></g><style>" + sheet.toUtf8() + "</style>")
                           .fill));
    }

    void lengthsAreInheritedAsTheyWereComputed()
    {
        QCOMPARE(lastStyle("<g stroke-width='2em' font-size='10'><line x2='9' font-size='300%'/></g>").pen.width, 20.0);
        QCOMPARE(lastStyle("<g font-size='10'><line x2='9' stroke-width='2em' font-size='300%'/></g>").pen.width, 60.0);
        QCOMPARE(lastStyle("<line x2='9' stroke-width='5%'/>").pen.width, 5.0);
    }

    void formulasAndPageUnitsCountWhereTheyAreDeclared()
    {
        QCOMPARE(
            lastStyle("<g font-size='10' stroke-width='calc(2em + 1px)'><line x2='9' font-size='99'/></g>").pen.width,
            21.0);
        QCOMPARE(lastStyle("<line x2='9' stroke-width='calc(10% - 3px)'/>").pen.width, 7.0);
        QCOMPARE(lastStyle("<line x2='9' stroke-width='calc(1% - 3px)'/>").pen.width, 0.0);
        const Document wide = io::svg::readSvg(svgPage("<line x2='9' font-size='min(5vw, 50vh)' stroke-width='2em'/>",
                                                       "width='400' height='100'"))
                                  .document;
        QCOMPARE(leavesOf(wide).at(0).node->shape()->style.pen.width, 40.0);
    }

    void geometryInCssIsAWarningInSvg1()
    {
        const io::Loaded loaded =
            io::svg::readSvg(svgPage("<circle r='3' style='r:9px'/>", "version='1.1' width='9' height='9'"));
        QVERIFY((boundsOfNode(leavesOf(loaded.document).at(0).node) == Rect{-3, -3, 3, 3}));
        QCOMPARE(loaded.warnings.filter("SVG 1").size(), 1);
        QCOMPARE(io::svg::readSvg(svgPage("<circle r='3' style='r:3px'/>", "version='1.1'")).warnings, QStringList());
    }

    void whatStylesLoseIsListed_data()
    {
        QTest::addColumn<QString>("body");
        const auto row = [](const char* word, const char* body) { QTest::newRow(word) << body; };
        row("color-mix", "<circle r='9' fill='color-mix(in hwb, red, blue)'/>");
        row("perspective", "<circle r='9' style='transform:perspective(9px)'/>");
        row("plus-darker", "<circle r='9' style='mix-blend-mode:plus-darker'/>");
        row("backdrop-filter", "<g style='backdrop-filter:blur(2px);font-stretch:condensed'><circle r='9'/></g>");
        row("text-shadow",
            "<g style='text-shadow:0 0 2px red;font-stretch:normal;text-indent:0px'><text rotate='9'>a</text></g>");
        row("other screens", "<style>@media (min-width: 900px) { * { fill: red } }</style>");
        row(":has", "<style>g:has(circle) { fill: red }</style>");
        row("no clip", "<circle r='9' clip-path='url(#a)'/>");
        row("no mask", "<circle r='9' mask='url(#a)'/>");
        row("Fonts", "<defs><font/></defs><font/>");
        row("Scripts", "<circle r='9' onclick='a()'/>");
    }
    void whatStylesLoseIsListed()
    {
        QFETCH(QString, body);
        const QStringList warnings = readBody(body.toUtf8().repeated(2)).warnings;
        QVERIFY2(warnings.size() == 1 && warnings[0].contains(QTest::currentDataTag()), qPrintable(warnings.join(' ')));
    }

    void opacityIsNotInheritedButFillOpacityIs()
    {
        const NodePtr leaf = lastLeaf("<g opacity='.5' fill-opacity='25%'><line x2='9'/></g>");
        QCOMPARE(leaf->opacity, 1.0F);
        QCOMPARE(leaf->shape()->style.fillOpacity, 0.25F);
    }

    void blendModeCountsOnlyInCss()
    {
        QVERIFY(lastLeaf("<line x2='9' style='mix-blend-mode:screen'/>")->blend == BlendMode::Screen);
        QVERIFY(lastLeaf("<line x2='9' mix-blend-mode='screen'/>")->blend == BlendMode::Normal);
    }

    void strokeProperties()
    {
        const Style style = lastStyle("<line x2='50' pathLength='100' stroke='red' stroke-dasharray='4, 2' "
                                      "stroke-linecap='round' stroke-linejoin='bevel' paint-order='stroke'/>");
        QCOMPARE(style.pen.dashes.size(), 2U);
        QCOMPARE(style.pen.dashes[0], 2.0);
        QVERIFY(style.pen.cap == LineCap::Round && style.pen.join == LineJoin::Bevel && style.strokeBehindFill);
        QVERIFY(lastStyle("<line x2='9' stroke-dasharray='4 -2'/>").pen.dashes.empty());
        QVERIFY(lastStyle("<line x2='9' vector-effect='non-scaling-stroke'/>").pen.hairline);
    }
};

SPANDREL_SUITE(SvgCascadeTest)
#include "cascade_test.moc"
