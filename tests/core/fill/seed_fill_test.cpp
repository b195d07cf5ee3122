#include "core/fill/pixel/seed_fill.h"
#include "core/geometry/inside.h"
#include "core/geometry/step_observer.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

class SeedFillTest : public QObject {
    Q_OBJECT

    static Bitmap noise(int width, int height, unsigned seed, unsigned inkPercent)
    {
        std::mt19937 random(seed);
        Bitmap bitmap{width, height, std::vector<std::uint32_t>(static_cast<std::size_t>(width * height))};
        for (std::uint32_t& pixel : bitmap.pixels)
            pixel = random() % 100 < inkPercent ? shownBlack : shownWhite - static_cast<std::uint32_t>(random() % 3);
        bitmap.pixels.back() = shownWhite;
        return bitmap;
    }

    static Document aliased(const std::vector<NodePtr>& objects)
    {
        Document document = documentOf(objects);
        document.rendering.antialias = raster::Antialias::None;
        return document;
    }

private slots:
    void runsAndNeighboursAgreeAcrossWordBorders()
    {
        unsigned seed = 0;
        for (const int width : {1, 63, 64, 65, 128, 200}) {
            for (const unsigned ink : {0U, 2U, 35U}) {
                const Bitmap bitmap = noise(width, 12, ++seed, ink);
                const fill::pixel::PixelGrid grid{bitmap.pixels.data(), width, 12};
                for (const bool corners : {false, true}) {
                    const fill::pixel::Seeding seeding{{width - 1, 11}, corners, seed % 2 == 0 ? 2 : 0};
                    QVERIFY(fill::pixel::spanFill(grid, seeding) == fill::pixel::floodFill(grid, seeding));
                    QVERIFY(fill::pixel::spanFill(grid, seeding, shownBlack) ==
                            fill::pixel::boundaryFill(grid, seeding, shownBlack));
                }
            }
        }
    }

    void theOutlineHoldsExactlyTheFilledPixels()
    {
        const Bitmap bitmap = noise(70, 20, 7, 40);
        const fill::pixel::PixelMask mask = fill::pixel::spanFill({bitmap.pixels.data(), 70, 20}, {{69, 19}, true, 2});
        QVERIFY(mask.spans().size() > 100);
        const Polylines outline = flatten(mask.outline(), 0.1);
        for (int y = 0; y < 20; ++y)
            for (int x = 0; x < 70; ++x)
                for (const FillRule rule : {FillRule::NonZero, FillRule::EvenOdd})
                    QCOMPARE(insideFill(outline, rule, {x + 0.5, y + 0.5}), mask.contains({x, y}));
    }

    void stepsSetEachPixelOnce()
    {
        const std::vector<std::uint32_t> blank(15, shownWhite);
        const fill::pixel::PixelGrid grid{blank.data(), 5, 3};
        std::array<StepObserver, 3> observers;
        fill::pixel::floodFill(grid, {{2, 1}}, &observers[0]);
        fill::pixel::boundaryFill(grid, {{2, 1}}, shownBlack, &observers[1]);
        fill::pixel::spanFill(grid, {{2, 1}}, {}, &observers[2]);
        for (const StepObserver& observer : observers) {
            std::size_t set = 0;
            for (const Step& step : observer.steps)
                set += step.set.size();
            QCOMPARE(set, 15U);
        }
        QCOMPARE(observers[2].steps.size(), 3U);
    }

    void gapsCloseUpToTheGivenWidth()
    {
        const Document document = aliased({whitePaper(), filled(Path::rectangle({50, 0, 51, 40}), Color::black()),
                                           filled(Path::rectangle({50, 43, 51, 100}), Color::black())});
        const auto withGap = [&](double gap) {
            return poured(document, {49, 0}, {fill::BucketMode::Pixel, {.gap = gap}});
        };
        QCOMPARE(shownAt(withGap(2), 80, 50), shownRed);
        const Document closed = withGap(3);
        QCOMPARE(shownAt(closed, 52, 41), shownWhite);
        QCOMPARE(paperShowing(picture(closed), {0, 0, 50, 100}), 0);
    }

    void aPixelFillStaysInsideADiagonalHairline()
    {
        const Path diamond = Path::polygon(Ring{{50.5, 10.5}, {90.5, 50.5}, {50.5, 90.5}, {10.5, 50.5}});
        const Document document = aliased({whitePaper(), stroked(diamond, Color::black(), {.hairline = true})});
        const QImage four = picture(poured(document, {50, 50}, {fill::BucketMode::Pixel}));
        QCOMPARE(four.pixel(50, 11), shownRed);
        QCOMPARE(four.pixel(50, 10), shownBlack);
        QCOMPARE(four.pixel(2, 2), shownWhite);
        const QImage eight = picture(poured(document, {50, 50}, {fill::BucketMode::Pixel, {.crossesCorners = true}}));
        QCOMPARE(eight.pixel(2, 2), shownRed);
    }

    void growthGoesUnderSoftEdges()
    {
        const Document document = documentOf({whitePaper(), inked(Path::rectangle({20.4, 20.4, 79.6, 79.6}), 4)});
        QVERIFY(paperShowing(picture(poured(document, {50, 50}, {fill::BucketMode::Pixel})), {21, 21, 79, 79}) > 50);
        const QImage grown = picture(poured(document, {50, 50}, {.mode = fill::BucketMode::Pixel, .growth = 2}));
        QCOMPARE(paperShowing(grown, {21, 21, 79, 79}), 0);
        QCOMPARE(grown.pixel(21, 50), shownBlack);
        QCOMPARE(grown.pixel(17, 50), shownWhite);
    }

    void clickingAPixelFillRecoloursIt()
    {
        const Document document = aliased({whitePaper(), inked(Path::ellipse({50, 50}, {30, 20}))});
        const Document twice = poured(poured(document, {50, 50}, {fill::BucketMode::Pixel}), {40, 50},
                                      {fill::BucketMode::Pixel}, bluePaint);
        QCOMPARE(bucketFills(twice).size(), 1U);
        QCOMPARE(shownAt(twice, 60, 50), shownBlue);
    }
};

SPANDREL_SUITE(SeedFillTest)
#include "seed_fill_test.moc"
