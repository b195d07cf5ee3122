// Usage: bench_export [--pdf] [--filters] FILE.svg...
// Times the whole of `spandrel export` and of `rsvg-convert` on each file, fitted into 1920 × 1080, and prints
// Spandrel's share of the other's time, peak memory and file size. Both write PNG, or with --pdf PDF.
// --filters adds filtered drawings of its own, and times a blur and a dilation at several radii.

#include "core/document/failure.h"
#include "core/io/load.h"
#include "tests/bench/export/filters.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <cstdio>

namespace {

struct Cost {
    double milliseconds = std::numeric_limits<double>::infinity();
    double kibibytes = 0;
    double fileBytes = 0;
};

/// Keeps the best time. GNU time reports the memory.
void measure(const QStringList& command, const QString& output, Cost& cost)
{
    QProcess process;
    QElapsedTimer timer;
    timer.start();
    process.start("time", QStringList{"-f", "%M"} + command + QStringList{"-o", output});
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw spandrel::Failure(command.front() + " failed: " + process.readAllStandardError());
    cost = {std::min(cost.milliseconds, static_cast<double>(timer.nsecsElapsed()) / 1e6),
            process.readAllStandardError().trimmed().split('\n').back().toDouble(),
            static_cast<double>(QFileInfo(output).size())};
}

void compare(const QString& path, const QString& output)
{
    constexpr int runs = 15;
    const spandrel::Document document = spandrel::io::loadFile(path).document;
    const QSize size = QSizeF(document.width, document.height).scaled(1920, 1080, Qt::KeepAspectRatio).toSize();
    const QStringList arguments{path, "--width", QString::number(size.width()), "--height",
                                QString::number(size.height())};
    Cost ours;
    Cost theirs;
    for (int run = 0; run < runs; ++run) {
        measure(QStringList{QCoreApplication::applicationDirPath() + "/spandrel", "export"} + arguments, output, ours);
        measure(QStringList{"rsvg-convert", "-f", QFileInfo(output).suffix()} + arguments, output, theirs);
    }
    std::printf("%-32.32s %8.0f %8.0f %6.2f %7.2f %6.2f\n", qPrintable(QFileInfo(path).fileName()), ours.milliseconds,
                theirs.milliseconds, ours.milliseconds / theirs.milliseconds, ours.kibibytes / theirs.kibibytes,
                ours.fileBytes / theirs.fileBytes);
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    const QTemporaryDir folder;
    std::printf("%-32s %8s %8s %6s %7s %6s\n", "file", "ours ms", "rsvg ms", "time", "memory", "size");
    try {
        QStringList paths = QCoreApplication::arguments().mid(1);
        const QString output = folder.filePath(paths.removeAll("--pdf") > 0 ? "out.pdf" : "out.png");
        const bool hasFilters = paths.removeAll("--filters") > 0;
        if (hasFilters)
            paths += writeFilteredDrawings(folder.path());
        for (const QString& path : paths)
            compare(path, output);
        if (hasFilters)
            compareRadii();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
