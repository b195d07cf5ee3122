#include "tests/core/svg/svg_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class SvgStructureTest : public QObject {
    Q_OBJECT

private slots:
    void basicShapesKeepTheirForms()
    {
        QVERIFY((lastLeaf("<rect x='10%' width='20' height='6' rx='4'/>")->shape()->form ==
                 Form(RectangleForm{{10, 0, 30, 6}, {4, 3}})));
        QVERIFY((lastLeaf("<ellipse cx='5' ry='4'/>")->shape()->form == Form(EllipseForm{{5, 0}, {4, 4}})));
        QVERIFY(leavesOf(readBody("<rect width='9'/><circle r='-1'/><path/><polygon points='1'/>").document).empty());
    }

    void copiesHaveTheirOwnKeysAndNoIds()
    {
        const auto leaves = leavesOf(readBody("<g id='g'><circle id='c' r='1'/></g><use href='#g'/>").document);
        QCOMPARE(leaves.size(), 2U);
        QVERIFY(leaves[0].node->key != leaves[1].node->key && leaves[1].node->id.isEmpty());
    }

    void drawsTheSameAs_data()
    {
        QTest::addColumn<QString>("body");
        const auto row = [](const char* name, const char* body) { QTest::newRow(name) << body; };
        row("use", "<defs><rect id='r' width='20' height='20'/></defs>"
                   "<use xlink:href='#r' x='10' y='10' transform='scale(2)' fill='green'/>");
        row("symbol", "<symbol id='s' viewBox='0 0 2 2' fill='green'><circle r='9'/></symbol>"
                      "<use href='#s' x='20' y='20' width='40' height='40'/>");
        row("nested svg",
            "<svg x='20%' y='20' width='40' height='40'><rect width='200%' height='100%' fill='green'/></svg>");
        row("switch", "<switch><foreignObject requiredExtensions='x'/><circle r='9' systemLanguage='tlh'/>"
                      "<path d='M20 20h40v40H20' fill='green'/><circle r='99'/></switch>");
        row("origin", "<rect x='30' y='30' width='20' height='20' fill='green' "
                      "style='transform:scale(2);transform-box:fill-box;transform-origin:center'/>");
        row("context paint", "<defs><path id='p' d='M20 20h40v40H20' fill='context-stroke'/></defs>"
                             "<use href='#p' stroke='green' stroke-width='0'/>");
        row("fallback paint", "<path d='M20 20h40v40H20' fill='url(#none) green'/>");
        row("pattern",
            "<pattern id='a' width='.5' height='.5' viewBox='0 0 1 1'><rect width='1' height='1' fill='green'/>"
            "</pattern><pattern id='b' href='#a'/><path d='M20 20h40v40H20' fill='url(#b)'/>");
        row("clip of a clip",
            "<clipPath id='a'><rect width='60' height='60'/></clipPath><clipPath id='b' clip-path='url(#a)' "
            "clipPathUnits='objectBoundingBox'><rect x='.2' y='.2' width='1' height='1' fill='none'/>"
            "</clipPath><rect width='100' height='100' fill='green' clip-path='url(#b)'/>");
        row("inset", "<rect width='100' height='100' fill='green' clip-path='inset(20px 40% 40px 20%)'/>");
        row("polygon", "<rect x='20' y='20' width='80' height='80' fill='green' "
                       "clip-path='polygon(0 0, 50% 0, 50% 50%, 0 50%)'/>");
        row("alpha mask",
            "<mask id='m' style='mask-type:alpha' maskUnits='userSpaceOnUse' x='20' y='20'>"
            "<rect width='60' height='60'/></mask><rect width='99' height='99' fill='green' mask='url(#m)'/>");
        row("marker", "<marker id='m' refX='1' refY='0' markerWidth='2' markerHeight='2' orient='auto'>"
                      "<circle r='9' fill='context-fill'/></marker>"
                      "<path d='M60 0V40' fill='green' stroke-width='20' marker-end='url(#m)'/>");
        row("inverted mask",
            "<filter id='f'><feColorMatrix values='-1 0 0 0 1 0 -1 0 0 1 0 0 -1 0 1 0 0 0 1 0'/></filter>"
            "<mask id='m'><g filter='url(#f)'><path d='M20 20h40v40H20'/></g></mask>"
            "<rect width='99' height='99' fill='green' mask='url(#m)'/>");
        row("flood behind", "<filter id='f' filterUnits='userSpaceOnUse' x='20' y='20' width='40' height='40'>"
                            "<feFlood flood-color='green' result='b'/><feBlend in='SourceGraphic' in2='b'/></filter>"
                            "<circle cx='40' cy='40' r='5' fill='green' filter='url(#f)'/>");
        row("colour function",
            "<path d='M20 20h40v40H20' fill='#ff7fff' filter='invert() saturate(100%) hue-rotate(1turn)'/>");
        row("geometry in CSS", "<style>rect{x:20px;y:calc(10% + 1em);width:40%;height:9px;height:40px;rx:auto}</style>"
                               "<rect font-size='10' x='1' rx='9' style='width:wrong' fill='green'/>");
        row("path in CSS", "<path d='M0 0H9V9' style='d:path(\"M20 20h40v40H20\")' fill='green'/>");
        row("font units in a transform", "<rect width='40' height='40' font-size='10' fill='green' "
                                         "style='transform:translate(2em, calc(10% + 10px))'/>");
        row("reference point",
            "<symbol id='s' viewBox='0 0 2 2' refX='right' refY='1' fill='green'><circle r='9'/></symbol>"
            "<use href='#s' x='60' y='40' width='40' height='40'/>");
        row("moved by a filter", "<filter id='f' width='9' height='9'><feOffset dx='20' dy='20'/></filter>"
                                 "<rect width='40' height='40' fill='green' filter='url(#f)'/>");
        row("flood alone", "<filter id='f' x='0' y='0' width='1' height='1'><feFlood flood-color='green'/></filter>"
                           "<circle cx='40' cy='40' r='20' fill='red' filter='url(#f)'/>");
        row("feImage of a file",
            "<filter id='f' x='0' y='0' width='1' height='1'><feImage href=\"data:,%3Csvg viewBox='0 0 1 1'%3E"
            "%3Ccircle r='9' fill='green'/%3E%3C/svg%3E\"/></filter><circle cx='40' cy='40' r='20' filter='url(#f)'/>");
        row("svg image", "<image x='20' y='20' width='40' href=\"data:image/svg+xml,%3Csvg viewBox='0 0 1 1'%3E"
                         "%3Crect width='200%' height='100%' fill='green'/%3E%3C/svg%3E\"/>");
    }
    void drawsTheSameAs()
    {
        QFETCH(QString, body);
        QCOMPARE(differenceOf(body.toUtf8(), "<rect x='20' y='20' width='40' height='40' fill='green'/>"), 0);
    }

    void gradientsTakeWhatTheyLackFromTheirLinks()
    {
        const Paint fill = lastStyle("<linearGradient id='a' spreadMethod='reflect' cx='9'><stop offset='60%'/>"
                                     "<stop offset='.2' stop-color='red' stop-opacity='.5'/></linearGradient>"
                                     "<radialGradient id='b' href='#a' fx='0'/>"
                                     "<rect x='10' width='20' height='40' fill='url(#b)'/>")
                               .fill;
        const Gradient expected{Gradient::Kind::Radial,
                                {0, 0.5},
                                {0.5, 0.5},
                                0,
                                0.5,
                                {{0.6, Color::black()}, {0.6, {255, 0, 0, 0.5F}}},
                                Spread::Reflect,
                                {20, 0, 0, 40, 10, 0}};
        QVERIFY(*std::get<GradientPtr>(fill) == expected);
    }

    void linearRgbMixesInLight()
    {
        const QImage ramp = picture(readBody("<linearGradient id='g' color-interpolation='linearRGB'><stop/><stop "
                                             "offset='1' stop-color='#fff'/></linearGradient>"
                                             "<rect width='100' height='9' fill='url(#g)'/>")
                                        .document);
        for (int x = 1; x < 100; ++x)
            QVERIFY(std::abs(qRed(ramp.pixel(x, 0)) - 255 * Gamma::srgb().toValue((x + 0.5) / 100)) < 3);
        const QImage masked =
            picture(readBody("<mask id='m' color-interpolation='linearRGB'><circle r='99' fill='#bcbcbc'/></mask>"
                             "<circle r='9' mask='url(#m)'/>")
                        .document);
        QCOMPARE(qAlpha(masked.pixel(0, 0)), 128);
    }

    void anArcHasNoMarkersInside()
    {
        const io::Loaded loaded = readBody("<marker id='m'><circle r='1'/></marker>"
                                           "<path d='M0 0A9 9 0 1 1 1 0L5 5' marker-mid='url(#m)'/>");
        QCOMPARE(leavesOf(loaded.document).size(), 2U);
    }

    void whatIsDroppedIsListedOnce()
    {
        const io::Loaded loaded = readBody("<foreignObject/><foreignObject/><metadata/><x:y/><script>a()</script>"
                                           "<circle r='9' filter='url(#missing)'/>");
        QCOMPARE(loaded.warnings.size(), 3);
        QCOMPARE(loaded.warnings.filter("foreignObject").size(), 1);
        QCOMPARE(loaded.warnings.filter("missing").size(), 1);
        QVERIFY(leavesOf(loaded.document).at(0).visible);
    }
};

SPANDREL_SUITE(SvgStructureTest)
#include "structure_test.moc"
