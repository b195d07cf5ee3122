// Usage: bench_fill [Google Benchmark's options] [DRAWING...]
// With drawings, it also compares clicks, hovers and Fill All in each with an export and a redraw of it.

#include "core/document/failure.h"
#include "core/io/load.h"
#include "tests/bench/fill/regions.h"

#include <QDebug>
#include <QFileInfo>
#include <benchmark/benchmark.h>

using namespace spandrel;

int main(int argc, char** argv)
try {
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        const QString path = QString::fromLocal8Bit(argument);
        bench::registerDrawing(QFileInfo(path).baseName().toStdString(), io::loadFile(path).document);
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    qCritical().noquote() << messageOf(error);
    return 1;
}
