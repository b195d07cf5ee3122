#include "core/io/load.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

/// A cartoon that was inked and flatted in the window, and the edits that come after that.
class ColouredCatTest : public QObject {
    Q_OBJECT

    static Document cat(const QString& name)
    {
        return io::loadFile(dataFile("colouring/cat-" + name + ".spandrel")).document;
    }
    static NodeKey keyOf(const Document& document, const QString& id) { return keysOfIds(document, {id}).front(); }
    static NodePtr nodeOf(const Document& document, const QString& id)
    {
        return locate(document, keyOf(document, id))->node;
    }

    static Document changed(const Document& document, const QString& id, const std::function<void(Node&)>& change)
    {
        return edit::withLiveFillsUpdated(
            document, withEdited(document, {keyOf(document, id)}, [&](Node& node, const Located&) { change(node); }));
    }

    static Document shifted(const Document& document, const QString& id, Point by)
    {
        return movedBy(document, {keyOf(document, id)}, Transform::translation(by));
    }

    static bool hasSameFills(const Document& a, const Document& b)
    {
        return std::ranges::equal(bucketFills(a), bucketFills(b), {}, &Located::node, &Located::node);
    }

    static bool hasOpenFill(const Document& document)
    {
        return std::ranges::any_of(bucketFills(document),
                                   [](auto& fill) { return fill::liveFillOf(*fill.node)->open; });
    }

private slots:
    void linesAndFurOnANewLayerChangeNoFill()
    {
        const Document flat = cat("flat");
        std::vector<NodePtr> strokes{inkLine({200, 150}, {550, 145}, 6)};
        std::mt19937 random(1);
        const auto within = [&](unsigned span) { return static_cast<double>(random() % span); };
        while (strokes.size() <= 90) {
            const Point at{230 + within(290), 110 + within(240)};
            strokes.push_back(inkLine(at, at + Point{within(60) - 30, within(60) - 30}));
        }
        for (const bool locked : {true, false}) {
            const Document before = changed(flat, "layer1", [&](Node& layer) { layer.locked = locked; });
            const Document after = withInserted(before, before.root->key, std::array{makeLayer("Fur", strokes)});
            QVERIFY(hasSameFills(edit::withLiveFillsUpdated(before, after), flat));
        }

        // Nor does the fur punch holes when the face is found again.
        const Document furry = withInserted(flat, flat.root->key, std::array{makeLayer("Fur", strokes)});
        const Document moved = shifted(furry, "shape15", {0.5, -2});
        QVERIFY(!hasSameFills(moved, flat) && !hasOpenFill(moved));
        const Document bare = withRemoved(moved, {moved.layers()[2]->key});
        QVERIFY(std::abs(paintedArea(picture(bare)) - paintedArea(picture(shifted(flat, "shape15", {0.5, -2})))) < 1);
    }

    void aClickShadesTheCheekThatTheHoverShowed()
    {
        const Document before = cat("shadow-layer");
        const NodeKey shade = keyOf(before, "layer2");
        const fill::FillPlan plan = fill::planFill(before, {529, 241}, {.options = {.gap = 6}, .layer = shade});
        QVERIFY(!plan.holds({370, 146}));
        QCOMPARE(plan.layer, shade);
        const Document after = edit::withLiveFillsUpdated(before, edit::withFill(before, plan, Color{128, 128, 128}));
        QVERIFY(after.layers()[0] == before.layers()[0]);
        QCOMPARE(shownAt(after, 370, 146), shownAt(before, 370, 146));
        QCOMPARE(qRed(shownAt(after, 529, 241)), (qRed(shownAt(before, 529, 241)) + 1) / 2);
    }

    void aShadowFollowsTheCollar()
    {
        const Document before = cat("before-hide");
        const Document after = shifted(before, "shape43", {0, -14});
        QCOMPARE(shownAt(after, 481, 495), shownAt(before, 481, 495));
        QCOMPARE(shownAt(after, 370, 506), shownAt(before, 370, 506));
    }

    void hidingOrFadingTheInkChangesNoFill()
    {
        const Document before = cat("before-hide");
        const Document hidden = changed(before, "layer14", [](Node& ink) { ink.visible = false; });
        const Document shown = changed(hidden, "layer14", [](Node& ink) { ink.visible = true; });
        QVERIFY(hasSameFills(hidden, before) && hasSameFills(shown, before));
        QVERIFY(nodeOf(shifted(shown, "shape43", {0, 5}), "shape3") != nodeOf(before, "shape3"));

        const Document faint = changed(before, "layer14", [](Node& ink) { ink.opacity = 0.5F; });
        const Document multiplied = changed(before, "layer14", [](Node& ink) { ink.blend = BlendMode::Multiply; });
        QVERIFY(hasSameFills(faint, before) && hasSameFills(multiplied, before));
        const auto collarAfterMove = [](const Document& document) {
            return nodeOf(shifted(document, "shape43", {0, 3}), "shape3")->shape()->path.bounds();
        };
        QVERIFY(collarAfterMove(before).grown(0.1).contains(collarAfterMove(faint)));
        QVERIFY(collarAfterMove(faint).grown(0.1).contains(collarAfterMove(before)));
    }
};

SPANDREL_SUITE(ColouredCatTest)
#include "coloured_cat_test.moc"
