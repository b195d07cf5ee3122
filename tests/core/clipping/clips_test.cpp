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
    static NodePtr region(const Rect& box) { return edit::clipping::makeClipRegion({Path::rectangle(box)}); }

    NodePtr m_sheet = edited(filled(Path::rectangle({0, 0, 25, 50}), Color::black()),
                             [](Node& node) { node.transform = Transform::scaling(4, 2); });
    Document m_clipped =
        edit::clipping::withClipAdded(documentOf({m_sheet}), {m_sheet->key}, region({10, 10, 50, 30})).document;
    std::array<edit::clipping::ClipRef, 1> m_clip{{{m_sheet->key, 0}}};

private slots:
    void clipsNestInvertAndSwitchOff()
    {
        QCOMPARE(shownArea(m_clipped), 800);
        QCOMPARE(shownArea(edit::clipping::withClipAdded(m_clipped, {m_sheet->key}, region({40, 0, 90, 90})).document),
                 200);
        QCOMPARE(
            shownArea(edit::clipping::withClipsChanged(m_clipped, m_clip, [](Clip& clip) { clip.inverted = true; })),
            9200);
        QCOMPARE(
            shownArea(edit::clipping::withClipsChanged(m_clipped, m_clip, [](Clip& clip) { clip.enabled = false; })),
            10000);
        QCOMPARE(shownArea(edit::clipping::withClipsRemoved(m_clipped, m_clip)), 10000);
    }

    void eitherFillRuleApplies()
    {
        Path nested = Path::rectangle({0, 0, 40, 40});
        nested.append(Path::rectangle({10, 10, 20, 20}));
        const Document solid = edit::clipping::withClipAdded(documentOf({m_sheet}), {m_sheet->key},
                                                             edit::clipping::makeClipRegion({nested}))
                                   .document;
        const Document holed = edit::clipping::withClipsChanged(
            solid, m_clip, [](Clip& clip) { edit::clipping::setFillRule(clip, FillRule::EvenOdd); });
        QCOMPARE(shownArea(solid), 1600);
        QCOMPARE(shownArea(holed), 1500);
        QVERIFY(edit::clipping::fillRuleOf(locate(holed, m_sheet->key)->node->clips[0]) == FillRule::EvenOdd);
    }

    void releaseUndoesSet()
    {
        const NodePtr disc = filled(Path::ellipse({40, 40}, {30, 20}), Color::white());
        const Document before = documentOf({m_sheet, disc});
        const edit::Restructured set = edit::clipping::withClipSet(before, {m_sheet->key, disc->key});
        QCOMPARE(set.document.layers()[0]->group()->children.size(), 1U);
        QCOMPARE(largestDifference(picture(edit::clipping::withClipsReleased(set.document, m_clip).document),
                                   picture(before)),
                 0);
    }

    void anObjectAloneClipsItsLayer()
    {
        const NodePtr window = region({0, 0, 20, 20});
        const Document document = edit::clipping::withClipSet(documentOf({m_sheet, window}), {window->key}).document;
        QCOMPARE(shownArea(document), 400);
        const std::vector<edit::clipping::ClipRef> clips =
            edit::clipping::nearestClips(document, locateAll(document, {m_sheet->key}));
        QVERIFY((clips == std::vector{edit::clipping::ClipRef{document.layers()[0]->key, 0}}));
        QCOMPARE(edit::clipping::withClipsReleased(document, clips).document.layers()[0]->group()->children.size(), 2U);
    }

    void theRegionMovesApartFromItsContentAndClicksFollow()
    {
        const Document moved =
            edit::clipping::withRegionEdited(m_clipped, m_clip[0], [](const Document& drawing, NodeKey key) {
                return edit::withTransformed(drawing, {key}, Transform::translation({40, 40}));
            });
        QVERIFY(locate(moved, m_sheet->key)->node->transform == m_sheet->transform);
        QVERIFY(edit::leafAt(m_clipped, {20, 20}, 2) && !edit::leafAt(m_clipped, {60, 60}, 2));
        QVERIFY(!edit::leafAt(moved, {20, 20}, 2) && edit::leafAt(moved, {60, 60}, 2));
    }

    void aClipWithoutAreaIsRefused()
    {
        QVERIFY_THROWS_EXCEPTION(Failure,
                                 edit::clipping::withClipAdded(m_clipped, {m_sheet->key}, region({5, 5, 5, 50})));
        QVERIFY_THROWS_EXCEPTION(Failure, edit::clipping::withClipsRemoved(m_clipped, {}));
    }
};

SPANDREL_SUITE(ClipsTest)
#include "clips_test.moc"
