#include "core/edit/clipping/booleans.h"
#include "core/edit/clipping/erase.h"
#include "core/edit/drawing/node_editing.h"
#include "core/edit/hit_test.h"
#include "core/geometry/arc_lengths.h"
#include "tests/support/ink.h"
#include "tests/support/outlines.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class VariedStrokeTest : public QObject {
    Q_OBJECT

    static Path wave()
    {
        Path path;
        path.moveTo({10, 50});
        path.cubicTo({20, 20}, {40, 20}, {50, 50});
        path.cubicTo({60, 80}, {80, 80}, {90, 50});
        return path;
    }
    static Document sheetOf(const Path& path, const Pen& pen)
    {
        return documentOf({stroked(path, Color::black(), pen)});
    }

    static Document withNodesEdited(const Document& document,
                                    const std::function<void(edit::drawing::Contours&)>& change)
    {
        const NodeKey key = leafNodes(document).front()->key;
        edit::drawing::Contours contours = edit::drawing::contoursOf(*locate(document, key));
        change(contours);
        return edit::drawing::withContours(document, {key}, contours);
    }

    /// How far a point lies outside all the discs of a round stroke. Negative inside.
    static double clearance(const Subpath& line, const Pen& pen, Point point)
    {
        const double total = lengthOf(line);
        double least = 1e9;
        double start = 0;
        for (const Segment& segment : line.segments) {
            const ArcLengths lengths(segment);
            for (int i = 0; i <= 600; ++i) {
                const double t = i / 600.0;
                const double radius =
                    pen.width / 2 * factorAt(pen.profiles[0], (start + lengths.distanceAt(t)) / total);
                least = std::min(least, distance(segment.curve.at(t), point) - radius);
            }
            start += lengths.total();
        }
        return least;
    }

private slots:
    void aRoundStrokeIsTheUnionOfItsDiscs()
    {
        std::mt19937 random(16);
        for (int round = 0; round < 30; ++round) {
            // Every third path is so small that it turns far more tightly than the pen is wide.
            const double reach = round % 3 == 0 ? 8 : 60;
            Path path;
            path.moveTo(randomPoint(random, reach));
            path.cubicTo(randomPoint(random, reach), randomPoint(random, reach), randomPoint(random, reach));
            path.lineTo(randomPoint(random, reach));
            if (round % 4 == 1)
                path.close();
            Pen pen = roundPen(24);
            WidthProfile stops;
            for (const double at : {0.0, 0.2, 0.3, 0.7, 1.0})
                stops.push_back({at, randomPoint(random, 1).x});
            pen.profiles = {smoothProfile(stops)};
            const Polylines outline = strokeOutline(path, pen, 0.01);
            for (int probe = 0; probe < 60; ++probe) {
                const Point point = randomPoint(random, reach + 24) - Point{12, 12};
                if (const double gap = clearance(path.subpaths()[0], pen, point); std::abs(gap) > 0.15)
                    QCOMPARE(insideFill(outline, FillRule::NonZero, point), gap < 0);
            }
        }
    }

    void aLevelProfileDrawsLikeAnEvenPen()
    {
        const Path corners = Path::polygon(Ring{{20, 20}, {80, 30}, {30, 50}, {70, 80}, {50, 80}, {75, 80}}, false);
        for (const Path& path :
             {corners, Path::polygon(Ring{{20, 20}, {80, 30}, {30, 70}}), Path::polygon(Ring{{9, 9}, {9, 9}}, false)}) {
            for (const LineCap cap : {LineCap::Butt, LineCap::Round, LineCap::Square}) {
                for (const LineJoin join : {LineJoin::Miter, LineJoin::MiterClip, LineJoin::Round, LineJoin::Bevel}) {
                    const Pen even{.width = 6, .cap = cap, .join = join, .miterLimit = 3};
                    Pen level = even;
                    level.width = 12;
                    level.profiles = {{{0, 0.5}}};
                    QVERIFY(largestDifference(picture(sheetOf(path, level)), picture(sheetOf(path, even))) <= 6);
                }
            }
        }
    }

    void dashesTakeTheWidthOfWhereTheyLie()
    {
        const Path line = Path::polygon(Ring{{0, 50}, {100, 50}}, false);
        Pen pen = taperedPen(20);
        pen.cap = LineCap::Butt;
        const Document solid = sheetOf(line, pen);
        pen.dashes = {10};
        for (const int x : {5, 25, 45, 85})
            QVERIFY(std::abs(inkInColumn(sheetOf(line, pen), x) - inkInColumn(solid, x)) < 0.05);
        QCOMPARE(inkInColumn(sheetOf(line, pen), 55), 0.0);
    }

    void aPartOfThePageLooksAsItDoesInTheWhole()
    {
        Pen pen = taperedPen(12);
        pen.dashes = {9, 14};
        const Document document = sheetOf(wave(), pen);
        const QImage part = renderImage(document, {Transform::scaling(8, 8), {500, 500, 620, 620}});
        QVERIFY(paintedArea(part) > 100);
        QVERIFY(largestDifference(part, picture(document, 8).copy(500, 500, 120, 120)) <= 3);
    }

    void pickingAndStrokeToPathFollowTheWidth()
    {
        const Document line = documentOf({inkLine({{10, 50}, {90, 50}}, taperedPen(20))});
        QVERIFY(edit::leafAt(line, {50, 59}, 0) && !edit::leafAt(line, {14, 56}, 0));
        const Document curve = sheetOf(wave(), taperedPen(14));
        const Document outlined = edit::clipping::withStrokesAsPaths(curve, {leafNodes(curve)[0]->key}).document;
        QVERIFY(largestDifference(picture(curve), picture(outlined)) < 48);
        QVERIFY(std::abs(paintedArea(picture(curve)) / paintedArea(picture(outlined)) - 1) < 0.01);
    }

    void aPartOfAProfileIsExact()
    {
        const WidthProfile whole = smoothProfile({{0, 0.1}, {0.3, 1}, {0.6, 0.4}, {1, 0.7}});
        const WidthProfile backwards = partOf(whole, 0.8, 0.2);
        for (int i = 0; i <= 20; ++i)
            QVERIFY(std::abs(factorAt(backwards, i / 20.0) - factorAt(whole, 0.8 - 0.6 * i / 20)) < 1e-12);
    }

    void erasingLeavesTheRestAsWideAsItWas()
    {
        for (const Path& path : {wave(), Path::ellipse({50, 50}, {35, 35})}) {
            const Document before = sheetOf(path, taperedPen(8));
            const Document after =
                edit::clipping::withErased(before, Path::polygon(Ring{{30, 0}, {30, 100}}, false), 10);
            QVERIFY(hasStroke(leafNodes(after)[0]->shape()->style) && !hasInkIn(after, {26, 0, 34, 100}));
            QVERIFY(largestDifference(picture(before).copy(48, 0, 52, 100), picture(after).copy(48, 0, 52, 100)) <= 5);
        }
    }

    void nodeEditsThatKeepTheCourseKeepTheWidth()
    {
        using namespace edit::drawing;
        Pen pen = roundPen(12);
        pen.profiles = {smoothProfile({{0, 0.1}, {0.25, 1}, {1, 0.3}})};
        const Document before = sheetOf(wave(), pen);
        const std::vector<std::function<void(Contours&)>> edits{[](Contours& all) { insertNode(all[0], 0, 0.3); },
                                                                [](Contours& all) { all[0].reverse(); },
                                                                [](Contours& all) {
                                                                    insertNode(all[0], 1, 0.4);
                                                                    breakAtNodes(all);
                                                                }};
        for (const auto& change : edits)
            QVERIFY(largestDifference(picture(before), picture(withNodesEdited(before, change))) <= 5);
        QCOMPARE(leafNodes(withNodesEdited(before, edits[0]))[0]->shape()->style.pen.profiles[0].size(), 3U);

        const Document rejoined =
            withNodesEdited(withNodesEdited(before, edits[2]), [](Contours& all) { joinTouchingEnds(all, 0.1); });
        QCOMPARE(leafNodes(rejoined)[0]->shape()->path.subpaths().size(), 1U);
        QVERIFY(largestDifference(picture(before), picture(rejoined)) <= 5);
    }

    void movingANodeStretchesOnlyItsOwnSegments()
    {
        const Document before = documentOf({inkLine({{10, 50}, {40, 50}, {70, 50}}, taperedPen(20))});
        const Document after = withNodesEdited(before, [](edit::drawing::Contours& all) {
            all[0].anchors[2].move({25, 0});
        });
        for (const int x : {15, 25, 39})
            QVERIFY(std::abs(inkInColumn(before, x) - inkInColumn(after, x)) < 0.1);
        QVERIFY(inkInColumn(after, 80) > 5);
    }
};

SPANDREL_SUITE(VariedStrokeTest)
#include "varied_stroke_test.moc"
