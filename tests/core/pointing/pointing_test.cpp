#include "core/edit/hit_test.h"
#include "core/edit/snapping.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class PointingTest : public QObject {
    Q_OBJECT

    static NodePtr tile(const Rect& box) { return filled(Path::rectangle(box), Color::black()); }
    static NodePtr rod(Point from, Point to, const Pen& pen = {})
    {
        return stroked(Path::polygon(Ring{from, to}, false), Color::black(), pen);
    }
    static NodeKey hit(const std::vector<NodePtr>& objects, Point point)
    {
        const auto leaf = edit::leafAt(documentOf(objects), point, 2);
        return leaf ? leaf->node->key : 0;
    }

private slots:
    void onlyPaintIsHit()
    {
        const NodePtr ring =
            stroked(Path::ellipse({50, 50}, {30, 30}), Color::black(), {.width = 10, .dashes = {1, 30}});
        QCOMPARE(hit({ring}, {50, 14}), ring->key);
        QCOMPARE(hit({ring}, {50, 12}), 0U);
        QCOMPARE(hit({ring}, {50, 50}), 0U);
        const NodePtr hair = rod({0, 50}, {99, 50}, {.width = 40, .hairline = true});
        QCOMPARE(hit({hair}, {50, 51.5}), hair->key);
        QCOMPARE(hit({hair}, {50, 55}), 0U);
    }

    void aTileCanBePickedRightUpToItsNeighbour()
    {
        const NodePtr back = tile({0, 0, 50, 50});
        QCOMPARE(hit({back, tile({50, 0, 99, 50})}, {49.5, 20}), back->key);
    }

    void hiddenLockedAndClippedPartsArePassedOver()
    {
        const NodePtr back = tile({0, 0, 99, 99});
        const NodePtr front = tile({0, 0, 99, 99});
        const auto inGroup = [&](auto change) { return edited(makeGroup(std::vector{front}), change); };
        QCOMPARE(hit({back, inGroup([](Node& node) { node.visible = false; })}, {20, 20}), back->key);
        QCOMPARE(hit({back, inGroup([](Node& node) { node.locked = true; })}, {20, 20}), back->key);
        for (const bool inverted : {false, true}) {
            const NodePtr clipped = inGroup([&](Node& node) { node.clips = {{tile({0, 0, 40, 40}), inverted}}; });
            QCOMPARE(hit({back, clipped}, {20, 20}), inverted ? back->key : front->key);
            QCOMPARE(hit({back, clipped}, {70, 70}), inverted ? front->key : back->key);
        }
    }

    void aPerspectiveMovesWhatIsHit()
    {
        const NodePtr warped = edited(tile({0, 0, 90, 90}), [](Node& node) {
            node.perspective =
                std::make_shared<Perspective>(Perspective{{0, 0, 90, 90}, {{{40, 0}, {50, 0}, {90, 90}, {0, 90}}}});
        });
        QCOMPARE(hit({warped}, {45, 10}), warped->key);
        QCOMPARE(hit({warped}, {10, 10}), 0U);
    }

    void eachTargetCatchesAndIsNamed()
    {
        Document document = documentOf({rod({10, 10}, {70, 70}), rod({10, 70}, {70, 10})});
        document.guides = {{true, 85}};
        const edit::SnapRules rules{.targets = ~edit::SnapTargets(edit::SnapTarget::Pixels), .reach = 4};
        const auto catches = [&](Point from, Point at, edit::SnapTarget target) {
            const auto snap = edit::snapPoint(document, from, rules);
            return snap && snap->target == target && distance(snap->at, at) < 1e-9;
        };
        QVERIFY(catches({12, 11}, {10, 10}, edit::SnapTarget::Nodes));
        QVERIFY(catches({42, 39}, {40, 40}, edit::SnapTarget::Intersections));
        QVERIFY(catches({26, 24}, {25, 25}, edit::SnapTarget::Edges));
        QVERIFY(catches({83, 32}, {85, 30}, edit::SnapTarget::Guides));
        QVERIFY(catches({98, 97}, {100, 100}, edit::SnapTarget::Page));
        QVERIFY(catches({38, 83}, {40, 80}, edit::SnapTarget::Grid));
        QVERIFY(!edit::snapPoint(document, {38, 83}, {.targets = edit::SnapTarget::Nodes}));
    }

    void aCurveDoesNotIntersectItself()
    {
        const Document document =
            documentOf({filled(Path::ellipse({50, 50}, {30, 30}), Color::black()), rod({0, 65}, {99, 65})});
        const edit::SnapRules rules{.targets = edit::SnapTarget::Intersections, .reach = 4};
        QVERIFY(!edit::snapPoint(document, {71, 29}, rules));
        QVERIFY(distance(edit::snapPoint(document, {74, 66}, rules).value().at, {50 + std::sqrt(675), 65}) < 0.03);
    }
};

SPANDREL_SUITE(PointingTest)
#include "pointing_test.moc"
