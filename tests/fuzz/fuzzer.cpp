#include "core/document/fonts.h"
#include "tests/core/fuzz/fuzz_targets.h"

#include <QGuiApplication>
#include <algorithm>

namespace {

void makeApplication()
{
    static int count = 1;
    static std::array<char*, 2> arguments{const_cast<char*>("fuzzer"), nullptr};
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // It is never deleted, because libFuzzer leaves through exit().
    new QGuiApplication(count, arguments.data());
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace spandrel::testing;
    static const FuzzTarget& target = *std::ranges::find(fuzzTargets, SPANDREL_FUZZ_TARGET, &FuzzTarget::name);
    spandrel::startFontsWith(makeApplication);
    // Not a copy, which would end in a zero that hides reads past the end.
    target.run(QByteArray::fromRawData(data, static_cast<qsizetype>(size)));
    return 0;
}
