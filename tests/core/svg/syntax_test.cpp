#include "core/io/syntax/css_color.h"
#include "core/io/syntax/length.h"
#include "core/io/syntax/path_data.h"
#include "core/io/syntax/transform_list.h"
#include "tests/support/suite.h"

#include <QColor>
#include <rapidcheck.h>

using namespace spandrel;

class SvgSyntaxTest : public QObject {
    Q_OBJECT

    /// In a box of 200 × 100.
    static std::optional<Transform> transformIn(const char* text)
    {
        return io::syntax::parseTransformList(text, [](const io::syntax::Length& length, bool isVertical) {
            return length.value * (length.isPercent() && !isVertical ? 2 : 1);
        });
    }

private slots:
    void colors_data()
    {
        QTest::addColumn<QRgb>("expected");
        for (const char* red : {"red",
                                " RED ",
                                "#f00",
                                "#FF0000",
                                "#ff0000ff",
                                "rgb(255,0,0)",
                                "RGB(300 -2 0)",
                                "rgb(100%, 0%, 0%)",
                                "rgb(100% 0 none)",
                                "hsl(360, 100%, 50%)",
                                "hsl(-1turn 100 50)",
                                "hwb(0 0% 0%)",
                                "lab(54.29 80.81 69.89)",
                                "lch(54.29% 106.84 40.85deg)",
                                "oklab(0.62796 0.22486 0.12585)",
                                "oklch(62.796% 0.25768 29.234)",
                                "color(srgb 1 0 0)",
                                "color(display-p3 1 0 0)",
                                "#f00 icc-color(press, 0, 1, 1, 0)",
                                "light-dark(red, blue)"})
            QTest::newRow(red) << 0xffff0000U;
        QTest::newRow("rgba(0, 0, 255, 20%)") << 0x330000ffU;
        QTest::newRow("hsl(120 100% 25% / 0.2)") << 0x33008000U;
        QTest::newRow("#0f03") << 0x3300ff00U;
        QTest::newRow("rebeccapurple") << 0xff663399U;
        QTest::newRow("transparent") << 0U;
    }
    void colors()
    {
        QFETCH(QRgb, expected);
        const auto color = io::syntax::parseColor(QTest::currentDataTag());
        QVERIFY(color);
        QCOMPARE(qRgba(color->red, color->green, color->blue, qRound(color->alpha * 255)), expected);
    }

    void wrongColorsGiveNothing()
    {
        for (const char* text : {"", "#", "#12", "#12345", "#ggg", "# fff", "reddish", "red blue", "rgb(1,2)",
                                 "rgb(0, 50%, 0)", "rgb(1,2,3", "color(cmyk 0 0 0)"})
            QVERIFY2(!io::syntax::parseColor(text), text);
    }

    void absoluteUnitsBecomePixels()
    {
        for (const char* inch : {"96", "96px", "1in", "2.54cm", "25.4MM", "72pt", "6pc", "101.6Q", "+.96e2"})
            QCOMPARE(io::syntax::parseLength(inch)->value, 96.0);
        QVERIFY(io::syntax::parseLength("2em")->unit == io::syntax::Length::Unit::Em);
        for (const char* text : {"", "px", "1 px", "1furlong", "nan", "inf", "--1", "1,2"})
            QVERIFY2(!io::syntax::parseLength(text), text);
    }

    void decimalsAreRoundedCorrectly()
    {
        QVERIFY(rc::check([](std::uint64_t bits, std::uint8_t size, std::uint8_t point) {
            std::string text = std::to_string(bits * 0x9e3779b97f4a7c15).substr(0, 1 + size % 19);
            text.insert(point % (text.size() + 1), ".");
            RC_ASSERT(*io::syntax::parseNumber(text) == QByteArray::fromStdString(text).toDouble());
        }));
    }

    void formulasAreWorkedOut()
    {
        for (const char* seven : {"calc(1 + 2*3)", "CALC( (10px - 3px) )", "calc(1in / 12 - 1px)", "min(9px, 7px, 1cm)",
                                  "max(-1px, calc(14px / 2))", "clamp(7px, 1px, 9px)", "calc(5 - -2)"})
            QCOMPARE(io::syntax::parseLength(seven)->value, 7.0);
        QCOMPARE(*io::syntax::parseAngle("calc(0.25turn * 2)"), *io::syntax::parseAngle("180"));
        QCOMPARE(*io::syntax::parseFraction("calc(50% / 2)"), 0.25);
        QCOMPARE(*io::syntax::parseNumber("calc(0 / 0)"), 0.0);
        QCOMPARE(*io::syntax::parseNumber("calc(1 / 0)"), double{std::numeric_limits<float>::max()});
        for (const char* text : {"calc()", "calc(1 +2)", "calc(1 + )", "calc(1, 2)", "calc (1)", "(1)", "calc(1",
                                 "sum(1)", "clamp(1, 2)", "calc(1furlong)"})
            QVERIFY2(!io::syntax::parseLength(text), text);
        QVERIFY(!io::syntax::parseLength(QByteArray("calc(").repeated(100'000).toStdString()));
    }

    void numbersStayFinite()
    {
        QCOMPARE(*io::syntax::parseNumber("-1e999"), -double{std::numeric_limits<float>::max()});
        QCOMPARE(*io::syntax::parseNumber("1e-999"), 0.0);
    }

    void pathSpellingsAgree()
    {
        const auto path = [](const char* text) { return io::syntax::parsePathData(text).path; };
        QVERIFY(path("m1,1 2 0v.5h-.5-.5z") == path("M 1 1 L 3 1 L 3 1.5 L 2.5 1.5 L 2 1.5 Z"));
        QVERIFY(path("M0 0C0 1 1 2 2 2s2-1 2-2") == path("M0 0C0 1 1 2 2 2C3 2 4 1 4 0"));
        QVERIFY(path("M0 0Q3 3 6 0t6 0") == path("M0 0Q3 3 6 0Q9 -3 12 0"));
        QVERIFY(path("M0 0Q3 3 6 0S9 3 12 0") == path("M0 0Q3 3 6 0C6 0 9 3 12 0"));
        QVERIFY(path("M0 0a5 5 0 1110 0") == path("M0 0A5,5,0,1,1,10,0"));
        QVERIFY(path("M5 5h1v1zl1 1") == path("M5 5H6V6ZM5 5L6 6"));
    }

    void aPathKeepsWhatPrecedesAnError()
    {
        for (const char* text : {"M0 0L4 4L8", "M0 0L4 4 #", "M0 0L4 4A1 1 0 2 0 9 9", "M0 0L4 4X1 1"}) {
            const io::syntax::PathData data = io::syntax::parsePathData(text);
            QVERIFY2(!data.isWhole && data.path == io::syntax::parsePathData("M0 0L4 4").path, text);
        }
        QVERIFY(io::syntax::parsePathData("L1 1").path.isEmpty());
    }

    void transformsApplyFromTheRight()
    {
        const auto moves = [](const char* text, Point to) {
            return distance(transformIn(text)->map({1, 2}), to) < 1e-9;
        };
        QVERIFY(moves("translate(10) scale(2, 3)", {12, 6}));
        QVERIFY(moves(" rotate (90 1 1),matrix(1 0 0 1 0 1)", {-1, 1}));
        QVERIFY(moves("skewX(45)", {3, 2}));
        QVERIFY(moves("skewY(45)", {1, 3}));
        QVERIFY(moves("translate(1in, 50%) rotate(.5turn) scaleY(2)", {95, 46}));
        for (const char* text : {"scale()", "scale(1,2,3)", "rotate(1 2)", "matrix(1 0 0 1)", "scale(2) x"})
            QVERIFY2(!transformIn(text), text);
    }

    void aspectRatioMeetsOrSlices()
    {
        const auto fitted = [](const char* text) {
            return io::syntax::AspectRatio::parse(text)
                .fit({10, 10, 20, 20}, {0, 0, 40, 20})
                .mapBounds({10, 10, 20, 20});
        };
        QVERIFY((fitted("") == Rect{10, 0, 30, 20}));
        QVERIFY((fitted("xMaxYMin") == Rect{20, 0, 40, 20}));
        QVERIFY((fitted("xMinYMax slice") == Rect{0, -20, 40, 20}));
        QVERIFY((fitted("none") == Rect{0, 0, 40, 20}));
    }
};

SPANDREL_SUITE(SvgSyntaxTest)
#include "syntax_test.moc"
