#include "core/document/failure.h"
#include "core/document/tree.h"
#include "core/scene/changed_areas.h"
#include "core/scene/leaves.h"
#include "tests/core/raster/scenes.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class TreeTest : public QObject {
    Q_OBJECT

    static std::vector<NodePtr> squares(int count)
    {
        std::vector<NodePtr> nodes;
        nodes.reserve(count);
        for (int i = 0; i < count; ++i)
            nodes.push_back(filled(Path::rectangle(Rect::fromSize(10 * i, 0, 5, 5)), Color::black()));
        return nodes;
    }

private slots:
    void aListSplicesLikeAVector()
    {
        RandomArt random(1);
        std::vector<NodePtr> model;
        NodeList list;
        const auto upTo = [&](std::size_t most) {
            return static_cast<std::ptrdiff_t>(random.between(0, static_cast<double>(most + 1)));
        };
        for (int step = 0; step < 80; ++step) {
            const auto index = upTo(model.size());
            const auto removed = std::min(upTo(model.size() - index), upTo(step % 5 == 0 ? 250 : 2));
            const auto added = squares(static_cast<int>(upTo(step % 4 == 0 ? 200 : 2)));
            list = list.spliced(index, removed, added);
            model.insert(model.erase(model.begin() + index, model.begin() + index + removed), added.begin(),
                         added.end());
            QVERIFY(list.toVector() == model);
            QVERIFY(model.empty() || list[model.size() / 2] == model[model.size() / 2]);
        }
    }

    void anEditSharesAllButOneChunkAndDamagesOnlyItsNode()
    {
        const auto nodes = squares(1000);
        const Document before = documentOf(nodes);
        const Document after = withEdited(before, {nodes[500]->key}, [](Node& n, const Located&) {
            n.transform = Transform::translation({0, 20});
        });
        const auto oldChunks = before.layers()[0]->group()->children.chunks();
        QCOMPARE(std::ranges::count_if(
                     after.layers()[0]->group()->children.chunks(),
                     [&](const auto& chunk) { return std::ranges::find(oldChunks, chunk) == oldChunks.end(); }),
                 1);
        QVERIFY((changedAreas(before, after) == std::vector<Rect>{{5000, 0, 5005, 5}, {5000, 20, 5005, 25}}));
        QVERIFY(changedAreas(after, after).empty());
    }

    void theIndexFindsWhatAScanFinds()
    {
        RandomArt art(2);
        std::vector<NodePtr> nodes{makeGroup({})};
        for (int i = 0; i < 200; ++i) {
            const Point at = art.point();
            nodes.push_back(
                filled(Path::rectangle(Rect::fromSize(at.x, i < 70 ? 9 : at.y, art.between(0, 9), i < 70 ? 0 : 3)),
                       Color::black()));
        }
        const NodePtr group = makeGroup(nodes);
        for (int i = 0; i < 100; ++i) {
            const Rect area = i % 4 == 0 ? boundsOfNode(nodes[i + 1]) : Rect::between(art.point(), art.point());
            std::vector<NodePtr> found;
            std::vector<NodePtr> expected;
            evaluateAlone(*group).children()->forEachIn(
                area, [&](const Item&, std::size_t index) { found.push_back(nodes[index]); });
            std::ranges::copy_if(nodes, std::back_inserter(expected),
                                 [&](const NodePtr& n) { return boundsOfNode(n).intersects(area); });
            QVERIFY(found == expected);
        }
    }

    void raisingANodeDamagesIt()
    {
        const auto nodes = squares(400);
        const Document before = documentOf(nodes);
        const Document after =
            withInserted(withRemoved(before, {nodes[3]->key}), before.layers()[0]->key, {&nodes[3], 1});
        const auto areas = changedAreas(before, after);
        QVERIFY(!areas.empty());
        for (const Rect& area : areas)
            QVERIFY(area == boundsOfNode(nodes[3]));
    }

    void placesTakeAncestorsIntoAccount()
    {
        const auto nodes = squares(3);
        const NodePtr group = edited(makeGroup(nodes), [](Node& n) {
            n.transform = Transform::translation({0, 50});
            n.locked = true;
        });
        const Document document = documentOf({group});
        std::vector<Located> found;
        forEachLeafIn(document, {11, 51, 12, 52}, [&](const PlacedItem& leaf) { found.push_back(leaf.place); });
        QCOMPARE(found.size(), 1U);
        QVERIFY(found[0].node == nodes[1] && found[0].locked && found[0].index == 1 && found[0].parent == group->key);
        QCOMPARE(lineage(document, nodes[1]->key).size(), 3U);
        QVERIFY_THROWS_EXCEPTION(Failure, withInserted(document, nodes[0]->key, nodes));
    }

    void idsBecomeUniqueAndStay()
    {
        auto nodes = squares(3);
        for (const int i : {0, 2})
            nodes[i] = edited(nodes[i], [](Node& n) { n.id = "shape2"; });
        const Document named = withUniqueIds(documentOf(nodes));
        QStringList ids;
        forEachNode(named, [&](const Located& place) { ids.append(place.node->id); });
        QCOMPARE(ids, QStringList({"layer1", "shape2", "shape3", "shape4"}));
        QVERIFY(withUniqueIds(named) == named);
        QCOMPARE(keysOfIds(named, {"shape4"}).front(), nodes[2]->key);
        QVERIFY_THROWS_EXCEPTION(Failure, keysOfIds(named, {"missing"}));
    }
};

SPANDREL_SUITE(TreeTest)
#include "tree_test.moc"
