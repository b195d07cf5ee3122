#include "core/edit/arrange.h"
#include "core/edit/structure.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/panels/layers/layer_delegate.h"
#include "ui/panels/layers/layer_tree.h"
#include "ui/panels/layers/node_text.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QtWidgets>
#include <random>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WindowLayersTest : public QObject {
    Q_OBJECT

    static panels::layers::LayerTree& treeOf(Window& w)
    {
        return static_cast<panels::layers::LayerTree&>(w.control("Layers and objects"));
    }
    /// Opens its layer first.
    static QRect rowOf(Window& w, NodeKey key)
    {
        const QModelIndex row = treeOf(w).layers().indexOf(key);
        treeOf(w).scrollTo(row);
        return treeOf(w).visualRect(row);
    }
    static void clickAt(Window& w, const QRect& box, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(treeOf(w).viewport(), Qt::LeftButton, modifiers, box.center());
    }

    static bool mirrors(const panels::layers::LayerModel& model, const QModelIndex& index, const NodePtr& node)
    {
        const std::vector<NodePtr> children =
            node->group() ? node->group()->children.toVector() : std::vector<NodePtr>{};
        bool same = model.nodeAt(index) == node && model.rowCount(index) == std::ssize(children);
        for (std::size_t i = 0; same && i < children.size(); ++i)
            same = model.indexOf(index, i).parent() == index && mirrors(model, model.indexOf(index, i), children[i]);
        return same;
    }

private slots:
    void selectionGoesBothWays()
    {
        Window w(squares(3));
        const std::vector<NodePtr> objects = w.objects();
        clickAt(w, rowOf(w, objects[2]->key));
        clickAt(w, rowOf(w, objects[1]->key), Qt::ControlModifier);
        QVERIFY((w.session().selection() == KeySet{objects[1]->key, objects[2]->key}));
        w.canvas().click({20, 20});
        QCOMPARE(treeOf(w).selectionModel()->selectedRows(),
                 QModelIndexList{treeOf(w).layers().indexOf(objects[0]->key)});
    }

    void hideLockRenameOpacityAndBlend()
    {
        Window w(squares(2));
        const NodeKey green = w.objects()[1]->key;
        clickAt(w, panels::layers::LayerDelegate::eyeIn(rowOf(w, green)));
        QCOMPARE(w.canvas().pixel(50, 20).alpha(), 0);
        clickAt(w, panels::layers::LayerDelegate::lockIn(rowOf(w, green)));
        QVERIFY(w.objects()[1]->locked && w.session().selection().empty());
        w.type("Opacity", "40");
        QCOMPARE(w.document().layers()[0]->opacity, 0.4F);
        clickAt(w, rowOf(w, green));
        w.choose("Blend mode", "Multiply");
        QVERIFY(w.objects()[1]->blend == BlendMode::Multiply);
        w.press("Del");
        QCOMPARE(w.objects().size(), 2U);
        QTest::keyClick(&treeOf(w), Qt::Key_F2);
        auto* editor = treeOf(w).findChild<QLineEdit*>();
        QTest::keyClicks(editor, "<b>R&D");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(w.objects()[1]->name, "<b>R&D");
        QVERIFY(treeOf(w).layers().indexOf(green).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;R&amp;D"));
    }

    void newObjectsGoInTheLayerClicked()
    {
        Window w(squares(1));
        w.click("New Layer");
        w.drawRectangle({100, 100, 150, 150});
        QCOMPARE(w.document().layers()[1]->group()->children.size(), 1U);
        clickAt(w, rowOf(w, w.document().layers()[0]->key));
        w.drawRectangle({60, 100, 80, 150});
        QCOMPARE(w.document().layers()[0]->group()->children.size(), 2U);
        w.click("Delete");
        w.click("Delete");
        QCOMPARE(w.document().layers().size(), 1U);
        QCOMPARE(w.document().layers()[0]->name, "Layer 2");
    }

    void anObjectsMenuDeletesTheObjectAndNotItsLayer()
    {
        Window w(squares(2));
        const QRect row = rowOf(w, w.objects()[0]->key);
        clickAt(w, row);
        emit treeOf(w).customContextMenuRequested(row.center());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_D);
        QCOMPARE(w.objects().size(), 1U);
    }

    void droppingARowReordersIt()
    {
        Window w(squares(3));
        const std::vector<NodePtr> before = w.objects();
        panels::layers::LayerModel& model = treeOf(w).layers();
        const std::unique_ptr<QMimeData> data(model.mimeData({model.indexOf(before[2]->key)}));
        QVERIFY(!model.canDropMimeData(data.get(), Qt::MoveAction, 0, 0, {}));
        // Only a drag of the window system's can name the tree as its source, which InternalMove asks for.
        treeOf(w).setDragDropMode(QAbstractItemView::DragDrop);
        const QRect row = rowOf(w, before[1]->key);
        const QPoint below(row.center().x(), row.bottom());
        QDragEnterEvent enter(below, Qt::MoveAction, data.get(), Qt::LeftButton, {});
        QCoreApplication::sendEvent(treeOf(w).viewport(), &enter);
        QDropEvent drop(below, Qt::MoveAction, data.get(), Qt::LeftButton, {});
        QCoreApplication::sendEvent(treeOf(w).viewport(), &drop);
        QVERIFY((w.objects() == std::vector{before[0], before[2], before[1]}));
    }

    void rowsGetThumbnailsAndMarks()
    {
        Window w(squares(1));
        const QRect row = rowOf(w, w.objects()[0]->key);
        QTRY_COMPARE(treeOf(w).viewport()->grab().toImage().pixelColor(row.left() + 13, row.center().y()),
                     QColor(Qt::red));
        const Node leaking{.content = Shape{.form = LiveFill{.open = true}}, .clips = {{w.objects()[0]}}};
        QCOMPARE(panels::layers::marksOf(leaking).size(), 2U);
        QVERIFY(panels::layers::marksOf(leaking)[0].warns && panels::layers::marksOf(*w.objects()[0]).empty());
    }

    void anEditInALargeDrawingTouchesOneRow()
    {
        Session session(squares(28'800));
        panels::layers::LayerModel model(session);
        const QModelIndex row = model.index(777, 0, model.index(0, 0));
        const QSignalSpy changed(&model, &panels::layers::LayerModel::dataChanged);
        const QSignalSpy removed(&model, &panels::layers::LayerModel::rowsRemoved);
        QVERIFY(model.setData(row, "Renamed", Qt::EditRole));
        model.catchUp();
        QCOMPARE(changed.size(), 2);
        QVERIFY(changed[1][0] == row && changed[1][1] == row && removed.isEmpty());
    }

    void theModelFollowsAnyRunOfEdits()
    {
        Session session(squares(9));
        panels::layers::LayerModel model(session);
        const QAbstractItemModelTester tester(&model);
        std::mt19937 random(1);
        for (int step = 0; step < 120; ++step) {
            const Document& now = session.document();
            std::vector<NodeKey> keys;
            forEachNode(now, [&](const Located& place) { keys.push_back(place.node->key); });
            const auto any = [&] { return keys[random() % keys.size()]; };
            const KeySet some{any(), any()};
            const std::array results{edit::withGrouped(now, some).document, edit::withUngrouped(now, some).document,
                                     edit::withRestacked(now, some, static_cast<edit::Stacking>(random() % 4)),
                                     edit::withMoved(now, some, any(), random() % 4),
                                     keys.size() > 20 ? edit::withDeleted(now, {any()})
                                                      : edit::withDuplicated(now, some).document};
            if (random() % 5 == 0)
                session.undo();
            else
                session.commit("Edit", results.at(random() % results.size()));
            if (random() % 3 == 0)
                continue;
            model.catchUp();
            QVERIFY(mirrors(model, {}, session.document().root));
        }
    }

    void layersStayCollapsedOverManyStrokes()
    {
        Window w(squares(300));
        auto& tree = w.control<QTreeView>("Layers and objects");
        w.drawRectangle({10, 40, 50, 70});
        QCOMPARE(w.session().selection().size(), 1U);
        QVERIFY(!tree.isExpanded(tree.model()->index(0, 0)));
    }

    void theSearchFindsByNameAndSelects()
    {
        const auto named = [](const QString& name) {
            return edited(filled(Path::rectangle({0, 0, 9, 9}), Color::black()), [&](Node& node) { node.name = name; });
        };
        Window w(documentOf({named("Left eye"), makeGroup(std::array{named("Nose"), named("Right <b>Eye")})}));
        auto& search = w.control<QLineEdit>("Search the layers");
        QTest::keyClicks(&search, "eye");
        auto& results = w.control<QListWidget>("Search results");
        QCOMPARE(results.count(), 2);
        results.setCurrentRow(0);
        QCOMPARE(w.session().selected().at(0).node->name, "Right <b>Eye");
        QTest::keyClick(&search, Qt::Key_Return);
        QCOMPARE(w.session().selection().size(), 2U);
        w.run("edit.delete");
        QCOMPARE(results.item(0)->text(), "Nothing is called that.");
        QTest::keyClick(&search, Qt::Key_Escape);
        QVERIFY(!results.isVisible() && w.control<QTreeView>("Layers and objects").isVisible());
    }
};

SPANDREL_SUITE(WindowLayersTest)
#include "layers_test.moc"
