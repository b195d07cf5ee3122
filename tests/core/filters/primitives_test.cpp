#include "tests/core/filters/filter_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class FilterPrimitivesTest : public QObject {
    Q_OBJECT

private slots:
    void aPixelIsAsTheSpecificationSays_data()
    {
        QTest::addColumn<QByteArray>("primitives");
        QTest::addColumn<QPoint>("at");
        QTest::addColumn<QRgb>("expected");
        const auto row = [](const char* name, const QByteArray& primitives, QRgb expected, QPoint at = {40, 40}) {
            QTest::newRow(name) << primitives << at << expected;
        };
        const QByteArray halfBlue = "<feFlood flood-color='blue' flood-opacity='.5'/>";
        const QByteArray grey = "<feFlood flood-color='#666'/>";
        const auto composite = [&](const QByteArray& rest) {
            return halfBlue + "<feComposite in2='SourceGraphic' " + rest + "/>";
        };
        row("over", composite(""), 0xff804080);
        row("over in light", composite("color-interpolation-filters='linearRGB'"), 0xffbc5cbc);
        row("in", composite("operator='in'"), 0x800000ff);
        row("out", composite("operator='out'"), 0x800000ff, {5, 5});
        row("atop", composite("operator='atop'"), 0xff804080);
        row("xor", composite("operator='xor'"), 0x80ff8000);
        row("lighter", composite("operator='lighter'"), 0xffff8080);
        row("arithmetic", composite("operator='arithmetic' k1='1' k2='.4' k3='.2' k4='.1'"), 0xff4d334d);
        row("multiply", grey + "<feBlend mode='multiply' in2='SourceGraphic'/>", 0xff663300);
        row("screen", grey + "<feBlend mode='screen' in2='SourceGraphic'/>", 0xffffb366);
        row("darken", grey + "<feBlend mode='darken' in2='SourceGraphic'/>", 0xff666600);
        row("difference", grey + "<feBlend mode='difference' in2='SourceGraphic'/>", 0xff991a66);
        row("saturate", "<feColorMatrix type='saturate' values='0'/>", 0xff929292);
        row("hue", "<feColorMatrix type='hueRotate' values='180'/>", 0xff25a4ff);
        row("luminance", "<feColorMatrix type='luminanceToAlpha'/>", 0x92000000);
        row("a matrix that is too short", "<feColorMatrix values='0 0 0'/>", 0xffff8000);
        row("transfer",
            "<feComponentTransfer><feFuncR type='discrete' tableValues='1 .2'/><feFuncG type='gamma' exponent='2'/>"
            "<feFuncB type='table' tableValues='.4 1'/></feComponentTransfer>",
            0xff334066);
        row("alpha from nothing", "<feComponentTransfer><feFuncA type='linear' intercept='.5'/></feComponentTransfer>",
            0x80000000, {90, 90});
        row("the kernel is turned", "<feConvolveMatrix order='3 1' kernelMatrix='1 0 0'/>", 0xffff8000, {19, 40});
        row("bias", "<feConvolveMatrix order='1' kernelMatrix='1' divisor='2' bias='.2' preserveAlpha='true'/>",
            0xffb37333);
        row("diffuse", "<feDiffuseLighting lighting-color='red'><feDistantLight elevation='30'/></feDiffuseLighting>",
            0xff800000);
        // The normal at the left edge is (-1, 0, 1), which faces this light.
        row("a slope", "<feDiffuseLighting><feDistantLight azimuth='180' elevation='45'/></feDiffuseLighting>",
            0xffffffff, {20, 40});
        row("specular",
            "<feSpecularLighting specularExponent='2' lighting-color='lime'><feDistantLight/></feSpecularLighting>",
            0x8000ff00);
        row("point light", "<feDiffuseLighting><fePointLight x='80' y='40' z='31'/></feDiffuseLighting>", 0xff999999);
        row("outside the cone",
            "<feDiffuseLighting><feSpotLight x='80' y='40' z='31' pointsAtX='80' pointsAtY='40' "
            "limitingConeAngle='45'/>"
            "</feDiffuseLighting>",
            0xff000000);
        // As librsvg draws them.
        row("turbulence", "<feTurbulence baseFrequency='.07' numOctaves='3' seed='5'/>", 0x5b655a7b);
        row("fractal noise", "<feTurbulence type='fractalNoise' baseFrequency='.03 .11' seed='-7'/>", 0x9b899b92);
    }
    void aPixelIsAsTheSpecificationSays()
    {
        QFETCH(QByteArray, primitives);
        QFETCH(QPoint, at);
        QFETCH(QRgb, expected);
        const QImage actual = pictureOfBody(filteredBody(primitives)).copy({at, QSize(1, 1)});
        QImage wanted = actual;
        wanted.fill(expected);
        QVERIFY2(largestDifference(actual, wanted) <= 1, qPrintable(QString::number(actual.pixel(0, 0), 16)));
    }

    void drawsTheSameAsShapes_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QByteArray>("shapes");
        const auto row = [](const char* name, const QByteArray& body, const QByteArray& path,
                            const QByteArray& fill = "#ff8000") {
            QTest::newRow(name) << body << QByteArray("<path d='" + path + "' fill='" + fill + "'/>");
        };
        row("dilate", filteredBody("<feMorphology operator='dilate' radius='5 0'/>"), "M15 20h50v40H15");
        row("erode", filteredBody("<feMorphology radius='3 7'/>"), "M23 27h34v26H23");
        row("a negative radius does nothing", filteredBody("<feMorphology radius='-3 7'/>"), "M20 20h40v40H20");
        row("subregions pass down", filteredBody("<feOffset width='50'/><feOffset dx='10'/>"), "M30 20h20v40H30");
        row("tile", filteredBody("<feOffset x='10' y='20' width='40' height='10'/><feTile y='0' height='10'/>"),
            "M0 0h10v10H0zM20 0h30v10H20zM60 0h30v10H60");
        row("displacement",
            filteredBody("<feFlood flood-color='red'/><feDisplacementMap in='SourceGraphic' scale='20' "
                         "xChannelSelector='R' yChannelSelector='B'/>"),
            "M10 30h40v40H10");
        row("a blur's edges run on",
            filteredBody("<feOffset x='30' y='30' width='9' height='9'/><feGaussianBlur stdDeviation='3' "
                         "edgeMode='duplicate'/>"),
            "M30 30h9v9H30");
        row("an unknown input is the one before", filteredBody("<feOffset dx='9'/><feOffset in='none' dy='9'/>"),
            "M29 29h40v40H29");
        row("units of the box",
            "<filter id='f' primitiveUnits='objectBoundingBox'><feOffset dx='.25' height='50%'/></filter>"
            "<rect x='20' y='20' width='40' height='40' fill='#ff8000' filter='url(#f)'/>",
            "M30 20h34v16H30");
        row("an element at the subregion's corner",
            "<defs><path id='p' d='M0 0h9v9H0' fill='#ff8000'/></defs>" +
                filteredBody("<feImage href='#p' x='30' y='5'/>"),
            "M30 5h9v9H30");
        row("the fill",
            "<g fill='lime'>" + filteredBody("<feComposite in='FillPaint' in2='SourceAlpha' operator='in'/>") + "</g>",
            "M20 20h40v40H20", "lime");
        row("the backdrop", "<path d='M5 5h9v9H5'/>" + filteredBody("<feOffset in='BackgroundAlpha' dx='50'/>"),
            "M5 5h9v9H5zM55 5h9v9H55", "black");
        row("an empty group", filteredBody("<feFlood width='30'/>", ""), "M0 0h30v100H0", "black");
        row("along the object's axes",
            "<g transform='rotate(90 50 50)'>" + filteredBody("<feMorphology radius='10 0'/>") + "</g>",
            "M40 30h40v20H40");
        row("functions",
            "<path d='M20 20h40v40H20' fill='#007fff' filter='invert() brightness(2) brightness(.5) contrast(100%)'/>",
            "M20 20h40v40H20", "#808000");
        row("a wrong function voids the list",
            "<path d='M20 20h40v40H20' fill='#ff8000' filter='invert() hue-rotate(45)'/>", "M20 20h40v40H20");
    }
    void drawsTheSameAsShapes()
    {
        QFETCH(QByteArray, body);
        QFETCH(QByteArray, shapes);
        QVERIFY(differenceOf(body, shapes) <= 1);
    }

    void aColourFilterLeavesItsObjectsColour()
    {
        const io::Loaded loaded = readBody("<circle r='9' fill='red' filter='grayscale()'/>");
        QCOMPARE(loaded.warnings, QStringList());
        QVERIFY((std::get<Color>(leavesOf(loaded.document).at(0).node->shape()->style.fill) == Color{255, 0, 0}));
        QCOMPARE(picture(loaded.document).pixel(2, 2), qRgb(54, 54, 54));
    }

    void aStepInErrorIsNamedAndGivesNothing()
    {
        const io::Loaded loaded = readBody(filteredBody("<feConvolveMatrix kernelMatrix='1 2'/>"));
        QCOMPARE(loaded.warnings.filter("kernelMatrix").size(), 1);
        QCOMPARE(paintedArea(picture(loaded.document)), 0);
    }

    void whatIsPastALimitIsRefused()
    {
        const auto refusal = [](const QByteArray& primitives) { return refusalOf(svgPage(filteredBody(primitives))); };
        QVERIFY(refusal("<feGaussianBlur stdDeviation='2e6'/>").contains("radius"));
        QVERIFY(refusal("<feMorphology radius='1 2e6'/>").contains("radius"));
        QVERIFY(refusal("<feConvolveMatrix order='33'/>").contains("kernel"));
        QVERIFY(refusal("<feTurbulence numOctaves='33'/>").contains("octaves"));
        QVERIFY(refusal(QByteArray("<feOffset/>").repeated(513)).contains("512"));
        QVERIFY(
            refusalOf(svgPage("<circle r='9' filter='" + QByteArray("blur(1px)").repeated(81) + "'/>")).contains("80"));
        QCOMPARE(paintedArea(pictureOfBody(filteredBody(QByteArray("<feOffset/>").repeated(512)))), 1600);
        QCOMPARE(paintedArea(pictureOfBody(filteredBody("<feMorphology operator='dilate' radius='1000'/>"))), 10'000);
    }

    void aChainThroughNestedFiltersIsRefused()
    {
        const QByteArray body =
            filteredBody(QByteArray("<feOffset/>").repeated(400), "<g filter='url(#f)'>" + orangeSquare + "</g>");
        QVERIFY_THROWS_EXCEPTION(std::length_error, pictureOfBody(body));
    }
};

SPANDREL_SUITE(FilterPrimitivesTest)
#include "primitives_test.moc"
