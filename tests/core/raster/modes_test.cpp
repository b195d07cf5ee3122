#include "core/document/names.h"
#include "core/raster/pixel_probe.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class ModesTest : public QObject {
    Q_OBJECT

    static double squaredError(const QImage& a, const QImage& b)
    {
        double sum = 0;
        for (qsizetype i = 0; i < a.sizeInBytes(); ++i)
            sum += std::pow(a.constBits()[i] - b.constBits()[i], 2);
        return sum;
    }

    static Document halfCovered(double edge = 1.5)
    {
        return documentOf({paper(), filled(Path::rectangle({-5, -5, edge, 9}), Color::black())}, 4, 3);
    }

    static void addModes(std::initializer_list<raster::Antialias> modes)
    {
        QTest::addColumn<int>("mode");
        for (const raster::Antialias mode : modes)
            QTest::newRow(qPrintable(nameOf(mode))) << static_cast<int>(mode);
    }

private slots:
    void gammaActsOnEdgesAndBlendSpaceOnOpacity_data()
    {
        using enum raster::Antialias;
        addModes({Seamless, Exact, Area, Supersample, Adaptive, Stochastic, Accumulate});
    }
    void gammaActsOnEdgesAndBlendSpaceOnOpacity()
    {
        QFETCH(int, mode);
        const Document veiled =
            documentOf({paper(), filled(Path::rectangle({0, 0, 4, 3}), Color::black().withAlpha(0.5F))}, 4, 3);
        const Document clipped =
            documentOf({paper(), edited(filled(Path::rectangle({0, 0, 4, 3}), Color::black()),
                                        [](Node& n) {
                                            n.clips = {{filled(Path::rectangle({-5, -5, 1.5, 9}), Color::black())}};
                                        })},
                       4, 3);
        const auto grey = [&](const Document& document, Gamma gamma, BlendSpace space) {
            return qRed(pictureWith(document,
                                    {static_cast<raster::Antialias>(mode), 4, raster::SampleFilter::Box, gamma, space})
                            .pixel(1, 1));
        };
        for (const BlendSpace space : {BlendSpace::Srgb, BlendSpace::Linear}) {
            QCOMPARE(grey(halfCovered(), Gamma::srgb(), space), 188);
            QCOMPARE(grey(clipped, Gamma::srgb(), space), 188);
            QCOMPARE(grey(halfCovered(), Gamma{2.2}, space), 186);
            QVERIFY(std::abs(grey(halfCovered(), Gamma{1}, space) - 127.5) < 1);
        }
        for (const Gamma gamma : {Gamma::srgb(), Gamma{1}}) {
            QCOMPARE(grey(veiled, gamma, BlendSpace::Srgb), 128);
            QCOMPARE(grey(veiled, gamma, BlendSpace::Linear), 188);
        }
    }

    void errorFallsAsSamplesRise_data()
    {
        addModes({raster::Antialias::Supersample, raster::Antialias::Adaptive, raster::Antialias::Stochastic,
                  raster::Antialias::Accumulate});
    }
    void errorFallsAsSamplesRise()
    {
        QFETCH(int, mode);
        Document document = RandomArt(7).drawing(true);
        document.background = Color::white();
        const auto with = [&](int samples, raster::SampleFilter filter) {
            return pictureWith(document, {static_cast<raster::Antialias>(mode), samples, filter, Gamma{1}});
        };
        const QImage truth = pictureIn(raster::Antialias::Exact, document);
        const QImage softTruth =
            pictureWith(document, {raster::Antialias::Supersample, 16, raster::SampleFilter::Bartlett, Gamma{1}});
        for (const int samples : {1, 2, 4}) {
            QVERIFY(squaredError(with(2 * samples, raster::SampleFilter::Box), truth) <
                    0.5 * squaredError(with(samples, raster::SampleFilter::Box), truth));
            QVERIFY(squaredError(with(2 * samples, raster::SampleFilter::Bartlett), softTruth) <
                    0.5 * squaredError(with(samples, raster::SampleFilter::Bartlett), softTruth));
        }
    }

    void filtersHaveTheirShapes()
    {
        const auto grey = [](raster::SampleFilter filter, double edge, int x) {
            return qRed(
                pictureWith(halfCovered(edge), {raster::Antialias::Supersample, 8, filter, Gamma{1}}).pixel(x, 1));
        };
        // One column of three samples at 1/16 each; then two, with the centre's half.
        QCOMPARE(grey(raster::SampleFilter::Weighted, 1.3, 1), 207);
        QCOMPARE(grey(raster::SampleFilter::Weighted, 1.6, 1), 48);
        QCOMPARE(grey(raster::SampleFilter::Box, 2, 2), 255);
        // An eighth of a tent, and 15.8% of the Gaussian, lie more than half a pixel to one side.
        QCOMPARE(grey(raster::SampleFilter::Bartlett, 2, 2), 223);
        QCOMPARE(grey(raster::SampleFilter::Gaussian, 2, 2), 215);
        QCOMPARE(grey(raster::SampleFilter::Gaussian, -3, 2), 255);
    }

    void noneYieldsOnlyTheDrawingsColours()
    {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            RandomArt art(seed);
            std::vector<NodePtr> objects{paper()};
            QSet<QRgb> colours{qRgb(255, 255, 255)};
            for (int i = 0; i < 6; ++i) {
                objects.push_back(art.object(true, true));
                const Style& style = objects.back()->shape()->style;
                const Color c = std::get<Color>(paints(style.fill) ? style.fill : style.stroke);
                colours.insert(qRgb(c.red, c.green, c.blue));
            }
            const QImage image = pictureWith(documentOf(objects, 72, 72), {raster::Antialias::None});
            for (int i = 0; i < 72 * 72; ++i)
                QVERIFY(colours.contains(image.pixel(i % 72, i / 72)));
        }
    }

    void oneObjectCanTurnAntialiasingOff()
    {
        const NodePtr crisp =
            edited(filled(Path::rectangle({0, 0, 1.7, 1}), Color::black()), [](Node& n) { n.antialias = false; });
        const QImage image =
            picture(documentOf({crisp, filled(Path::rectangle({0, 1, 1.6, 2}), Color::black())}, 3, 2));
        QCOMPARE(qAlpha(image.pixel(1, 0)), 255);
        QCOMPARE(qAlpha(image.pixel(1, 1)), 153);
    }

    void theProbeExplainsThePixel_data()
    {
        using enum raster::Antialias;
        addModes({Seamless, Exact, Area, None, Supersample, Adaptive, Stochastic, Accumulate});
    }
    void theProbeExplainsThePixel()
    {
        QFETCH(int, mode);
        Document document = halfCovered(1.3);
        document.rendering = {static_cast<raster::Antialias>(mode), 4, raster::SampleFilter::Bartlett};
        const raster::PixelProbe probe =
            raster::probePixel(displayList(document, View::ofPage(document)).items, document.rendering, {1, 1});
        double weights = 0;
        double light = 0;
        for (const raster::PixelPart& part : probe.parts) {
            weights += part.weight;
            light += part.weight * document.rendering.gamma.toLight(part.color[0]);
        }
        QVERIFY(std::abs(weights - 1) < 1e-4);
        QVERIFY(std::abs(light - probe.light[0]) < 1e-4);
        QVERIFY(std::abs(probe.value[0] * 255 - qRed(picture(document).pixel(1, 1))) < 0.6);
    }
};

SPANDREL_SUITE(ModesTest)
#include "modes_test.moc"
