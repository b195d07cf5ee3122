#include "core/fill/map/region_map.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;
using namespace spandrel::fill::map;

class RegionMapTest : public QObject {
    Q_OBJECT

    /// On a coarse lattice, edges overlap, end on each other and cross three at a point.
    static std::vector<PaintedArea> tangle(unsigned seed, unsigned lattice)
    {
        std::mt19937 random(seed);
        const auto coordinate = [&] { return 120.0 * static_cast<double>(random() % lattice) / (lattice - 1) - 10; };
        std::vector<PaintedArea> paints;
        for (NodeKey source = 1; source <= 12; ++source) {
            Ring ring(3 + random() % 14);
            for (Point& corner : ring)
                corner = {coordinate(), coordinate()};
            paints.push_back({.rings = {ring},
                              .winding = source % 2 == 0 ? Winding::EvenOdd : Winding::NonZero,
                              .source = source,
                              .opaque = source % 5 == 0});
        }
        return paints;
    }

    static std::vector<NodeKey> sourcesAt(const std::vector<PaintedArea>& paints, Point p)
    {
        std::vector<NodeKey> sources;
        for (std::size_t i = paints.size(); i-- > 0;) {
            const PaintedArea* paint = &paints[i];
            const FillRule rule = paint->winding == Winding::EvenOdd ? FillRule::EvenOdd : FillRule::NonZero;
            if (!isInside(windingNumber(paint->rings.front(), p), rule))
                continue;
            sources.push_back(paint->source);
            if (paint->opaque)
                break;
        }
        return sources;
    }

    static Faces allFaces(const PlanarMap& map, const FaceTest& test)
    {
        return facesIn(map, map.limit(), test, nullptr);
    }

private slots:
    void facesOfATangleKnowWhatShowsInThem()
    {
        const Rect page{0, 0, 100, 100};
        for (unsigned seed = 0; seed < 24; ++seed) {
            const std::vector<PaintedArea> paints = tangle(seed, seed % 2 == 0 ? 7 : 9973);
            const PlanarMap map(page, Precision(page), 3, [&](const Rect&) { return std::vector(paints); });
            const Faces painted = allFaces(map, [](const Face& face) { return face.stack.size() % 2 == 1; });
            const Rings outline = outlineOf(map, painted, nullptr);
            const InsideIndex index(outline);
            for (int i = 1; i < 300; ++i) {
                const Point p{std::fmod(i * 75.48776662, 100), std::fmod(i * 56.98402910, 100)};
                const std::vector<NodeKey> expected = sourcesAt(paints, p);
                QVERIFY(std::ranges::equal(map.faceAt(p).stack, expected, {}, &PaintedArea::source));
                QCOMPARE(index.holds(p), expected.size() % 2 == 1);
            }
            const Rings whole = outlineOf(map, allFaces(map, [](const Face&) { return true; }), nullptr);
            QVERIFY(whole.size() == 1 && std::abs(areaOf(whole) - 100 * 100) < 1e-3);
        }
    }

    void twoColoursShareOneEdgeAndHiddenEdgesAreNone()
    {
        const auto map =
            RegionMap::of(documentOf({inkLine({15, 30}, {85, 30}), filled(Path::rectangle({10, 10, 70, 90}), redPaint),
                                      filled(Path::rectangle({50, 10, 90, 90}), bluePaint)}));
        const auto shows = [&](QRgb color) {
            return [&map, color](const Face& face) { return map->colorOf(face).argb == color; };
        };
        const auto edges =
            sharedEdges(map->planar(), allFaces(map->planar(), shows(shownRed)), shows(shownBlue), nullptr);
        QCOMPARE(edges.size(), 1U);
        QVERIFY(edges[0].front() == (Point{50, 10}) && edges[0].back() == (Point{50, 90}));
        QVERIFY(allFaces(map->planar(), shows(shownBlack)).empty());
    }

    void anEditKeepsThePiecesThatItDoesNotTouch()
    {
        const NodePtr line = inkLine({5, 5}, {15, 5});
        const Document before = documentOf({line, inked(Path::ellipse({70, 70}, {20, 20}))});
        const auto old = RegionMap::of(before);
        QCOMPARE(RegionMap::of(before), old);
        const Face* far = &old->planar().faceAt({70, 70});
        QCOMPARE(old->colorOf(old->planar().faceAt({10, 5})).argb, shownBlack);

        const auto now = RegionMap::of(edit::withTransformed(before, {line->key}, Transform::translation({0, 4})));
        QCOMPARE(&now->planar().faceAt({70, 70}), far);
        QCOMPARE(now->colorOf(now->planar().faceAt({10, 5})).argb, 0U);
        QCOMPARE(now->colorOf(now->planar().faceAt({10, 9})).argb, shownBlack);
    }

    void aCrackIsNoWayThrough()
    {
        const auto boxWithSlit = [](double slit) {
            return documentOf({inked(Path::polygon(Ring{{50, 20}, {20, 20}, {20, 80}, {50, 80}}, false)),
                               filled(Path::rectangle({49, 10, 60, 50}), Color::black()),
                               filled(Path::rectangle({49, 50 + slit, 60, 90}), Color::black())});
        };
        QVERIFY(!fill::planFill(boxWithSlit(0.01), {30, 50}, {}).reachesPage);
        QVERIFY(fill::planFill(boxWithSlit(0.1), {30, 50}, {}).reachesPage);
    }

    void aLineThatTapersToNothingHoldsAFillToItsTip()
    {
        Pen pen{.width = 6};
        pen.profiles = {{{0, 1}, {0.4, 0}, {1, 0}}};
        const Document document =
            documentOf({inked(Path::rectangle({10, 10, 90, 90})),
                        stroked(Path::polygon(Ring{{50, 10}, {50, 90}}, false), Color::black(), pen)});
        const Document result = poured(document, {30, 50});
        QCOMPARE(shownAt(result, 70, 50), 0U);
        QCOMPARE(shownAt(result, 49, 80), shownRed);
    }
};

SPANDREL_SUITE(RegionMapTest)
#include "region_map_test.moc"
