#include "core/document/failure.h"
#include "core/edit/clipping/clips.h"
#include "core/edit/hit_test.h"
#include "core/edit/transform.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class ClipsTest : public QObject {
    Q_OBJECT

    static long shownArea(const Document& document) { return std::lround(paintedArea(picture(document))); }
    static NodePtr region(const Rect& box) { return makeClipRegion({Path::rectangle(box)}); }

    NodePtr m_sheet = edited(filled(Path::rectangle({0, 0, 25, 50}), Color::black()),
                             [](Node& node) { node.transform = Transform::scaling(4, 2); });
    Document m_clipped = withClipAdded(documentOf({m_sheet}), {m_sheet->key}, region({10, 10, 50, 30})).document;
    std::array<ClipRef, 1> m_clip{{{m_sheet->key, 0}}};

private slots:
    void clipsNestInvertAndSwitchOff()
    {
        QCOMPARE(shownArea(m_clipped), 800);
        QCOMPARE(shownArea(withClipAdded(m_clipped, {m_sheet->key}, region({40, 0, 90, 90})).document), 200);
        QCOMPARE(shownArea(withClipsChanged(m_clipped, m_clip, [](Clip& clip) { clip.inverted = true; })), 9200);
        QCOMPARE(shownArea(withClipsChanged(m_clipped, m_clip, [](Clip& clip) { clip.enabled = false; })), 10000);
        QCOMPARE(shownArea(withClipsRemoved(m_clipped, m_clip)), 10000);
    }

    void eitherFillRuleApplies()
    {
        Path nested = Path::rectangle({0, 0, 40, 40});
        nested.append(Path::rectangle({10, 10, 20, 20}));
        const Document solid = withClipAdded(documentOf({m_sheet}), {m_sheet->key}, makeClipRegion({nested})).document;
        const Document holed =
            withClipsChanged(solid, m_clip, [](Clip& clip) { setFillRule(clip, FillRule::EvenOdd); });
        QCOMPARE(shownArea(solid), 1600);
        QCOMPARE(shownArea(holed), 1500);
        QVERIFY(fillRuleOf(locate(holed, m_sheet->key)->node->clips[0]) == FillRule::EvenOdd);
    }

    void releaseUndoesSet()
    {
        const NodePtr disc = filled(Path::ellipse({40, 40}, {30, 20}), Color::white());
        const Document before = documentOf({m_sheet, disc});
        const Restructured set = withClipSet(before, {m_sheet->key, disc->key});
        QCOMPARE(set.document.layers()[0]->group()->children.size(), 1U);
        QCOMPARE(largestDifference(picture(withClipsReleased(set.document, m_clip).document), picture(before)), 0);
    }

    void anObjectAloneClipsItsLayer()
    {
        const NodePtr window = region({0, 0, 20, 20});
        const Document document = withClipSet(documentOf({m_sheet, window}), {window->key}).document;
        QCOMPARE(shownArea(document), 400);
        const std::vector<ClipRef> clips = nearestClips(document, locateAll(document, {m_sheet->key}));
        QVERIFY((clips == std::vector{ClipRef{document.layers()[0]->key, 0}}));
        QCOMPARE(withClipsReleased(document, clips).document.layers()[0]->group()->children.size(), 2U);
    }

    void theRegionMovesApartFromItsContentAndClicksFollow()
    {
        const Document moved = withRegionEdited(m_clipped, m_clip[0], [](const Document& drawing, NodeKey key) {
            return withTransformed(drawing, {key}, Transform::translation({40, 40}));
        });
        QVERIFY(locate(moved, m_sheet->key)->node->transform == m_sheet->transform);
        QVERIFY(leafAt(m_clipped, {20, 20}, 2) && !leafAt(m_clipped, {60, 60}, 2));
        QVERIFY(!leafAt(moved, {20, 20}, 2) && leafAt(moved, {60, 60}, 2));
    }

    void aClipWithoutAreaIsRefused()
    {
        QVERIFY_THROWS_EXCEPTION(Failure, withClipAdded(m_clipped, {m_sheet->key}, region({5, 5, 5, 50})));
        QVERIFY_THROWS_EXCEPTION(Failure, withClipsRemoved(m_clipped, {}));
    }
};

SPANDREL_SUITE(ClipsTest)
#include "clips_test.moc"
