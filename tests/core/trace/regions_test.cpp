#include "core/document/failure.h"
#include "core/io/vector/shared_borders.h"
#include "tests/core/trace/traced.h"
#include "tests/support/scans.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class TraceRegionsTest : public QObject {
    Q_OBJECT

    static constexpr std::array<Color, 4> colors{{{200, 30, 30}, {20, 60, 180}, {128, 128, 128}, {0, 0, 0}}};

    static Document discs(unsigned seed, Color background)
    {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        std::vector<NodePtr> shapes;
        for (std::size_t i = 0; i < 8; ++i) {
            const Point middle{between(0, 160), between(0, 160)};
            shapes.push_back(filled(Path::ellipse(middle, {between(20, 45), between(20, 45)}), colors.at(i % 4)));
        }
        Document document = documentOf(shapes, 160, 160);
        document.background = background;
        document.rendering.gamma = Gamma{1};
        return document;
    }

    static QImage noise(int width, int height, unsigned seed, unsigned mask)
    {
        std::mt19937 random(seed);
        QImage image(width, height, QImage::Format_ARGB32);
        std::generate_n(reinterpret_cast<QRgb*>(image.bits()), width * height,
                        [&] { return 0xff000000 | (static_cast<QRgb>(random()) & mask); });
        return image;
    }

    static QString refusalOf(const QImage& image, const edit::tracing::TraceOptions& options)
    {
        try {
            traced(image, options);
        } catch (const Failure& failure) {
            return messageOf(failure);
        }
        return {};
    }

private slots:
    void regionsShareEachBorderAndHaveSwatches()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            const Document truth = discs(seed, Color::white());
            Document result = traced(picture(truth), {.mode = trace::Mode::Colors}).document;
            std::vector<Segment> inner;
            for (const Shape& region : shapesIn(result)) {
                const Color color = std::get<Color>(region.style.fill);
                QVERIFY(result.swatches.find(color.swatch) != nullptr);
                QVERIFY(color.withoutSwatch() == Color::white() ||
                        std::ranges::count(colors, color.withoutSwatch()) == 1);
                for (const Subpath& subpath : region.path.subpaths())
                    std::ranges::copy_if(subpath.segments, std::back_inserter(inner), [](const Segment& segment) {
                        return Rect{1e-6, 1e-6, 160 - 1e-6, 160 - 1e-6}.contains(segment.curve.at(0.5));
                    });
            }
            for (const Segment& segment : inner) {
                const Cubic back = segment.curve.reversed();
                QCOMPARE(
                    std::ranges::count(inner, segment.straight ? Cubic::line(back.p0, back.p3) : back, &Segment::curve),
                    1);
            }
            QVERIFY(std::abs(paintedArea(picture(result)) - 160 * 160) < 0.5);
        }
    }

    void transparencyStaysAndTheBackingDoesNotShow()
    {
        const Document truth = discs(3, Color::transparent());
        const Document result = traced(picture(truth), {.mode = trace::Mode::Colors, .colors = 4}).document;
        QVERIFY(result.swatches.all().size() == 4 && wrongShare(truth, result) < 0.01);
        const Document backed = io::vector::withSharedBordersBacked(result);
        QVERIFY(shapesIn(backed).size() > shapesIn(result).size());
        QVERIFY(largestDifference(picture(backed, 3), picture(result, 3)) <= 4);
        QVERIFY(io::vector::withSharedBordersBacked(backed) == backed);
        QCOMPARE(traced(picture(truth), {.mode = trace::Mode::Colors, .colors = 2}).colors, 2U);
    }

    void grainMakesNoSpecks()
    {
        const NodePtr ring = stroked(Path::ellipse({150, 100}, {120, 70}), Color::black(), {.width = 6});
        QVERIFY(traced(scanOf(documentOf({ring}, 300, 200), 1), {.mode = trace::Mode::Colors}).objects <= 20);
    }

    void pixelsAreKeptExactly()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            QImage sprite = noise(17, 11, seed, 0x804000);
            sprite.setPixel(3, 4, 0);
            sprite.setPixel(5, 0, 0x80ff0000);
            const auto result = traced(sprite, {.mode = trace::Mode::Pixels});
            QCOMPARE(result.objects, 5U);
            QCOMPARE(largestDifference(picture(result.document), sprite), 0);
        }
    }

    void anyTinyOrRandomImageIsTracedOrRefused()
    {
        for (unsigned seed = 0; seed < 120; ++seed) {
            const QImage image =
                noise(1 + static_cast<int>(seed % 7 * 5), 1 + static_cast<int>(seed % 5 * 7), seed, 0xe0e0e0);
            const edit::tracing::TraceOptions options{.mode = static_cast<trace::Mode>(seed % 4),
                                                      .speckArea = seed % 3};
            if (refusalOf(image, options).contains("no ink"))
                continue;
            for (const Shape& shape : shapesIn(traced(image, options).document)) {
                const Rect room = Rect::fromSize(0, 0, image.width(), image.height()).grown(6);
                QVERIFY(std::ranges::all_of(shape.path.anchors(), [&](Point p) { return room.contains(p); }));
            }
        }
    }

    void whatIsPastALimitIsRefusedWithAdvice()
    {
        const QImage grain = noise(900, 900, 1, 0xffffff);
        QVERIFY(refusalOf(grain, {.mode = trace::Mode::Pixels}).contains("too many colours"));
        QVERIFY(refusalOf(grain, {.mode = trace::Mode::Colors, .colors = 8, .speckArea = 0}).contains("fewer colours"));
        QVERIFY(refusalOf(scanOf(documentOf({}), 1), {}).contains("no ink"));
    }

    void theModeIsSuggested()
    {
        const auto suggestion = [](const QImage& image) {
            return trace::suggestedMode(io::image::imageDataOf(image)->bitmap);
        };
        const Document ring =
            documentOf({stroked(Path::ellipse({90, 90}, {60, 60}), Color::black(), {.width = 4})}, 200, 200);
        QCOMPARE(suggestion(scanOf(ring, 1)), trace::Mode::Ink);
        QCOMPARE(suggestion(picture(ring)), trace::Mode::Ink);
        QCOMPARE(suggestion(picture(discs(1, Color::white()))), trace::Mode::Colors);
        QCOMPARE(suggestion(noise(24, 24, 1, 0xc0c000)), trace::Mode::Pixels);
    }

    void theTracingLiesWhereTheImageDoesAndALockedOneStays()
    {
        const NodePtr image = edited(
            io::image::makeImage(io::image::imageDataOf(picture(discs(2, Color::transparent())))), [](Node& node) {
                std::get<Image>(node.content).frame = {10, 0, 90, 60};
                node.transform = Transform::rotation(0.3);
            });
        const Document page = documentOf({image});
        const auto kept =
            edit::tracing::withImageTraced(page, image->key, {.mode = trace::Mode::Colors, .keepsImage = true});
        QVERIFY(wrongShare(page, kept.document) < 0.03 && edit::tracing::imagesIn(kept.document, {}).empty());
        QVERIFY(kept.document.layers()[0]->group()->children[0]->image() != nullptr);

        const Document locked = documentOf({edited(image, [](Node& node) { node.locked = true; })});
        const Document result =
            edit::tracing::withImageTraced(locked, image->key, {.mode = trace::Mode::Colors}).document;
        QVERIFY(result.layers().size() == 2 && result.layers()[0] == locked.layers()[0]);
        QVERIFY(wrongShare(page, withRemoved(result, {image->key})) < 0.03);
    }
};

SPANDREL_SUITE(TraceRegionsTest)
#include "regions_test.moc"
