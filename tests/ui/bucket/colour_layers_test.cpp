#include "core/edit/layers.h"
#include "core/io/load.h"
#include "tests/core/fill/line_art.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/actions/action_set.h"
#include "ui/panels/layers/layer_delegate.h"
#include "ui/panels/layers/layer_tree.h"
#include "ui/panels/layers/node_text.h"

#include <QSignalSpy>
#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class ColourLayersTest : public QObject {
    Q_OBJECT

    static Document room() { return documentOf({inked(Path::rectangle({20, 20, 80, 80}))}); }
    static const Group& layer(Window& w, std::size_t index) { return *w.document().layers()[index]->group(); }
    static NodeKey keyOfLayer(Window& w, std::size_t index) { return w.document().layers()[index]->key; }

    static void addBlock(Window& w, const Rect& box, Color color)
    {
        QVERIFY(w.session().add("Block", {filled(Path::rectangle(box), color)}));
        w.session().select({});
    }

private slots:
    void oneCommandPutsAColourLayerUnderTheInk()
    {
        Window w(room());
        const NodeKey ink = keyOfLayer(w, 0);
        w.click("New Colour Layer");
        QCOMPARE(keyOfLayer(w, 1), ink);
        QVERIFY(layer(w, 1).isReference && !layer(w, 0).isReference);
        QCOMPARE(w.session().currentLayer(), keyOfLayer(w, 0));
        QCOMPARE(w.undoSteps(), 1);

        w.press("Ctrl+Alt+N");
        QCOMPARE(w.document().layers()[1]->name, "Colour 2");
        QCOMPARE(keyOfLayer(w, 2), ink);
        QVERIFY(!layer(w, 0).isReference);
    }

    void anEmptyLayerIsNotTakenForTheInk()
    {
        Window w(room());
        const NodeKey ink = keyOfLayer(w, 0);
        w.run("layer.new");
        w.run("layer.new-colour");
        QCOMPARE(keyOfLayer(w, 1), ink);
        QVERIFY(layer(w, 1).isReference && !layer(w, 2).isReference);
    }

    void theNewLayerIsInViewUnderManyLines()
    {
        Window w(squares(60));
        w.run("layer.new-colour");
        auto& tree = static_cast<panels::layers::LayerTree&>(w.control("Layers and objects"));
        for (const std::size_t index : {0U, 1U})
            QVERIFY(tree.viewport()->rect().contains(
                tree.visualRect(tree.layers().indexOf(keyOfLayer(w, index))).center()));
    }

    void fillsThatWereOnTheInkMoveToTheColourLayer()
    {
        Window w(poured(room(), {50, 50}));
        const QImage before = picture(w.document());
        w.run("layer.new-colour");
        QCOMPARE(bucketFills(w.document()).at(0).layer, keyOfLayer(w, 0));
        QCOMPARE(layer(w, 1).children.size(), 1U);
        QCOMPARE(largestDifference(picture(w.document()), before), 0);
    }

    void inkOnWhitePaperLetsTheColourThrough()
    {
        Window w(documentOf({whitePaper(), inked(Path::rectangle({20, 20, 80, 80}))}));
        const QImage before = picture(w.document());
        w.run("layer.new-colour");
        QVERIFY(largestDifference(picture(w.document()), before) <= 1);
        addBlock(w, {30, 30, 60, 60}, redPaint);
        QCOMPARE(w.canvas().pixel(40, 40), QColor(Qt::red));
    }

    void theNibMarksAReferenceLayer()
    {
        Window w(room());
        auto& tree = static_cast<panels::layers::LayerTree&>(w.control("Layers and objects"));
        const QModelIndex row = tree.layers().indexOf(keyOfLayer(w, 0));
        const QPoint nib = panels::layers::LayerDelegate::nibIn(tree.visualRect(row), row).center();
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, nib);
        QVERIFY(layer(w, 0).isReference);
        QVERIFY(row.data(Qt::AccessibleDescriptionRole).toString().contains("reference"));
        QVERIFY(w.main().actionSet().find("layer.reference")->isChecked());
        w.run("layer.reference");
        QVERIFY(!layer(w, 0).isReference);
        w.press("Ctrl+Z");
        QVERIFY(layer(w, 0).isReference);
    }

    void aClippedLayerShowsOnlyOnItsBaseEvenWhenMerged()
    {
        Window w(documentOf({filled(Path::rectangle({20, 20, 60, 60}), redPaint)}));
        QVERIFY(!w.control("Clip to the Layer Below").isEnabled());
        w.run("layer.new");
        addBlock(w, {40, 40, 90, 90}, bluePaint);
        w.click("Clip to the Layer Below");
        QCOMPARE(w.canvas().pixel(50, 50), QColor(Qt::blue));
        QCOMPARE(w.canvas().pixel(70, 70).alpha(), 0);
        const QImage clipped = picture(w.document());

        w.session().setContainer(keyOfLayer(w, 0));
        w.run("layer.new");
        QCOMPARE(largestDifference(picture(w.document()), clipped), 0);

        w.session().setContainer(keyOfLayer(w, 2));
        for (const std::size_t left : {2U, 1U}) {
            w.run("layer.merge-down");
            QCOMPARE(w.document().layers().size(), left);
            QCOMPARE(largestDifference(picture(w.document()), clipped), 0);
        }
    }

    void aLayerWarnsOfAnOpenFillInside()
    {
        const NodePtr lid = inkLine({10, 20}, {90, 20});
        const Path cup = Path::polygon(Ring{{20, 10}, {20, 80}, {80, 80}, {80, 10}}, false);
        Window w(poured(documentOf({inked(cup), lid}), {50, 50}));
        const auto warns = [&] {
            return std::ranges::any_of(panels::layers::marksOf(*w.document().layers()[0]),
                                       &panels::layers::NodeMark::warns);
        };
        QVERIFY(!warns());
        QSignalSpy said(&w.session(), &Session::message);
        w.session().select({lid->key});
        w.run("edit.delete");
        QVERIFY(warns());
        QVERIFY(said.constLast().at(0).toString().contains("opened"));
        w.press("Ctrl+Z");
        QVERIFY(!warns());
    }

    void aDrawingRemembersItsCurrentLayer()
    {
        Window w(room());
        w.run("layer.new-colour");
        const QString path = w.path("room.spandrel");
        w.expectFileDialog(path);
        w.press("Ctrl+S");
        const Session reopened(io::loadFile(path).document);
        QCOMPARE(reopened.currentLayer(), reopened.document().layers()[0]->key);
        w.session().setContainer(keyOfLayer(w, 1));
        QVERIFY(!w.session().isModified());
    }
};

SPANDREL_SUITE(ColourLayersTest)
#include "colour_layers_test.moc"
