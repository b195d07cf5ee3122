// Usage: bench_trace
// Times the whole of `spandrel trace` on a made-up scan of a crowded A4 page at 300 dpi, against `mkbitmap` and
// `potrace` with their defaults, and against a tenth of the page. Times are processor times, the best of five.

#include "core/document/failure.h"
#include "tests/support/scans.h"

#include <QGuiApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <cstdio>

using namespace spandrel;

namespace {

struct Cost {
    double seconds = std::numeric_limits<double>::infinity();
    double mebibytes = 0;
};

/// GNU time reports both.
Cost costOf(const QStringList& command, int expectedStatus = 0)
{
    Cost cost;
    for (int run = 0; run < 5; ++run) {
        QProcess process;
        process.start("time", QStringList{"-f", "%U %S %M"} + command);
        if (!process.waitForFinished(-1) || process.exitCode() != expectedStatus)
            throw Failure(command.front() + " failed: " + process.readAllStandardError());
        const QByteArrayList words = process.readAllStandardError().trimmed().split('\n').back().split(' ');
        cost = {std::min(cost.seconds, words[0].toDouble() + words[1].toDouble()), words[2].toDouble() / 1024};
    }
    return cost;
}

/// Tapered pen lines that cross each other, as many to the square inch whatever the size.
Document doodles(double width, double height)
{
    std::mt19937 random(1);
    const auto upTo = [&](double most) { return std::uniform_real_distribution(0.0, most)(random); };
    std::vector<NodePtr> lines;
    while (static_cast<double>(lines.size()) < width * height / 12'000) {
        const Point start{upTo(width), upTo(height)};
        const auto near = [&] { return start + Point{upTo(500) - 250, upTo(500) - 250}; };
        Path path;
        path.moveTo(start);
        const std::array controls{near(), near(), near()};
        path.cubicTo(controls[0], controls[1], controls[2]);
        const Pen pen{
            .width = 4 + upTo(6), .cap = LineCap::Round, .profiles = {smoothProfile({{0, 0.4}, {0.5, 1}, {1, 0.4}})}};
        lines.push_back(makeShape(path, {.fill = NoPaint{}, .stroke = Color::black(), .pen = pen}));
    }
    return {.width = width, .height = height, .root = makeGroup(std::array{makeLayer("Ink", lines)})};
}

QImage noise(QSize size)
{
    std::mt19937 random(1);
    QImage image(size, QImage::Format_Grayscale8);
    std::generate_n(image.bits(), image.sizeInBytes(), [&] { return static_cast<uchar>(random()); });
    return image;
}

void compare(const QTemporaryDir& folder)
{
    const auto file = [&](const char* name) { return folder.filePath(name); };
    const QImage page = testing::scanOf(doodles(2480, 3508), 1);
    page.save(file("page.jpg"), nullptr, 85);
    QImage(file("page.jpg")).convertToFormat(QImage::Format_Grayscale8).save(file("page.pgm"));
    testing::scanOf(doodles(784, 1110), 1).save(file("tenth.jpg"), nullptr, 85);
    noise(page.size()).save(file("noise.jpg"));

    const double peer = costOf({"mkbitmap", file("page.pgm"), "-o", file("page.pbm")}).seconds +
                        costOf({"potrace", "-s", file("page.pbm"), "-o", file("peer.svg")}).seconds;
    std::printf("mkbitmap and potrace: %.2f s\n\n%-8s %8s %8s %8s %14s %14s\n", peer, "mode", "seconds", "of peer",
                "MiB", "times a tenth", "refusing noise");
    for (const char* mode : {"ink", "centre", "colour"}) {
        const auto trace = [&](const char* input, int status = 0) {
            return costOf({QCoreApplication::applicationDirPath() + "/spandrel", "trace", file(input), "--mode", mode,
                           "-o", file("ours.svg")},
                          status);
        };
        const Cost whole = trace("page.jpg");
        std::printf("%-8s %8.2f %8.2f %8.0f %14.1f %12.2f s\n", mode, whole.seconds, whole.seconds / peer,
                    whole.mebibytes, whole.seconds / trace("tenth.jpg").seconds, trace("noise.jpg", 1).seconds);
    }
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    try {
        compare(QTemporaryDir());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
