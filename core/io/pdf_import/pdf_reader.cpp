#include "core/io/pdf_import/pdf_reader.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/geometry/cancellation.h"
#include "core/io/file_access.h"
#include "core/io/pdf_import/cairo_svg.h"
#include "core/scene/evaluate.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryFile>

namespace spandrel::io::pdf_import {
namespace {

struct PdfReader {
    Q_DECLARE_TR_FUNCTIONS(PdfReader)
};

/// Runs pdftocairo on a copy of the file, so that it never sees a name of the user's, which might pass for an option.
class Converter {
public:
    Converter(const QByteArray& bytes, std::chrono::milliseconds timeLimit)
        : m_program(QStandardPaths::findExecutable("pdftocairo")), m_timeLimit(timeLimit)
    {
        if (m_program.isEmpty())
            throw Failure(PdfReader::tr("Opening PDF and Illustrator files needs the program pdftocairo. Install the "
                                        "package poppler-utils."));
        if (!m_copy.open() || m_copy.write(bytes) != bytes.size() || !m_copy.flush())
            throw Failure(PdfReader::tr("A temporary copy could not be made: %1").arg(m_copy.errorString()));
    }

    /// Pages count from 1. Nothing past the last.
    std::optional<QByteArray> svgOf(int page)
    {
        const QString number = QString::number(page);
        QProcess process;
        // Without the two options it fits the page onto paper of whole points.
        process.start(m_program, {"-svg", "-noshrink", "-nocenter", "-f", number, "-l", number, m_copy.fileName(), "-"},
                      QIODevice::ReadOnly);
        if (!process.waitForStarted())
            throw Failure(PdfReader::tr("pdftocairo did not start: %1").arg(process.errorString()));
        const QByteArray complaints = awaitEnd(process, page).trimmed();
        const bool succeeded = process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
        if (succeeded) {
            m_isDamaged |= complaints.contains("Error");
            return process.readAllStandardOutput();
        }
        if (page > 1 && complaints.contains("Wrong page range"))
            return std::nullopt;
        if (complaints.contains("Incorrect password"))
            throw Failure(PdfReader::tr("The PDF needs a password. Save a copy without one, and open that."));
        const QByteArray lastLine = complaints.mid(complaints.lastIndexOf('\n') + 1);
        throw Failure(PdfReader::tr("The PDF is damaged, or pdftocairo cannot read page %1: %2")
                          .arg(page)
                          .arg(lastLine.isEmpty() ? process.errorString() : QString::fromUtf8(lastLine)));
    }

    bool metDamage() const { return m_isDamaged; }

private:
    /// Gives the last of what it wrote to its standard error.
    QByteArray awaitEnd(QProcess& process, int page) const
    {
        constexpr int pollMilliseconds = 50;
        constexpr qsizetype keptComplaints = 4096;
        const auto stop = qScopeGuard([&] {
            process.kill();
            process.waitForFinished();
        });
        const QDeadlineTimer deadline(m_timeLimit);
        QByteArray complaints;
        while (true) {
            process.waitForFinished(pollMilliseconds);
            complaints = (complaints + process.readAllStandardError()).right(keptComplaints);
            if (process.state() == QProcess::NotRunning)
                return complaints;
            stopIfCancelled();
            if (deadline.hasExpired())
                throw Failure(PdfReader::tr("pdftocairo did not finish page %1 within the limit of %2 seconds.")
                                  .arg(page)
                                  .arg(std::chrono::duration<double>(m_timeLimit).count()));
            if (process.bytesAvailable() > largestFileSize)
                throw Failure(PdfReader::tr("Page %1 comes to more than the limit of %2 MiB.")
                                  .arg(page)
                                  .arg(largestFileSize >> 20));
        }
    }

    QString m_program;
    std::chrono::milliseconds m_timeLimit;
    QTemporaryFile m_copy;
    bool m_isDamaged = false;
};

/// In rows of about as many pages as there are rows, so that all can be seen at once.
std::vector<Page> arranged(std::span<const Document> sheets)
{
    constexpr std::size_t fewestInARow = 4;
    const auto perRow = std::max(fewestInARow, static_cast<std::size_t>(std::ceil(std::sqrt(sheets.size()))));
    const double gap = std::ceil(sheets.front().width / 10);
    std::vector<Page> pages;
    Point corner;
    double bottom = 0;
    for (const Document& sheet : sheets) {
        if (!pages.empty() && pages.size() % perRow == 0)
            corner = {0, std::ceil(bottom) + gap};
        pages.push_back({sheet.width, sheet.height, corner, {}, static_cast<PageKey>(pages.size())});
        corner.x += std::ceil(sheet.width) + gap;
        bottom = std::max(bottom, corner.y + sheet.height);
    }
    return pages;
}

Document joined(std::span<const Document> sheets)
{
    const std::vector<Page> pages = arranged(sheets);
    std::vector<NodePtr> layers;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const Document& sheet = sheets[i];
        layers.push_back(edited(sheet.layers()[0], [&](Node& layer) {
            layer.name = pageTitle(pages[i], i);
            // What runs off one page must not show on the next.
            if (sheets.size() > 1 && !sheet.page().grown(1).contains(evaluate(sheet)->bounds))
                layer.clips.push_back({makeShape(Path::rectangle(sheet.page()), {})});
            layer.transform = Transform::translation(pages[i].origin);
        }));
    }
    Document document = withPages(sheets.front(), pages);
    document.root = makeGroup(layers);
    return document;
}

} // namespace

bool isPdf(const QByteArray& bytes)
{
    // Viewers allow a little rubbish first, such as a mail's header. Markup that mentions PDF is not that.
    constexpr qsizetype mostRubbish = 1024;
    const qsizetype start = bytes.left(mostRubbish).indexOf("%PDF-");
    return start >= 0 && !bytes.left(start).contains('<') && !bytes.left(start).contains('{');
}

Loaded readPdf(const QByteArray& bytes, std::chrono::milliseconds timeLimit)
{
    Converter converter(bytes, timeLimit);
    std::vector<Document> sheets;
    QStringList warnings;
    while (const auto svg = converter.svgOf(static_cast<int>(sheets.size()) + 1)) {
        const Loaded page = readCairoSvg(*svg);
        sheets.push_back(page.document);
        warnings += page.warnings;
        // Asked early, so that a book is refused at once.
        if (sheets.size() == 2 && converter.svgOf(mostPages + 1))
            throw Failure(PdfReader::tr("The PDF has more than the limit of %1 pages.").arg(mostPages));
    }
    if (converter.metDamage())
        warnings.append(PdfReader::tr("The PDF is damaged, so parts of it may be missing."));
    warnings.removeDuplicates();
    return {joined(sheets), warnings, SourceFormat::Pdf};
}

} // namespace spandrel::io::pdf_import
