#include "core/clip/polygon_clippers.h"
#include "core/geometry/inside.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

#define VERIFY_WITHIN(levels, a, b)                                                                                    \
    do {                                                                                                               \
        const int difference = largestDifference(a, b);                                                                \
        QVERIFY2(difference <= (levels), qPrintable(QString("off by %1").arg(difference)));                            \
    } while (false)

class SeamlessTest : public QObject {
    Q_OBJECT

    static void addSeeds(unsigned count)
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= count; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    /// The page cut in two along a curve, which the halves run through in opposite directions.
    static std::vector<NodePtr> halves(RandomArt& art, const Paint& paint, bool curved)
    {
        const Cubic cut{
            {art.between(5, 65), -1}, {art.between(5, 65), 20}, {art.between(5, 65), 50}, {art.between(5, 65), 73}};
        const auto half = [&](const Cubic& along, double x) {
            Path path;
            path.moveTo(along.p0);
            curved ? path.cubicTo(along.p1, along.p2, along.p3) : path.lineTo(along.p3);
            path.lineTo({x, along.p3.y});
            path.lineTo({x, along.p0.y});
            return filled(path, paint);
        };
        return {half(cut, -1), half(cut.reversed(), 73)};
    }

private slots:
    void cuttingAShapeChangesNothing_data() { addSeeds(12); }
    void cuttingAShapeChangesNothing()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        const Gradient ramp{.end = {70, 30}, .stops = {{0, art.color()}, {1, art.color(0.4F)}}};
        const Paint paint =
            seed % 3 == 0 ? Paint(std::make_shared<const Gradient>(ramp)) : art.color(seed % 3 == 1 ? 1 : 0.5F);
        const NodePtr behind = seed % 2 == 0 ? paper() : art.object(true);
        const NodePtr whole = filled(Path::rectangle({-1, -1, 73, 73}), paint);
        for (const bool curved : {false, true}) {
            const auto pieces = halves(art, paint, curved);
            VERIFY_WITHIN(1, pictureIn(raster::Antialias::Seamless, documentOf({behind, pieces[0], pieces[1]}, 72, 72)),
                          pictureIn(raster::Antialias::Seamless, documentOf({behind, whole}, 72, 72)));
        }
    }

    void aCornerOnAnotherShapesEdgeLeavesNoMarkInTheDark()
    {
        const Point a{7.3, -1};
        const Point b{61.9, 73};
        const Point joint = lerp(a, b, 0.3717);
        const Document document =
            documentOf({paper(), filled(Path::polygon(Ring{a, b, {-1, 73}, {-1, -1}}), Color::black()),
                        filled(Path::polygon(Ring{a, joint, {73, 40}, {73, -1}}), Color::black()),
                        filled(Path::polygon(Ring{joint, b, {73, 73}, {73, 40}}), Color::black())},
                       72, 72);
        QImage black(72, 72, QImage::Format_ARGB32);
        black.fill(Qt::black);
        for (const raster::Antialias mode : {raster::Antialias::Seamless, raster::Antialias::Exact})
            VERIFY_WITHIN(0, pictureWith(document, {.antialias = mode, .gamma = {2.2}}), black);
        QVERIFY(largestDifference(pictureIn(raster::Antialias::Area, document), black) > 50);
    }

    void aClipAndItsInverseMeetWithoutASeam_data() { addSeeds(4); }
    void aClipAndItsInverseMeetWithoutASeam()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        const NodePtr region = filled(art.tangle(true), Color::black());
        const NodePtr sheet = filled(Path::rectangle({0, 0, 72, 72}), art.color(0.6F));
        const auto clipped = [&](bool inverted) {
            return edited(sheet, [&](Node& n) { n.clips = {{region, inverted}}; });
        };
        VERIFY_WITHIN(1, picture(documentOf({clipped(false), clipped(true)}, 72, 72)),
                      picture(documentOf({sheet}, 72, 72)));
    }

    void aHiddenShapeLeavesNoTrace_data() { addSeeds(8); }
    void aHiddenShapeLeavesNoTrace()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        const NodePtr front = art.object(true, true);
        const NodePtr hidden = edited(front, [](Node& n) {
            Style& style = std::get<Shape>(n.content).style;
            (paints(style.fill) ? style.fill : style.stroke) = Color{255, 0, 0};
        });
        VERIFY_WITHIN(1, picture(documentOf({paper(), hidden, hidden, front}, 72, 72)),
                      picture(documentOf({paper(), front}, 72, 72)));
    }

    void agreesWithExact_data() { addSeeds(24); }
    void agreesWithExact()
    {
        QFETCH(unsigned, seed);
        const bool curved = seed % 3 != 0;
        const Document document = RandomArt(seed).drawing(curved);
        VERIFY_WITHIN(curved ? 4 : 1, pictureIn(raster::Antialias::Seamless, document),
                      pictureIn(raster::Antialias::Exact, document));
    }

    /// On a coarse grid, edges coincide, meet in points, and run along the borders of pixels and tiles.
    void agreesWithExactOnAGrid_data() { addSeeds(24); }
    void agreesWithExactOnAGrid()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        const double step = std::array{0.25, 0.5, 1.0, 1.0 / 3}[seed % 4];
        const auto onGrid = [&] { return 64 + step * std::round(art.between(-9, 9)); };
        std::vector<NodePtr> objects{paper()};
        for (unsigned i = 0; i < 2 + seed / 2; ++i) {
            Ring corners(3 + i % 3);
            for (Point& corner : corners)
                corner = {onGrid(), onGrid()};
            objects.push_back(filled(Path::polygon(corners), art.color(i % 2 == 0 ? 1 : 0.5F),
                                     i % 3 == 0 ? FillRule::EvenOdd : FillRule::NonZero));
        }
        const Document document = documentOf(objects, 80, 80);
        VERIFY_WITHIN(1, pictureIn(raster::Antialias::Seamless, document),
                      pictureIn(raster::Antialias::Exact, document));
    }

    void agreesWithExactOnShapesSmallerThanAPixel_data() { addSeeds(8); }
    void agreesWithExactOnShapesSmallerThanAPixel()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        std::vector<NodePtr> objects{paper()};
        for (int i = 0; i < 100; ++i) {
            const Transform speck{0.01, 0, 0, 0.01, art.between(0, 7), art.between(0, 7)};
            // Rings of one figure that run either way share their winding numbers.
            Path rings = art.tangle(false).transformed(speck);
            rings.append(art.tangle(false).transformed(speck));
            objects.push_back(filled(rings, art.color(i % 2 == 0 ? 1 : 0.5F)));
        }
        const Document document = documentOf(objects, 8, 8);
        VERIFY_WITHIN(1, pictureIn(raster::Antialias::Seamless, document),
                      pictureIn(raster::Antialias::Exact, document));
    }

    void aTriangleOnAGridCoversItsTrueArea_data() { addSeeds(40); }
    void aTriangleOnAGridCoversItsTrueArea()
    {
        QFETCH(unsigned, seed);
        RandomArt art(seed);
        const auto onGrid = [&] { return 64 + std::round(art.between(-4, 4)) / (1 + seed % 2); };
        const Ring corners{{onGrid(), onGrid()}, {onGrid(), onGrid()}, {onGrid(), onGrid()}};
        const QImage image = picture(documentOf({filled(Path::polygon(corners), Color::black())}, 70, 70));
        for (int y = 59; y < 70; ++y)
            for (int x = 59; x < 70; ++x) {
                const clip::ConvexWindow pixel(Rect::fromSize(x, y, 1, 1).corners());
                const double area = std::abs(signedArea(clip::clipSutherlandHodgman(corners, pixel)));
                QVERIFY2(std::abs(qAlpha(image.pixel(x, y)) - 255 * area) < 0.6,
                         qPrintable(QString("at %1, %2").arg(x).arg(y)));
            }
    }

    void agreesWithExactOnTightBlackStrokes()
    {
        RandomArt art(1);
        std::vector<NodePtr> objects{paper()};
        for (int i = 0; i < 100; ++i) {
            const Transform small{0.35, 0, 0, 0.35, i % 10 * 25.0, std::floor(i / 10.0) * 25};
            objects.push_back(stroked(art.tangle(true, false).transformed(small), Color::black(),
                                      {.width = art.between(0.3, 5), .cap = LineCap::Round, .join = LineJoin::Round}));
        }
        const Document document = documentOf(objects, 250, 250);
        VERIFY_WITHIN(4, pictureIn(raster::Antialias::Seamless, document),
                      pictureIn(raster::Antialias::Exact, document));
    }

    void aRegionEqualsThatPartOfTheWhole_data() { addSeeds(8); }
    void aRegionEqualsThatPartOfTheWhole()
    {
        QFETCH(unsigned, seed);
        Document document = RandomArt(seed).drawing(true);
        document.rendering = {static_cast<raster::Antialias>(seed - 1), 2, raster::SampleFilter::Gaussian, Gamma{1}};
        const PixelRect part{37, 59, 151, 130};
        VERIFY_WITHIN(1, renderImage(document, {Transform::scaling(2.5, 2.5), part}),
                      picture(document, 2.5).copy(part.left, part.top, part.width(), part.height()));
    }

    void washesMixAsOtherPaintDoes_data() { addSeeds(16); }
    void washesMixAsOtherPaintDoes()
    {
        QFETCH(unsigned, seed);
        const auto pictureWith = [&](auto paintOf) {
            RandomArt art(seed);
            const auto wash = [&](float alpha) {
                return filled(Path::rectangle({-1, -1, art.between(40, 90), 73}), paintOf(art.color(alpha)));
            };
            const NodePtr faded = edited(makeGroup(std::array{wash(1), wash(0.3F), art.object(true), wash(0.2F)}),
                                         [](Node& n) { n.opacity = 0.4F; });
            Document document = documentOf({wash(seed % 3 == 0 ? 0.5F : 1), wash(0.6F), faded, wash(0.1F),
                                            art.object(true), wash(0.3F), wash(0.2F)},
                                           72, 72);
            document.rendering.antialias = static_cast<raster::Antialias>(seed % 5);
            document.rendering.samples = 2;
            document.rendering.blendSpace = static_cast<BlendSpace>(seed % 2);
            return picture(document, 3);
        };
        const auto asGradient = [](Color color) {
            return std::make_shared<const Gradient>(Gradient{.end = {70, 30}, .stops = {{0, color}, {1, color}}});
        };
        VERIFY_WITHIN(1, pictureWith(std::identity()), pictureWith(asGradient));
    }

    void threadsChangeNothing()
    {
        const Document document = RandomArt(3).drawing(true);
        const auto with = [&](int threads) {
            return renderImage(document, View::ofPage(document, 9), raster::PixelLayout::Argb32, {threads});
        };
        QCOMPARE(with(2), with(1));
        QCOMPARE(with(7), with(1));
    }

    void threadsThatShareOneHugePathChangeNothing()
    {
        RandomArt art(1);
        Path specks;
        while (specks.verbs().size() < 5000)
            specks.append(art.tangle(true, art.chance(0.5))
                              .transformed({0.2, 0, 0, 0.2, art.between(0, 600), art.between(0, 130)}));
        for (const NodePtr& object :
             {filled(specks, Color::black()), stroked(specks, Color::black(), {.width = 0.7})}) {
            const Document document = documentOf({object}, 620, 150);
            const auto on = [&](int threads) {
                return renderImage(document, View::ofPage(document), raster::PixelLayout::Argb32, {.threads = threads});
            };
            const QImage alone = on(1);
            QVERIFY(paintedArea(alone) > 3000);
            QCOMPARE(on(3), alone);
        }
    }

    void theVectorKernelsGiveThePlainPicture()
    {
        const Document document = RandomArt(5).drawing(true);
        for (const raster::PixelLayout layout : {raster::PixelLayout::Argb32, raster::PixelLayout::Argb32Premultiplied})
            VERIFY_WITHIN(1, renderImage(document, View::ofPage(document, 2), layout),
                          renderImage(document, View::ofPage(document, 2), layout, {.plain = true}));
    }

    void tenThousandEdgesThroughOnePixel()
    {
        constexpr int spokes = 10'000;
        const Point hub{1.4, 1.6};
        const auto rim = [&](int i) { return hub + direction(2 * std::numbers::pi * (i % spokes) / spokes) * 50; };
        std::vector<NodePtr> fan{filled(Path::rectangle({0, 0, 3, 3}), Color{255, 0, 0})};
        for (int i = 0; i < spokes; ++i)
            fan.push_back(
                filled(Path::polygon(Ring{hub, rim(i), rim(i + 1)}), i % 2 == 0 ? Color::black() : Color{0, 0, 255}));
        QImage expected(3, 3, QImage::Format_ARGB32);
        expected.fill(qRgb(0, 0, 128));
        VERIFY_WITHIN(2, pictureIn(raster::Antialias::Seamless, documentOf(fan, 3, 3)), expected);
    }

    void thousandsOfLevelStripesInOnePixelKeepTheirShare()
    {
        Path stripes;
        for (int i = 0; i < 1024; ++i)
            stripes.append(Path::rectangle(Rect::fromSize(-1, i / 1024.0, 3, 0.25 / 1024)));
        QCOMPARE(qAlpha(picture(documentOf({filled(stripes, Color::black())}, 1, 1)).pixel(0, 0)), 64);
    }

    void thousandsOfCopiesLookLikeOne()
    {
        const NodePtr shape = makeShape(Path::ellipse({8, 8}, {6.3, 5.1}),
                                        {.fill = Color{0, 90, 200}, .stroke = Color::black(), .pen = {.width = 0.6}});
        VERIFY_WITHIN(2, picture(documentOf(std::vector(3000, shape), 16, 16)), picture(documentOf({shape}, 16, 16)));
    }

    void dashesFinerThanAPixelCanShowAreATint()
    {
        const auto alphaWith = [](double dash, LineCap cap) {
            const Pen pen{.width = 2, .cap = cap, .dashes = {dash, 3 * dash}};
            Path line;
            line.moveTo({0, 2});
            line.lineTo({20, 2});
            return qAlpha(picture(documentOf({stroked(line, Color::black(), pen)}, 20, 4)).pixel(10, 2));
        };
        for (const double dash : {1.0 / 128, 1e-3, 1e-9}) {
            QCOMPARE(alphaWith(dash, LineCap::Butt), 64);
            QCOMPARE(alphaWith(dash, LineCap::Square), 255);
        }
    }

    void aWideSurfaceAndADeepZoomAreExact()
    {
        const Document strip = documentOf({filled(Path::rectangle({10.5, 0, 39990.25, 2}), Color::black())}, 40000, 2);
        QVERIFY(std::abs(paintedArea(picture(strip)) - 2 * 39979.75) < 0.02);

        const Document disc = documentOf({filled(Path::ellipse({50, 50}, {40, 40}), Color::black())});
        const QImage rim = renderImage(
            disc, {Transform::scaling(256, 256), {90 * 256 - 10, 50 * 256 - 2, 90 * 256 + 10, 50 * 256 + 2}});
        QVERIFY(std::abs(paintedArea(rim) - 40) < 0.1);
    }

    void absurdCoordinatesAreHarmless()
    {
        Path path;
        path.moveTo({0, 0});
        path.cubicTo({1e308, 1e308}, {-1e308, 1e308}, {5, 5});
        const NodePtr wild = makeShape(path, {.stroke = Color::black(), .pen = {.width = 1e30}});
        const NodePtr dot = filled(Path::rectangle({2, 2, 3, 3}), Color{255, 0, 0});
        QCOMPARE(picture(documentOf({wild, dot}, 9, 9)).pixel(2, 2), qRgb(255, 0, 0));
    }
};

SPANDREL_SUITE(SeamlessTest)
#include "seamless_test.moc"
