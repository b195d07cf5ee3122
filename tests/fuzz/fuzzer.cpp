#include "tests/core/fuzz/fuzz_targets.h"

#include <algorithm>
#include <random>

namespace {

/// False if the text has no number from `start` on.
bool replaceNumber(std::string& text, std::size_t start, std::string_view number)
{
    const std::size_t first = text.find_first_of("0123456789", start);
    if (first != std::string::npos)
        text.replace(first, text.find_first_not_of("0123456789.e", first) - first, number);
    return first != std::string::npos;
}

} // namespace

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

/// Most changes to bytes only break the syntax. An extreme number in a sound file gets as far as the renderer.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed)
{
    static constexpr std::array numbers{"0",     "1",    "2",    "0.5",   "0.999999", "17",     "255",   "1e3",
                                        "32768", "1e6",  "3e9",  "1e15",  "1e19",     "3e38",   "1e154", "1e308",
                                        "1e-2",  "1e-4", "1e-9", "1e-20", "1e-44",    "1e-160", "5e-324"};
    std::minstd_rand random(seed);
    std::string text(data, size);
    if (size == 0 || random() % 2 == 0 || !replaceNumber(text, random() % size, numbers.at(random() % numbers.size())))
        return LLVMFuzzerMutate(data, size, room);
    return text.copy(data, room);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace spandrel::testing;
    static const FuzzTarget& target = *std::ranges::find(fuzzTargets, SPANDREL_FUZZ_TARGET, &FuzzTarget::name);
    // Not a copy, which would end in a zero that hides reads past the end.
    target.run(QByteArray::fromRawData(data, static_cast<qsizetype>(size)));
    return 0;
}
