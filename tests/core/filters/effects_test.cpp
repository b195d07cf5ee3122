#include "core/edit/effects.h"
#include "tests/core/filters/filter_fixture.h"

#include <numbers>

using namespace spandrel;
using namespace spandrel::testing;

class EffectsTest : public QObject {
    Q_OBJECT

    using Kind = Effect::Kind;
    static constexpr Color red{255, 0, 0};
    static constexpr Color blue{0, 0, 255};

    /// A red square from 30 to 70.
    static Document squareWith(const std::vector<Effect>& effects)
    {
        return documentOf({withEffects(filled(Path::rectangle({30, 30, 70, 70}), red), effects)});
    }

private slots:
    void aShadowLiesBehindItsCrispObject()
    {
        const Document page = squareWith({{Kind::DropShadow, {1, 1}, {25, 0}, blue.withAlpha(0.5F)}});
        QCOMPARE(picture(page).pixel(30, 30), qRgb(255, 0, 0));
        QCOMPARE(qAlpha(picture(page).pixel(29, 30)), 0);
        // Also where the object itself is out of view.
        QCOMPARE(renderImage(page, {{}, {85, 50, 86, 51}}).pixel(0, 0), qRgba(0, 0, 255, 128));
    }

    void shadowsSpread()
    {
        QCOMPARE(paintedArea(picture(squareWith({{Kind::DropShadow, {}, {}, blue, 5}}))), 50 * 50);
        QCOMPARE(paintedArea(picture(squareWith({{Kind::DropShadow, {}, {10, 0}, blue, -5}}))), 1600 + 5 * 30);
        const QImage inner = picture(squareWith({{Kind::InnerShadow, {}, {4, 0}, blue, 2}}));
        QCOMPARE(paintedArea(inner), 1600);
        QCOMPARE((QList{inner.pixel(35, 50), inner.pixel(36, 50), inner.pixel(50, 31), inner.pixel(69, 50)}),
                 (QList{qRgb(0, 0, 255), qRgb(255, 0, 0), qRgb(0, 0, 255), qRgb(255, 0, 0)}));
    }

    void anOutlineIsRoundAndSharpAtAnyZoom()
    {
        Document page = squareWith({{.kind = Kind::Outline, .color = blue, .size = 12}});
        page.rendering.gamma = {1};
        for (const double zoom : {1.0, 9.0}) {
            const QImage image = picture(page, zoom);
            const double exact = 1600 + 4 * 40 * 12 + std::numbers::pi * 144;
            QVERIFY(std::abs(paintedArea(image) / (zoom * zoom) / exact - 1) < 0.01);
            const auto at = [&](int dx) { return image.pixel(qRound(18 * zoom) + dx, qRound(50 * zoom)); };
            QCOMPARE(qAlpha(at(-1)), 0);
            QCOMPARE(at(0), qRgb(0, 0, 255));
        }
    }

    void pixelArtGetsAHardOutline()
    {
        Document page = squareWith({{.kind = Kind::Outline, .color = blue, .size = 1}});
        page.rendering.antialias = raster::Antialias::None;
        QCOMPARE(paintedArea(picture(page)), 42 * 42);
    }

    void aGlowFadesFromItsSpread()
    {
        const QImage image = picture(squareWith({{Kind::Glow, {2, 2}, {}, blue, 10.5}}));
        QVERIFY(std::abs(qAlpha(image.pixel(19, 50)) - 128) <= 3);
        QCOMPARE(image.pixel(29, 50), qRgb(0, 0, 255));
    }

    void grainVariesTheColoursAndNotTheShape()
    {
        const Document page = documentOf({withEffects(
            filled(Path::rectangle({0, 0, 60, 60}), Color{128, 128, 128, 0.6F}), {Effect::fresh(Kind::Grain)})});
        const QImage image = picture(page);
        QVERIFY(std::abs(paintedArea(image) - 0.6 * 3600) < 1);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < 3600; ++i) {
            const int departure = qRed(image.pixel(i % 60, i / 60)) - 128;
            sum += departure;
            squares += departure * departure;
        }
        QVERIFY(std::abs(sum / 3600) < 2 && std::sqrt(squares / 3600) > 8);
    }

    void orderAndSwitchesCount()
    {
        const Effect outline{.kind = Kind::Outline, .color = blue, .size = 5};
        Effect invert{.kind = Kind::ColorAdjustment, .adjustment = {.invert = 1}};
        QCOMPARE(picture(squareWith({outline, invert})).pixel(27, 50), qRgb(255, 255, 0));
        QCOMPARE(picture(squareWith({invert, outline})).pixel(27, 50), qRgb(0, 0, 255));
        invert.enabled = false;
        QCOMPARE(picture(squareWith({invert})), picture(squareWith({})));
    }

    void editsAreInPagePixelsAndReachAllThatHaveTheEffect()
    {
        const NodePtr plain = filled(Path::rectangle({0, 0, 9, 9}), red);
        const NodePtr doubled = edited(makeGroup(std::array{duplicated(plain)}),
                                       [](Node& node) { node.transform = Transform::scaling(2, 2); });
        const KeySet both{plain->key, doubled->key};
        const auto stackOf = [](const Document& document, const NodePtr& node) {
            return locate(document, node->key)->node->filter;
        };
        Document page = edit::withEffectAdded(documentOf({plain, doubled}), both, {.deviation = {4, 4}});
        QCOMPARE(stackOf(page, doubled)->effects[0].deviation.x, 2);
        QCOMPARE(edit::effectsOnPage(*locate(page, doubled->key))[0].deviation.x, 4);
        QVERIFY_THROWS_EXCEPTION(Failure, edit::withUngrouped(page, {doubled->key}));

        page = edit::withEffectAdded(page, {doubled->key}, Effect::fresh(Kind::Outline));
        page = edit::withEffectMoved(page, both, {1, Kind::Outline}, 0);
        page = edit::withEffectChanged(page, both, {0, Kind::Outline}, [](Effect& effect) { effect.size = 10; });
        QCOMPARE(stackOf(page, doubled)->effects[0].size, 5);
        QCOMPARE(stackOf(page, plain)->effects[0].size, 0);
        page = edit::withEffectRemoved(page, both, {0, Kind::Blur});
        QVERIFY(!stackOf(page, plain) && stackOf(page, doubled)->effects.size() == 2);
    }

    void aFilterStaysWhereItIsWhenItsContentIsTransformed()
    {
        const QByteArray filter = "<filter id='f' filterUnits='userSpaceOnUse' x='20' y='0' width='45' height='99'>"
                                  "<feOffset dx='10' y='30'/></filter>";
        const QByteArray square = "<path id='p' d='M0 0h20v20H0' transform='matrix(2 0 0 2 20 20)'/>";
        const QImage expected = pictureOfBody("<path d='M20 20h40v10h5v30H20'/>");
        QCOMPARE(pictureOfBody(filter + square + "<use href='#p' filter='url(#f)'/>"), expected);

        const Document drawing = readBody(filter + "<path d='M0 0h20v20H0' filter='url(#f)'/>").document;
        const NodePtr moved = edited(leavesOf(drawing)[0].node, [](Node& node) {
            transformContent(node, {2, 0, 0, 2, 20, 20});
        });
        QCOMPARE(picture(documentOf({moved})), pictureOfBody("<path d='M30 30h35v30H30'/>"));
    }

    void theLayersAroundAnObjectAddUpToIt()
    {
        const Document whole =
            squareWith({Effect::fresh(Kind::DropShadow), Effect::fresh(Kind::InnerShadow), Effect::fresh(Kind::Glow)});
        const auto layers = layersAroundSource(*stackIn(whole));
        QVERIFY(layers && layers->behind && layers->inFront);
        const auto square = [](const EffectStackPtr& stack) {
            return edited(filled(Path::rectangle({30, 30, 70, 70}), red), [&](Node& node) { node.filter = stack; });
        };
        QVERIFY(largestDifference(picture(documentOf({square(layers->behind), square({}), square(layers->inFront)})),
                                  picture(whole)) <= 2);
        QVERIFY(
            !layersAroundSource(*stackIn(squareWith({Effect::fresh(Kind::DropShadow), Effect::fresh(Kind::Blur)}))));
    }
};

SPANDREL_SUITE(EffectsTest)
#include "effects_test.moc"
