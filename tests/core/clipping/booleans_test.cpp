#include "core/document/failure.h"
#include "core/edit/clipping/booleans.h"
#include "tests/support/outlines.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

namespace {

NodePtr blackBox(const Rect& box) { return filled(Path::rectangle(box), Color::black()); }

NodePtr soleResult(const edit::Restructured& result) { return locate(result.document, *result.made.begin())->node; }

edit::Restructured combined(const std::vector<NodePtr>& objects, overlay::BooleanOp op)
{
    std::vector<NodeKey> keys(objects.size());
    std::ranges::transform(objects, keys.begin(), &Node::key);
    return edit::clipping::withCombined(documentOf(objects), keys, op);
}

} // namespace

class BooleansTest : public QObject {
    Q_OBJECT

private slots:
    void eachOperationTakesAllOperands()
    {
        const std::vector boxes{blackBox({0, 0, 30, 10}), blackBox({10, 0, 40, 10}), blackBox({25, 0, 50, 10})};
        for (const auto& [op, area] : {std::pair{overlay::BooleanOp::Union, 500.0},
                                       {overlay::BooleanOp::Intersect, 50.0},
                                       {overlay::BooleanOp::Subtract, 100.0},
                                       {overlay::BooleanOp::Exclude, 250.0}}) {
            const edit::Restructured result = combined(boxes, op);
            QCOMPARE(result.document.layers()[0]->group()->children.size(), 1U);
            QCOMPARE(areaOf(soleResult(result)->shape()->path), area);
        }
    }

    void aGradientInATurnedGroupStaysInPlace()
    {
        Gradient gradient;
        gradient.stops = {{0, Color::black()}, {1, Color::white()}};
        gradient.end = {30, 0};
        const NodePtr inner =
            edited(filled(Path::rectangle({0, 0, 30, 20}), std::make_shared<const Gradient>(gradient)),
                   [](Node& node) { node.transform = Transform::scaling(2, 1.5); });
        const NodePtr group = edited(makeGroup({&inner, 1}), [](Node& node) {
            node.transform = Transform::translation({30, 10}) * Transform::rotation(0.5);
        });
        const edit::Restructured result = combined({group, blackBox({0, 0, 100, 100})}, overlay::BooleanOp::Intersect);
        QVERIFY(largestDifference(picture(result.document), picture(documentOf({group}))) <= 2);
    }

    void textsLinesAndClippedObjectsCountAsWhatShows()
    {
        const NodePtr text = makeNode({.content = Text{{{.text = "So", .font = {.size = 50}, .x = 10, .y = 60}}}});
        const NodePtr line = stroked(Path::polygon(Ring{{5, 80}, {95, 70}}, false), Color::black(), {.width = 6});
        const NodePtr clipped = edited(blackBox({70, 0, 100, 50}), [](Node& node) {
            node.clips.push_back({blackBox({80, 10, 90, 90}), true});
        });
        const std::vector objects{line, text, clipped};
        QVERIFY(largestDifference(picture(combined(objects, overlay::BooleanOp::Union).document),
                                  picture(documentOf(objects))) <= 8);
    }

    void whatCannotBeDoneSaysWhy()
    {
        const NodePtr box = blackBox({0, 0, 9, 9});
        const NodePtr other = blackBox({20, 0, 29, 9});
        const NodePtr image = makeNode({.content = Image{nullptr, {0, 0, 5, 5}}});
        QVERIFY_THROWS_EXCEPTION(Failure, combined({box}, overlay::BooleanOp::Subtract));
        QVERIFY_THROWS_EXCEPTION(Failure, combined({box, image}, overlay::BooleanOp::Union));
        QVERIFY_THROWS_EXCEPTION(
            Failure, combined({box, edited(other, [](Node& n) { n.locked = true; })}, overlay::BooleanOp::Union));
        const Document document = documentOf({box, other});
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withDivided(document, {box->key, other->key}));
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withStrokesAsPaths(document, {box->key}));
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withOffset(document, {box->key}, -5, LineJoin::Round));
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withSimplified(document, {box->key}, 0.5));
    }

    void dividedPiecesLookLikeTheWhole()
    {
        const NodePtr cake = filled(Path::ellipse({50, 50}, {40, 30}), Color::black());
        const NodePtr knife = stroked(Path::polygon(Ring{{0, 33}, {100, 61}}, false), Color::black(), {});
        const edit::Restructured result =
            edit::clipping::withDivided(documentOf({cake, knife}), {cake->key, knife->key});
        QCOMPARE(result.made.size(), 2U);
        QVERIFY(largestDifference(picture(result.document), picture(documentOf({cake}))) <= 8);
    }

    void strokeToPathLooksTheSame()
    {
        Path curve;
        curve.moveTo({10, 80});
        curve.cubicTo({20, 0}, {60, 0}, {80, 70});
        const NodePtr shape = makeShape(curve, {.fill = Color::white(),
                                                .stroke = Color::black(),
                                                .pen = {.width = 5, .cap = LineCap::Round, .dashes = {20, 9}},
                                                .endArrow = Arrowhead::Triangle});
        const edit::Restructured result = edit::clipping::withStrokesAsPaths(documentOf({shape}), {shape->key});
        QCOMPARE(soleResult(result)->group()->children.size(), 2U);
        QVERIFY(std::abs(paintedArea(picture(result.document)) - paintedArea(picture(documentOf({shape})))) < 5);
    }

    void distancesAreInPagePixels()
    {
        const NodePtr box = edited(blackBox({5, 10, 10, 20}), [](Node& n) { n.transform = Transform::scaling(4, 2); });
        const Rect grown =
            boundsOfNode(soleResult(edit::clipping::withOffset(documentOf({box}), {box->key}, 3, LineJoin::Miter)));
        QVERIFY(distance(grown.topLeft(), {17, 17}) + distance(grown.bottomRight(), {43, 43}) < 1e-6);
    }

    void simplifyDropsNodes()
    {
        const NodePtr rough = filled(Path::polygon(flatten(Path::ellipse({50, 50}, {40, 40}), 0.02).points), Color{});
        const NodePtr smooth = soleResult(edit::clipping::withSimplified(documentOf({rough}), {rough->key}, 0.3));
        QVERIFY(smooth->shape()->path.anchors().size() <= 4);
    }
};

SPANDREL_SUITE(BooleansTest)
#include "booleans_test.moc"
