#include "core/io/svg/convert/conditions.h"
#include "tests/core/svg/svg_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class SvgModernCssTest : public QObject {
    Q_OBJECT

private slots:
    void theRightRuleWins_data()
    {
        QTest::addColumn<QString>("sheet");
        const auto row = [](const char* name, const char* sheet) { QTest::newRow(name) << sheet; };
        row("unlayered rules win", "rect{fill:lime}@layer a{#r{fill:red}}");
        row("the later layer wins", "@layer a{#r{fill:red}}@layer b{*{fill:lime}}");
        row("a statement orders layers", "@layer b,a;@layer a{*{fill:lime}}@layer b{#r{fill:red}}");
        row("a layer beats its inner layers", "@layer a{*{fill:lime}}@layer a.b{#r{fill:red}}");
        row("unnamed layers stay apart", "@layer{#r{fill:red}}@layer{*{fill:lime}}");
        row("importance reverses layers",
            "@layer a{*{fill:lime!important}}@layer b{#r{fill:red!important}}#r{fill:red!important}");
        row("an import into a layer", "*{fill:lime}@import url('data:,%23r{fill:red}') layer(a);");
        row("nested rules", "g{fill:red;.a{fill:lime}circle &amp;{fill:red}}");
        row("nested queries", ".a{fill:red;@media screen{fill:lime}}");
        row("width", "@media screen and (min-width:100px){.a{fill:lime}}@media (max-width:99px){.a{fill:red}}");
        row("ranges", "@media (50px &lt; width &lt;= 100px){.a{fill:lime}}@media (height &gt; 100px){.a{fill:red}}");
        row("not dark", "@media not (prefers-color-scheme:dark){.a{fill:lime}}@media not (unheard-of:1){.a{fill:red}}");
        row("supports", "@supports (fill:red) or (a:b){.a{fill:lime}}@supports (fill:red) and (fill:9){.a{fill:red}}");
        row("a variable counts where it is declared", ":root{--x:lime;--y:var(--x)}.a{--x:red;fill:var(--y)}");
        row("a wrong variable unsets", "g{fill:lime}.a{--x:9px;fill:red;fill:var(--x)}");
        row("a circle falls back", ".a{--x:var(--y,red);--y:var(--x,red);fill:var(--x,lime)}");
        row("initial has no value", "g{--x:red}.a{--x:initial;fill:var(--x,lime)}");
    }
    void theRightRuleWins()
    {
        QFETCH(QString, sheet);
        const Style style =
            lastStyle("<style>" + sheet.toUtf8() + "</style><g><rect id='r' class='a' width='9' height='9'/></g>");
        QVERIFY((style.fill == Paint(Color{0, 255, 0})));
    }

    void looksAsItsPlainSpelling_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("plainly");
        const auto row = [](const char* name, const char* body, const char* plainly) {
            QTest::newRow(name) << body << plainly;
        };
        row("variables through use",
            "<symbol id='s'><rect width='20' height='20' style='fill:var(--c,blue);height:var(--h,20px)'/></symbol>"
            "<use href='#s' style='--c:red'/><use href='#s' x='20' style='--c:lime;--h:9px'/><use href='#s' x='40'/>",
            "<path d='M0 0h20v20H0' fill='red'/><path d='M20 0h20v9H20' fill='lime'/><path d='M40 0h20v20H40' "
            "fill='blue'/>");
        row("an unknown function",
            "<rect x='20' y='20' width='40' height='20' transform='scale(2)' style='transform:wobble(3)'/>",
            "<rect x='20' y='20' width='40' height='20' transform='scale(2)'/>");
        row("no units",
            "<rect x='20' y='20' width='40' height='20' transform='scale(2)' "
            "style='transform:translate(5,5);transform:rotate(45)'/>",
            "<rect x='20' y='20' width='40' height='20' transform='scale(2)'/>");
        row("none", "<rect x='20' y='20' width='40' height='20' transform='scale(2)' style='transform:none'/>",
            "<rect x='20' y='20' width='40' height='20' />");
        row("a wrong clip",
            "<rect x='20' y='20' width='40' height='20' clip-path='inset(5px)' style='clip-path:wobble'/>",
            "<rect x='20' y='20' width='40' height='20' clip-path='inset(5px)'/>");
        row("a wrong origin",
            "<rect x='20' y='20' width='40' height='20' transform='scale(.5)' transform-origin='center' "
            "style='transform-origin:middle'/>",
            "<rect x='20' y='20' width='40' height='20' transform='translate(25 25) scale(.5)'/>");
        row("a wrong display",
            "<rect x='20' y='20' width='40' height='20' /><circle r='9' display='none' style='display:wobble'/>",
            "<rect x='20' y='20' width='40' height='20' />");
        row("separate transforms",
            "<rect x='20' y='20' width='40' height='20' style='scale:.5 "
            "1;rotate:90deg;translate:60px;transform:translateX(4px)'/>",
            "<rect x='20' y='20' width='40' height='20' transform='translate(60) rotate(90) scale(.5 1) "
            "translate(4)'/>");
        row("a flip in depth",
            "<rect x='20' y='20' width='40' height='20' style='transform:translateX(100px) rotateY(180deg)'/>",
            "<rect x='20' y='20' width='40' height='20' transform='translate(20)'/>");
        row("color-mix", "<rect x='20' y='20' width='40' height='20' fill='color-mix(in srgb, red 20%, blue)'/>",
            "<rect x='20' y='20' width='40' height='20' fill='#3300cc'/>");
        row("color-mix with transparent",
            "<rect x='20' y='20' width='40' height='20' fill='color-mix(in oklab, teal 40%, transparent)'/>",
            "<rect x='20' y='20' width='40' height='20' fill='teal' opacity='.4'/>");
        row("mask-mode",
            "<mask id='m'><rect width='40' height='99'/></mask><rect x='20' y='20' width='40' height='20' "
            "style='mask:url(#m);mask-mode:alpha'/>",
            "<path d='M20 20h20v20H20'/>");
        row("overflow inherited by a marker",
            "<defs><marker id='m' overflow='inherit'><circle r='9'/></marker></defs><path d='M30 30h9' "
            "marker-start='url(#m)'/>",
            "<circle cx='30' cy='30' r='9'/>");
        row("plus-lighter",
            "<rect x='20' y='20' width='40' height='20' fill='#804000'/><rect x='20' y='20' width='40' height='20' "
            "fill='#a04020' style='mix-blend-mode:plus-lighter'/>",
            "<rect x='20' y='20' width='40' height='20' fill='#ff8020'/>");
        row("plus-lighter adds alpha",
            "<rect x='20' y='20' width='40' height='20' fill='red' opacity='.5'/><rect x='20' y='20' width='40' "
            "height='20' fill='red' opacity='.5' style='mix-blend-mode:plus-lighter'/>",
            "<rect x='20' y='20' width='40' height='20' fill='red'/>");
        row("a stroke that resists stretching",
            "<path transform='scale(4 .5)' d='M5 40h10v80' fill='none' stroke='red' stroke-width='4' "
            "stroke-dasharray='9 3'"
            " vector-effect='non-scaling-stroke'/>",
            "<path d='M20 20h40v40' fill='none' stroke='red' stroke-width='4' stroke-dasharray='9 3'/>");
        row("the same with a clip",
            "<clipPath id='c'><rect width='10' height='99'/></clipPath><path transform='scale(4 .5)' d='M5 40h10v80' "
            "fill='none'"
            " stroke='red' stroke-width='4' vector-effect='non-scaling-stroke' clip-path='url(#c)'/>",
            "<path d='M20 18h20v4H20' fill='red'/>");
    }
    void looksAsItsPlainSpelling()
    {
        QFETCH(QString, body);
        QFETCH(QString, plainly);
        QCOMPARE_LE(differenceOf(body.toUtf8(), plainly.toUtf8()), 1);
    }

    void variablesThatMultiplyAreRefused()
    {
        QByteArray style = "--v0:" + QByteArray(1000, 'x') + ';';
        for (int i = 1; i < 30; ++i)
            style += QString("--v%1:var(--v%2)var(--v%2);").arg(i).arg(i - 1).toUtf8();
        QVERIFY(refusalOf(svgPage("<g style='" + style + "fill:var(--v29)'/>")).contains("limit"));
    }

    void languagesDifferByScriptAndRegion()
    {
        using io::svg::convert::languageRank;
        const QStringList mainland{"zh-CN", "zh-Hans-CN", "zh"};
        QVERIFY(languageRank("zh-Hans", mainland) && !languageRank("zh-Hant", mainland) &&
                !languageRank("zh-TW", mainland));
        QVERIFY(languageRank("fr, zh-Hant", {"zh-TW", "zh-Hant-TW"}));
        QVERIFY(languageRank("EN", {"en-GB"}) && !languageRank("en-US", {"en-GB"}));
        const QStringList brazilian{"pt-BR", "pt-Latn-BR", "pt"};
        QCOMPARE_LT(languageRank("pt-BR", brazilian).value(), languageRank("pt", brazilian).value());
        QCOMPARE_LT(languageRank("pt", brazilian).value(), languageRank("pt-PT", brazilian).value());
        QVERIFY(!languageRank("", brazilian));
    }
};

SPANDREL_SUITE(SvgModernCssTest)
#include "modern_css_test.moc"
