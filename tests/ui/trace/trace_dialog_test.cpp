#include "core/edit/tracing/trace_image.h"
#include "tests/support/pictures.h"
#include "tests/support/scans.h"
#include "tests/ui/window/window_fixture.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QProgressBar>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class TraceDialogTest : public QObject {
    Q_OBJECT

    static void openScan(Window& w)
    {
        const NodePtr ring = stroked(Path::ellipse({100, 100}, {70, 70}), Color::black(), {.width = 6});
        scanOf(documentOf({ring}, 200, 200), 1).save(w.path("scan.png"));
        w.open(w.path("scan.png"));
    }
    static bool hasImage(const Document& document) { return !edit::tracing::imagesIn(document, {}).empty(); }
    static bool previews(Window& w)
    {
        return QTest::qWaitFor([&] { return !hasImage(w.session().shown()); }, 30'000);
    }

private slots:
    void aScanBecomesAColouredDrawing()
    {
        Window w;
        openScan(w);
        w.expect([&](QWidget& dialog) {
            QCOMPARE(w.control<QComboBox>("Mode", &dialog).currentText(), "Ink (suggested)");
            QVERIFY(previews(w) && hasImage(w.session().document()));
            QTRY_COMPARE(w.control<QProgressBar>("Progress", &dialog).value(), 100);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        w.run("path.trace");
        QVERIFY(!hasImage(w.document()) && w.undoSteps() == 1 && w.session().selection().size() == 1);
        QCOMPARE(picture(w.document()).pixelColor(100, 100).alpha(), 0);

        w.press("K");
        w.canvas().click({100, 100});
        QTRY_COMPARE(picture(w.document()).pixelColor(100, 100).alpha(), 255);
        QCOMPARE(picture(w.document()).pixelColor(5, 5).alpha(), 0);
    }

    void okTakesTheLatestSettings()
    {
        Window w;
        openScan(w);
        w.expect([&](QWidget& dialog) {
            w.control<QComboBox>("Mode", &dialog).setCurrentIndex(static_cast<int>(trace::Mode::CentreLines));
            QVERIFY(!w.control<QDoubleSpinBox>("Colours", &dialog).isEnabled());
            QTest::keyClick(&dialog, Qt::Key_Return);
            QTRY_VERIFY(!dialog.isVisible());
        });
        w.run("path.trace");
        QVERIFY(w.objects().size() == 1 && hasStroke(w.objects()[0]->shape()->style));

        w.run("path.stroke-to-path");
        QVERIFY(!hasStroke(w.objects()[0]->shape()->style));
        w.run("path.outline-to-strokes");
        QVERIFY(std::abs(w.objects()[0]->shape()->style.pen.width - 6) < 0.4);
    }

    void cancelLeavesTheScan()
    {
        Window w;
        openScan(w);
        w.expect([&](QWidget& dialog) {
            QVERIFY(previews(w));
            w.control<QDoubleSpinBox>("Threshold", &dialog).setValue(30);
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        w.run("path.trace");
        QVERIFY(hasImage(w.session().shown()) && w.undoSteps() == 0);
    }
};

SPANDREL_SUITE(TraceDialogTest)
#include "trace_dialog_test.moc"
