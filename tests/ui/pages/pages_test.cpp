#include "core/io/save.h"
#include "tests/core/pages/two_pages.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/exporting/fields.h"
#include "ui/session/current_page.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

QColor onScreen(Editor& editor, Point at) { return editor.screen().pixelColor(editor.canvas.toView(at).toPoint()); }

} // namespace

class PagesTest : public QObject {
    Q_OBJECT

private slots:
    void theToolAddsResizesAndDeletes()
    {
        Editor editor(documentOf({}), "page");
        editor.drag({120, 10}, {180, 90});
        QCOMPARE(editor.document().pages().at(1).box(), (Rect{120, 10, 180, 90}));
        editor.drag({120, 50}, {110, 70});
        QCOMPARE(editor.document().pages().at(1).box(), (Rect{110, 10, 180, 90}));
        editor.setOption("Height", 30);
        QCOMPARE(editor.document().pages().at(1).height, 30.0);
        editor.key(Qt::Key_Delete);
        QVERIFY(editor.document().morePages.empty());
        QCOMPARE(editor.undoSteps(), 4);
    }

    void theToolMovesAPageWithItsArtOrWithout()
    {
        Editor editor(redAndBluePages(), "page");
        editor.drag({150, 50}, {150, 80});
        QCOMPARE(editor.document().pages()[1].origin, (Point{120, 40}));
        QCOMPARE(boundsOfNode(editor.objects()[1]), (Rect{120, 40, 180, 120}));
        editor.drag({150, 80}, {160, 80}, Qt::AltModifier);
        QCOMPARE(editor.document().pages()[1].origin, (Point{130, 40}));
        QCOMPARE(boundsOfNode(editor.objects()[1]).left, 120.0);
    }

    void theEdgeShowsThroughArt_data()
    {
        QTest::addColumn<int>("grey");
        for (const int grey : {0, 128, 255})
            QTest::addRow("%d", grey) << grey;
    }
    void theEdgeShowsThroughArt()
    {
        QFETCH(int, grey);
        const auto level = static_cast<std::uint8_t>(grey);
        Editor editor(onTwoPages({filled(Path::rectangle({-50, -50, 250, 150}), Color{level, level, level})}));
        for (const double edge : {100, 180}) {
            const auto contrast = [&](double x) { return std::abs(onScreen(editor, {x, 50}).red() - grey); };
            QCOMPARE(contrast(edge - 1), 0);
            QVERIFY(std::max(contrast(edge), contrast(edge + 1)) > 50);
            QCOMPARE(contrast(edge + 4), 0);
        }
    }

    void whatLiesOutsideCanBeDimmed()
    {
        Window w(onTwoPages({filled(Path::rectangle({-50, -50, 250, 150}), Color{255, 0, 0})}));
        w.run("view.fit-pages");
        const auto seen = [&](Point at) {
            return w.canvas().screen().pixelColor(w.tab().canvas().toView(at).toPoint());
        };
        QCOMPARE(seen({110, 50}), QColor(Qt::red));
        w.run("view.dim-outside");
        QVERIFY(seen({110, 50}).green() > 40);
        QCOMPARE(seen({50, 50}), QColor(Qt::red));
        QCOMPARE(seen({150, 50}), QColor(Qt::red));
        QCOMPARE(w.undoSteps(), 0);
    }

    void bleedAndMarksShowOnTheCanvas()
    {
        Editor editor(documentOf({}));
        const QColor desk = onScreen(editor, {-25, 30});
        Document printed = editor.document();
        printed.bleed = 12;
        printed.cropMarks = true;
        editor.session.commit("Bleed", printed);
        const QColor bleed = onScreen(editor, {112, 50});
        QVERIFY(bleed.red() > 200 && bleed.green() < 100);
        QVERIFY(onScreen(editor, {-25, 0}) != desk);
    }

    void theListAddsNamesAndReorders()
    {
        Window w(squares(1));
        w.showPanel("page");
        w.click("Duplicate Page");
        QCOMPARE(w.objects().size(), 2U);
        w.choose("Paper", "A5");
        QCOMPARE(qRound(w.document().pages()[1].width / 96 * 25.4), 148);
        QCOMPARE(w.document().unit, Unit::Millimetres);
        auto& list = w.control<QListWidget>("Pages");
        list.editItem(list.currentItem());
        auto* name = list.findChild<QLineEdit*>();
        QTest::keyClicks(name, "Inside");
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_COMPARE(w.document().pages()[1].name, "Inside");
        w.click("Move Page Earlier");
        QCOMPARE(w.document().pageName, "Inside");
        QCOMPARE(list.item(1)->text(), "Page 2");
        list.model()->moveRow({}, 0, {}, 2);
        QTRY_COMPARE(w.document().pages()[1].name, "Inside");
        w.click("Delete Page");
        QCOMPARE(list.count(), 1);
        QCOMPARE(w.session().selection().size(), 1U);
        w.run("edit.undo");
        QCOMPARE(list.count(), 2);
    }

    void theSelectionChoosesThePage()
    {
        Editor editor(redAndBluePages());
        editor.click({150, 50});
        QCOMPARE(CurrentPage::of(editor.session).page().name, "Back");
    }

    void aKeptExportIsRepeatedWithOneKey()
    {
        Window w;
        io::saveFile(redAndBluePages(), w.path("icons.spandrel"));
        w.open(w.path("icons.spandrel"));
        w.expect([&](QWidget& dialog) {
            exporting::setFields(dialog, {{"path", w.path("{page}.png")}, {"pages", "All pages"}, {"sizes", "12, 30"}});
            static_cast<QDialog&>(dialog).accept();
            QTRY_VERIFY_WITH_TIMEOUT(!dialog.isVisible(), 30'000);
        });
        w.run("file.export-again");
        QCOMPARE(w.document().exports.size(), 1U);
        QVERIFY(isAll(QImage(w.path("Back-30.png")), {30, 40}, Qt::blue));

        w.session().commit("Delete", withRemoved(w.document(), {w.objects()[1]->key}));
        w.allowOtherDialogs();
        w.press("Ctrl+Shift+E");
        QTRY_VERIFY(isAll(QImage(w.path("Back-30.png")), {30, 40}, Qt::transparent));
        QVERIFY(isAll(QImage(w.path("1-12.png")), {12, 12}, Qt::red));

        w.showPanel("exports");
        w.click("Remove");
        QVERIFY(w.document().exports.empty());
    }

    void aKeptExportAsksBeforeItLeavesTheFolder()
    {
        const QTemporaryDir elsewhere;
        Document document = redAndBluePages();
        document.exports = {{elsewhere.filePath("a.png")}};
        Window w(document);
        w.expectQuestion("Cancel");
        w.run("file.export-again");
        QVERIFY(w.question().contains("a.png") && QDir(elsewhere.path()).isEmpty());
    }
};

SPANDREL_SUITE(PagesTest)
#include "pages_test.moc"
