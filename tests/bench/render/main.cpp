#include "core/io/file_access.h"
#include "core/io/load.h"
#include "core/io/svg/svg_reader.h"
#include "core/raster/renderer.h"
#include "core/scene/render.h"
#include "tests/bench/render/contender.h"
#include "tests/bench/render/scenes.h"

#include <QCommandLineParser>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <cstdio>
#include <ctime>
#include <map>
#include <thread>

namespace spandrel::bench {
namespace {

struct Contender {
    QString name;
    std::function<Draw(const PlainScene&)> prepare;
    /// The contender whose time this one's is divided by. Empty: the fastest peer that the benchmark has.
    QString against = {};
    /// Of each side of the frame.
    double scale = 1;
    /// That one call draws.
    int frames = 1;
};

/// Nine more copies of everything but the paper, each a little aside.
PlainScene tenfold(const PlainScene& scene)
{
    PlainScene many = scene;
    for (int copy = 1; copy < 10; ++copy)
        for (PlainShape shape : std::span(scene).subspan(1)) {
            shape.transform = Transform::translation({copy * 3.7, copy * 2.3}) * shape.transform;
            many.push_back(std::move(shape));
        }
    return many;
}

/// Two separate frames at once, which shows what the machine itself lets a second thread gain.
Draw sideBySide(const Draw& draw)
{
    return [draw, other = QImage(frameWidth, frameHeight, QImage::Format_ARGB32_Premultiplied)](QImage& frame) mutable {
        const std::jthread thread([&] { draw(other); });
        draw(frame);
    };
}

std::vector<Contender> allContenders()
{
    const auto ours = [](raster::Antialias mode, Gamma gamma, int threads = 1, double scale = 1) {
        return [=](const PlainScene& s) {
            return drawWithSpandrel(s, {.antialias = mode, .gamma = gamma}, threads, scale);
        };
    };
    const auto seamless = ours(raster::Antialias::Seamless, Gamma{1});
    const double wider = std::sqrt(10.0);
    return {{"blend2d", drawWithBlend2d},
            {"agg", drawWithAgg},
            {"cairo", drawWithCairo},
            {"qpainter", drawWithQPainter},
            {"area", ours(raster::Antialias::Area, Gamma{1})},
            {"seamless", seamless},
            {"srgb", ours(raster::Antialias::Seamless, Gamma::srgb()), "seamless"},
            {"2threads", ours(raster::Antialias::Seamless, Gamma{1}, 2), "seamless"},
            {"2frames", [=](const PlainScene& s) { return sideBySide(seamless(s)); }, "seamless", 1, 2},
            {"10xpixels", ours(raster::Antialias::Seamless, Gamma{1}, 1, wider), "seamless", wider},
            {"10xobjects", [=](const PlainScene& s) { return seamless(tenfold(s)); }, "seamless"}};
}

/// The share of 4 × 4 blocks whose mean colours differ visibly. Differences in antialiasing average out.
double unlikeShare(const QImage& a, const QImage& b)
{
    const QSize blocks(frameWidth / 4, frameHeight / 4);
    const QImage p = a.scaled(blocks, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const QImage q = b.scaled(blocks, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    int unlike = 0;
    for (qsizetype i = 0; i < p.sizeInBytes(); i += 4)
        unlike += std::ranges::any_of(
            std::array{0, 1, 2, 3}, [&](int c) { return std::abs(p.constBits()[i + c] - q.constBits()[i + c]) > 40; });
    return static_cast<double>(unlike) / blocks.width() / blocks.height();
}

struct Result {
    Draw draw;
    QImage frame;
    double milliseconds = std::numeric_limits<double>::infinity();
};

/// Contenders take turns, so that a change in the machine's speed reaches all of them.
std::map<QString, Result> race(const std::vector<Contender>& contenders, const PlainScene& scene, int rounds,
                               clockid_t clock)
{
    const auto now = [&] {
        timespec time{};
        clock_gettime(clock, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    };
    std::map<QString, Result> results;
    for (const Contender& c : contenders)
        results[c.name] = {c.prepare(scene),
                           QImage(QSize(frameWidth, frameHeight) * c.scale, QImage::Format_ARGB32_Premultiplied)};
    for (int round = 0; round < rounds; ++round)
        for (auto& [name, result] : results) {
            const double start = now();
            result.draw(result.frame);
            result.milliseconds = std::min(result.milliseconds, now() - start);
        }
    return results;
}

/// The time that Spandrel takes with each feature, over that without it.
void compareFeatures(int rounds, clockid_t clock)
{
    const auto drawing = [](const Document& document) {
        return [&document](const PlainScene&) -> Draw {
            return [&document](QImage& frame) {
                const View view = View::ofPage(document);
                raster::render(
                    displayList(document, view).items, document.rendering,
                    {view.area, raster::PixelLayout::Argb32Premultiplied, frame.bits(), frame.bytesPerLine()},
                    {.threads = 1});
            };
        };
    };
    std::printf("\n%-28s%9s%11s\n", "seamless with", "ms", "/without");
    for (const FeatureScene& scene : featureScenes()) {
        const auto results =
            race({{"with", drawing(scene.with)}, {"without", drawing(scene.without)}}, {}, rounds, clock);
        const double time = results.at("with").milliseconds;
        std::printf("%-28s%9.1f%10.2f\n", qPrintable(scene.name), time, time / results.at("without").milliseconds);
    }
}

std::vector<std::pair<QString, PlainScene>> chosenScenes(const QCommandLineParser& options)
{
    std::vector<std::pair<QString, PlainScene>> scenes;
    if (!options.isSet("files-only"))
        for (const auto& [name, svg] : madeScenes())
            scenes.emplace_back(name, plainScene(io::svg::readSvg(svg).document));
    for (const QString& file : options.positionalArguments())
        scenes.emplace_back(QFileInfo(file).completeBaseName(), plainScene(io::loadFile(file).document));
    return scenes;
}

void saveScenes(const QDir& folder)
{
    folder.mkpath(".");
    for (const MadeScene& scene : madeScenes())
        io::writeAtomically(folder.filePath(scene.name + ".svg"),
                            [&](QIODevice& file) { io::writeBytes(file, scene.svg); });
}

int run(const QCommandLineParser& options)
{
    const int rounds = std::max(1, options.value("rounds").toInt());
    const clockid_t clock = options.isSet("cpu-time") ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;
    std::vector<Contender> contenders = allContenders();
    const QStringList only = options.value("only").split(',', Qt::SkipEmptyParts);
    std::erase_if(contenders, [&](const Contender& c) {
        return !c.prepare(PlainScene(1)) || (!only.isEmpty() && !only.contains(c.name));
    });
    if (contenders.empty())
        throw std::invalid_argument("--only names no renderer");
    const QString first = contenders.front().name;
    for (Contender& c : contenders)
        if (std::ranges::find(contenders, c.against, &Contender::name) == contenders.end())
            c.against = first;

    std::printf("Kernels: %s. Each column is a time divided by that of the renderer under its name.\n%-28s%9s",
                raster::simdName().c_str(), "", "ms of");
    for (const Contender& c : contenders)
        std::printf("%11s", qPrintable(c.name));
    std::printf("\n%-28s%9s", "", qPrintable(first));
    for (const Contender& c : contenders)
        std::printf("%11s", qPrintable("/" + c.against));

    bool agree = true;
    std::map<QString, double> logSums;
    int inMean = 0;
    for (const auto& [name, scene] : chosenScenes(options)) {
        const auto results = race(contenders, scene, rounds, clock);
        // Nearly all of it is hidden, and so costs Spandrel nothing: a mean with it would say little of the others.
        const bool isOutlier = name == "collage";
        inMean += isOutlier ? 0 : 1;
        std::printf("\n%-28.27s%9.1f", qPrintable(name), results.at(first).milliseconds);
        for (const Contender& c : contenders) {
            const double ratio = results.at(c.name).milliseconds / c.frames / results.at(c.against).milliseconds;
            // The other columns change the picture on purpose.
            const bool differs = c.name != "srgb" && !c.name.startsWith("10x") &&
                                 unlikeShare(results.at(c.name).frame, results.at(first).frame) > 0.01;
            agree = agree && !differs;
            logSums[c.name] += isOutlier ? 0 : std::log(ratio);
            std::printf("%10.2f%c", ratio, differs ? '!' : ' ');
        }
        std::fflush(stdout);
    }
    std::printf("\n%-37s", "geometric mean without collage");
    for (const Contender& c : contenders)
        std::printf("%10.2f ", std::exp(logSums[c.name] / std::max(inMean, 1)));
    std::puts(agree ? "\nThe pictures agree." : "\n! This picture differs from the first renderer's.");
    if (!options.isSet("files-only"))
        compareFeatures(rounds, clock);
    return agree ? 0 : 1;
}

} // namespace
} // namespace spandrel::bench

int main(int argc, char** argv)
try {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    QCommandLineParser options;
    options.setApplicationDescription("Draws the same shapes with Spandrel and its peers at 1920 × 1080.");
    options.addHelpOption();
    options.addPositionalArgument("[FILE...]", "SVG files or documents to draw after its own scenes.");
    options.addOptions({{"rounds", "Keep the best of N frames.", "N", "9"},
                        {"only", "The columns to measure, separated by commas.", "NAMES"},
                        {"files-only", "Leave its own scenes out."},
                        {"save", "Only write its own scenes to a folder, for the other benchmarks.", "FOLDER"},
                        {"cpu-time", "Count processor time, which other programs disturb less."}});
    options.process(application);
    if (options.isSet("save")) {
        spandrel::bench::saveScenes(options.value("save"));
        return 0;
    }
    return spandrel::bench::run(options);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
