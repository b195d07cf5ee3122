#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/edit/copies.h"
#include "core/edit/swatches.h"
#include "core/edit/transform.h"
#include "core/geometry/cancellation.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "core/scene/changed_areas.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

class EvaluatorTest : public QObject {
    Q_OBJECT

    static Document randomEdit(const Document& document, std::mt19937& random)
    {
        std::vector<NodeKey> keys;
        forEachNode(document, [&](const Located& place) {
            if (!place.node->isLayer())
                keys.push_back(place.node->key);
        });
        const auto any = [&] { return keys[random() % keys.size()]; };
        const auto shift = [&] {
            return Transform::translation(
                {static_cast<double>(random() % 25) - 12, static_cast<double>(random() % 25) - 12});
        };
        const SwatchKey swatch = document.swatches.all()[0].key;
        switch (keys.size() < 3 ? 0 : random() % 11) {
        case 0:
            return withInserted(document, document.layers()[random() % 2]->key,
                                std::array{filled(Path::rectangle({20, 20, 34, 28}).transformed(shift()),
                                                  Color{200, 30, 30, 1, random() % 2 == 0 ? swatch : 0})});
        case 1:
        case 2: return edit::withLinkedCopies(document, {any()}, shift()).document;
        case 3: return edit::withTransformed(document, {any(), any()}, shift());
        case 4: return edit::withTransformed(document, {any()}, Transform::rotation(0.4).about({25, 25}));
        case 5: return edit::withGrouped(document, {any(), any()}).document;
        case 6: return edit::withUngrouped(document, {any()}).document;
        case 7: return edit::withDeleted(document, {any()});
        case 8: return edit::withMoved(document, {any()}, random() % 2 == 0 ? any() : document.layers()[0]->key, 0);
        case 9: return withEdited(document, {any()}, [](Node& node, const Located&) { node.opacity = 0.5; });
        default: return edit::withSwatchColor(document, swatch, {0, static_cast<std::uint8_t>(random()), 200});
        }
    }

    static bool differsOnlyIn(const QImage& before, QImage after, const std::vector<Rect>& areas)
    {
        for (const Rect& area : areas) {
            const PixelRect pixels = PixelRect::covering(area.grown(1), {0, 0, after.width(), after.height()});
            for (int y = pixels.top; y < pixels.bottom; ++y)
                for (int x = pixels.left; x < pixels.right; ++x)
                    after.setPixel(x, y, before.pixel(x, y));
        }
        return largestDifference(before, after) <= 1;
    }

private slots:
    void anEditKeepsEveryOtherItem()
    {
        const NodePtr first = filled(Path::rectangle({0, 0, 5, 5}), Color::black());
        const NodePtr other = filled(Path::rectangle({50, 0, 55, 5}), Color::black());
        const auto [before, made] = edit::withLinkedCopies(documentOf({first, other}), {first->key});
        const NodePtr copy = locate(before, *made.begin())->node;
        const ItemPtr item = evaluate(before, copy);
        const Document after = edit::withTransformed(before, {other->key}, Transform::translation({1, 0}));
        QVERIFY(evaluate(after, copy) == item && item->children()->original() == &evaluateAlone(*first));
        QVERIFY(evaluate(after) == evaluate(after));
    }

    void evaluatingCanBeCancelledAndResumed()
    {
        const Document document = documentOf({filled(Path::rectangle({0, 0, 5, 5}), Color::black())});
        const std::atomic<bool> cancelled = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, evaluate(document, &cancelled));
        QVERIFY((evaluate(document)->bounds == Rect{0, 0, 5, 5}));
    }

    void noMemoOutlivesItsDocument()
    {
        std::weak_ptr<const Node> watched;
        {
            const NodePtr first = filled(Path::rectangle({0, 0, 5, 5}), Color::black());
            const Document document = edit::withLinkedCopies(documentOf({first}), {first->key}).document;
            QCOMPARE(paintedArea(picture(document)), 25.0);
            watched = first;
        }
        QVERIFY(watched.expired());
    }

    void aClippedLayerShowsOnlyOnTheOneBelow()
    {
        const auto layer = [](const Rect& box, bool clipped) {
            return makeNode({.content = Group{{filled(Path::rectangle(box), Color::black())}, true, false, clipped},
                             .transform = Transform::translation({clipped ? 5.0 : 0, 0})});
        };
        const Document document{.width = 100,
                                .height = 100,
                                .root = makeGroup(std::array{layer({0, 0, 10, 10}, false), layer({0, 0, 50, 50}, true),
                                                             layer({0, 0, 90, 90}, true)})};
        QCOMPARE(paintedArea(picture(document)), 100.0);
        QCOMPARE(paintedArea(picture(io::svg::readSvg(io::svg_export::writeSvg(document).bytes).document)), 100.0);
    }

    /// Reading the saved file makes new nodes, so that picture owes nothing to any memo.
    void afterAnyEditTheSceneIsFreshAndTheRepaintCoversTheChange()
    {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            std::mt19937 random(seed);
            const NodePtr paper = filled(Path::rectangle({5, 5, 45, 55}), Color::white());
            Document document{.width = 60,
                              .height = 60,
                              .root =
                                  makeGroup(std::array{makeLayer("Base", {&paper, 1}),
                                                       makeNode({.content = Group{{}, true, false, seed % 2 == 0}})}),
                              .swatches = Swatches({{"One", Color::black()}})};
            for (int step = 0; step < 50; ++step) {
                Document next;
                try {
                    next = withLinksMended(document, randomEdit(document, random));
                    evaluate(next);
                } catch (const Failure& failure) {
                    QVERIFY2(messageOf(failure).contains("would show itself"), failure.what());
                    continue;
                }
                const QImage image = picture(next);
                QVERIFY(largestDifference(
                            image, picture(io::native::readNative(io::native::writeNative(next)).document)) <= 1);
                QVERIFY(largestDifference(image, picture(withAllUnlinked(next))) <= 1);
                QVERIFY(differsOnlyIn(picture(document), image, changedAreas(document, next)));
                document = next;
            }
            const QImage exported = picture(io::svg::readSvg(io::svg_export::writeSvg(document).bytes).document);
            QVERIFY(largestDifference(exported, picture(document)) <= 2);
        }
    }
};

SPANDREL_SUITE(EvaluatorTest)
#include "evaluator_test.moc"
