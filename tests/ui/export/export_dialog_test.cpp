#include "core/io/file_access.h"
#include "core/io/save.h"
#include "tests/core/pages/two_pages.h"
#include "tests/support/suite.h"
#include "ui/exporting/export_dialog.h"
#include "ui/exporting/export_preview.h"
#include "ui/exporting/fields.h"
#include "ui/exporting/picture_tab.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

namespace {

/// The dialog, shown for a page of 80 × 40 whose red square is selected.
struct OpenExport {
    QTemporaryDir folder;
    NodePtr square = filled(Path::rectangle({10, 10, 30, 30}), Color{255, 0, 0});
    Document document = documentOf({square, filled(Path::rectangle({50, 0, 80, 40}), Color{90, 90, 90})}, 80, 40);
    exporting::ExportDialog dialog{document, {square->key}, {}};

    OpenExport()
    {
        set("path", folder.filePath("out.png"));
        dialog.show();
    }

    void set(const QString& field, const QVariant& value) const { exporting::setFields(dialog, {{field, value}}); }
    QVariant value(const QString& field) const { return exporting::valuesOfFields(dialog).value(field); }
    QString status() const { return dialog.findChild<QLabel*>("status")->text(); }
    QPushButton* button() const { return dialog.findChild<QPushButton*>("export"); }

    bool exportAndWait() const
    {
        QTest::mouseClick(button(), Qt::LeftButton);
        return QTest::qWaitFor([&] { return !dialog.isVisible(); }, 30'000);
    }
};

} // namespace

class ExportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().remove("export"); }

    void theSizeFieldsFollowEachOther()
    {
        const OpenExport open;
        open.set("resolution", 192);
        QCOMPARE(open.value("width"), 160);
        QCOMPARE(open.value("scale"), 2);
        open.set("height", 20);
        QCOMPARE(open.value("width"), 40);
        open.set("proportional", false);
        open.set("width", 33);
        QVERIFY(open.exportAndWait());
        QCOMPARE(QImage(open.folder.filePath("out.png")).size(), QSize(33, 20));
    }

    void vectorsOfADrawingOnPaperAreSizedInItsUnit()
    {
        const QTemporaryDir folder;
        Document card = documentOf({filled(Path::rectangle({0, 0, 9, 9}), Color::black())}, 96, 48);
        card.unit = Unit::Millimetres;
        exporting::ExportDialog dialog(card, {}, {});
        exporting::setFields(dialog, {{"path", folder.filePath("card.png")}});
        dialog.show();
        auto* width = dialog.findChild<QDoubleSpinBox*>("paperWidth");
        QVERIFY(!width->isVisible());
        exporting::setFields(dialog, {{"format", "SVG"}});
        QVERIFY(width->isVisible() && !dialog.findChild<QWidget*>("width")->isVisible());
        QCOMPARE(width->text(), "25.4 mm");

        width->selectAll();
        QTest::keyClicks(width, "148\t");
        QCOMPARE(dialog.findChild<QDoubleSpinBox*>("paperHeight")->text(), "74 mm");
        dialog.findChild<QPushButton*>("export")->click();
        QTRY_VERIFY(!dialog.isVisible());
        const QByteArray svg = io::readWholeFile(folder.filePath("card.svg"));
        QVERIFY2(svg.contains("width=\"148mm\""), svg.left(300));
    }

    void theSelectionIsExportedAlone()
    {
        const OpenExport open;
        open.set("subject", "The selection");
        QCOMPARE(open.value("width"), 20);
        QVERIFY(open.exportAndWait());
        QImage red(20, 20, QImage::Format_RGB32);
        red.fill(Qt::red);
        QCOMPARE(largestDifference(QImage(open.folder.filePath("out.png")), red), 0);
    }

    void theFormatAndTheExtensionAgree()
    {
        const OpenExport open;
        open.set("format", "PDF");
        QCOMPARE(open.value("path"), open.folder.filePath("out.pdf"));
        open.set("path", open.folder.filePath("a.JPEG"));
        QCOMPARE(open.value("format"), "JPEG");
        open.set("path", open.folder.filePath("v1.2"));
        QCOMPARE(open.dialog.destination(), open.folder.filePath("v1.2.jpg"));
    }

    void aTypedNameGoesIntoTheSuggestedFolder()
    {
        const QTemporaryDir folder;
        io::saveFile({}, folder.filePath("plan.spandrel"));
        exporting::ExportDialog dialog({}, {}, folder.filePath("plan.spandrel"));
        dialog.show();
        auto* path = dialog.findChild<QLineEdit*>("path");
        QTest::keyClicks(path, "small");
        QCOMPARE(path->text(), folder.filePath("small.png"));
        path->setText("other");
        QCOMPARE(dialog.destination(), folder.filePath("other.png"));
    }

    void thePreviewShowsTheFilesPixels()
    {
        const OpenExport open;
        open.set("pixelFormat", "Black and white");
        open.set("dither", "Ordered");
        const auto* preview = open.dialog.findChild<exporting::ExportPreview*>();
        QTRY_COMPARE(open.status(), "80 × 40 pixels");
        QVERIFY(open.exportAndWait());
        QCOMPARE(preview->image().depth(), 1);
        QCOMPARE(largestDifference(preview->image(), QImage(open.folder.filePath("out.png"))), 0);
    }

    void aSizeTooLargeForTheFormatCannotBeExported()
    {
        const OpenExport open;
        open.set("format", "WebP");
        open.set("width", 20'000);
        QTRY_VERIFY(open.status().contains("too large for WebP"));
        QVERIFY(!open.button()->isEnabled());
        open.set("format", "PNG");
        QTRY_VERIFY(open.button()->isEnabled());
    }

    void aFailureKeepsTheDialogOpenWithTheCause()
    {
        const OpenExport open;
        QTRY_VERIFY(!open.status().isEmpty());
        open.set("path", open.folder.filePath("missing/out.png"));
        QTest::mouseClick(open.button(), Qt::LeftButton);
        QTRY_VERIFY(open.status().contains("No such file"));
        QVERIFY(open.dialog.isVisible() && open.button()->isEnabled());
    }

    void escapeCancelsTheExportAndNotTheDialog()
    {
        OpenExport open;
        open.set("width", 100'000);
        QTRY_VERIFY(open.status().startsWith("100000"));
        QTest::mouseClick(open.button(), Qt::LeftButton);
        QTest::keyClick(&open.dialog, Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(open.status().contains("cancelled"), 30'000);
        QVERIFY(open.dialog.isVisible());
        QVERIFY(QDir(open.folder.path()).isEmpty());
    }

    void anExistingFileIsKeptUnlessTheUserAgrees()
    {
        const OpenExport open;
        io::writeAtomically(open.dialog.destination(), [](QIODevice& file) { io::writeBytes(file, "old"); });
        QString question;
        QTimer::singleShot(0, [&] {
            auto* box = open.dialog.findChild<QMessageBox*>();
            question = box->text();
            QTest::keyClick(box, Qt::Key_Escape);
        });
        QTest::mouseClick(open.button(), Qt::LeftButton);
        QVERIFY(question.contains("out.png"));
        QVERIFY(open.button()->isEnabled());
        QCOMPARE(io::readWholeFile(open.dialog.destination()), "old");
    }

    void otherFilesGoIntoAFolder()
    {
        const OpenExport open;
        const QStringList inputs{open.folder.filePath("a.spandrel"), open.folder.filePath("b.svg")};
        for (const QString& input : inputs)
            io::saveFile(open.document, input);
        open.dialog.findChild<exporting::PictureTab*>()->setOtherFiles(inputs);
        QCOMPARE(open.dialog.destination(), open.folder.path());
        open.set("scale", 0.5);
        QVERIFY(open.exportAndWait());
        QCOMPARE(QImage(open.folder.filePath("a.png")).size(), QSize(40, 20));
        QCOMPARE(QImage(open.folder.filePath("b.png")).size(), QSize(40, 20));
    }

    void theResolutionIsTheDrawings()
    {
        Document scan = documentOf({}, 600, 300);
        scan.resolution = 300;
        const exporting::ExportDialog dialog(scan, {}, {});
        QCOMPARE(exporting::valuesOfFields(dialog).value("resolution"), 300);
        exporting::setFields(dialog, {{"resolution", 150}});
        QCOMPARE(exporting::valuesOfFields(dialog).value("width"), 300);
    }

    void thePreviewStepsThroughThePages()
    {
        exporting::ExportDialog dialog(redAndBluePages(), {}, {}, nullptr, 1);
        dialog.show();
        const auto* preview = dialog.findChild<exporting::ExportPreview*>();
        const auto shown = [&] { return preview->image().isNull() ? QColor() : preview->image().pixelColor(9, 9); };
        QTRY_COMPARE(shown(), QColor(Qt::blue));
        exporting::setFields(dialog, {{"format", "PDF"}});
        QTRY_COMPARE(shown(), QColor(Qt::red));
        exporting::setFields(dialog, {{"sheet", 2}});
        QTRY_COMPARE(shown(), QColor(Qt::blue));
        exporting::setFields(dialog, {{"pages", "Some pages"}, {"pageList", "5"}});
        QTRY_VERIFY(dialog.findChild<QLabel*>("status")->text().contains("no page 5"));
    }

    void bleedAndCuttingShowInThePreview()
    {
        const OpenExport open;
        open.set("bleed", 5);
        QTRY_COMPARE(open.status(), "90 × 50 pixels");
        open.set("format", "SVG");
        open.set("content", "Lines to cut, a sheet for each colour");
        const auto* preview = open.dialog.findChild<exporting::ExportPreview*>();
        QTRY_VERIFY(open.status().endsWith("mm"));
        QCOMPARE(preview->image().pixelColor(preview->image().width() / 4, preview->image().height() / 2),
                 QColor(Qt::white));
        QVERIFY(open.exportAndWait());
        QCOMPARE(QDir(open.folder.path()).entryList(QDir::Files), (QStringList{"out-5a5a5a.svg", "out-ff0000.svg"}));
    }

    void choicesComeBackTheNextTime()
    {
        const OpenExport first;
        first.set("format", "TIFF");
        first.set("scale", 3);
        first.dialog.findChild<QComboBox*>("antialias")->setCurrentIndex(1 + static_cast<int>(raster::Antialias::Area));
        OpenExport second;
        second.dialog.restore(first.dialog.choices());
        QCOMPARE(exporting::valuesOfFields(second.dialog).value("width"), 240);
        QCOMPARE(second.dialog.destination(), first.dialog.destination());
        QVERIFY(second.dialog.options().rendering.antialias == raster::Antialias::Area);
    }
};

SPANDREL_SUITE(ExportDialogTest)
#include "export_dialog_test.moc"
