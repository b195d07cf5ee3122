#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace spandrel::raster {

// The compiler's own vectors. Sixteen bytes are what every processor has, so nothing is chosen at run time.
using FourFloats = float __attribute__((vector_size(16)));
using FourInts = std::int32_t __attribute__((vector_size(16)));
/// x and y, worked on together.
using Pair = double __attribute__((vector_size(16)));
using PairMask = std::int64_t __attribute__((vector_size(16)));
using FixedPair = std::int32_t __attribute__((vector_size(8)));

template <typename Four, typename Value> Four fourAt(const Value* values)
{
    Four four;
    std::memcpy(&four, values, sizeof four);
    return four;
}

/// Zero in the lanes that a comparison did not set.
inline Pair masked(Pair values, PairMask mask) { return std::bit_cast<Pair>(std::bit_cast<PairMask>(values) & mask); }

} // namespace spandrel::raster
