#include "core/raster/edge_kernels.h"
#include "core/raster/gradient_kernel.h"
#include "core/raster/kernels.h"
#include "core/raster/plane_kernels.h"

#include <array>
#include <cmath>
#include <span>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/raster/kernels_vector.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/raster/edges/lanes-inl.h"
#include "core/raster/edges/swept-inl.h"
#include "core/raster/gradient_kernel-inl.h"
#include "core/raster/plane_kernels-inl.h"

#include "core/raster/edges/batch-inl.h"
#include "core/raster/edges/cut-inl.h"
#include "core/raster/edges/sides-inl.h"

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::HWY_NAMESPACE {

constexpr EdgeKernels edgeKernels{edges::HWY_NAMESPACE::cut, edges::HWY_NAMESPACE::findSides,
                                  edges::HWY_NAMESPACE::measureFaces};

#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE

Kernels targetKernels() { return plainKernels(); }

#else

namespace hn = hwy::HWY_NAMESPACE;

// Each 128-bit block of a vector holds one pixel.
using Wide = hn::ScalableTag<float>;
using Single = hn::Full128<float>;
constexpr int pixelsPerVector = static_cast<int>(hn::MaxLanes(Wide())) / 4;

template <typename Tag> HWY_INLINE hn::Vec<Tag> load(Tag tag, const Rgba* pixels)
{
    return hn::LoadU(tag, reinterpret_cast<const float*>(pixels));
}

template <typename Tag> HWY_INLINE hn::Vec<Tag> repeated(Tag tag, const Rgba& color)
{
    return hn::LoadDup128(tag, reinterpret_cast<const float*>(&color));
}

template <typename Tag> HWY_INLINE void putBehind(Tag tag, Rgba* pixels, hn::Vec<Tag> color)
{
    const auto front = load(tag, pixels);
    hn::StoreU(hn::MulAdd(hn::Set(tag, 1) - hn::Broadcast<3>(front), color, front), tag,
               reinterpret_cast<float*>(pixels));
}

void fillBehind(Rgba* tile, coverage::RowMask rows, const coverage::RowMask* masks, const Rgba& color)
{
    const auto wide = repeated(Wide(), color);
    const auto single = repeated(Single(), color);
    for (; rows != 0; rows &= rows - 1) {
        const std::ptrdiff_t y = std::countr_zero(rows);
        Rgba* row = tile + y * coverage::rowStride;
        // Two loops for the row, and not two for each run, whose lengths the processor cannot predict.
        const coverage::RowMask fours = coverage::fullFours(masks[y]);
        for (coverage::RowMask left = fours; left != 0; left &= left - 1)
#pragma GCC unroll 4
            for (int x = 0; x < 4; x += pixelsPerVector)
                putBehind(Wide(), row + std::countr_zero(left) + x, wide);
        for (coverage::RowMask left = masks[y] - fours * 0xF; left != 0; left &= left - 1)
            putBehind(Single(), row + std::countr_zero(left), single);
    }
}

void paintBehind(Rgba* pixels, int count, const Rgba* colors, float opacity)
{
    int x = 0;
    for (; x + pixelsPerVector <= count; x += pixelsPerVector)
        putBehind(Wide(), pixels + x, load(Wide(), colors + x) * hn::Set(Wide(), opacity));
    for (; x < count; ++x)
        putBehind(Single(), pixels + x, load(Single(), colors + x) * hn::Set(Single(), opacity));
}

void fillPacked(unsigned char* first, std::ptrdiff_t bytesPerRow, coverage::RowMask rows,
                const coverage::RowMask* masks, std::uint32_t argb)
{
    const hn::CappedTag<std::uint32_t, 8> wide;
    const hn::Full128<std::uint32_t> narrow;
    constexpr int lanes = static_cast<int>(hn::MaxLanes(wide));
    for (; rows != 0; rows &= rows - 1) {
        const std::ptrdiff_t y = std::countr_zero(rows);
        auto* row = reinterpret_cast<std::uint32_t*>(first + y * bytesPerRow);
        if (masks[y] == ~coverage::RowMask{0}) {
            // A tile's rows are too short and too far apart for the processor to see them coming.
            constexpr std::ptrdiff_t rowsAhead = 6;
            const unsigned char* later =
                first + std::min<std::ptrdiff_t>(y + rowsAhead, std::bit_width(rows) - 1) * bytesPerRow;
#pragma GCC unroll 4
            for (int line = 0; line < 4; ++line)
                __builtin_prefetch(later + std::ptrdiff_t{line} * 64, 1);
#pragma GCC unroll 16
            for (int x = 0; x < coverage::tileSize; x += lanes)
                hn::StoreU(hn::Set(wide, argb), wide, row + x);
            continue;
        }
        for (coverage::RowMask mask = masks[y]; mask != 0;) {
            const auto [begin, end] = coverage::takeRun(mask);
            std::uint32_t* out = row + begin;
            const std::ptrdiff_t count = end - begin;
            // Stores that overlap need no loop for the last few pixels.
            if (count < 4) {
                out[0] = out[count / 2] = out[count - 1] = argb;
            } else if (count < lanes) {
                hn::StoreU(hn::Set(narrow, argb), narrow, out);
                hn::StoreU(hn::Set(narrow, argb), narrow, out + count - 4);
            } else {
                for (std::ptrdiff_t i = 0; i < count - lanes; i += lanes)
                    hn::StoreU(hn::Set(wide, argb), wide, out + i);
                hn::StoreU(hn::Set(wide, argb), wide, out + count - lanes);
            }
        }
    }
}

alignas(16) constexpr std::uint8_t blueFirst[16] = {8, 4, 0, 12, 8, 4, 0, 12, 8, 4, 0, 12, 8, 4, 0, 12};

/// Each pixel's 0xAARRGGBB, in all four lanes of its block.
template <bool Straight, typename Tag> HWY_INLINE auto packed(Tag tag, Rgba* pixels)
{
    auto color = load(tag, pixels);
    hn::StoreU(hn::Zero(tag), tag, reinterpret_cast<float*>(pixels));
    if constexpr (Straight) {
        static constexpr Rgba leastDivisors{1e-9F, 1e-9F, 1e-9F, 1};
        color = color / hn::Max(hn::Broadcast<3>(color), repeated(tag, leastDivisors));
    }
    color = hn::Min(hn::Max(color, hn::Zero(tag)), hn::Set(tag, 1));
    // Floats from 2^23 on have no fraction, so the sum has the rounded level in its lowest byte.
    const auto levels = hn::MulAdd(color, hn::Set(tag, 255), hn::Set(tag, roundingBias - 0.5F)) + hn::Set(tag, 0x1p23F);
    const hn::Repartition<std::uint8_t, Tag> bytes;
    return hn::BitCast(hn::RebindToUnsigned<Tag>(),
                       hn::TableLookupBytes(hn::BitCast(bytes, levels), hn::LoadDup128(bytes, blueFirst)));
}

template <bool Straight> void pack(Rgba* row, coverage::RowMask mask, std::uint32_t* out)
{
    constexpr int half = 2 * pixelsPerVector;
    constexpr int group = 2 * half;
    const hn::RebindToUnsigned<Wide> words;
    // Four vectors interleave into one, in which block b holds the b-th pixel of each.
    static constexpr auto order = [] {
        std::array<std::uint32_t, group> lanes{};
        for (std::size_t i = 0; i < lanes.size(); ++i)
            lanes[i] = static_cast<std::uint32_t>(i % pixelsPerVector * 4 + i / pixelsPerVector);
        return lanes;
    }();
    const auto inOrder = hn::SetTableIndices(words, order.data());
    // The pixels from which a whole group is wanted.
    coverage::RowMask starts = mask;
    for (int reach = 1; reach < group; reach *= 2)
        starts &= starts >> reach;
    while (starts != 0) {
        const int x = std::countr_zero(starts);
        const coverage::RowMask whole = coverage::bitRange(0, group) << x;
        const auto low =
            hn::OddEven(packed<Straight>(Wide(), row + x + pixelsPerVector), packed<Straight>(Wide(), row + x));
        const auto high = hn::OddEven(packed<Straight>(Wide(), row + x + half + pixelsPerVector),
                                      packed<Straight>(Wide(), row + x + half));
        const hn::Repartition<std::uint64_t, Wide> pairs;
        const auto all = hn::BitCast(words, hn::OddEven(hn::BitCast(pairs, high), hn::BitCast(pairs, low)));
        hn::StoreU(hn::TableLookupLanes(all, inOrder), words, out + x);
        mask &= ~whole;
        starts &= ~whole;
    }
    for (; mask != 0; mask &= mask - 1) {
        const int x = std::countr_zero(mask);
        out[x] = hn::GetLane(packed<Straight>(Single(), row + x));
    }
}

Kernels targetKernels()
{
    return {hwy::TargetName(HWY_TARGET),
            fillBehind,
            paintBehind,
            fillPacked,
            pack<true>,
            pack<false>,
            gradients::shade,
            &edgeKernels,
            &planes::all};
}

#endif

} // namespace spandrel::raster::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace spandrel::raster {

Kernels withBaselineKernels(Kernels kernels)
{
    kernels.shadeGradient = HWY_STATIC_DISPATCH(gradients)::shade;
    kernels.edges = &HWY_STATIC_DISPATCH(edgeKernels);
    kernels.planes = &HWY_STATIC_DISPATCH(planes)::all;
    return kernels;
}

// Highway's own dispatch lives in its shared library, which spends some milliseconds timing the clock whenever it is
// loaded. That is a twentieth of a whole export, so the compiler is asked about the processor instead.
std::vector<Kernels> supportedKernels()
{
    std::vector<Kernels> all;
#if HWY_TARGETS & HWY_AVX3
    if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw"))
        all.push_back(N_AVX3::targetKernels());
#endif
#if HWY_TARGETS & HWY_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma"))
        all.push_back(N_AVX2::targetKernels());
#endif
#if HWY_TARGETS & HWY_SSE4
    if (__builtin_cpu_supports("sse4.2"))
        all.push_back(N_SSE4::targetKernels());
#endif
    all.push_back(HWY_STATIC_DISPATCH(targetKernels)());
    return all;
}

} // namespace spandrel::raster
#endif
