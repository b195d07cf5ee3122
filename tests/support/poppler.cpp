#include "tests/support/poppler.h"

#include <QProcess>
#include <QRegularExpression>
#include <stdexcept>

namespace spandrel::testing {
namespace {

QByteArray outputOfTool(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    const bool finished = process.waitForFinished(-1);
    const QByteArray complaints = process.readAllStandardError();
    if (!finished || process.exitCode() != 0 || !complaints.isEmpty())
        throw std::runtime_error((program + ": " + (finished ? complaints : process.errorString())).toStdString());
    return process.readAllStandardOutput();
}

QList<QStringList> rowsOfTable(const QString& table)
{
    QList<QStringList> rows;
    for (const QString& line : table.split(u'\n', Qt::SkipEmptyParts).mid(2))
        rows.append(line.split(u' ', Qt::SkipEmptyParts));
    return rows;
}

bool isFoundNear(const QImage& image, const QImage& other, int x, int y)
{
    constexpr int tolerance = 24;
    for (const int shift : {0, 8, 16, 24}) {
        const auto levelAt = [&](const QImage& source, int column, int row) {
            const auto* line =
                reinterpret_cast<const QRgb*>(source.constScanLine(std::clamp(row, 0, source.height() - 1)));
            return static_cast<int>(line[std::clamp(column, 0, source.width() - 1)] >> shift & 255);
        };
        int least = 255;
        int most = 0;
        for (int i = 0; i < 9; ++i) {
            const int level = levelAt(other, x + i % 3 - 1, y + i / 3 - 1);
            least = std::min(least, level);
            most = std::max(most, level);
        }
        if (const int level = levelAt(image, x, y); level < least - tolerance || level > most + tolerance)
            return false;
    }
    return true;
}

} // namespace

PdfFile::PdfFile(const QByteArray& bytes)
{
    QFile file(path());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        throw std::runtime_error("Cannot write the PDF");
    outputOfTool("qpdf", {"--check", path()});
}

QImage PdfFile::picture(double scale, int page) const
{
    const QByteArray png =
        outputOfTool("pdftocairo", {"-png", "-transp", "-singlefile", "-r", QString::number(96 * scale), "-f",
                                    QString::number(page), path(), "-"});
    return QImage::fromData(png).convertToFormat(QImage::Format_ARGB32);
}

QString PdfFile::text() const { return QString::fromUtf8(outputOfTool("pdftotext", {path(), "-"})).simplified(); }

QList<QStringList> PdfFile::images() const { return rowsOfTable(outputOfTool("pdfimages", {"-list", path()})); }

QList<QStringList> PdfFile::fonts() const { return rowsOfTable(outputOfTool("pdffonts", {path()})); }

QRectF PdfFile::box(const QString& name, int page) const
{
    const QString number = QString::number(page);
    const QRegularExpressionMatch found = QRegularExpression(name + R"(:\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+))")
                                              .match(info({"-box", "-f", number, "-l", number}));
    return {QPointF(found.captured(1).toDouble(), found.captured(2).toDouble()),
            QPointF(found.captured(3).toDouble(), found.captured(4).toDouble())};
}

QString PdfFile::info(const QStringList& options) const
{
    return QString::fromUtf8(outputOfTool("pdfinfo", options + QStringList{path()}));
}

QByteArray PdfFile::source() const { return outputOfTool("qpdf", {"--qdf", path(), "-"}); }

double shareAstray(const QImage& a, const QImage& b)
{
    if (a.isNull() || std::max(std::abs(a.width() - b.width()), std::abs(a.height() - b.height())) > 1)
        return 1;
    const QImage first = a.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const QImage second = b.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    int astray = 0;
    for (int y = 0; y < a.height(); ++y)
        for (int x = 0; x < a.width(); ++x)
            astray += isFoundNear(first, second, x, y) && isFoundNear(second, first, x, y) ? 0 : 1;
    return static_cast<double>(astray) / (a.width() * a.height());
}

} // namespace spandrel::testing
