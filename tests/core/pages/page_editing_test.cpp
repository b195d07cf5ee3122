#include "core/document/failure.h"
#include "core/edit/page_editing.h"
#include "core/edit/snapping.h"
#include "core/fill/survey.h"
#include "core/fill/unfilled_pixels.h"
#include "core/io/export_page.h"
#include "tests/core/fill/line_art.h"
#include "tests/core/pages/two_pages.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

QImage pagePicture(const Document& document, int place)
{
    return picture(io::exportedPage(document, {.pages = {place}}));
}

bool hasOpenFill(const Document& document)
{
    return std::ranges::any_of(bucketFills(document),
                               [](const Located& place) { return fill::liveFillOf(*place.node)->open; });
}

} // namespace

class PageEditingTest : public QObject {
    Q_OBJECT

private slots:
    void aNewPageFindsAFreePlace()
    {
        const Document two = redAndBluePages();
        const Page added = edit::pageAfter(two, two.pages()[0]);
        const Document three = edit::withPageAdded(two, added, two.pageKey);
        QCOMPARE(three.pages()[1], added);
        QVERIFY(added.origin.x > 180 && added.key != backKey);
        QCOMPARE(paintedArea(pagePicture(three, 1)), 0.0);
    }

    void aDuplicateLooksTheSame()
    {
        const Document two = onTwoPages({filled(Path::ellipse({150.3, 50}, {20, 20}), redPaint), whitePaper()});
        const Document three = edit::withPageDuplicated(two, edit::pageAfter(two, two.pages()[1]), backKey);
        QCOMPARE(three.layers()[0]->group()->children.size(), 3U);
        QVERIFY(paintedArea(pagePicture(three, 2)) > 1200);
        QCOMPARE(largestDifference(pagePicture(three, 2), pagePicture(two, 1)), 0);
    }

    void reorderingMovesNoArt()
    {
        const Document two = redAndBluePages();
        const Document swapped = edit::withPageReordered(two, backKey, 0);
        QCOMPARE(swapped.root, two.root);
        QVERIFY(isAll(picture(io::exportedPage(swapped, {})), {60, 80}, Qt::blue));
        QVERIFY(isAll(pagePicture(swapped, 1), {100, 100}, Qt::red));
    }

    void aPageCarriesItsArtUnlessThatIsLocked()
    {
        const Document moved = edit::withPageMoved(redAndBluePages(), backKey, {50, 200});
        QVERIFY(isAll(pagePicture(moved, 1), {60, 80}, Qt::blue));
        QVERIFY(isAll(pagePicture(moved, 0), {100, 100}, Qt::red));
        const Document locked =
            withEdited(moved, {moved.layers()[0]->key}, [](Node& layer, const Located&) { layer.locked = true; });
        QVERIFY_THROWS_EXCEPTION(Failure, edit::withPageMoved(locked, backKey, {1, 0}));
    }

    void theLastPageStays()
    {
        Document two = redAndBluePages();
        two.exports = {{"back.png", {backKey}}, {"both.pdf", {0, backKey}}};
        const Document one = edit::withPageRemoved(two, backKey);
        QCOMPARE(one.exports, (std::vector<KeptExport>{{"both.pdf", {0}}}));
        QVERIFY_THROWS_EXCEPTION(Failure, edit::withPageRemoved(one, one.pageKey));
    }

    void aPageIsFittedToItsOwnArt()
    {
        const Document two = onTwoPages({whitePaper(), filled(Path::rectangle({130, 20, 140, 50}), redPaint)});
        QCOMPARE(edit::withPageFittedToArt(two, backKey).pages()[1].box(), (Rect{130, 20, 140, 50}));
    }

    void aBucketIsBoundedByThePageUnderIt_data()
    {
        QTest::addColumn<bool>("onPixels");
        QTest::newRow("shapes") << false;
        QTest::newRow("pixels") << true;
    }
    void aBucketIsBoundedByThePageUnderIt()
    {
        QFETCH(bool, onPixels);
        const fill::BucketSettings settings{.mode = onPixels ? fill::BucketMode::Pixel : fill::BucketMode::Shape};
        const Document lines = onTwoPages({inkLine({150, 0}, {150, 100})});
        QCOMPARE(fill::planFill(lines, {130, 50}, settings).region.bounds(), (Rect{120, 10, 149, 90}));
        const Document painted = poured(lines, {130, 50}, settings);
        QCOMPARE(pagePicture(painted, 1).pixel(0, 0), shownRed);
        QCOMPARE(pagePicture(painted, 1).pixel(40, 40), 0U);
        QCOMPARE(paintedArea(pagePicture(painted, 0)), 0.0);
        QVERIFY_THROWS_EXCEPTION(Failure, fill::planFill(lines, {110, 50}, settings));
    }

    void fillAllAndShowUnfilledSeeEveryPage()
    {
        const Document lines =
            onTwoPages({inked(Path::rectangle({20, 20, 60, 60})), inked(Path::rectangle({130, 20, 170, 60}))});
        QCOMPARE(fill::unfilledRegions(lines, {}).size(), 2U);
        QCOMPARE(fill::unfilledPixels(lines, false).at(1).region.bounds(), (Rect{131, 21, 169, 59}));
        const Document painted = edit::withFills(lines, fill::planFillAll(lines, {}), Paint(redPaint));
        QCOMPARE(shownAt(painted, 40, 40), shownRed);
        QCOMPARE(shownAt(painted, 150, 40), shownRed);
    }

    void liveFillsFollowOnTheSecondPage()
    {
        const NodePtr line = inkLine({150, 0}, {150, 100});
        const Document painted = poured(onTwoPages({line}), {130, 50});
        const Document followed = movedBy(painted, {line->key}, Transform::translation({20, 0}));
        QCOMPARE(shownAt(followed, 160, 50), shownRed);
        QVERIFY(!hasOpenFill(followed));

        const Document wider = edit::withPageChanged(painted, {70, 80, {110, 10}, {}, backKey});
        QCOMPARE(shownAt(edit::withLiveFillsUpdated(painted, wider), 112, 50), shownRed);
    }

    void aFillReachesTheBleedAndFollowsIt()
    {
        Document lines = onTwoPages({inkLine({150, -20}, {150, 120})});
        lines.bleed = 3;
        const Document painted = poured(lines, {130, 50});
        QCOMPARE(fill::planFill(lines, {118, 50}, {}).region.bounds(), (Rect{117, 7, 149, 93}));
        Document wider = painted;
        wider.bleed = 6;
        QCOMPARE(shownAt(wider, 115, 50), 0U);
        QCOMPARE(shownAt(edit::withLiveFillsUpdated(painted, wider), 115, 50), shownRed);
    }

    void movingOrReorderingAPageOpensNoFill()
    {
        const Document painted = poured(poured(onTwoPages({inkLine({150, 0}, {150, 100})}), {130, 50}), {50, 50});
        for (const Document& changed :
             {edit::withPageMoved(painted, backKey, {0, 300}), edit::withPageMoved(painted, 0, {0, -300}),
              edit::withPageReordered(painted, backKey, 0)})
            QCOMPARE(edit::withLiveFillsUpdated(painted, changed).root, changed.root);
    }

    void pointsSnapToEveryPageAndItsBleed()
    {
        Document two = onTwoPages({});
        two.bleed = 8;
        const edit::SnapRules rules{.targets = edit::SnapTarget::Page, .reach = 3};
        QCOMPARE(edit::snapPoint(two, {179, 89}, rules)->at, (Point{180, 90}));
        QCOMPARE(edit::snapPoint(two, {187, 97}, rules)->at, (Point{188, 98}));
    }
};

SPANDREL_SUITE(PageEditingTest)
#include "page_editing_test.moc"
