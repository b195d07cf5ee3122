#include "core/edit/drawing/patterns.h"
#include "core/edit/transform.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/ui/support/scenery.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/session/patterns.h"

#include <QComboBox>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

class PatternToolTest : public QObject {
    Q_OBJECT

    /// A red and a blue square side by side, which repeat every 20 pixels.
    static std::vector<NodePtr> pair() { return {block({0, 0, 10, 10}), block({10, 0, 20, 10}, blue)}; }
    static Document striped()
    {
        const Pattern stripes{makeGroup(pair()), {0, 0, 20, 10}, Transform::translation({40, 40})};
        return sheet({filled(Path::rectangle({20, 20, 140, 140}), std::make_shared<const Pattern>(stripes))});
    }

private slots:
    void aSelectionBecomesAPatternThatOthersCanTake()
    {
        std::vector<NodePtr> objects = pair();
        objects.push_back(block({45, 40, 145, 140}, Color::black()));
        Window w(sheet(objects));
        w.showPanel("style");
        const QImage before = picture(w.document());
        w.session().select({objects[0]->key, objects[1]->key});
        w.run("pattern.make");
        QCOMPARE(w.objects().size(), 2U);
        QCOMPARE(largestDifference(picture(w.document()), before), 0);

        w.session().select({objects[2]->key});
        w.click("Tiled pattern");
        QCOMPARE(w.canvas().pixel(70, 100), QColor(Qt::red));
        QCOMPARE(w.canvas().pixel(80, 100), QColor(Qt::blue));
        QCOMPARE(w.control<QComboBox>("Pattern to paint with").count(), 1);
        const QImage after = picture(w.document());
        QCOMPARE(
            largestDifference(picture(io::svg::readSvg(io::svg_export::writeSvg(w.document()).bytes).document), after),
            0);
        QCOMPARE(w.undoSteps(), 2);
    }

    void aPatternMayHoldLinkedCopies()
    {
        const NodePtr dot = block({0, 0, 10, 10});
        const NodePtr copy = makeNode({.content = Copy{dot->key}, .transform = Transform::translation({20, 20})});
        const NodePtr outside = makeNode({.content = Copy{dot->key}, .transform = Transform::translation({90, 90})});
        Editor editor(sheet({dot, copy, outside}));
        const QImage before = picture(editor.document());
        editor.session.select({dot->key, copy->key});
        makePattern(editor.session);
        QCOMPARE(largestDifference(picture(io::native::readNative(io::native::writeNative(editor.document())).document),
                                   before),
                 0);
    }

    void dragsMoveScaleAndSpaceIt()
    {
        Editor editor(striped(), "pattern");
        editor.drag({100, 100}, {110, 100});
        QCOMPARE(editor.pixel(45, 100), QColor(Qt::blue));
        // The tile is now at (50, 40), and its far corner at (70, 50).
        editor.drag({70, 50}, {90, 60});
        QCOMPARE(editor.pixel(65, 100), QColor(Qt::red));
        QCOMPARE(editor.pixel(75, 100), QColor(Qt::blue));
        editor.drag({90, 50}, {110, 50});
        QVERIFY(editor.pixel(100, 100) != QColor(Qt::red) && editor.pixel(100, 100) != QColor(Qt::blue));
        QCOMPARE(editor.pixel(115, 100), QColor(Qt::red));
        editor.clickOption("Fit to Art");
        editor.setOption("Angle", 90);
        editor.setOption("Scale", 100);
        QCOMPARE(editor.pixel(100, 45), QColor(Qt::red));
        QCOMPARE(editor.pixel(100, 55), QColor(Qt::blue));
        QCOMPARE(editor.undoSteps(), 6);
        QVERIFY((boundsOfNode(editor.objects()[0]) == Rect{20, 20, 140, 140}));
    }

    void thePatternFollowsItsTileWhileThatIsEdited()
    {
        Editor editor(striped());
        const QImage before = picture(editor.document()).copy(0, 0, 145, 145);
        editor.session.select({editor.objects()[0]->key});
        editor.session.setStyle(editor.objects()[0]->shape()->style);
        editPattern(editor.session);
        QVERIFY(std::holds_alternative<Color>(editor.session.style().fill));
        QCOMPARE(editor.pixel(155, 25), QColor(Qt::red));
        const NodeKey tile = editor.objects().at(1)->key;
        QCOMPARE(editor.session.container(), tile);
        editor.session.commit("Move",
                              edit::withTransformed(editor.document(), {tile}, Transform::translation({0, 50})));
        QCOMPARE(largestDifference(picture(editor.document()).copy(0, 0, 145, 145), before), 0);

        editor.session.add("Draw", {block({150, 70, 155, 80}, {0, 255, 0})});
        QCOMPARE(editor.pixel(62, 100), QColor(Qt::green));
        finishPatternEditing(editor.session);
        QCOMPARE(editor.objects().size(), 1U);
        QCOMPARE(editor.pixel(62, 100), QColor(Qt::green));
        QCOMPARE(editor.pixel(67, 100), QColor(Qt::red));
        QVERIFY(!isEditingPattern(editor.session));
    }
};

SPANDREL_SUITE(PatternToolTest)
#include "pattern_tool_test.moc"
