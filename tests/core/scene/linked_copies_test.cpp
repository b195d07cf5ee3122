#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/edit/clipping/booleans.h"
#include "core/edit/copies.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/fragment.h"
#include "core/edit/hit_test.h"
#include "core/edit/restyle.h"
#include "core/edit/transform.h"
#include "core/io/export_page.h"
#include "core/io/native/native_format.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class LinkedCopiesTest : public QObject {
    Q_OBJECT

    static constexpr Color red{255, 0, 0};

    static Rect boxOf(const Document& document, NodeKey key) { return objectBounds(document, *locate(document, key)); }
    static bool isNear(const Rect& a, const Rect& b)
    {
        return distance(a.topLeft(), b.topLeft()) + distance(a.bottomRight(), b.bottomRight()) < 1e-6;
    }
    static bool lookAlike(const Document& a, const Document& b)
    {
        return largestDifference(picture(a), picture(b)) <= 1;
    }
    static Document paintedRed(const Document& document, NodeKey key)
    {
        return edit::withRestyled(document, {key}, [](Style& style, const edit::StyleOwner&) { style.fill = red; });
    }
    static Document pasted(const Document& source, const Document& target)
    {
        const auto [prepared, nodes] = edit::imported(source, target);
        return withInserted(prepared, prepared.layers()[0]->key, nodes);
    }

    NodePtr m_original = filled(Path::rectangle({10, 10, 30, 20}), Color::black());
    edit::Restructured m_made =
        edit::withLinkedCopies(documentOf({m_original}), {m_original->key}, Transform::translation({40, 50}));
    const Document& m_document = m_made.document;
    NodeKey m_copy = *m_made.made.begin();

private slots:
    void aCopyFollowsPaintShapeAndTurning()
    {
        QCOMPARE(picture(paintedRed(m_document, m_original->key)).pixel(60, 65), qRgb(255, 0, 0));
        const Transform wider = Transform::scaling(2, 1).about({10, 10});
        QVERIFY(isNear(boxOf(edit::drawing::withStretched(m_document, {m_original->key}, wider), m_copy),
                       {50, 60, 90, 70}));
        const Transform turn = Transform::rotation(std::numbers::pi / 2).about({20, 15});
        QVERIFY(isNear(boxOf(edit::withTransformed(m_document, {m_original->key}, turn), m_copy), {55, 55, 65, 75}));
    }

    void onlyARepeatedCopyFollowsAMove()
    {
        const Transform move = Transform::translation({5, 0});
        QVERIFY(isNear(boxOf(edit::withTransformed(m_document, {m_original->key}, move), m_copy), {50, 60, 70, 70}));
        auto [mirrored, keys] = edit::withRepeated(documentOf({m_original}), {m_original->key},
                                                   edit::mirrorPlacements({50, 0}, true, false));
        keys.erase(m_original->key);
        QVERIFY(
            isNear(boxOf(edit::withTransformed(mirrored, {m_original->key}, move), *keys.begin()), {65, 10, 85, 20}));
    }

    void whatIsTransformedTogetherIsTransformedOnce()
    {
        const KeySet both{m_original->key, m_copy};
        const Transform change = Transform::translation({3, 4}) * Transform::scaling(1.25, 0.5);
        const Document expected = edit::withTransformed(withAllUnlinked(m_document), both, change);
        QVERIFY(lookAlike(edit::withTransformed(m_document, both, change), expected));
        QVERIFY(lookAlike(edit::drawing::withStretched(m_document, both, change), expected));
        const auto [grouped, group] = edit::withGrouped(m_document, both);
        const Document changed = edit::withTransformed(grouped, group, change);
        QVERIFY(lookAlike(edit::withUngrouped(changed, group).document, expected));
        QVERIFY(lookAlike(edit::withMoved(changed, {m_original->key}, changed.layers()[0]->key), expected));
    }

    void aClickFindsTheCopyAndItsColourIsTheOriginals()
    {
        QCOMPARE(edit::leafAt(m_document, {60, 65}, 1)->node->key, m_copy);
        QVERIFY((edit::objectsInside(m_document, {{45, 55}, {75, 55}, {75, 75}, {45, 75}}, 0) == KeySet{m_copy}));
        QCOMPARE(picture(paintedRed(m_document, m_copy)).pixel(20, 15), qRgb(255, 0, 0));
        const Document locked =
            withEdited(m_document, {m_original->key}, [](Node& node, const Located&) { node.locked = true; });
        QVERIFY_THROWS_EXCEPTION(Failure, paintedRed(locked, m_copy));
    }

    void losingTheOriginalLosesNoCopy()
    {
        const Document left = withLinksMended(m_document, edit::withDeleted(m_document, {m_original->key}));
        QVERIFY(locate(left, m_copy)->node->shape() != nullptr);
        QCOMPARE(paintedArea(picture(left)), 200.0);
        QCOMPARE(paintedArea(picture(io::exportedPage(m_document, {.objects = {m_copy}}))), 200.0);
    }

    void anUnlinkedCopyStopsFollowing()
    {
        const Document faded = withEdited(m_document, {m_copy}, [](Node& node, const Located&) { node.opacity = 0.5; });
        for (const Document& document : {m_document, faded}) {
            const Document unlinked = edit::withUnlinked(document, {m_copy});
            QVERIFY(lookAlike(unlinked, document));
            QCOMPARE(qRed(picture(paintedRed(unlinked, m_original->key)).pixel(60, 65)), 0);
        }
    }

    void aCopyIsAnOperandLikeAnyOther()
    {
        const auto [united, made] =
            edit::clipping::withCombined(m_document, std::array{m_copy, m_original->key}, overlay::BooleanOp::Union);
        QVERIFY(!united.root->references.originals && lookAlike(united, m_document));
    }

    void copiesFollowTheirOriginalIntoPieces()
    {
        const NodePtr cutter = stroked(Path::polygon(Ring{{20, 0}, {20, 30}}, false), red, {});
        const Document crossed = withInserted(m_document, m_document.layers()[0]->key, {&cutter, 1});
        const auto [divided, pieces] = edit::clipping::withDivided(crossed, {m_original->key, cutter->key});
        QVERIFY(pieces.size() == 2 && lookAlike(divided, m_document));

        const auto [grouped, group] = edit::withGrouped(divided, pieces);
        const Document copied = edit::withLinkedCopies(grouped, group, Transform::translation({0, 30})).document;
        const Document ungrouped = edit::withUngrouped(copied, group).document;
        QVERIFY(lookAlike(ungrouped, copied));
        QCOMPARE(copiesIn(ungrouped.root).size(), 4U);
    }

    void duplicatesAreLinkedAmongThemselves()
    {
        const auto [doubled, made] = edit::withDuplicated(m_document, {m_original->key, m_copy});
        for (const Located& place : locateAll(doubled, made))
            QVERIFY(place.node->copy() == nullptr || made.contains(place.node->copy()->original));
    }

    void pastingKeepsCopiesWhole()
    {
        const Document fragment =
            io::native::readNative(io::native::writeNative(edit::fragmentOf(m_document, {m_copy}))).document;
        const Document elsewhere = pasted(fragment, documentOf({}));
        QVERIFY(lookAlike(elsewhere, io::exportedPage(m_document, {.objects = {m_copy}})));
        QVERIFY(lookAlike(pasted(edit::fragmentOf(m_document, {m_copy, m_original->key}), documentOf({})), m_document));

        const Document moved = edit::withTransformed(m_document, {m_original->key}, Transform::translation({7, 0}));
        const Document here = pasted(edit::fragmentOf(m_document, {m_copy}), moved);
        QVERIFY(here.symbols == Document::noSymbols() && lookAlike(here, moved));
        QCOMPARE(copiesIn(here.root).back()->copy()->original, m_original->key);
    }

    void aSymbolIsShownInPlaceOfACopy()
    {
        const auto [more, second] = edit::withLinkedCopies(m_document, {m_copy}, Transform::scaling(0.5, 0.5));
        const Document before = pasted(edit::fragmentOf(more, {m_copy, *second.begin()}), documentOf({}));
        const auto [shown, originals] = edit::withOriginalsShown(before, {copiesIn(before.root).front()->key});
        QVERIFY(lookAlike(shown, before) && locate(shown, *originals.begin()));
        QCOMPARE(copiesIn(shown.root).size(), 1U);
        QVERIFY(shown.symbols->group()->children.empty());
    }

    void aRingGoesRoundWhatLiesUnderIt()
    {
        const NodePtr badge = filled(Path::ellipse({40, 45}, {38, 38}), red);
        const Document document = documentOf({badge, m_original});
        const Point centre = edit::likelyCentre(document, {m_original->key});
        QVERIFY(distance(centre, {40, 45}) < 1e-9);
        const auto [ring, keys] =
            edit::withRepeated(document, {m_original->key}, edit::ringPlacements(12, centre, {10, 10, 30, 20}, true));
        QCOMPARE(keys.size(), 12U);
        for (const NodeKey key : keys)
            QVERIFY(std::abs(distance(boxOf(ring, key).centre(), centre) - distance({20, 15}, centre)) < 1e-6);
    }
};

SPANDREL_SUITE(LinkedCopiesTest)
#include "linked_copies_test.moc"
