#pragma once

#include <QByteArray>
#include <array>
#include <string_view>

namespace spandrel::testing {

/// Takes any bytes through one reader to pixels. It returns whether they were read, and must never crash or hang.
struct FuzzTarget {
    /// Also the folder of its inputs in tests/data/fuzz.
    std::string_view name;
    bool (*run)(const QByteArray& bytes);
};

extern const std::array<FuzzTarget, 7> fuzzTargets;

} // namespace spandrel::testing
