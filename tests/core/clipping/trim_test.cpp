#include "core/document/failure.h"
#include "core/edit/clipping/clips.h"
#include "core/edit/clipping/erase.h"
#include "core/edit/clipping/trim.h"
#include "tests/support/outlines.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

Document layerClippedTo(const std::vector<NodePtr>& objects, const NodePtr& region, bool inverted = false)
{
    const Document document = documentOf(objects);
    return withEdited(document, {document.layers()[0]->key}, [&](Node& layer, const Located&) {
        layer.clips.push_back({region, inverted});
    });
}

edit::clipping::Trimmed trimLayer(const Document& document, edit::clipping::ClipperChoice choice = {})
{
    return edit::clipping::trimmedToClips(document, {document.layers()[0]->key}, choice);
}

const NodeList& objectsIn(const Document& document) { return document.layers()[0]->group()->children; }

NodePtr straightLine(const Ring& points, const Pen& pen = {})
{
    return stroked(Path::polygon(points, false), Color::black(), pen);
}

} // namespace

class TrimTest : public QObject {
    Q_OBJECT

    NodePtr m_box = edit::clipping::makeClipRegion({Path::rectangle({20, 20, 80, 80})});
    NodePtr m_triangle = edit::clipping::makeClipRegion({Path::polygon(Ring{{10, 10}, {90, 20}, {40, 90}})});
    NodePtr m_notched =
        edit::clipping::makeClipRegion({Path::polygon(Ring{{10, 10}, {50, 60}, {90, 10}, {90, 90}, {10, 90}})});
    NodePtr m_disc = edit::clipping::makeClipRegion({Path::ellipse({50, 50}, {35, 35})});
    NodePtr m_line = straightLine({{0, 50}, {50, 50}, {50, 100}});
    NodePtr m_wedge = filled(Path::polygon(Ring{{0, 0}, {100, 30}, {30, 40}, {20, 100}}), Color::black());

private slots:
    void fillsLookTheSameWithoutTheClip()
    {
        const NodePtr blob = edited(filled(Path::ellipse({70, 20}, {25, 12}), Color::white()),
                                    [](Node& node) { node.transform = Transform::rotation(0.5); });
        const NodePtr turned = edited(m_box, [](Node& n) { n.transform = Transform::rotation(0.3).about({50, 50}); });
        for (const NodePtr& region : {m_box, turned, m_triangle, m_notched, m_disc}) {
            for (const bool inverted : {false, true}) {
                const Document clipped = layerClippedTo({m_wedge, makeGroup({&blob, 1})}, region, inverted);
                const Document trimmed = trimLayer(clipped).document;
                QVERIFY(trimmed.layers()[0]->clips.empty());
                QVERIFY(largestDifference(picture(trimmed), picture(clipped)) <= 12);
            }
        }
    }

    void theFittingClipperRuns()
    {
        const auto used = [&](const NodePtr& region) {
            return trimLayer(layerClippedTo({m_line, m_wedge}, region)).clippers.join(' ');
        };
        QCOMPARE(used(m_box), "Liang–Barsky Sutherland–Hodgman");
        QCOMPARE(used(m_triangle), "Cyrus–Beck Sutherland–Hodgman");
        QCOMPARE(used(m_notched), "Greiner–Hormann");
        QCOMPARE(used(m_disc), "");
        const NodePtr dots = straightLine({{20, 20}, {20, 20}}, {.width = 4, .cap = LineCap::Round});
        QCOMPARE(trimLayer(layerClippedTo({dots}, m_box)).clippers, QStringList{"point clipping"});
    }

    void everyLineClipperLeavesTheSameOpenLine()
    {
        for (const edit::clipping::LineClipper clipper :
             {edit::clipping::LineClipper::CohenSutherland, edit::clipping::LineClipper::Skala,
              edit::clipping::LineClipper::LiangBarsky, edit::clipping::LineClipper::CyrusBeck}) {
            const edit::clipping::Trimmed trimmed = trimLayer(layerClippedTo({m_line}, m_box), {clipper});
            QCOMPARE(trimmed.clippers, QStringList{edit::clipping::titleOf(clipper)});
            QVERIFY(objectsIn(trimmed.document)[0]->shape()->path ==
                    Path::polygon(Ring{{20, 50}, {50, 50}, {50, 80}}, false));
        }
        const Document outside = trimLayer(layerClippedTo({m_line}, m_box, true)).document;
        QCOMPARE(objectsIn(outside)[0]->shape()->path.subpaths().size(), 2U);
    }

    void aClipperThatDoesNotSuitIsRefused()
    {
        QVERIFY_THROWS_EXCEPTION(Failure,
                                 trimLayer(layerClippedTo({m_line}, m_triangle), {edit::clipping::LineClipper::Skala}));
        QVERIFY_THROWS_EXCEPTION(Failure, trimLayer(layerClippedTo({m_wedge}, m_notched),
                                                    {.polygons = edit::clipping::PolygonClipper::SutherlandHodgman}));
        QVERIFY_THROWS_EXCEPTION(Failure, trimLayer(documentOf({m_line})));
    }

    void noStrokeAppearsAlongTheCut()
    {
        const NodePtr ring = makeShape(Path::ellipse({20, 50}, {15, 15}), {.stroke = Color::black()});
        const Document trimmed = trimLayer(layerClippedTo({ring}, m_box)).document;
        const NodeList& parts = objectsIn(trimmed)[0]->group()->children;
        QVERIFY(!paints(parts[0]->shape()->style.stroke));
        const std::vector<Subpath> arcs = parts[1]->shape()->path.subpaths();
        QVERIFY(arcs.size() == 1 && !arcs[0].closed && arcs[0].segments.size() == 2 && !arcs[0].segments[0].straight);
    }

    void whatIsNotCutIsKeptOrDroppedWhole()
    {
        const NodePtr inside = filled(Path::ellipse({50, 50}, {33, 33}), Color::black());
        const NodePtr outside = filled(Path::rectangle({0, 0, 22, 22}), Color::black());
        const NodePtr image = makeNode({.content = Image{nullptr, {0, 0, 50, 50}}});
        const edit::clipping::Trimmed trimmed = trimLayer(layerClippedTo({inside, outside, image}, m_disc));
        QCOMPARE(objectsIn(trimmed.document).size(), 2U);
        QVERIFY(objectsIn(trimmed.document)[0] == inside);
        QCOMPARE(objectsIn(trimmed.document)[1]->clips.size(), 1U);
        QCOMPARE(trimmed.stillClipped, 1);
    }

    void aLineWithAnIdleFillLeavesNothingBehind()
    {
        const NodePtr line = makeShape(Path::polygon(Ring{{0, 5}, {99, 9}}, false), {.stroke = Color::black()});
        QVERIFY(objectsIn(trimLayer(layerClippedTo({line}, m_notched)).document).empty());
        QVERIFY(objectsIn(edit::clipping::withErased(documentOf({line}), Path::polygon(Ring{{50, 7}}, false), 10))[0]
                    ->shape());
    }

    void anErasedArrowKeepsOneHead()
    {
        const NodePtr arrow =
            edited(m_line, [](Node& n) { std::get<Shape>(n.content).style.endArrow = Arrowhead::Triangle; });
        const Document erased =
            edit::clipping::withErased(documentOf({arrow}), Path::polygon(Ring{{25, 50}}, false), 10);
        const NodeList& parts = objectsIn(erased)[0]->group()->children;
        QVERIFY(parts[0]->shape()->style.endArrow == Arrowhead::None);
        QVERIFY(parts[1]->shape()->style.endArrow == Arrowhead::Triangle);
    }

    void theEraserBitesWideStrokesAndSparesWhatIsLocked()
    {
        const NodePtr wide = straightLine({{0, 50}, {100, 50}}, {.width = 40});
        const NodePtr locked = edited(m_wedge, [](Node& node) { node.locked = true; });
        const Document before = documentOf({wide, locked});
        const Document erased = edit::clipping::withErased(before, Path::polygon(Ring{{50, 0}, {50, 100}}, false), 10);
        QVERIFY(std::abs(areaOf(objectsIn(erased)[0]->shape()->path) - 3600) < 0.5);
        QVERIFY(objectsIn(erased)[1] == locked);
        QVERIFY(edit::clipping::withErased(before, Path::polygon(Ring{{90, 90}}, false), 10) == before);
        QVERIFY(edit::clipping::withErased(before, Path::polygon(Ring{{50, 50}}, false), 10, {locked->key}) == before);
    }
};

SPANDREL_SUITE(TrimTest)
#include "trim_test.moc"
