#include "core/document/failure.h"
#include "tests/ui/support/scenery.h"

#include <QUndoStack>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void escapeOrUndoDuringADragCancelsOnlyTheDrag()
    {
        for (const char* tool : {"select", "nodes", "rectangle", "ellipse", "polygon", "line", "brush", "gradient"}) {
            for (const bool byUndo : {false, true}) {
                Editor editor(sheet(), "rectangle");
                editor.drag({20, 20}, {120, 120});
                const Document before = editor.document();
                editor.canvas.setTool(tool);
                editor.press({120, 120});
                editor.move({170, 150});
                QVERIFY2(editor.session.shown() != before, tool);
                byUndo ? editor.session.undo() : editor.key(Qt::Key_Escape);
                editor.move({180, 160});
                editor.release({180, 160});
                QVERIFY2(editor.session.shown() == before && editor.undoSteps() == 1, tool);
            }
        }
    }

    void anEditFromElsewhereEndsTheDrag()
    {
        Editor editor(sheet({block({20, 20, 60, 60})}));
        editor.press({40, 40});
        editor.move({90, 90});
        editor.session.commit("Delete", withRemoved(editor.document(), editor.session.selection()));
        editor.release({100, 100});
        QVERIFY(editor.objects().empty());
        QCOMPARE(editor.undoSteps(), 1);
    }

    void undoRestoresTheSelection()
    {
        const NodePtr object = block({0, 0, 9, 9});
        Session session(sheet({object}));
        session.select({object->key});
        session.commit("Delete", withRemoved(session.document(), session.selection()));
        QVERIFY(session.selection().empty() && session.isModified());
        session.undo();
        QVERIFY(session.selection() == KeySet{object->key} && !session.isModified());
    }

    void stepsMergeUntilTheSeriesEnds()
    {
        Session session;
        const auto widen = [](Document document) {
            ++document.width;
            return document;
        };
        session.edit("Width", widen, "width");
        session.edit("Width", widen, "width");
        session.endMerging();
        session.edit("Width", widen, "width");
        session.commit("Nothing", session.document());
        QCOMPARE(session.undoStack().count(), 2);
        session.undo();
        QCOMPARE(session.document().width, 802.0);
    }

    void anExceptionBecomesAMessage()
    {
        Editor editor;
        QVERIFY(!editor.session.edit("Break", [](const Document&) -> Document { throw Failure("No room."); }));
        QCOMPARE(editor.message(), "No room.");
    }

    void theContainerOutlivesItsGroup()
    {
        const NodePtr group = makeGroup(std::vector{block({0, 0, 9, 9})});
        Session session(sheet({group}));
        session.setContainer(group->key);
        session.commit("Delete", withRemoved(session.document(), {group->key}));
        QCOMPARE(session.container(), session.document().layers()[0]->key);
    }

    void aLiveFillFollowsInTheSameStep()
    {
        const NodePtr wall = wire({{100, 10}, {100, 190}});
        Editor editor(sheet({wire({{20, 20}, {180, 20}, {180, 180}, {20, 180}}, true), wall}), "flood");
        editor.click({50, 100});
        QVERIFY(editor.waitForTool());
        editor.canvas.setTool("select");
        editor.drag({100, 100}, {150, 100});
        QCOMPARE(editor.pixel(130, 100).alpha(), 255);
        QCOMPARE(editor.undoSteps(), 2);
        const Document moved = editor.document();
        editor.session.undo();
        QCOMPARE(editor.pixel(130, 100).alpha(), 0);
        editor.session.redo();
        QVERIFY(editor.session.document() == moved);
    }

    void idsLastFromOneSaveToTheNext()
    {
        const NodePtr first = block({0, 0, 10, 10});
        const NodePtr behind = block({20, 0, 30, 10});
        Session session(sheet());
        const auto savedId = [&](const NodePtr& node) { return locate(session.documentToSave(), node->key)->node->id; };
        session.add("First", {first});
        const QString id = savedId(first);
        QVERIFY(!id.isEmpty());
        session.commit("Behind", withInserted(session.document(), session.container(), std::array{behind}, 0));
        const QString otherId = savedId(behind);
        QVERIFY(otherId != id);
        QCOMPARE(savedId(first), id);
        session.undo();
        QCOMPARE(savedId(first), id);
        session.redo();
        QCOMPARE(savedId(behind), otherId);
        QCOMPARE(session.undoStack().count(), 2);
    }
};

SPANDREL_SUITE(SessionTest)
#include "session_test.moc"
