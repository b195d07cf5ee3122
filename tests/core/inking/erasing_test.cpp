#include "core/document/failure.h"
#include "core/edit/clipping/erase.h"
#include "core/edit/inking/line_eraser.h"
#include "core/edit/live_fills.h"
#include "tests/support/ink.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class ErasingTest : public QObject {
    Q_OBJECT

    using LineEraser = edit::inking::LineEraser;

    static Document clicked(const Document& document, Point at,
                            LineEraser::Extent extent = LineEraser::Extent::ToCrossing, const KeySet& scope = {})
    {
        LineEraser eraser(document, extent, scope);
        if (const auto piece = eraser.pieceAt(at, 2))
            eraser.erase({&*piece, 1});
        return eraser.result();
    }
    static Document trimmed(const Document& document, double longest)
    {
        return edit::inking::withoutOvershoots(document, {(*document.layers().begin())->key}, longest).document;
    }
    static std::vector<Pixel> changedPixels(const Document& before, const Document& after)
    {
        const QImage a = picture(before);
        const QImage b = picture(after);
        std::vector<Pixel> changed;
        for (int y = 0; y < a.height(); ++y)
            for (int x = 0; x < a.width(); ++x)
                if (a.pixel(x, y) != b.pixel(x, y))
                    changed.push_back({x, y});
        return changed;
    }
    static Document sprite(const std::vector<NodePtr>& objects)
    {
        Document art = documentOf(objects, 17, 17);
        art.rendering.antialias = raster::Antialias::None;
        return art;
    }

private slots:
    void noCapShowsBeyondTheCrossing()
    {
        for (const double width : {1.0, 4.0, 12.0}) {
            for (const LineCap cap : {LineCap::Butt, LineCap::Round, LineCap::Square}) {
                for (const double rise : {0.0, 30.0}) {
                    const Document before =
                        documentOf({inkLine({{10, 50 - rise}, {90, 50 + rise}}, {.width = width, .cap = cap}),
                                    inkLine({{50, 5}, {50, 95}})});
                    const Document after = clicked(before, {90, 50 + rise});
                    QVERIFY(!hasInkIn(after, {52.25, 0, 100, 100}));
                    QVERIFY(largestDifference(picture(before).copy(0, 0, 36, 100),
                                              picture(after).copy(0, 0, 36, 100)) <= 1);
                    QVERIFY(hasInkIn(after, {47.5, 0, 48, 100}));
                }
            }
        }
    }

    void aLineThatEndsOnAnotherIsAJunction()
    {
        const Document before = documentOf({inkLine({{10, 50}, {90, 50}}), inkLine({{60, 10}, {60, 47}})});
        const Document after = clicked(before, {80, 50});
        QVERIFY(hasInkIn(after, {55, 50, 60, 52}) && !hasInkIn(after, {62.25, 0, 100, 100}));
        QCOMPARE(leafNodes(clicked(after, {30, 50})).size(), 1U);
    }

    void aLoopLosesTheArcBetweenTwoCrossings()
    {
        const Document before = documentOf(
            {stroked(Path::ellipse({50, 50}, {30, 30}), Color::black(), roundPen(4)), inkLine({{50, 5}, {50, 95}})});
        for (const bool overStart : {false, true}) {
            const Document after = clicked(before, {overStart ? 80.0 : 20.0, 50});
            QCOMPARE(hasInkIn(after, {52.25, 0, 100, 100}), !overStart);
            QCOMPARE(hasInkIn(after, {0, 0, 47.75, 100}), overStart);
            QCOMPARE(leafNodes(after)[0]->shape()->path.subpaths().size(), 1U);
        }
    }

    void aLineCrossesItselfAndTheEdgesOfShapes()
    {
        const Document knot = clicked(documentOf({inkLine({{10, 50}, {80, 50}, {50, 20}, {50, 90}})}), {50, 80});
        QVERIFY(!hasInkIn(knot, {0, 52.25, 100, 100}) && hasInkIn(knot, {49, 30, 51, 40}));
        const Document box = clicked(
            documentOf({filled(Path::rectangle({40, 40, 60, 60}), Color::black()), inkLine({{10, 50}, {90, 50}})}),
            {80, 50});
        QVERIFY(!hasInkIn(box, {60.25, 0, 100, 100}) && hasInkIn(box, {10, 45, 30, 55}));
    }

    void aLinkedCopyIsCrossedButNotCut()
    {
        const NodePtr line = inkLine({{20, 20}, {70, 70}});
        const Document before =
            documentOf({line, makeNode({.content = Copy{line->key}, .transform = {-1, 0, 0, 1, 100, 0}})});
        QVERIFY(clicked(before, {35, 65}) == before);
        const Document after = clicked(before, {65, 65});
        QVERIFY(hasInkIn(after, {40, 40, 60, 50}) && !hasInkIn(after, {0, 52.25, 100, 100}));
    }

    void aWholeLineIsOneSubpath()
    {
        Path two = Path::polygon(Ring{{10, 30}, {90, 30}}, false);
        two.append(Path::polygon(Ring{{10, 70}, {90, 70}}, false));
        const Document before = documentOf({makeGroup(std::array{stroked(two, Color::black(), roundPen(4))})});
        const Document after = clicked(before, {50, 30}, LineEraser::Extent::WholeLine);
        QVERIFY(!hasInkIn(after, {0, 0, 100, 50}) && hasInkIn(after, {0, 50, 100, 100}));
        QVERIFY((*clicked(after, {50, 70}, LineEraser::Extent::WholeLine).layers().begin())->group()->children.empty());
    }

    void aSketchOnAnotherLayerIsNeitherHitNorCrossed()
    {
        const NodePtr ink = makeLayer("ink", std::array{inkLine({{10, 50}, {90, 50}})});
        Document before = documentOf({inkLine({{50, 5}, {50, 95}})});
        before = withInserted(before, before.root->key, {&ink, 1});
        QVERIFY(clicked(before, {50, 20}, LineEraser::Extent::ToCrossing, {ink->key}) == before);
        QCOMPARE(leafNodes(clicked(before, {80, 50}, LineEraser::Extent::ToCrossing, {ink->key})).size(), 1U);
        QCOMPARE(leafNodes(clicked(before, {80, 50})).size(), 2U);
    }

    void trimmingAFrameLeavesTheFrameAndIsDoneOnce()
    {
        std::mt19937 random(7);
        for (int round = 0; round < 8; ++round) {
            const auto pen = [&] { return roundPen(1 + randomPoint(random, 7).x); };
            const std::array pens{pen(), pen(), pen(), pen()};
            const Document before =
                documentOf({inkLine({{15, 30}, {85, 30}}, pens[0]), inkLine({{70, 15}, {70, 85}}, pens[1]),
                            inkLine({{85, 70}, {15, 70}}, pens[2]), inkLine({{30, 85}, {30, 15}}, pens[3])});
            QVERIFY_THROWS_EXCEPTION(Failure, trimmed(before, 14));
            const Document after = trimmed(before, 16);
            QVERIFY(!hasInkIn(after, {0, 0, 100, 29.5 - pens[0].width / 2}));
            QVERIFY(!hasInkIn(after, {70.5 + pens[1].width / 2, 0, 100, 100}));
            QCOMPARE(leafNodes(after).size(), 4U);
            QVERIFY_THROWS_EXCEPTION(Failure, trimmed(after, 100));
        }
    }

    void aThickAndAThinLineStillMeetAtAFlatCorner()
    {
        const Document before =
            documentOf({inkLine({{5, 40}, {65, 53}}, roundPen(12)), inkLine({{35, 53}, {95, 40}}, roundPen(1))});
        const Document after = trimmed(before, 20);
        for (int x = 5; x < 95; ++x)
            QVERIFY(inkInColumn(after, x) > 0.95);
        QVERIFY(!hasInkIn(after, {55, 52, 100, 100}));
    }

    void aLiveFillStaysLive()
    {
        const NodePtr fill = makeNode(
            {.content = Shape{Path::rectangle({20, 20, 80, 80}), {.fill = Color{255, 0, 0}}, LiveFill{{50, 50}}}});
        const Document before =
            documentOf({fill, stroked(Path::rectangle({20, 20, 80, 80}), Color::black(), roundPen(4))});
        QVERIFY(leafNodes(edit::clipping::withErased(before, Path::polygon(Ring{{50, 20}}, false), 10))[0] == fill);
        const Document holed = edit::clipping::withErased(before, Path::polygon(Ring{{40, 40}}, false), 10);
        QVERIFY(edit::holdsLiveFill(*leafNodes(holed)[0]) && !hasInkIn(holed, {38, 38, 42, 42}));
    }

    void inPixelArtJustThePixelUnderTheEraserChanges()
    {
        const Style style{.fill = Color{255, 215, 0}, .stroke = Color::black()};
        const Document before =
            sprite({makeNode({.content = Shape{.style = style, .form = EllipseForm{{8.5, 8.5}, {6, 6}}}}),
                    inkLine({{0.5, 0.5}, {15.5, 6.5}}, roundPen(1))});
        const QImage image = picture(before);
        for (int y = 0; y < 17; y += 2) {
            for (int x = 0; x < 17; ++x) {
                const Document after =
                    edit::clipping::withErased(before, Path::polygon(Ring{{x + 0.9, y + 0.1}}, false), 1);
                QVERIFY(changedPixels(before, after) ==
                        (qAlpha(image.pixel(x, y)) > 0 ? std::vector<Pixel>{{x, y}} : std::vector<Pixel>{}));
            }
        }
    }

    void inPixelArtTheRestOfALineKeepsItsPixels()
    {
        const Document before =
            sprite({inkLine({{0.5, 0.5}, {15.5, 6.5}}, roundPen(1)), inkLine({{9.5, 0.5}, {9.5, 15.5}}, roundPen(1))});
        const Document after = clicked(before, {15.5, 6.5});
        QCOMPARE(changedPixels(before, after).size(), 6U);
        QCOMPARE(paintedArea(picture(after).copy(10, 0, 7, 17)), 0.0);
    }
};

SPANDREL_SUITE(ErasingTest)
#include "erasing_test.moc"
