#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/io/export_page.h"
#include "core/io/file_access.h"
#include "core/io/pdf_import/pdf_reader.h"
#include "tests/core/io/pdf/pdf_fixture.h"

#include <QScopeGuard>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

QString refusalOfPdf(const QByteArray& bytes, std::chrono::milliseconds timeLimit = std::chrono::seconds(30))
{
    try {
        io::pdf_import::readPdf(bytes, timeLimit);
    } catch (const Failure& failure) {
        return messageOf(failure);
    }
    return {};
}

/// While the result lives, programs are looked for only in the folder.
auto withProgramsOnlyIn(const QTemporaryDir& folder)
{
    const QByteArray before = qgetenv("PATH");
    qputenv("PATH", QFile::encodeName(folder.path()));
    return qScopeGuard([before] { qputenv("PATH", before); });
}

} // namespace

class PdfReadingTest : public QObject {
    Q_OBJECT

private slots:
    void everyPageComesAtItsSizeWhateverTheFileIsCalled()
    {
        Document a5 = drawingOfSvg("<rect x='-50' y='20' width='900' height='30' fill='red'/>");
        a5.width = 148 * 96 / 25.4;
        const Document card = drawingOfSvg("<circle cx='60' cy='40' r='30' fill='blue'/><text y='20'>Hi</text>");
        QStringList warnings;
        const QTemporaryDir folder;
        const QString path = folder.filePath("-o $(echo) 'x'.ai");
        io::writeAtomically(path, [&](QIODevice& file) {
            io::writeBytes(file, io::pdf::writePdf(std::array{io::pdf::Sheet{a5}, io::pdf::Sheet{card}}, {}, warnings));
        });
        const io::Loaded loaded = io::loadFile(path);
        QCOMPARE(loaded.format, io::SourceFormat::Pdf);
        QCOMPARE(loaded.warnings, QStringList{"The PDF's text has become outlines."});
        QCOMPARE(loaded.document.pages().size(), 2);
        QVERIFY(std::abs(loaded.document.width - a5.width) < 1e-3);
        QVERIFY(shareAstray(picture(io::exportedPage(loaded.document, {.pages = {0}})), picture(a5)) < 0.002);
        QVERIFY(shareAstray(picture(io::exportedPage(loaded.document, {.pages = {1}})), picture(card)) < 0.002);
    }

    void opacityAndBlendModesComeBackAsThemselves()
    {
        const Document drawing = drawingOfSvg(
            "<rect x='5' y='5' width='60' height='60' fill='orange'/>"
            "<clipPath id='c'><circle cx='60' cy='40' r='30'/></clipPath>"
            "<rect x='40' width='60' height='60' fill='cyan' clip-path='url(#c)' style='mix-blend-mode:difference'/>"
            "<g opacity='.5'><rect x='80' y='50' width='20' height='20'/><rect x='90' y='55' width='20' height='20' "
            "fill='red'/></g>");
        const Document back = io::pdf_import::readPdf(pdfOf(drawing)).document;
        QVERIFY(shareAstray(picture(back), picture(drawing)) < 0.002);
        const NodeList& objects = back.layers()[0]->group()->children;
        QCOMPARE(objects.size(), 3);
        QVERIFY(objects[1]->shape() != nullptr && objects[1]->blend == BlendMode::Difference);
        QVERIFY(std::abs(objects[2]->opacity - 0.5) < 0.01 && !objects[2]->mask.content);
    }

    void onlyWhatBeginsAsPdfIsTakenForIt()
    {
        QVERIFY(io::pdf_import::isPdf("\r\n%PDF-1.4"));
        QVERIFY(!io::pdf_import::isPdf("<svg><title>%PDF-1.4</title></svg>"));
    }

    void aDamagedFileIsRefusedWithTheCause()
    {
        QVERIFY(refusalOfPdf(pdfOf(documentOf({})).left(100)).contains("damaged"));
    }

    void aBookIsRefused()
    {
        QStringList warnings;
        const std::vector sheets(io::pdf_import::mostPages + 1, io::pdf::Sheet{documentOf({})});
        QVERIFY(refusalOfPdf(io::pdf::writePdf(sheets, {}, warnings)).contains("limit of 500 pages"));
    }

    void withoutTheProgramItSaysWhatToInstall()
    {
        const QTemporaryDir empty;
        const auto restore = withProgramsOnlyIn(empty);
        QVERIFY(refusalOfPdf("%PDF-1.4").contains("poppler-utils"));
    }

    void aProgramThatHangsIsStopped()
    {
        const QTemporaryDir folder;
        const QString program = folder.filePath("pdftocairo");
        io::writeAtomically(program, [](QIODevice& file) { io::writeBytes(file, "#!/bin/sh\nexec /bin/sleep 600\n"); });
        QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner);
        const auto restore = withProgramsOnlyIn(folder);
        QVERIFY(refusalOfPdf("%PDF-1.4", std::chrono::milliseconds(100)).contains("limit of 0.1 seconds"));
    }
};

SPANDREL_SUITE(PdfReadingTest)
#include "pdf_reading_test.moc"
