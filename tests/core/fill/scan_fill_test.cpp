#include "core/fill/survey.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

class ScanFillTest : public QObject {
    Q_OBJECT

    static constexpr Color navy{0, 0, 128};

    static NodePtr imageOf(const QImage& pixels)
    {
        Bitmap bitmap{pixels.width(), pixels.height(), {}};
        for (int y = 0; y < pixels.height(); ++y)
            for (int x = 0; x < pixels.width(); ++x)
                bitmap.pixels.push_back(pixels.pixel(x, y));
        return makeNode(
            {.content = Image{std::make_shared<const ImageData>(ImageData{{}, {}, bitmap}), {0, 0, 100, 100}}});
    }

    /// A ring with a bar down its middle, which has a gap of 2 pixels if asked to.
    static QImage inkOnNothing(bool withGap = false)
    {
        return picture(documentOf({inked(Path::ellipse({50, 50}, {40, 40}), 4),
                                   inkLine({50, 10}, {50, withGap ? 47.0 : 50}, 4), inkLine({50, 53}, {50, 90}, 4)}));
    }

    /// On off-white, grainy paper that darkens to the right.
    static NodePtr scan(bool withGap = false)
    {
        QImage image = inkOnNothing(withGap);
        std::mt19937 random(1);
        for (int y = 0; y < 100; ++y) {
            for (int x = 0; x < 100; ++x) {
                const double ink = qAlpha(image.pixel(x, y)) / 255.0;
                const int level =
                    static_cast<int>(std::lerp(235 - 0.25 * x, 28.0, ink)) + static_cast<int>(random() % 13) - 6;
                image.setPixel(x, y, qRgb(level, level - 4, level - 14));
            }
        }
        return imageOf(image);
    }

    static void checkLeftHalfIsNavy(const Document& before, const Document& after)
    {
        const QImage old = picture(before);
        const QImage now = picture(after);
        QVERIFY(paperShowing(now, {10, 45, 50, 55}) <= 60);
        QVERIFY(qBlue(now.pixel(30, 50)) >= 90);
        QVERIFY(qBlue(now.pixel(49, 30)) <= qBlue(old.pixel(49, 30)));
        QCOMPARE(now.pixel(70, 50), old.pixel(70, 50));
        QCOMPARE(now.pixel(3, 50), old.pixel(3, 50));
    }

private slots:
    void aPlainClickFollowsTheInk()
    {
        for (const NodePtr& image : {scan(), imageOf(inkOnNothing())}) {
            const Document before = documentOf({whitePaper(), image});
            QVERIFY(fill::planFill(before, {30, 50}, {}).note.isEmpty());
            checkLeftHalfIsNavy(before, poured(before, {30, 50}, {}, navy));
        }
    }

    void aLockedScanStaysAsItIsAndAFillOnItIsRecoloured()
    {
        const NodePtr layer = edited(makeLayer("Scan", std::array{scan()}), [](Node& node) { node.locked = true; });
        const NodePtr colour = makeLayer("Colour");
        const Document before{.width = 100, .height = 100, .root = makeGroup(std::array{layer, colour})};
        const fill::BucketSettings settings{.layer = colour->key};
        const Document after = poured(poured(before, {30, 50}, settings, greenPaint), {30, 50}, settings, navy);
        QVERIFY(after.layers()[0] == layer);
        QCOMPARE(bucketFills(after).size(), 1U);
        checkLeftHalfIsNavy(before, after);
    }

    void gapsAndFillAllWorkAndTheFillsComeAlong()
    {
        const NodePtr image = scan(true);
        const Document before = documentOf({image});
        QCOMPARE(fill::unfilledRegions(before, {}).size(), 1U);
        const fill::BucketSettings settings{.options = {.gap = 4}};
        const Document filled = edit::withFills(before, fill::planFillAll(before, settings), navy);
        QCOMPARE(bucketFills(filled).size(), 2U);
        QVERIFY(fill::unfilledRegions(filled, settings).empty());
        const QImage moved = picture(movedBy(filled, {image->key}, Transform::translation({6, 0})));
        QVERIFY(qGreen(moved.pixel(92, 50)) <= 60 && qGreen(moved.pixel(12, 50)) >= 150);
    }

    void aPhotoIsStillOneColour()
    {
        QImage photo(100, 100, QImage::Format_ARGB32);
        for (int y = 0; y < 100; ++y)
            for (int x = 0; x < 100; ++x)
                photo.setPixel(x, y, qRgb(2 * x, y % 20 < 3 ? 0 : 90, 255 - 2 * y));
        const fill::FillPlan plan = fill::planFill(documentOf({imageOf(photo)}), {50, 50}, {});
        QVERIFY(plan.note.contains("one colour") && plan.holds({2, 98}));
    }

    void aPixelFillGrowsOnPaperAndOwnsUpToASpeck()
    {
        const Document before = documentOf({scan()});
        QVERIFY(fill::planFill(before, {30, 50}, {fill::BucketMode::Pixel}).note.contains("tolerance"));
        const fill::BucketSettings settings{.mode = fill::BucketMode::Pixel, .options = {.tolerance = 40}, .growth = 2};
        QVERIFY(fill::planFill(before, {30, 50}, settings).note.isEmpty());
        checkLeftHalfIsNavy(before, poured(before, {30, 50}, settings, navy));
    }
};

SPANDREL_SUITE(ScanFillTest)
#include "scan_fill_test.moc"
