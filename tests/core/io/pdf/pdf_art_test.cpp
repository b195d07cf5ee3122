#include "core/io/load.h"
#include "tests/core/io/pdf/pdf_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

const std::vector<GradientStop> rainbowStops{{0, {255, 0, 0}}, {0.5, {0, 200, 0}}, {1, {0, 0, 255, 0.5F}}};

NodePtr inPerspective(const NodePtr& node)
{
    const Perspective view{{10, 10, 90, 90}, {{{30, 10}, {70, 20}, {95, 90}, {5, 80}}}};
    return edited(node, [&](Node& copy) { copy.perspective = std::make_shared<const Perspective>(view); });
}

QString faultAsVectors(const Document& drawing, double allowed = 0.004)
{
    QStringList warnings;
    const PdfFile file(pdfOf(drawing, &warnings));
    return !file.images().isEmpty() ? "It holds a picture"
           : !warnings.isEmpty()    ? warnings.front()
                                    : faultOf(file, drawing, allowed);
}

} // namespace

class PdfArtTest : public QObject {
    Q_OBJECT

private slots:
    void staysVectorsAndLooksTheSame_data()
    {
        QTest::addColumn<QString>("body");
        const QString stops = "<stop stop-color='red'/><stop offset='1' stop-color='blue' stop-opacity='.2'/>";
        const QString box = "<rect x='10' y='10' width='100' height='60' %1/>";
        const QString painted = box.arg("fill='url(#p)'");
        const QString discs =
            "<circle cx='45' cy='40' r='30' fill='#fc6'/><circle cx='75' cy='40' r='30' fill='#6cf' %1/>";
        const auto row = [](const char* name, const QString& body) { QTest::newRow(name) << body; };
        row("group opacity", "<g opacity='.5'>" + discs.arg("") + "</g>");
        row("faded fill and stroke", box.arg("fill='red' stroke='blue' stroke-width='12' opacity='.5'"));
        row("a clip isolates", box.arg("fill='green'") +
                                   "<clipPath id='c'><rect width='90' height='60'/></clipPath><g clip-path='url(#c)'>" +
                                   discs.arg("style='mix-blend-mode:difference'") + "</g>");
        row("fading gradient", "<linearGradient id='p'>" + stops + "</linearGradient>" + painted);
        row("fading stroke", "<linearGradient id='p'>" + stops + "</linearGradient>" +
                                 box.arg("fill='none' stroke='url(#p)' stroke-width='9'"));
        row("mirrored",
            "<linearGradient id='p' x1='.4' x2='.6' spreadMethod='reflect'>" + stops + "</linearGradient>" + painted);
        row("rings",
            "<radialGradient id='p' r='.25' fx='.45' spreadMethod='repeat'>" + stops + "</radialGradient>" + painted);
        row("jumps at the ends", "<linearGradient id='p' x1='.3' x2='.7'><stop stop-color='lime'/>" + stops +
                                     "<stop offset='1'/></linearGradient>" + painted);
        row("turned pattern",
            "<pattern id='p' width='21' height='17' patternUnits='userSpaceOnUse' patternTransform='rotate(30)'>"
            "<circle cx='9' cy='8' r='7' fill='teal'/></pattern>" +
                box.arg("fill='url(#p)' fill-opacity='.6'"));
        row("green mask",
            "<mask id='m'><circle cx='60' cy='40' r='35' fill='lime'/></mask>" + box.arg("mask='url(#m)'"));
        row("alpha mask", "<mask id='m' style='mask-type:alpha'><circle cx='60' cy='40' r='35' opacity='.5'/></mask>" +
                              box.arg("mask='url(#m)'"));
        row("open path whose ends meet",
            "<path d='M20 20h80v40h-80v-40' fill='none' stroke='black' stroke-width='20'/>");
        row("square dot", "<path d='M60 40z' stroke='black' stroke-width='30' stroke-linecap='square'/>");
        row("stretched dashes",
            "<circle cx='50' cy='80' r='35' transform='skewX(15) scale(1 .5)' fill='pink' stroke='navy' "
            "stroke-width='14' stroke-dasharray='20 5 9' stroke-dashoffset='-7'/>");
        row("far corners", "<path d='M-1e8 -1e8L1e8 1e8H-1e8z'/>");
    }

    void staysVectorsAndLooksTheSame()
    {
        QFETCH(QString, body);
        QCOMPARE(faultAsVectors(drawingOfSvg(body)), "");
    }

    void everyBlendModeThatPdfHas()
    {
        std::vector<NodePtr> objects;
        for (int mode = 0; mode <= static_cast<int>(BlendMode::Luminosity); ++mode) {
            const Rect cell = Rect::fromSize(10.0 * mode, 0, 10, 20);
            objects.push_back(filled(Path::rectangle(cell), Color{200, 120, 40}));
            objects.push_back(edited(filled(Path::rectangle(cell.moved({0, 10})), Color{40, 90, 220}),
                                     [&](Node& node) { node.blend = static_cast<BlendMode>(mode); }));
        }
        QCOMPARE(faultAsVectors(documentOf(objects, 160, 40), 0), "");
    }

    void plusLighterIsReplacedWithAWord()
    {
        QStringList warnings;
        const NodePtr box = edited(filled(Path::rectangle({0, 0, 9, 9}), Color::black()),
                                   [](Node& node) { node.blend = BlendMode::PlusLighter; });
        QVERIFY(pdfOf(documentOf({box}), &warnings).contains("/BM /Screen"));
        QCOMPARE(warnings.filter("Plus Lighter").size(), 1);
    }

    void everyGradientAlsoInPerspective()
    {
        for (const auto kind : {Gradient::Kind::Linear, Gradient::Kind::Radial, Gradient::Kind::Conic}) {
            const auto gradient =
                std::make_shared<const Gradient>(Gradient{kind, {30, 40}, {55, 50}, 0, 45, rainbowStops});
            const NodePtr box = filled(Path::rectangle({10, 10, 90, 90}), gradient);
            QCOMPARE(faultAsVectors(documentOf({box})), "");
            QCOMPARE(faultAsVectors(documentOf({inPerspective(box)})), "");
        }
    }

    void shadedTrianglesAndTheirStrokes()
    {
        const auto colors =
            std::make_shared<const VertexColors>(VertexColors{{{255, 0, 0}, {0, 255, 0}, {0, 0, 255, 0.3F}}});
        const Path triangle = Path::polygon(std::vector<Point>{{50, 20}, {80, 80}, {20, 70}});
        QCOMPARE(faultAsVectors(documentOf({filled(triangle, colors)})), "");
        QCOMPARE(faultAsVectors(documentOf({stroked(triangle, colors, {.width = 14})})), "");
        QCOMPARE(faultAsVectors(documentOf({inPerspective(filled(triangle, colors))})), "");
    }

    void strokesInsideAndOutside()
    {
        for (const auto side : {StrokeAlignment::Inside, StrokeAlignment::Outside}) {
            for (const float opacity : {1.0F, 0.5F}) {
                const Style style{.fill = Color{255, 200, 0, opacity},
                                  .stroke = Color::black(),
                                  .pen = {.width = 12},
                                  .strokeAlignment = side};
                QCOMPARE(faultAsVectors(documentOf({makeShape(Path::ellipse({50, 50}, {30, 25}), style)})), "");
            }
        }
    }

    void anOriginalIsStoredOnce()
    {
        QString wave = "<path id='w' stroke='black' fill='none' d='M0 0";
        for (int i = 0; i < 100; ++i)
            wave += QString("L%1 %2").arg(i / 4.0).arg(3 + 3 * std::sin(i / 5.0));
        QString copies;
        for (int i = 0; i < 30; ++i)
            copies += QString("<use href='#w' transform='translate(%1 %2) rotate(%3)'/>")
                          .arg(i % 4 * 28)
                          .arg(i / 4 * 9)
                          .arg(i);
        const Document drawing = drawingOfSvg("<defs>" + wave + "'/></defs>" + copies);
        QCOMPARE(pdfOf(drawing).count("/Subtype /Form"), 1);
        QCOMPARE(faultAsVectors(drawing), "");
    }

    void onlyAShadowIsPixels()
    {
        QStringList warnings;
        const Document drawing =
            drawingOfSvg("<g style='filter:drop-shadow(0 4px 3px #0008)'><rect x='10' y='10' width='100' height='50' "
                         "fill='#f00'/><text x='20' y='40' font-family='DejaVu Sans'>Harbour</text></g>");
        const PdfFile file(pdfOf(drawing, &warnings));
        QCOMPARE(warnings, QStringList());
        QCOMPARE(file.images().size(), 2);
        QCOMPARE(file.images()[0][5], "gray");
        QCOMPARE(file.text(), "Harbour");
        QVERIFY(!file.source().contains("3 Tr"));
        QCOMPARE(faultOf(file, drawing), "");
    }

    void aBlurredTextIsAPictureThatCanBeSearched()
    {
        QStringList warnings;
        const Document drawing =
            drawingOfSvg("<text x='10' y='50' font-size='30' style='filter:blur(2px)'>Mist</text>");
        const PdfFile file(pdfOf(drawing, &warnings));
        QCOMPARE(warnings.filter("pictures").size(), 1);
        QCOMPARE(file.text(), "Mist");
        QCOMPARE(faultOf(file, drawing), "");
    }

    void everyFeatureOfVersionOne()
    {
        const Document drawing = io::loadFile(dataFile("formats/version-1.spandrel")).document;
        const QByteArray bytes = pdfOf(drawing);
        QCOMPARE(faultOf(PdfFile(bytes), drawing, 0.01), "");
        QCOMPARE(pdfOf(drawing), bytes);
    }
};

SPANDREL_SUITE(PdfArtTest)
#include "pdf_art_test.moc"
