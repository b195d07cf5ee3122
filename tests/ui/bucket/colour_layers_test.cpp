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
};

SPANDREL_SUITE(ColourLayersTest)
#include "colour_layers_test.moc"
