#include "core/io/file_access.h"
#include "core/io/image/png_writer.h"
#include "core/io/native/native_format.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/filters/filter_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class FilterFilesTest : public QObject {
    Q_OBJECT

    using Kind = Effect::Kind;

    static Document throughNative(const Document& document)
    {
        return io::native::readNative(io::native::writeNative(document)).document;
    }
    static QByteArray svgOf(const Document& document) { return io::svg_export::writeSvg(document).bytes; }

    /// Every kind of effect, one of them switched off, and a graph with a region and a picture of its own.
    static Document everyEffect()
    {
        std::vector effects{
            stackIn(sampleDrawing(sampleFilters().back().replace("flood-opacity='.4'", "")))->effects[0]};
        for (const Kind kind : {Kind::InnerShadow, Kind::Grain, Kind::Blur, Kind::Outline, Kind::ColorAdjustment,
                                Kind::Glow, Kind::DropShadow})
            effects.push_back(Effect::fresh(kind));
        effects[3].enabled = false;
        effects[5].adjustment = {.saturation = 1 / 3.0, .hue = 40};
        effects[7].size = 2;
        return documentOf({withEffects(filled(Path::rectangle({30, 30, 70, 70}), Color{0, 128, 255}), effects)});
    }

    static std::vector<Effect> withoutImages(std::vector<Effect> effects)
    {
        for (Effect& effect : effects)
            effect.images.clear();
        return effects;
    }

private slots:
    /// The file and the picture were written by the release that had only blurs and drop shadows.
    void releasedEffectsLookAsTheyDid()
    {
        const io::Loaded loaded =
            io::native::readNative(io::readWholeFile(dataFile("formats/released-effects.spandrel")));
        QCOMPARE(loaded.warnings, QStringList());
        QVERIFY(largestDifference(picture(loaded.document), QImage(dataFile("formats/released-effects.png"))) <= 4);
    }

    void everyPrimitiveSurvivesSaving()
    {
        for (const QByteArray& primitives : sampleFilters()) {
            const Document drawing = sampleDrawing(primitives);
            const io::Loaded fromSvg = io::svg::readSvg(svgOf(drawing));
            QCOMPARE(fromSvg.warnings, QStringList());
            for (const Document& back : {throughNative(drawing), fromSvg.document}) {
                QVERIFY2(withoutImages(stackIn(back)->effects) == withoutImages(stackIn(drawing)->effects), primitives);
                QVERIFY2(largestDifference(picture(back), picture(drawing)) <= 1, primitives);
            }
        }
    }

    void aBitmapStaysInItsPrimitive()
    {
        QImage green(2, 1, QImage::Format_RGB32);
        green.fill(Qt::green);
        const QByteArray address = "data:image/png;base64," + io::image::encodePng(green).toBase64();
        const Document drawing =
            readBody(filteredBody("<feImage href='" + address + "'/><feOffset dy='20'/>")).document;
        QCOMPARE(picture(drawing), pictureOfBody("<path d='M0 45h100v50H0' fill='lime'/>"));
        QVERIFY(!svgOf(drawing).contains("<image"));
        QCOMPARE(picture(io::svg::readSvg(svgOf(drawing)).document), picture(drawing));
    }

    void aStackSurvivesSaving()
    {
        const Document drawing = everyEffect();
        for (const Document& back : {throughNative(drawing), io::svg::readSvg(svgOf(drawing)).document}) {
            QVERIFY(withoutImages(stackIn(back)->effects) == withoutImages(stackIn(drawing)->effects));
            QCOMPARE(picture(back), picture(drawing));
        }
    }

    void otherViewersSeeTheSameStack()
    {
        const Document drawing = everyEffect();
        const Document plain = io::svg::readSvg(svgOf(drawing).replace("spandrel:effects", "spandrel:other")).document;
        QCOMPARE(stackIn(plain)->effects.size(), 1U);
        // Rectangles stand in for the outline's disc, so only its corners differ.
        const QRect sides(0, 45, 100, 10);
        QVERIFY(largestDifference(picture(plain).copy(sides), picture(drawing).copy(sides)) <= 3);
        QVERIFY(std::abs(paintedArea(picture(plain)) / paintedArea(picture(drawing)) - 1) < 0.02);
    }

    void primitivesThatAnotherProgramChangedWin()
    {
        const Document drawing = documentOf(
            {withEffects(filled(Path::rectangle({30, 30, 70, 70}), Color::black()), {{Kind::DropShadow, {}, {9, 0}}})});
        const Document back = io::svg::readSvg(svgOf(drawing).replace("dx=\"9\"", "dx=\"5\"")).document;
        QVERIFY(stackIn(back)->effects[0].kind == Kind::Graph);
        QCOMPARE(paintedArea(picture(back)), 45 * 40);
    }

    void functionsAndLonePrimitivesOpenAsEffects()
    {
        const auto effectsOf = [](const QByteArray& body) { return stackIn(readBody(body).document)->effects; };
        const Effect blur{.deviation = {2, 2}};
        const Effect shadow{Kind::DropShadow, {}, {1, 2}, {255, 0, 0}};
        QVERIFY((effectsOf("<circle r='9' color='red' style='filter:blur(2px) drop-shadow(1px 2px) sepia(50%)'/>") ==
                 std::vector{blur, shadow, {.kind = Kind::ColorAdjustment, .adjustment = {.sepia = 0.5}}}));
        QVERIFY(effectsOf(filteredBody("<feGaussianBlur stdDeviation='2'/>")) == std::vector{blur});
        QVERIFY(effectsOf(filteredBody("<feDropShadow dx='1' stdDeviation='0' flood-color='red'/>")) ==
                std::vector{shadow});
    }

    void anAlphaMaskWithAFilterIsExportedAsItLooks()
    {
        const NodePtr shadowed =
            withEffects(filled(Path::rectangle({10, 10, 40, 40}), Color::black()), {{Kind::DropShadow, {}, {40, 0}}});
        const Document drawing =
            documentOf({edited(filled(Path::rectangle({0, 0, 100, 100}), Color{255, 0, 0}), [&](Node& node) {
                node.mask = {shadowed, Mask::Kind::Alpha};
            })});
        QCOMPARE(paintedArea(picture(io::svg::readSvg(svgOf(drawing)).document)), 1800);
    }

    void anUnsoundGraphIsRefusedByName()
    {
        const auto refusal = [](QByteArray primitive) {
            try {
                io::native::readEffects(R"({"filter":{"effects":[{"kind":"graph","graph":{"primitives":[)" +
                                        primitive.replace('\'', '"') + "]}}]}}");
            } catch (const Failure& failure) {
                return messageOf(failure);
            }
            return QString();
        };
        QCOMPARE(refusal("{'type':'offset','inputs':[-1]}"), QString());
        QVERIFY(refusal("{'type':'offset'}").contains("number of \"inputs\""));
        QVERIFY(refusal("{'type':'offset','inputs':[0]}").contains("before it"));
        QVERIFY(refusal("{'type':'color-matrix','inputs':[-1],'values':[1]}").contains("20 values"));
        QVERIFY(refusal("{'type':'convolve-matrix','inputs':[-1],'kernel':[1]}").contains("kernel"));
        QVERIFY(refusal("{'type':'image'}").contains("images"));
        QVERIFY(refusal("{'type':'turbulence','octaves':33}").contains("limit of 32"));
    }
};

SPANDREL_SUITE(FilterFilesTest)
#include "filter_files_test.moc"
