#include "core/document/failure.h"
#include "core/fill/survey.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

/// Reference layers, the lasso, Fill All, and the questions that the window asks about regions.
class ManyRegionsTest : public QObject {
    Q_OBJECT

    /// Nine closed cells, with middles at 30, 50 and 70.
    static std::vector<NodePtr> grid()
    {
        std::vector<NodePtr> lines;
        for (const double at : {20, 40, 60, 80}) {
            lines.push_back(inkLine({15, at}, {85, at}));
            lines.push_back(inkLine({at, 15}, {at, 85}));
        }
        return lines;
    }

    static Document layered(const std::vector<NodePtr>& layers)
    {
        return {.width = 100, .height = 100, .root = makeGroup(layers)};
    }

    static NodePtr reference(const NodePtr& layer)
    {
        return edited(layer, [](Node& node) { std::get<Group>(node.content).isReference = true; });
    }

    static Document flatted(const Document& document)
    {
        return edit::withFills(document, fill::planFillAll(document, {}), std::nullopt);
    }

    /// A box with an opening 3 wide in its right side.
    static Document leakyBox()
    {
        return documentOf(
            {inked(Path::polygon(Ring{{80, 47.5}, {80, 20}, {20, 20}, {20, 80}, {80, 80}, {80, 52.5}}, false))});
    }

private slots:
    void onlyMarkedLayersAndTheCurrentOneBoundAFill()
    {
        const NodePtr colour = makeLayer("Colour", std::array{inkLine({0, 70}, {100, 70})});
        const NodePtr balloon = makeLayer("Balloon", std::array{inkLine({50, 0}, {50, 100})});
        const NodePtr ink = reference(makeLayer("Ink", std::array{inked(Path::rectangle({10, 10, 90, 90}))}));
        const Document result = poured(layered({colour, ink, balloon}), {30, 30}, {.layer = colour->key});
        QCOMPARE(bucketFills(result).at(0).layer, colour->key);
        QCOMPARE(shownAt(result, 70, 30), shownRed);
        QCOMPARE(shownAt(result, 30, 80), 0U);
        QCOMPARE(bucketFills(poured(layered({colour, ink, balloon}), {30, 30})).at(0).layer, colour->key);
    }

    void pixelModeLooksAtReferenceLayersToo()
    {
        const NodePtr colour = makeLayer("Colour");
        const NodePtr ink = reference(makeLayer("Ink", std::array{inked(Path::rectangle({10, 10, 90, 90}))}));
        const Document document = layered({colour, ink, makeLayer("Balloon", std::array{inkLine({50, 0}, {50, 100})})});
        const Document result = poured(document, {30, 30}, {.mode = fill::BucketMode::Pixel, .layer = colour->key});
        QCOMPARE(bucketFills(result).at(0).layer, colour->key);
        QCOMPARE(shownAt(result, 70, 30), shownRed);
        QCOMPARE(shownAt(result, 5, 5), 0U);
    }

    void colourMeetsUnderFadedInkAndShowsThroughItsWhite()
    {
        std::vector<NodePtr> art = grid();
        art.insert(art.begin(), whitePaper());
        const NodePtr ink =
            edited(reference(makeLayer("Ink", art)), [](Node& node) { node.blend = BlendMode::Multiply; });
        const Document blank = layered({makeLayer("Colour"), ink});
        const Document result = edit::withFills(blank, fill::planFillAll(blank, {}), redPaint);
        QCOMPARE(shownAt(result, 50, 50), shownRed);
        const Document moved = movedBy(result, {art[3]->key}, Transform::translation({0, 4}));
        for (const Document& document : {result, moved})
            QVERIFY(std::abs(paintedArea(picture(withRemoved(document, {ink->key}))) - 60 * 60) < 6);
    }

    void aLassoFillsWhatLiesWhollyInside()
    {
        const Document document = documentOf(grid());
        const Ring loop{{10, 10}, {66, 10}, {66, 47}, {10, 47}};
        const Document result = edit::withFills(document, fill::planLasso(document, loop, {}), redPaint);
        QCOMPARE(bucketFills(result).size(), 2U);
        QCOMPARE(shownAt(result, 50, 30), shownRed);
        QCOMPARE(shownAt(result, 40, 30), shownBlack);
        QCOMPARE(shownAt(result, 30, 44), 0U);

        const Document again = edit::withFills(result, fill::planLasso(result, loop, {}), bluePaint);
        QCOMPARE(bucketFills(again).size(), 2U);
        QCOMPARE(shownAt(again, 30, 30), shownBlue);
        QVERIFY_THROWS_EXCEPTION(Failure, fill::planLasso(document, Ring{{25, 25}, {35, 25}, {30, 35}}, {}));
    }

    void fillAllGivesNeighboursDifferentColoursAndKeepsWhatIsFilled()
    {
        const Document result = flatted(poured(documentOf(grid()), {50, 50}));
        QCOMPARE(bucketFills(result).size(), 9U);
        QCOMPARE(shownAt(result, 50, 50), shownRed);
        QCOMPARE(shownAt(result, 5, 5), 0U);
        for (const int across : {30, 50, 70}) {
            for (const int along : {30, 50}) {
                QVERIFY(shownAt(result, along, across) != shownAt(result, along + 20, across));
                QVERIFY(shownAt(result, across, along) != shownAt(result, across, along + 20));
            }
        }
        QVERIFY_THROWS_EXCEPTION(Failure, fill::planFillAll(result, {}));
    }

    void whiteAndGreyInsideOutlinesAreUnfilledButColourIsNot()
    {
        const auto box = [](double left, Color color) {
            return makeShape(Path::rectangle({left, 10, left + 20, 90}),
                             {.fill = color, .stroke = Color::black(), .pen = {.width = 0.01}});
        };
        const Document document = documentOf(
            {box(10, Color::white()), box(40, Color{60, 60, 60}), box(70, bluePaint), inkLine({0, 50}, {100, 50})});
        const Document result = edit::withFills(document, fill::planFillAll(document, {}), redPaint);
        QCOMPARE(shownAt(result, 20, 30), shownRed);
        QCOMPARE(shownAt(result, 50, 30), shownRed);
        QCOMPARE(shownAt(result, 80, 30), shownBlue);
        // No white is left beside a line that is thinner than the map takes it to be.
        QCOMPARE(paperShowing(picture(result, 10), {100, 100, 300, 900}), 0);
    }

    void aSpeckJoinsANeighbourAndIsRecolouredWithIt()
    {
        const Document document =
            documentOf({inked(Path::rectangle({100, 100, 700, 700})), inkLine({100, 108}, {108, 100})}, 800, 800);
        QCOMPARE(fill::unfilledRegions(document, {}).size(), 2U);
        const Document result = flatted(document);
        QCOMPARE(bucketFills(result).size(), 1U);
        QVERIFY(fill::unfilledRegions(result, {}).empty());
        const Document again = poured(result, {400, 400});
        QCOMPARE(bucketFills(again).size(), 1U);
        QCOMPARE(shownAt(again, 102, 102), shownRed);
    }

    void aDragFillsEachRegionOnce()
    {
        edit::BucketStroke stroke(documentOf(grid()), {}, redPaint, 1);
        for (const Point point : {Point{30, 30}, {70, 30}, {30, 30}, {30, 50}})
            stroke.moveTo(point, 1);
        QCOMPARE(stroke.regionCount(), 4);
        QCOMPARE(bucketFills(stroke.document()).back().index, 3U);
    }

    void aClosedGapIsShownOnce()
    {
        QVERIFY(fill::bridgedGaps(leakyBox(), {.options = {.gap = 2}}).empty());
        const fill::BucketSettings settings{.options = {.gap = 5}};
        for (const Document& document : {leakyBox(), poured(leakyBox(), {50, 50}, settings)}) {
            const std::vector<fill::Gap> gaps = fill::bridgedGaps(document, settings);
            QCOMPARE(gaps.size(), 1U);
            QVERIFY(distance(lerp(gaps[0].from, gaps[0].to, 0.5), {80, 50}) < 2);
        }
    }

    void aLeakIsFoundWithTheGapThatClosesIt()
    {
        const auto leak = fill::findLeak(leakyBox(), {50, 50}, {});
        QVERIFY(leak && distance(leak->gaps.at(0).from, {80, 50}) < 3);
        QVERIFY(!fill::planFill(leakyBox(), {50, 50}, {.options = {.gap = leak->closingGap}}).reachesPage);
        QVERIFY(!fill::findLeak(leakyBox(), {5, 5}, {}));
        QVERIFY(!fill::findLeak(documentOf(grid()), {50, 50}, {}));
    }

    void paintingInsideIgnoresEarlierStrokesAndReachesUnderTheInk()
    {
        const NodePtr details = makeLayer("Details", std::array{inkLine({40, 50}, {60, 50}, 4, bluePaint)});
        const Document document = layered({details, makeLayer("Ink", grid())});
        const Rect box = fill::clipPathAt(document, {50, 50}, {.layer = details->key}).bounds();
        QVERIFY(box.contains(Rect{40, 40, 60, 60}) && (Rect{40, 40, 60, 60}).grown(0.1).contains(box));
    }

    void allOfItCanBeCancelled()
    {
        const std::atomic<bool> cancelled = true;
        const Document document = documentOf(grid());
        const fill::BucketSettings settings{.options = {.gap = 1}};
        QVERIFY_THROWS_EXCEPTION(Cancelled, fill::planFillAll(document, {}, &cancelled));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 fill::planLasso(document, Ring{{0, 0}, {200, 0}, {0, 200}}, {}, &cancelled));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 edit::withFills(document, fill::planFillAll(document, {}), redPaint, 1, &cancelled));
        QVERIFY_THROWS_EXCEPTION(Cancelled, fill::unfilledRegions(document, {}, &cancelled));
        QVERIFY_THROWS_EXCEPTION(Cancelled, fill::bridgedGaps(document, settings, &cancelled));
        QVERIFY_THROWS_EXCEPTION(Cancelled, fill::findLeak(document, {5, 5}, {}, &cancelled));
    }
};

SPANDREL_SUITE(ManyRegionsTest)
#include "many_regions_test.moc"
