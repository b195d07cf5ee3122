#include "core/edit/tracing/outline_to_strokes.h"
#include "core/geometry/cancellation.h"
#include "core/trace/ink_map.h"
#include "tests/core/trace/traced.h"
#include "tests/support/scans.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class TraceInkTest : public QObject {
    Q_OBJECT

    static constexpr edit::tracing::TraceOptions centre{.mode = trace::Mode::CentreLines};

    static NodePtr line(Point from, Point to, double width = 5)
    {
        return stroked(Path::polygon(std::array{from, to}, false), Color::black(),
                       {.width = width, .cap = LineCap::Round});
    }
    static trace::InkMap inkIn(const QImage& image) { return trace::inkOf(io::image::imageDataOf(image)->bitmap); }

private slots:
    void paperIsBareAndInkIsSolidWhateverTheLight()
    {
        const trace::InkMap ink =
            inkIn(scanOf(documentOf({filled(Path::rectangle({60, 20, 260, 180}), Color::black())}, 300, 200), 1));
        for (int y = 30; y < 170; y += 7) {
            QVERIFY(ink.at(10, y) < 20 && ink.at(290, y) < 20);
            QVERIFY(ink.at(70, y) > 235 && ink.at(160, y) > 235 && ink.at(250, y) > 235);
        }
        QVERIFY(std::abs(ink.color.red - 28) < 4);
    }

    void darkOrLightPaintOnTransparencyIsInk()
    {
        for (const Color color : {Color::black(), Color::white(), Color{200, 30, 30}}) {
            const trace::InkMap ink = inkIn(picture(documentOf({filled(Path::rectangle({20, 20, 80, 80}), color)})));
            QVERIFY(ink.at(50, 50) == 255 && ink.at(10, 50) == 0 && ink.color == color);
        }
    }

    void aPolygonComesBackAsItsCornersAndStraightLines()
    {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const unsigned count = 3 + seed % 4;
            Ring corners;
            for (unsigned i = 0; i < count; ++i)
                corners.push_back(Point{100, 100} + direction(seed * 0.37 + i * 2 * std::numbers::pi / count) * 80);
            const QImage scan = scanOf(documentOf({filled(Path::polygon(corners), Color::black())}, 200, 200), seed);
            const Path path = shapesIn(traced(scan).document).at(0).path;
            QCOMPARE(path.anchors().size(), corners.size());
            QVERIFY(!path.hasCurves());
            for (const Point anchor : path.anchors())
                QVERIFY(std::ranges::any_of(corners, [&](Point corner) { return distance(corner, anchor) < 0.4; }));
        }
    }

    void aRingIsFoundBetweenPixelsWithoutItsSpecks()
    {
        const NodePtr ring = stroked(Path::ellipse({100.3, 99.6}, {70, 50}), Color::black(), {.width = 6});
        const QImage scan = scanOf(documentOf({ring, line({9, 9}, {9, 9}, 2.4)}, 200, 200), 2);
        const auto result = traced(scan, {.speckArea = 8});
        QCOMPARE(shapesIn(result.document).at(0).path.subpaths().size(), 2U);
        QVERIFY(result.nodes <= 24 && wrongShare(documentOf({ring}, 200, 200), result.document) < 0.035);
        QCOMPARE(shapesIn(traced(scan).document).at(0).path.subpaths().size(), 3U);
    }

    void aLowerThresholdMakesLinesBolder()
    {
        const QImage scan = scanOf(documentOf({line({10, 10}, {90, 70}, 3)}), 3);
        const auto areaAt = [&](double threshold) {
            return paintedArea(picture(traced(scan, {.threshold = threshold}).document));
        };
        QVERIFY(areaAt(0.25) > 1.1 * areaAt(0.5) && areaAt(0.5) > 1.1 * areaAt(0.75));
    }

    void linesRunThroughCrossingsAtAnyAngle()
    {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Point first = direction(seed * 0.53) * 85;
            const Point second = direction(seed * 0.53 + 0.5 + seed * 0.09) * 85;
            const Point middle{100, 100};
            const double width = 3 + seed % 4;
            const Document truth = documentOf(
                {line(middle - first, middle + first, width), line(middle - second, middle + second, width)}, 200, 200);
            const Document result = traced(scanOf(truth, seed), centre).document;
            QCOMPARE(shapesIn(result).size(), 2U);
            for (const Shape& stroke : shapesIn(result)) {
                const std::vector<Point> anchors = stroke.path.anchors();
                QVERIFY(distance(lerp(anchors.front(), anchors.back(), 0.5), middle) < 1.5);
                QVERIFY(std::abs(stroke.style.pen.width - width) < 0.6 && !paints(stroke.style.fill));
            }
            QVERIFY(wrongShare(truth, result) < 0.1);
        }
    }

    void bumpsMakeNoSpursAndRingsStayClosed()
    {
        const Document truth = documentOf({line({10, 20}, {190, 24}, 8), line({80, 18}, {80, 18}, 5),
                                           stroked(Path::ellipse({100, 120}, {50, 40}), Color::black(), {.width = 6})},
                                          200, 200);
        const std::vector<Shape> strokes = shapesIn(traced(scanOf(truth, 4), centre).document);
        QCOMPARE(strokes.size(), 2U);
        QVERIFY(!strokes[0].path.subpaths().at(0).closed && strokes[1].path.subpaths().at(0).closed);
    }

    void aSolidAreaStaysFilled()
    {
        const Document truth = documentOf({line({10, 20}, {190, 24}, 3), line({20, 40}, {100, 120}, 3),
                                           filled(Path::ellipse({120, 140}, {50, 40}), Color::black())},
                                          200, 200);
        const Document result = traced(scanOf(truth, 5), centre).document;
        QVERIFY(shapesIn(result).size() == 3 && paints(shapesIn(result)[0].style.fill));
        QVERIFY(wrongShare(truth, result) < 0.03);
    }

    void aFilledOutlineBecomesOneStrokeWithItsWidths()
    {
        Path arc;
        arc.moveTo({10, 80});
        arc.cubicTo({30, 0}, {70, 10}, {90, 70});
        const Pen pen{.width = 9, .cap = LineCap::Round, .profiles = {smoothProfile({{0, 0.2}, {0.5, 1}, {1, 0.2}})}};
        const Color yellow{250, 230, 0};
        const NodePtr outline = filled(Path::polygons(strokeOutline(arc, pen, 0.01).rings()), yellow);
        const NodePtr disc = filled(Path::ellipse({50, 80}, {12, 12}), yellow);
        const Document truth = documentOf({outline, disc});
        const Document result = edit::tracing::withOutlinesAsStrokes(truth, {outline->key, disc->key}).document;
        const Style style = shapesIn(result).at(0).style;
        QVERIFY(shapesIn(result).size() == 2 && locate(result, disc->key)->node == disc);
        QVERIFY(style.stroke == Paint(yellow) && hasVariedStroke(style) && std::abs(style.pen.width - 9) < 0.3);
        QVERIFY(wrongShare(truth, result) < 0.06);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, edit::tracing::withOutlinesAsStrokes(truth, {disc->key}));
    }

    void everyModeReportsProgressAndStopsWhenCancelled()
    {
        const QImage scan = scanOf(documentOf({line({10, 10}, {90, 20}), line({10, 60}, {90, 80})}), 6);
        for (const trace::Mode mode : {trace::Mode::Ink, trace::Mode::CentreLines, trace::Mode::Colors}) {
            std::vector<double> shares;
            traced(scan, {.mode = mode}, [&](double share) { shares.push_back(share); });
            QVERIFY(shares.size() > 2 && std::ranges::is_sorted(shares) && shares.back() <= 1);
            std::atomic<bool> cancelled = false;
            const CancellationScope scope(&cancelled);
            QVERIFY_THROWS_EXCEPTION(Cancelled, traced(scan, {.mode = mode}, [&](double) { cancelled = true; }));
        }
    }
};

SPANDREL_SUITE(TraceInkTest)
#include "ink_test.moc"
