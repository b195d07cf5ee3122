#include "core/document/links.h"
#include "core/io/palette.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/widgets/color_picker.h"
#include "ui/widgets/swatch_row.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
#include <QTreeWidget>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class CopiesAndSwatchesTest : public QObject {
    Q_OBJECT

    static std::size_t copyCount(Window& w) { return copiesIn(w.document().root).size(); }
    static bool previews(Window& w)
    {
        return QTest::qWaitFor([&] { return w.session().shown() != w.session().document(); }, 30'000);
    }

private slots:
    void aLinkedCopyIsMadeMovedAndUnlinked()
    {
        Window w(squares(1));
        const NodeKey original = w.objects()[0]->key;
        const Point middle = boundsOfNode(w.objects()[0]).centre();
        w.session().select({original});
        w.run("edit.linked-copy");
        w.canvas().drag(middle, middle + Point{0, 60});
        QCOMPARE(paintedArea(picture(w.document())), 800.0);
        w.canvas().doubleClick(middle + Point{0, 60});
        QVERIFY(w.session().selection() == KeySet{original});

        w.run("edit.delete");
        QVERIFY(copyCount(w) == 0 && paintedArea(picture(w.document())) == 400);
        w.session().undo();
        w.run("edit.select-all");
        w.run("edit.unlink");
        QVERIFY(copyCount(w) == 0 && paintedArea(picture(w.document())) == 800);
    }

    void repeatIsPreviewedAndIsOneStep()
    {
        Window w(squares(1));
        w.run("edit.select-all");
        w.expect([&](QWidget& dialog) {
            QVERIFY(previews(w));
            QCOMPARE(copiesIn(w.session().shown().root).size(), 11U);
            dialog.findChild<QTabWidget*>()->setCurrentIndex(1);
            w.control<QDoubleSpinBox>("Rows", &dialog).setValue(2);
            QTRY_COMPARE_WITH_TIMEOUT(copiesIn(w.session().shown().root).size(), 5U, 30'000);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        w.run("edit.repeat");
        QVERIFY(copyCount(w) == 5 && w.session().selection().size() == 6 && w.undoSteps() == 1);
        QCOMPARE(paintedArea(picture(w.document())), 2400.0);
    }

    void aCopyPastedIntoAnotherDrawingIsWhole()
    {
        Window w(squares(1));
        w.run("edit.select-all");
        w.run("edit.linked-copy");
        w.run("edit.copy");
        w.main().workspace().add(squares(0));
        w.run("edit.paste-in-place");
        QVERIFY(copyCount(w) == 1 && paintedArea(picture(w.document())) == 400);
        w.run("edit.select-original");
        QVERIFY(copyCount(w) == 0 && paintedArea(picture(w.document())) == 400);
    }

    void aSwatchIsMadeNamedUsedChangedAndExported()
    {
        Window w(squares(2));
        const auto colourOf = [&](std::size_t index) {
            const Point middle = boundsOfNode(w.objects()[index]).centre();
            return w.canvas().pixel(static_cast<int>(middle.x), static_cast<int>(middle.y));
        };
        w.showPanel("swatches");
        w.session().select({w.objects()[0]->key});
        w.click("New swatch");
        auto* name = w.control<QListWidget>("Swatches").findChild<QLineEdit*>();
        QTest::keyClicks(name, "Brick");
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_VERIFY(w.document().swatches.named("Brick") != nullptr);

        w.session().select({w.objects()[1]->key});
        auto& strip = w.control<widgets::SwatchRow>("Swatches of the drawing");
        QTest::mouseClick(&strip, Qt::LeftButton, {}, strip.cell(0).center());
        QCOMPARE(colourOf(1), colourOf(0));

        const int steps = w.undoSteps();
        w.click("Colour of the swatch");
        auto* picker = QApplication::activePopupWidget()->findChild<widgets::ColorPicker*>();
        for (const Color color : {Color{1, 2, 3}, Color{10, 20, 30}})
            emit picker->colorPicked(color);
        QApplication::activePopupWidget()->close();
        QVERIFY(colourOf(0) == QColor(10, 20, 30) && colourOf(1) == colourOf(0) && w.undoSteps() == steps + 1);

        w.expectFileDialog(w.path("mine.gpl"));
        w.click("Export the swatches as a GIMP palette");
        QCOMPARE(io::loadPalette(w.path("mine.gpl")).swatches.at(0).name, "Brick");
    }

    void recolourIsPreviewed()
    {
        Window w(squares(4));
        w.expect([&](QWidget& dialog) {
            QCOMPARE(dialog.findChild<QTreeWidget*>()->topLevelItemCount(), 3);
            emit dialog.findChild<widgets::ColorPicker*>()->colorPicked({10, 20, 30});
            QVERIFY(previews(w));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        w.run("edit.recolour");
        for (const std::size_t index : {0, 3})
            QVERIFY(w.objects()[index]->shape()->style.fill == Paint(Color{10, 20, 30}));
        QCOMPARE(w.undoSteps(), 1);
    }
};

SPANDREL_SUITE(CopiesAndSwatchesTest)
#include "copies_and_swatches_test.moc"
