#include "core/document/failure.h"
#include "core/document/pages.h"
#include "tests/support/pictures.h"
#include "tests/support/poppler.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/printing/print_job.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

/// A red page of two inches by one, and a blue one of one by three.
Document twoSmallPages()
{
    const std::array pages{Page{192, 96}, Page{96, 288, {300, 0}, "Back", 1}};
    return withPages(documentOf({filled(Path::rectangle(pages[0].box()), Color{255, 0, 0}),
                                 filled(Path::rectangle(pages[1].box()), Color{0, 0, 255})}),
                     pages);
}

QRect boxOfColor(const QImage& image, QRgb color)
{
    QRect box;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.pixel(x, y) == color)
                box |= QRect(x, y, 1, 1);
    return box;
}

bool isAbout(QSize size, QSize wanted)
{
    return std::abs(size.width() - wanted.width()) <= 2 && std::abs(size.height() - wanted.height()) <= 2;
}

/// Prints from the open preview, to a file.
void printTo(Window& window, QWidget& preview, const QString& path)
{
    window.expect([path](QWidget& dialog) {
        auto& choice = dynamic_cast<QPrintDialog&>(dialog);
        choice.findChild<QLineEdit*>("filename")->setText(path);
        choice.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->click();
    });
    QMetaObject::invokeMethod(preview.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), "click",
                              Qt::QueuedConnection);
}

} // namespace

class PrintTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        for (const QString& folder : QCoreApplication::libraryPaths())
            QVERIFY2(!QDir(folder).exists("printsupport"), "A test must not reach a printer");
    }

    void aSheetIsCentredTurnedAndShrunkAsNeeded()
    {
        using enum printing::Sizing;
        const QPageLayout letter(QPageSize(QPageSize::Letter), QPageLayout::Portrait, {36, 36, 36, 36});
        const auto placed = [&](QSizeF sheet, printing::Sizing sizing) {
            const QRectF box = printing::placementOf(sheet, letter, sizing).mapRect(QRectF({}, sheet));
            return QRectF(box.topLeft() * 72, box.size() * 72).toRect();
        };
        QCOMPARE(placed({2, 1}, ShrinkToPaper), QRect(234, 360, 144, 72));
        QCOMPARE(placed({8.5, 11}, ShrinkToPaper), QRect(0, 0, 612, 792));
        QCOMPARE(placed({11, 8.5}, ShrinkToPaper), QRect(0, 0, 612, 792));
        QCOMPARE(placed({10, 20}, ShrinkToPaper), QRect(126, 36, 360, 720));
        QCOMPARE(placed({10, 20}, RealSize), QRect(-54, -324, 720, 1440));
        QCOMPARE(placed({2, 1}, FitToMargins), QRect(126, 36, 360, 720));
    }

    void allPagesArePrintedAtTheirRealSize()
    {
        Window w(twoSmallPages());
        w.expect([&](QWidget& preview) {
            QCOMPARE(preview.findChild<QPrintPreviewWidget*>()->pageCount(), 2);
            printTo(w, preview, w.path("out.pdf"));
        });
        w.press("Ctrl+P");
        QVERIFY(w.allDialogsCame());
        const PdfFile file(contentsOf(w.path("out.pdf")));
        QVERIFY(isAbout(boxOfColor(file.picture(0.5, 1), qRgb(255, 0, 0)).size(), {96, 48}));
        QVERIFY(isAbout(boxOfColor(file.picture(0.5, 2), qRgb(0, 0, 255)).size(), {48, 144}));
        QCOMPARE(w.undoSteps(), 0);
    }

    void onePageCanBeChosen()
    {
        Window w(twoSmallPages());
        w.expect([&](QWidget& preview) {
            w.control<QComboBox>("Pages", &preview).setCurrentText("Back");
            QCOMPARE(preview.findChild<QPrintPreviewWidget*>()->pageCount(), 1);
            printTo(w, preview, w.path("out.pdf"));
        });
        w.run("file.print");
        const PdfFile file(contentsOf(w.path("out.pdf")));
        QVERIFY(file.info().simplified().contains("Pages: 1"));
        QVERIFY(!boxOfColor(file.picture(0.25), qRgb(0, 0, 255)).isEmpty());
    }

    void aFileThatCannotBeWrittenIsNamed()
    {
        const QTemporaryDir folder;
        QPrinter printer;
        printer.setOutputFileName(folder.filePath("missing/out.pdf"));
        const std::array sheets{printing::renderSheet(documentOf({}), 10, 100)};
        QVERIFY_THROWS_EXCEPTION(Failure, printing::print(sheets, printing::Sizing::RealSize, printer));
    }
};

SPANDREL_SUITE(PrintTest)
#include "print_test.moc"
