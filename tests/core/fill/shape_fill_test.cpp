#include "core/document/failure.h"
#include "core/fill/seam_backing.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class ShapeFillTest : public QObject {
    Q_OBJECT

    static NodePtr block(const Rect& box, const Paint& paint) { return filled(Path::rectangle(box), paint); }
    static const Path& outlineOf(const Document& document) { return bucketFills(document).at(0).node->shape()->path; }

    static QString refusal(const Document& document, Point seed, const fill::BucketSettings& settings)
    {
        try {
            fill::planFill(document, seed, settings);
        } catch (const Failure& failure) {
            return messageOf(failure);
        }
        return {};
    }

private slots:
    void threeLinesGiveThreeCornersUnderTheInk()
    {
        const Document result = poured(documentOf({whitePaper(), inkLine({12, 85}, {50, 10}),
                                                   inkLine({50, 10}, {88, 80}), inkLine({88, 80}, {12, 85})}),
                                       {50, 60});
        QCOMPARE(outlineOf(result).anchors().size(), 3U);
        QCOMPARE(bucketFills(result).front().index, 1U);
        QVERIFY(std::abs(outlineOf(result).bounds().top - 10) < 0.05);
    }

    void aCircleIsAFewCurvesAndSharpAtAnySize()
    {
        const Path circle = Path::ellipse({50, 50}, {37.3, 37.3});
        const Document result = poured(documentOf({whitePaper(), inked(circle, 1.5)}), {50, 50});
        QVERIFY(outlineOf(result).anchors().size() <= 8);
        const Document drawn = documentOf({whitePaper(), filled(circle, redPaint), inked(circle, 1.5)});
        QVERIFY(largestDifference(picture(result, 8), picture(drawn, 8)) <= 2);
    }

    void islandsStayButLooseStrokesNeedNoHole()
    {
        const Document result =
            poured(documentOf({whitePaper(), inked(Path::ellipse({50, 50}, {40, 40})),
                               inked(Path::ellipse({50, 50}, {12, 12})), inkLine({25, 40}, {25, 60})}),
                   {50, 20});
        QCOMPARE(shownAt(result, 50, 80), shownRed);
        QCOMPARE(shownAt(result, 50, 50), shownWhite);
        QCOMPARE(outlineOf(result).subpaths().size(), 2U);
    }

    void hiddenEdgesAndSeamsOfOneColourDoNotCount()
    {
        const Document result =
            poured(documentOf({whitePaper(), inkLine({30, 0}, {30, 100}),
                               filled(Path::polygon(Ring{{20, 20}, {80, 20}, {80, 80}}), greenPaint),
                               filled(Path::polygon(Ring{{20, 20}, {53.3, 53.3}, {80, 80}, {20, 80}}), greenPaint)}),
                   {25, 50});
        QCOMPARE(shownAt(result, 70, 30), shownRed);
        QCOMPARE(shownAt(result, 10, 10), shownWhite);
        QVERIFY(outlineOf(result).bounds() == (Rect{20, 20, 80, 80}));
    }

    void cornersJoinOnlyWhenEightConnected()
    {
        const Document board = documentOf(
            {whitePaper(), block({50, 0, 100, 50}, Color::black()), block({0, 50, 50, 100}, Color::black())});
        QCOMPARE(shownAt(poured(board, {10, 10}), 50, 50), shownWhite);
        QCOMPARE(shownAt(poured(board, {10, 10}, {.options = {.crossesCorners = true}}), 90, 90), shownRed);
    }

    void translucentStacksCountByTheColourThatShows()
    {
        const Color veil = Color::black().withAlpha(0.2F);
        const Document document = documentOf({whitePaper(), block({0, 0, 20, 100}, Color{204, 204, 204}),
                                              block({20, 0, 60, 100}, veil), block({40, 0, 60, 100}, veil)});
        const Document exact = poured(document, {10, 50});
        QCOMPARE(shownAt(exact, 30, 50), shownRed);
        QCOMPARE(shownAt(exact, 50, 50), qRgb(163, 163, 163));
        const Document tolerant = poured(document, {10, 50}, {.options = {.tolerance = 45}});
        QCOMPARE(shownAt(tolerant, 50, 50), shownRed);
        QCOMPARE(shownAt(tolerant, 70, 50), shownWhite);
    }

    void aFadedGroupHidesItsOwnInnerEdges()
    {
        const NodePtr group =
            edited(makeGroup(std::array{block({10, 10, 60, 60}, bluePaint), block({40, 10, 90, 60}, bluePaint)}),
                   [](Node& node) { node.opacity = 0.5F; });
        const Document result = poured(documentOf({whitePaper(), group}), {20, 20});
        QCOMPARE(shownAt(result, 50, 30), shownRed);
        QCOMPARE(shownAt(result, 80, 30), shownRed);
    }

    void clipsAndTransformsShapeTheEdges()
    {
        const NodePtr group =
            edited(makeGroup(std::array{block({-50, -50, 50, 50}, greenPaint), inkLine({0, -50}, {0, 50}, 1)}),
                   [](Node& node) {
                       node.transform = Transform::translation({50, 50}) * Transform::scaling(2, 2);
                       node.clips = {{filled(Path::ellipse({}, {20, 20}), Color::black())}};
                   });
        const Document result = poured(documentOf({whitePaper(), group}), {30, 50});
        QCOMPARE(bucketFills(result).front().parent, group->key);
        QCOMPARE(shownAt(result, 12, 50), shownRed);
        QCOMPARE(shownAt(result, 15, 15), shownWhite);
        QCOMPARE(shownAt(result, 49, 50), shownBlack);
        QCOMPARE(shownAt(result, 70, 50), shownGreen);
    }

    void aClosedGapStillReachesASharpTip()
    {
        const double rise = 80 * std::tan(7.5 * std::numbers::pi / 180);
        const Document wedge =
            documentOf({whitePaper(), inkLine({10, 50}, {90, 50 - rise}), inkLine({10, 50}, {90, 50 + rise}),
                        inkLine({90, 50 - rise}, {90, 47.5}), inkLine({90, 52.5}, {90, 50 + rise})});
        QCOMPARE(shownAt(poured(wedge, {75, 50}, {.options = {.gap = 2}}), 3, 3), shownRed);
        for (const Point seed : {Point{75, 50}, Point{22, 50}}) {
            const Document closed = poured(wedge, seed, {.options = {.gap = 4}});
            QCOMPARE(shownAt(closed, 92, 50), shownWhite);
            QCOMPARE(paperShowing(picture(closed, 4), {60, 196, 340, 204}), 0);
        }
    }

    void aGapAtTheTipIsClosedThere()
    {
        const Document wedge = documentOf(
            {whitePaper(), inkLine({10, 48.5}, {90, 38}), inkLine({10, 51.5}, {90, 62}), inkLine({90, 38}, {90, 62})});
        const Document closed = poured(wedge, {75, 50}, {.options = {.gap = 8}});
        QCOMPARE(shownAt(closed, 12, 50), shownRed);
        QCOMPARE(shownAt(closed, 6, 50), shownWhite);
    }

    void aFillAboveItsBoundaryHasNoHaloHereOrElsewhere()
    {
        const Document result = poured(documentOf({whitePaper(), inked(Path::rectangle({10.5, 10.5, 89.5, 89.5}), 4),
                                                   inkLine({50, 13}, {50, 87}, 1, greenPaint)}),
                                       {20, 50}, {.options = {.boundary = Color::black()}});
        const PixelRect inside{11, 11, 89, 89};
        QCOMPARE(paperShowing(picture(result), inside), 0);
        QVERIFY(paperShowing(viewedElsewhere(result), inside) > 40);
        const Document backed = fill::withSeamsBacked(result);
        QVERIFY(paperShowing(viewedElsewhere(backed), inside) <= 4);
        QVERIFY(largestDifference(picture(backed, 3), picture(result, 3)) <= 2);
    }

    void aFillUnderItsBoundaryNeedsNoBacking()
    {
        const Document result =
            poured(documentOf({whitePaper(), inked(Path::ellipse({50, 50}, {30, 20}), 0.5)}), {50, 50});
        QVERIFY(fill::withSeamsBacked(result) == result);
    }

    void aWholeShapeOrAFillIsRecoloured()
    {
        const NodePtr disc = makeShape(Path::ellipse({50, 50}, {30, 30}),
                                       {.fill = greenPaint, .stroke = Color::black(), .pen = {.width = 3}});
        const Document whole = poured(documentOf({whitePaper(), disc}), {50, 50});
        QVERIFY(bucketFills(whole).empty());
        QCOMPARE(shownAt(whole, 50, 50), shownRed);

        const Document half = poured(documentOf({whitePaper(), disc, inkLine({50, 0}, {50, 100})}), {40, 50});
        const Document again = poured(half, {30, 50}, {}, bluePaint);
        QCOMPARE(bucketFills(again).size(), 1U);
        QCOMPARE(shownAt(again, 40, 50), shownBlue);
        QCOMPARE(shownAt(again, 60, 50), shownGreen);
    }

    void aGradientCountsAsOneColourAndANewOneIsFitted()
    {
        const auto ramp = std::make_shared<const Gradient>(
            Gradient{.start = {0, 0}, .end = {100, 0}, .stops = {{0, greenPaint}, {1, bluePaint}}});
        const Document document = documentOf({block({0, 0, 100, 100}, ramp), inked(Path::rectangle({19, 19, 61, 61}))});
        QVERIFY(fill::planFill(document, {30, 30}, {}).note.contains("gradient"));
        const Document result = poured(document, {30, 30}, {}, ramp);
        const Gradient& fitted = *std::get<GradientPtr>(bucketFills(result).at(0).node->shape()->style.fill);
        QVERIFY(distance(fitted.start, {20, 40}) < 0.01 && distance(fitted.end, {60, 40}) < 0.01);
    }

    void theCurrentLayerIsUsedWhenItLiesUnderTheInk()
    {
        const std::array layers{makeLayer("Paper", std::array{whitePaper()}), makeLayer("Colour"),
                                makeLayer("Ink", std::array{inked(Path::ellipse({50, 50}, {30, 30}))})};
        const Document document{.width = 100, .height = 100, .root = makeGroup(layers)};
        const Document all = poured(document, {50, 50}, {.layer = layers[1]->key});
        QCOMPARE(bucketFills(all).at(0).layer, layers[1]->key);
        QCOMPARE(shownAt(all, 5, 5), shownWhite);
        const Document alone = poured(document, {50, 50}, {.options = {.allLayers = false}, .layer = layers[1]->key});
        QCOMPARE(shownAt(alone, 5, 5), shownRed);
    }

    void aDragPassesOverThickTracedInk()
    {
        Path ink = Path::rectangle({0, 0, 100, 100});
        ink.append(Path::rectangle({8, 8, 46, 92}));
        ink.append(Path::rectangle({54, 8, 92, 92}));
        for (const fill::BucketMode mode : {fill::BucketMode::Shape, fill::BucketMode::Pixel}) {
            edit::BucketStroke stroke(documentOf({filled(ink, Color::black(), FillRule::EvenOdd)}), {mode}, redPaint,
                                      1);
            stroke.moveTo({30, 50}, 1);
            stroke.moveTo({70, 50}, 1);
            QCOMPARE(stroke.regionCount(), 2);
            QCOMPARE(shownAt(stroke.document(), 50, 50), shownBlack);
        }
    }

    void aFillCoversACurvedEdgeRightUpToItsCorners()
    {
        Path lens;
        lens.moveTo({5, 50});
        lens.quadTo({50, 42}, {95, 50});
        lens.quadTo({50, 75}, {5, 50});
        const Document result = poured(documentOf({block({0, 0, 100, 100}, Color::black()),
                                                   filled(lens, Color::white()), inkLine({50, 0}, {50, 100})}),
                                       {30, 52});
        QCOMPARE(paperShowing(picture(result, 8), {48, 0, 400, 800}), 0);
    }

    void refusalsSayWhy()
    {
        const Document document = documentOf({whitePaper(), inkLine({50, 0}, {50, 100}, 4)});
        const NodeKey layer = document.layers()[0]->key;
        const Document locked = withEdited(document, {layer}, [](Node& node, const Located&) { node.locked = true; });
        for (const fill::BucketMode mode : {fill::BucketMode::Shape, fill::BucketMode::Pixel}) {
            QVERIFY(refusal(document, {100, 50}, {mode}).contains("outside the page"));
            QVERIFY(refusal(document, {50, 50}, {mode, {.boundary = Color::black()}}).contains("boundary colour"));
            QVERIFY(refusal(locked, {20, 50}, {.mode = mode, .layer = layer}).contains("locked"));
            QVERIFY(refusal(locked, {20, 50}, {mode}).contains("locked"));
        }
    }

    void cancellingStopsEitherMode()
    {
        const std::atomic<bool> cancelled = true;
        for (const fill::BucketMode mode : {fill::BucketMode::Shape, fill::BucketMode::Pixel})
            QVERIFY_THROWS_EXCEPTION(Cancelled, fill::planFill(documentOf({}), {5, 5}, {mode}, &cancelled));
    }

    void aFillJustUnderAFadedGroupDoesNotRunOnUnderIt()
    {
        const NodePtr ring = inked(Path::rectangle({20, 20, 80, 80}), 8);
        const NodePtr faded =
            edited(makeGroup(std::array{ring, inkLine({5, 5}, {9, 9})}), [](Node& node) { node.opacity = 0.5F; });
        const Document result = poured(documentOf({whitePaper(), faded}), {50, 50});
        QVERIFY(outlineOf(result).bounds() == (Rect{24, 24, 76, 76}));
    }
};

SPANDREL_SUITE(ShapeFillTest)
#include "shape_fill_test.moc"
