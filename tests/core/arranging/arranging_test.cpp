#include "core/document/failure.h"
#include "core/edit/arrange.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/effects.h"
#include "core/edit/fragment.h"
#include "core/edit/layers.h"
#include "core/edit/restyle.h"
#include "core/edit/transform.h"
#include "core/scene/render.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class ArrangingTest : public QObject {
    Q_OBJECT

    static NodePtr box(const Rect& area, const QString& name = {}, Color color = Color::black())
    {
        return edited(filled(Path::rectangle(area), color), [&](Node& node) { node.name = name; });
    }

    static Document flipped(const Document& d, const KeySet& keys)
    {
        const Point middle = edit::drawing::uprightBox(d, locateAll(d, keys)).centre();
        return edit::withTransformed(d, keys, edit::flip(edit::Axis::Horizontal, middle));
    }

    static Document turned(const Document& d, const KeySet& keys)
    {
        const Rect all = edit::drawing::uprightBox(d, locateAll(d, keys));
        return edit::withTransformed(d, keys, edit::quarterTurn(d, all, all.centre(), true));
    }

    /// One object for each letter, named by it.
    static Document lettered(const QString& letters)
    {
        std::vector<NodePtr> nodes;
        for (const QChar letter : letters)
            nodes.push_back(box({0, 0, 9, 9}, letter));
        return documentOf(nodes);
    }

    static KeySet named(const Document& document, const QString& letters)
    {
        KeySet keys;
        forEachNode(document, [&](const Located& place) {
            if (place.node->name.size() == 1 && letters.contains(place.node->name))
                keys.insert(place.node->key);
        });
        return keys;
    }

    static QString order(const Document& document)
    {
        QString letters;
        forEachNode(document, [&](const Located& place) { letters += place.node->shape() ? place.node->name : ""; });
        return letters;
    }

    static Rect boxOf(const Document& document, const QString& letter)
    {
        return pageBounds(document, locateAll(document, named(document, letter)).at(0));
    }

    /// Two boxes in a moved, scaled and clipped group g, and one outside it.
    static Document nested()
    {
        const NodePtr turned =
            edited(box({2, -20, 12, -14}, "b"), [](Node& node) { node.transform = {0, 1, -1, 0, 0, 0}; });
        const NodePtr group = edited(makeGroup(std::array{box({0, 0, 10, 10}, "a"), turned}), [](Node& node) {
            node.name = "g";
            node.transform = {2, 0, 0, 2, 10, 10};
            node.opacity = 0.5F;
            node.clips = {{box({3, 3, 17, 30})}};
        });
        return documentOf({group, box({70, 70, 80, 90}, "c", {255, 0, 0})});
    }

private slots:
    void restackingKeepsTheOrderOfWhatMoves()
    {
        const Document d = lettered("abcdef");
        const auto after = [&](const char* letters, edit::Stacking how) {
            return order(edit::withRestacked(d, named(d, letters), how));
        };
        QCOMPARE(after("acf", edit::Stacking::ToFront), "bdeacf");
        QCOMPARE(after("acf", edit::Stacking::ToBack), "acfbde");
        QCOMPARE(after("abdf", edit::Stacking::Forward), "cabedf");
        QCOMPARE(after("acdf", edit::Stacking::Backward), "acdbfe");
        QVERIFY(edit::withRestacked(d, named(d, "ef"), edit::Stacking::ToFront) == d);
    }

    void movingCountsPlacesBeforeTheMove()
    {
        const Document d = lettered("abcde");
        QCOMPARE(order(edit::withMoved(d, named(d, "ae"), d.layers()[0]->key, 3)), "bcaed");
        const Document n = nested();
        const NodeKey group = *named(n, "g").begin();
        QVERIFY(boxOf(edit::withMoved(n, named(n, "c"), group), "c") == boxOf(n, "c"));
        QVERIFY(!edit::canMove(n, {group}, group) && !edit::canMove(n, {group}, n.root->key) &&
                !edit::canMove(n, {n.layers()[0]->key}, group));
    }

    void groupingAndUngroupingLeaveThePictureAlone()
    {
        const Document d = nested();
        const edit::Restructured loose = edit::withUngrouped(d, named(d, "g"));
        QVERIFY(loose.made == named(d, "ab"));
        QVERIFY(largestDifference(picture(loose.document), picture(d)) <= 1);
        const edit::Restructured across = edit::withGrouped(d, named(d, "ac"));
        QCOMPARE(order(across.document), "bac");
        QVERIFY(boxOf(across.document, "a") == boxOf(d, "a"));
    }

    void alignDistributeFlipAndTurn()
    {
        const Document d =
            documentOf({box({0, 0, 10, 10}, "a"), box({12, 20, 42, 30}, "b"), box({70, 5, 90, 50}, "c")});
        const KeySet all = named(d, "abc");
        QCOMPARE(boxOf(edit::withAligned(d, all, edit::Axis::Vertical, edit::Alignment::End), "a").bottom, 50);
        QCOMPARE(
            boxOf(edit::withAligned(d, named(d, "a"), edit::Axis::Horizontal, edit::Alignment::Centre, d.page()), "a")
                .left,
            45);
        QCOMPARE(boxOf(edit::withDistributed(d, all, edit::Axis::Horizontal, edit::Spacing::Gaps), "b").left, 25);
        QCOMPARE(boxOf(edit::withDistributed(d, all, edit::Axis::Horizontal, edit::Spacing::Centres), "b").centre().x,
                 42.5);
        QVERIFY((boxOf(flipped(d, all), "a") == Rect{80, 0, 90, 10}));
        QVERIFY((boxOf(turned(d, all), "a") == Rect{60, -20, 70, -10}));
    }

    void pixelArtStaysOnItsGridThroughTurns()
    {
        Document d = documentOf({box({10, 10, 15, 12}, "a")});
        d.rendering.antialias = raster::Antialias::None;
        for (int turn = 0; turn < 4; ++turn) {
            d = turned(d, named(d, "a"));
            QCOMPARE(boxOf(d, "a").left, std::round(boxOf(d, "a").left));
        }
        QVERIFY((boxOf(d, "a") == Rect{10, 10, 15, 12}));
    }

    void aMaskComesBackWhereItWas()
    {
        const Document d = documentOf(
            {box({0, 0, 20, 20}, "a"), box({20, 0, 40, 20}, "b"), box({10, 5, 30, 15}, "m", Color::white())});
        const edit::Restructured masked = edit::withMaskSet(d, named(d, "abm"), Mask::Kind::Luminance);
        QVERIFY(std::abs(paintedArea(picture(masked.document)) - 200) < 1);
        QCOMPARE(largestDifference(picture(edit::withMasksReleased(masked.document, masked.made).document), picture(d)),
                 0);
    }

    void layersMergeWithoutChangingThePicture()
    {
        const Document d = nested();
        const edit::Restructured added = edit::withNewLayer(d, d.layers()[0]->key);
        const NodeKey top = *added.made.begin();
        const Document two = edit::withMoved(added.document, named(d, "c"), top);
        const Document faint = withEdited(two, {top}, [](Node& node, const Located&) { node.opacity = 0.3F; });
        for (const Document& before : {two, faint}) {
            const Document merged = edit::withLayerMergedDown(before, top);
            QCOMPARE(merged.layers().size(), 1U);
            QCOMPARE(largestDifference(picture(merged), picture(before)), 0);
        }
        QCOMPARE(edit::withDeleted(d, {d.layers()[0]->key}).layers().size(), 1U);
    }

    void hiddenAndLockedObjectsAreNotSelected()
    {
        const Document d = lettered("abc");
        const Document shut = withEdited(d, named(d, "ab"), [](Node& node, const Located&) {
            node.visible = node.name == "a";
            node.locked = node.name == "a";
        });
        QVERIFY(edit::selectableObjects(shut, 0) == named(d, "c"));
        QVERIFY(edit::paintedAlike(shut, named(d, "c"), edit::PaintRole::Fill) == named(d, "c"));
        QVERIFY(edit::selectableObjects(edit::withAllShown(edit::withAllUnlocked(shut)), 0) == named(d, "abc"));
        QVERIFY(edit::withAllShown(d) == d);
    }

    void restylingReachesIntoGroups()
    {
        const Document d = nested();
        const auto redden = [](Style& style, const edit::StyleOwner&) {
            edit::setFlatColor(style, edit::PaintRole::Fill, {255, 0, 0});
        };
        QVERIFY(edit::paintedAlike(edit::withRestyled(d, named(d, "g"), redden), named(d, "c"),
                                   edit::PaintRole::Fill) == named(d, "abc"));
        QVERIFY(edit::withRestyled(d, named(d, "c"), redden) == d);
        QCOMPARE(edit::firstStyle(d, named(d, "g"))->owner.scale, 2);
    }

    void aFragmentIsInPageCoordinates()
    {
        const Document d = nested();
        const Document fragment = edit::fragmentOf(d, named(d, "a"));
        QVERIFY((boundsOfNode(edit::imported(fragment, {}).nodes.at(0)) == Rect{10, 10, 30, 30}));
        QVERIFY((edit::withPageFitted(fragment).page() == Rect{0, 0, 20, 20}));
        QCOMPARE(paintedArea(picture(edit::withPageFitted(fragment))), 400);
    }

    void aClippedObjectIsArrangedByWhatShows()
    {
        const NodePtr cropped = edited(box({0, 0, 90, 90}, "a"), [](Node& node) {
            node.clips = {{box({10, 20, 30, 40})}};
        });
        for (const NodePtr& object : {cropped, makeGroup({&cropped, 1})}) {
            const Document d = documentOf({object});
            const KeySet keys{object->key};
            QVERIFY((drawnArea(flipped(d, keys)) == Rect{10, 20, 30, 40}));
            QVERIFY((drawnArea(turned(d, keys)) == Rect{10, 20, 30, 40}));
            QVERIFY((drawnArea(edit::withAligned(d, keys, edit::Axis::Horizontal, edit::Alignment::End, d.page())) ==
                     Rect{80, 20, 100, 40}));
            QVERIFY((edit::withPageFitted(d).page() == Rect{0, 0, 20, 20}));
        }
    }

    void aFittedPageLeavesNoRoomForMitersThatAreNotThere()
    {
        const Document d = documentOf({stroked(Path::rectangle({20, 20, 60, 50}), Color::black(), {.width = 10})});
        QVERIFY((edit::withPageFitted(d).page() == Rect{0, 0, 50, 40}));
        QVERIFY(edit::withPageFitted(documentOf({})).page() == d.page());
    }

    void theLayerBelowDoesNothingToWhatIsMergedIntoIt()
    {
        const NodePtr top = makeLayer("Top", std::array{box({40, 40, 90, 90})});
        const NodePtr plain = makeLayer("Below", std::array{box({0, 0, 50, 50}, {}, {255, 0, 0})});
        for (const NodePtr& below :
             {edited(plain, [](Node& node) { node.opacity = 0.5F; }),
              edited(plain, [](Node& node) { node.visible = false; }), edited(plain, [](Node& node) {
                  node.clips = {{box({9, 9, 45, 45})}};
              })}) {
            const Document before{.width = 100, .height = 100, .root = makeGroup(std::array{below, top})};
            const Document merged = edit::withLayerMergedDown(before, top->key);
            QVERIFY(merged.layers().size() == 1 && merged.layers()[0]->key == below->key);
            QCOMPARE(largestDifference(picture(merged), picture(before)), 0);
        }
    }
};

SPANDREL_SUITE(ArrangingTest)
#include "arranging_test.moc"
