#include "tests/support/outlines.h"
#include "tests/support/suite.h"
#include "tests/ui/support/run_action.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QTimer>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class PathMenuTest : public QObject {
    Q_OBJECT

    static Document twoBoxes(double secondLeft)
    {
        return documentOf({filled(Path::rectangle({20, 20, 100, 60}), Color::black()),
                           filled(Path::rectangle({secondLeft, 10, 180, 70}), Color::black())},
                          200, 200);
    }

    static void inNextDialog(const std::function<void(QDialog&)>& act)
    {
        QTimer::singleShot(0, [act] { act(*qobject_cast<QDialog*>(QApplication::activeModalWidget())); });
    }

private slots:
    void booleansTakeTheSelectionBackToFront()
    {
        for (const auto& [id, area] : {std::pair{"path.union", 8400.0},
                                       {"path.intersect", 800.0},
                                       {"path.subtract", 2400.0},
                                       {"path.exclude", 7600.0},
                                       {"path.divide", 3200.0}}) {
            Editor editor(twoBoxes(80));
            editor.drag({0, 0}, {195, 195});
            QVERIFY(runAction(editor, id));
            QCOMPARE(editor.session.selection().size(), editor.objects().size());
            QCOMPARE(std::round(paintedArea(picture(editor.document()))), area);
            editor.session.undo();
            QCOMPARE(editor.objects().size(), 2U);
        }
    }

    void anEmptyIntersectionChangesNothing()
    {
        Editor editor(twoBoxes(120));
        editor.drag({0, 0}, {195, 195});
        QVERIFY(!runAction(editor, "path.intersect"));
        QVERIFY(editor.message().contains("in common"));
        QCOMPARE(editor.undoSteps(), 0);
    }

    void offsetIsPreviewedAndCanBeCancelled()
    {
        Editor editor(twoBoxes(120));
        editor.click({50, 40});
        bool previewed = false;
        inNextDialog([&](QDialog& dialog) {
            previewed = QTest::qWaitFor([&] { return editor.session.shown() != editor.session.document(); }, 30'000);
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        QVERIFY(runAction(editor, "path.offset"));
        QVERIFY(previewed && editor.session.shown() == editor.document() && editor.undoSteps() == 0);

        inNextDialog([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QDoubleSpinBox*>(), "-10");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        QVERIFY(runAction(editor, "path.offset"));
        QCOMPARE(areaOf(editor.objects()[0]->shape()->path), 1200.0);
    }

    void theUserChoosesTheClipper()
    {
        Editor editor(twoBoxes(120), "clip");
        editor.drag({50, 30}, {150, 100});
        inNextDialog([](QDialog& dialog) {
            QTest::keyClick(dialog.findChildren<QComboBox*>().last(), Qt::Key_End);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        QVERIFY(runAction(editor, "path.trim-with"));
        QCOMPARE(editor.message(), "Trimmed with Greiner–Hormann.");
    }
};

SPANDREL_SUITE(PathMenuTest)
#include "path_menu_test.moc"
