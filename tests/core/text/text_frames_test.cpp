#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/drawing/text_attaching.h"
#include "core/edit/drawing/text_frames.h"
#include "core/edit/fragment.h"
#include "core/edit/transform.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/text/text_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;
using namespace spandrel::edit::drawing;

class TextFramesTest : public QObject {
    Q_OBJECT

    struct Badge {
        NodePtr ring = filled(Path::ellipse({50, 50}, {30, 30}), Color::white());
        NodePtr words = makeNode({.content = textSaying("Badge"), .transform = Transform::translation({3, 9})});
        KeySet both{ring->key, words->key};
        Document document = withTextOnPath(documentOf({ring, words}), both).document;

        void apply(const Document& edit) { document = withLinksMended(document, edit); }
        const Text& text() const { return *locate(document, words->key).value().node->text(); }
        Rect guideOnPage() const
        {
            return text().guides.at(0).path.transformed(locate(document, words->key).value().toPage()).bounds();
        }
    };

    static NodePtr objectAt(const Document& document, std::size_t index)
    {
        return document.layers()[0]->group()->children[index];
    }

private slots:
    void aligningMovesNoText()
    {
        Text placed = textSaying("one");
        placed.runs.push_back({.text = "two", .x = 90, .y = 30});
        Text column = textSaying("down");
        column.writingMode = WritingMode::VerticalRightToLeft;
        for (Text text : {textSaying("long line\nab"), placed, column, boxSaying("some words to wrap", 60),
                          guidedText("bent", TextFlow::Path, Path::ellipse({}, {40, 40}))}) {
            const Rect before = TextLayout(text).frame();
            for (const TextAnchor anchor : {TextAnchor::End, TextAnchor::Middle, TextAnchor::Start}) {
                setAlignment(text, anchor, false);
                QVERIFY(areAlike(TextLayout(text).frame(), before));
            }
        }
    }

    void aBoxKeepsItsTopWhenItsLettersGrow()
    {
        Text text = textSaying("");
        setEmptyBox(text, {10, 20, 90, 70});
        reformat(text, [](Text& changed) { changed.runs[0].font.size = 30; });
        const Rect frame = frameOf(text);
        QVERIFY(frame.left == 10 && frame.right == 90 && std::abs(frame.top - 20) < 1e-9);
    }

    void stretchingABoxWrapsItAnewAndScalingItDoesNot()
    {
        const NodePtr box = makeNode({.content = boxSaying("one two six ten", 100)});
        const Document narrow = withStretched(documentOf({box}), {box->key}, Transform::scaling(0.5, 1));
        QVERIFY(objectAt(narrow, 0)->transform.isIdentity());
        QCOMPARE(wordsByLine(*objectAt(narrow, 0)->text()), (QStringList{"one two ", "six ten"}));
        const Document small = withStretched(documentOf({box}), {box->key}, Transform::scaling(0.5, 0.5));
        QCOMPARE(objectAt(small, 0)->text()->boxWidth, 100.0);
    }

    void textIsCentredOnTopOfALoopAndFlipsInPlace()
    {
        Text text = Badge().text();
        const Rect outside = inkBox(text).moved({3, 9});
        QVERIFY(std::abs(outside.centre().x - 50) < 1 && outside.top < 14);
        setAlignment(text, TextAnchor::Start, false);
        flipOnPath(text);
        const Rect inside = inkBox(text).moved({3, 9});
        QVERIFY(std::abs(inside.centre().x - 50) < 1 && inside.top > 17 && inside.bottom < 35);
    }

    void textFollowsItsShape()
    {
        Badge badge;
        badge.apply(edit::withTransformed(badge.document, {badge.ring->key}, Transform::translation({5, 0})));
        QVERIFY(areAlike(badge.guideOnPage(), {25, 20, 85, 80}));
        badge.apply(withStretched(badge.document, {badge.ring->key}, Transform::scaling(2, 1)));
        QVERIFY(areAlike(badge.guideOnPage(), {50, 20, 170, 80}));
        badge.apply(withStretched(badge.document, badge.both, Transform::scaling(0.5, 0.5)));
        QVERIFY(areAlike(badge.guideOnPage(), {25, 10, 85, 40}));
        badge.apply(edit::withGrouped(badge.document, badge.both).document);
        QVERIFY(areAlike(badge.guideOnPage(), {25, 10, 85, 40}));
    }

    void aTextThatIsMovedAloneKeepsItsDistance()
    {
        Badge badge;
        badge.apply(edit::withTransformed(badge.document, {badge.words->key}, Transform::translation({0, 4})));
        badge.apply(edit::withTransformed(badge.document, {badge.ring->key}, Transform::translation({7, 0})));
        QVERIFY(areAlike(badge.guideOnPage(), {27, 24, 87, 84}));
    }

    void aTextOutlivesItsShapeAndCanGetItBack()
    {
        Badge badge;
        badge.apply(withRemoved(badge.document, {badge.ring->key}));
        QVERIFY(badge.text().guides[0].source == 0 && areAlike(badge.guideOnPage(), {20, 20, 80, 80}));
        const edit::Restructured shown = withGuidesAsShapes(badge.document, {badge.words->key});
        badge.apply(shown.document);
        badge.apply(edit::withTransformed(badge.document, shown.made, Transform::translation({1, 1})));
        QVERIFY(areAlike(badge.guideOnPage(), {21, 21, 81, 81}));
    }

    void theLinkSurvivesSavingSvgAndCopying()
    {
        const Badge badge;
        const edit::Imported pasted = edit::imported(edit::fragmentOf(badge.document, badge.both), documentOf({}));
        for (const Document& again :
             {io::native::readNative(io::native::writeNative(badge.document)).document,
              io::svg::readSvg(io::svg_export::writeSvg(badge.document).bytes).document, documentOf(pasted.nodes)}) {
            QCOMPARE(objectAt(again, 1)->text()->guides.at(0).source, objectAt(again, 0)->key);
            QVERIFY(largestDifference(picture(again), picture(badge.document)) <= 1);
        }
        const Document alone = edit::fragmentOf(badge.document, {badge.words->key});
        QVERIFY(objectAt(io::native::readNative(io::native::writeNative(alone)).document, 0)->text()->isOnPath());
    }

    void aFileWhoseTextFollowsNothingIsRefused()
    {
        QByteArray bytes = io::native::writeNative(Badge().document);
        QVERIFY_THROWS_EXCEPTION(Failure, io::native::readNative(bytes.replace("\"follows\":\"", "\"follows\":\"no")));
    }

    void shapesAreFilledInTheOrderOfReading()
    {
        const NodePtr right = filled(Path::rectangle({50, 0, 90, 40}), Color::white());
        const NodePtr left = filled(Path::rectangle({0, 5, 40, 40}), Color::white());
        const NodePtr words = makeNode({.content = textSaying("a")});
        const Document document = documentOf({words, right, left});
        const Document flowed = withTextInShapes(document, {right->key, left->key, words->key}).document;
        QCOMPARE(objectAt(flowed, 2)->text()->guides.at(0).source, left->key);
        const Document released = withTextsReleased(flowed, {words->key});
        QVERIFY(objectAt(released, 2)->text()->guides.empty());
        QVERIFY(areAlike(inkBox(*objectAt(released, 2)->text()), inkBox(*objectAt(flowed, 2)->text())));
        QVERIFY_THROWS_EXCEPTION(Failure, withTextOnPath(document, {right->key, left->key, words->key}));
    }
};

SPANDREL_SUITE(TextFramesTest)
#include "text_frames_test.moc"
