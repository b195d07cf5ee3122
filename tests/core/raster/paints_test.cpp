#include "tests/core/raster/scenes.h"
#include "tests/support/suite.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

class PaintsTest : public QObject {
    Q_OBJECT

    static NodePtr sheet(const Paint& paint) { return filled(Path::rectangle({0, 0, 5000, 100}), paint); }

    static Document gradientPage(Gradient gradient, double width = 100)
    {
        if (gradient.stops.empty())
            gradient.stops = {{0, Color::black()}, {1, Color::white()}};
        return documentOf({sheet(std::make_shared<const Gradient>(gradient))}, width, 100);
    }

    static NodePtr checkers(int side, const Rect& frame, bool smooth)
    {
        ImageData data{.bitmap = {side, side, {}}};
        for (int i = 0; i < side * side; ++i)
            data.bitmap.pixels.push_back((i + i / side) % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
        return makeNode({.content = Image{std::make_shared<const ImageData>(data), frame, smooth}});
    }

private slots:
    void linearGradientsSpread()
    {
        const auto at = [](Spread spread, int x) {
            return qRed(picture(gradientPage({.start = {20.5, 0}, .end = {40.5, 0}, .spread = spread})).pixel(x, 5));
        };
        QCOMPARE(at(Spread::Pad, 25), 64);
        QCOMPARE(at(Spread::Pad, 45), 255);
        QCOMPARE(at(Spread::Repeat, 45), 64);
        QCOMPARE(at(Spread::Reflect, 45), 191);
        QCOMPARE(at(Spread::Reflect, 15), 64);
    }

    void aRadialGradientStartsAtItsFocus()
    {
        const QImage image = picture(gradientPage({Gradient::Kind::Radial, {30.5, 50.5}, {50.5, 50.5}, 0, 40}));
        QCOMPARE(qRed(image.pixel(30, 50)), 0);
        QCOMPARE(qRed(image.pixel(25, 50)), 64);
        QCOMPARE(qRed(image.pixel(45, 50)), 64);
    }

    void aFocusOutsideTheCircleMakesACone()
    {
        const QImage image = picture(gradientPage({Gradient::Kind::Radial, {20, 50}, {60, 50}, 0, 10}));
        QCOMPARE(qAlpha(image.pixel(50, 50)), 255);
        QCOMPARE(qAlpha(image.pixel(50, 20)), 0);
    }

    void stopOpacityAndBlendSpace()
    {
        Document page = gradientPage(
            {.start = {0.5, 0}, .end = {20.5, 0}, .stops = {{0, Color::black()}, {1, Color::white().withAlpha(0)}}});
        QCOMPARE(picture(page).pixel(10, 0), qRgba(128, 128, 128, 128));
        page.rendering.blendSpace = BlendSpace::Linear;
        QCOMPARE(picture(page).pixel(10, 0), qRgba(188, 188, 188, 128));
    }

    void aHardStopIsAntialiased()
    {
        const QImage image =
            picture(gradientPage({.end = {21, 0}, .stops = {{0.5, Color::black()}, {0.5, Color::white()}}}));
        QCOMPARE(qRed(image.pixel(9, 0)), 0);
        QCOMPARE(qRed(image.pixel(10, 0)), 188);
        QCOMPARE(qRed(image.pixel(11, 0)), 255);
    }

    void sixteenBitsKeepEveryLevelOfARamp()
    {
        const QImage ramp =
            renderImage(gradientPage({.end = {4096, 0}}, 4096), {{}, {0, 0, 4096, 1}}, raster::PixelLayout::Rgba64);
        QSet<int> levels;
        for (int x = 0; x < 4096; ++x)
            levels.insert(ramp.pixelColor(x, 0).rgba64().red());
        QCOMPARE(levels.size(), 4096);
    }

    void imagesAreNearestSmoothOrFiltered()
    {
        QCOMPARE(qRed(picture(documentOf({checkers(2, {0, 0, 20, 20}, false)})).pixel(9, 2)), 0);
        QCOMPARE(qRed(picture(documentOf({checkers(2, {0, 0, 20, 20}, true)})).pixel(9, 2)), 115);
        const Document reduced = documentOf({checkers(96, {0, 0, 6, 6}, true)});
        QCOMPARE(qRed(picture(reduced).pixel(3, 3)), 188);
        QCOMPARE(qRed(pictureIn(raster::Antialias::Seamless, reduced).pixel(3, 3)), 128);
    }

    void aPatternRepeatsAndStaysSharp()
    {
        const Pattern dots{filled(Path::rectangle({0, 0, 5, 10}), Color::black()), {0, 0, 10, 10}, {}};
        const QImage image = picture(documentOf({sheet(std::make_shared<const Pattern>(dots))}, 40, 10), 4);
        QCOMPARE(paintedArea(image), 160 * 40 / 2.0);
        QCOMPARE(qAlpha(image.pixel(99, 7)), 255);
        QCOMPARE(qAlpha(image.pixel(100, 7)), 0);
    }

    void blendModesFollowCss()
    {
        const auto mixed = [](BlendMode mode) {
            const NodePtr front = edited(sheet(Color{51, 204, 102}), [&](Node& n) { n.blend = mode; });
            return picture(documentOf({sheet(Color{204, 102, 51}), front}, 2, 2)).pixel(0, 0);
        };
        QCOMPARE(mixed(BlendMode::Multiply), qRgb(41, 82, 20));
        QCOMPARE(mixed(BlendMode::Screen), qRgb(214, 224, 133));
        QCOMPARE(mixed(BlendMode::Overlay), qRgb(173, 163, 41));
        QCOMPARE(mixed(BlendMode::ColorDodge), qRgb(255, 255, 85));
        QCOMPARE(mixed(BlendMode::ColorBurn), qRgb(0, 64, 0));
        QCOMPARE(mixed(BlendMode::Difference), qRgb(153, 102, 51));
        QCOMPARE(mixed(BlendMode::Luminosity), qRgb(224, 122, 71));
        QCOMPARE(mixed(BlendMode::Hue), qRgb(31, 184, 82));
    }

    void groupOpacityFadesTheGroupAsOne()
    {
        const NodePtr group = makeGroup(std::array{sheet(Color{255, 0, 0}), sheet(Color{0, 0, 255})});
        QCOMPARE(picture(documentOf({edited(group, [](Node& n) { n.opacity = 0.5F; })})).pixel(5, 5),
                 qRgba(0, 0, 255, 128));
    }

    void masksGoByLuminanceOrAlpha()
    {
        const auto through = [](Mask::Kind kind) {
            const Mask mask{sheet(Color{0, 255, 0, 0.5F}), kind};
            return qAlpha(
                picture(documentOf({edited(sheet(Color::black()), [&](Node& n) { n.mask = mask; })})).pixel(5, 5));
        };
        QCOMPARE(through(Mask::Kind::Alpha), 128);
        QCOMPARE(through(Mask::Kind::Luminance), 91);
    }

    void patternsThatShareContentKeepTheirOwnTiles()
    {
        const NodePtr stripe = filled(Path::rectangle({0, 0, 5, 20}), Color::black());
        const auto sheet = [&](double top, double side) {
            const Pattern pattern{
                .content = stripe, .tile = {0, 0, side, side}, .transform = Transform::scaling(10 / side, 10 / side)};
            return filled(Path::rectangle({0, top, 100, top + 10}), std::make_shared<const Pattern>(pattern));
        };
        const QImage image = picture(documentOf({sheet(0, 10), sheet(10, 20)}));
        QCOMPARE(qAlpha(image.pixel(4, 5)), 255);
        QCOMPARE(qAlpha(image.pixel(4, 15)), 0);
    }
};

SPANDREL_SUITE(PaintsTest)
#include "paints_test.moc"
