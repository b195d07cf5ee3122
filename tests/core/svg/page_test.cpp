#include "tests/core/svg/svg_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class SvgPageTest : public QObject {
    Q_OBJECT

private slots:
    void pageSize_data()
    {
        QTest::addColumn<QSizeF>("size");
        QTest::newRow("width='1in' height='36pt'") << QSizeF(96, 48);
        QTest::newRow("viewBox='5 5 40 30'") << QSizeF(40, 30);
        QTest::newRow("viewBox='0,0,40,30' width='100%' height='100%'") << QSizeF(40, 30);
        QTest::newRow("viewBox='0 0 40 30' width='80'") << QSizeF(80, 60);
        QTest::newRow("width='100%'") << QSizeF(25, 15);
        QTest::newRow("width='100%' height='9' style='width:70px;height:80px'") << QSizeF(70, 9);
        QTest::newRow("width='calc(1in + 4px)' height='calc(1em * 2)'") << QSizeF(100, 24);
    }
    void pageSize()
    {
        QFETCH(QSizeF, size);
        const Document page =
            io::svg::readSvg(svgPage("<rect x='5' width='20' height='15'/>", QTest::currentDataTag())).document;
        QCOMPARE(QSizeF(page.width, page.height), size);
    }

    void aPageWithNoAreaKeepsItsObjectsHidden()
    {
        for (const char* size : {"width='0' height='9'", "width='-5' height='-5' viewBox='0 0 9 9'"}) {
            const io::Loaded loaded = io::svg::readSvg(svgPage("<circle r='9'/>", size));
            QVERIFY(!leavesOf(loaded.document).at(0).visible);
            QCOMPARE(loaded.warnings.filter("no area").size(), 1);
        }
    }

    void illustratorsGroupsBecomeNamedLayers_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QStringList>("names");
        const QByteArray comment = "<!-- Generator: Adobe Illustrator 24.0, SVG Export Plug-In -->";
        const QByteArray groups = "<defs/><g id='Sky_x26__sea'/><g id='_x32__trees_1_'/>";
        const QStringList names{"Sky& sea", "2 trees"};
        QTest::newRow("saved") << comment + svgPage(groups) << names;
        QTest::newRow("editable") << comment +
                                         svgPage(
                                             "<switch><foreignObject requiredExtensions='a'/><g i:extraneous='self'>" +
                                             groups + "</g></switch>")
                                  << names;
        QTest::newRow("exported") << svgPage("<g id='Sky'/><g id='a_b' data-name='a, b'/>")
                                  << QStringList{"Sky", "a, b"};
        QTest::newRow("one layer") << comment + svgPage("<g id='a'/><circle r='1'/>", "id='Line_art'")
                                   << QStringList{"Line art"};
        QTest::newRow("CorelDRAW") << "<!-- Creator: CorelDRAW -->" + svgPage("<g id='Vrstva_x0020_1'/>")
                                   << QStringList{"Vrstva 1"};
        QTest::newRow("from elsewhere") << svgPage(groups) << QStringList{"Layer 1"};
    }
    void illustratorsGroupsBecomeNamedLayers()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QStringList, names);
        const Document page = io::svg::readSvg(bytes).document;
        QStringList found;
        for (const NodePtr& layer : page.layers())
            found.append(layer->name);
        QCOMPARE(found, names);
    }

    void layersKeepNamesIdsAndPageCoordinates()
    {
        const Document page =
            io::svg::readSvg(
                svgPage(
                    "<title> My  map </title><circle r='1'/>"
                    "<g id='l' k:groupmode='layer' k:label='Roads' style='display:none' sodipodi:insensitive='true'"
                    " transform='translate(1)'><rect id='a' width='2' height='2'><title>Inn</title></rect></g>",
                    "xmlns:k='http://www.inkscape.org/namespaces/inkscape' width='20' height='20' viewBox='0 0 10 10'"))
                .document;
        QCOMPARE(page.title, "My map");
        QCOMPARE(page.layers().size(), 2U);
        const Node& layer = *page.layers()[1];
        QVERIFY(layer.isLayer() && layer.locked && !layer.visible && layer.transform.isIdentity());
        const Node& inn = *layer.group()->children[0];
        QCOMPARE((QStringList{layer.id, layer.name, inn.id, inn.name}), (QStringList{"l", "Roads", "a", "Inn"}));
        QVERIFY((evaluateAlone(inn).bounds == Rect{2, 0, 6, 4}));
    }

    void inkscapesGuidesCountFromTheBottom()
    {
        const QByteArray view = "<sodipodi:namedview><sodipodi:guide position='3,4' orientation='0,-1'/>"
                                "<sodipodi:guide position='3,4' orientation='1,0'/></sodipodi:namedview>";
        QVERIFY((io::svg::readSvg(svgPage(view, "width='20' viewBox='0 0 10 10'")).document.guides ==
                 std::vector<Guide>{{false, 12}, {true, 6}}));
    }

    void renderSettingsAreOursOnlyIfStated()
    {
        QVERIFY(readBody("").document.rendering == raster::RenderSettings{.gamma = {1}});
        const QByteArray ours = "xmlns:s='urn:spandrel:svg' s:gamma='srgb' s:antialias='none' s:samples='99'";
        const Document page =
            io::svg::readSvg(svgPage("<rect s:role='background' width='9' height='9'/>", ours)).document;
        QVERIFY((page.rendering == raster::RenderSettings{.antialias = raster::Antialias::None, .samples = 32}));
        QVERIFY(page.background == Color::black() && leavesOf(page).empty());
    }
};

SPANDREL_SUITE(SvgPageTest)
#include "page_test.moc"
