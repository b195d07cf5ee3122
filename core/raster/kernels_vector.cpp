#include "core/raster/kernels.h"
#include "core/raster/renderer.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/raster/kernels_vector.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace spandrel::HWY_NAMESPACE {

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

void fillBehind(Rgba* row, std::span<const RowMask> masks, const Rgba& color)
{
    const auto wide = repeated(Wide(), color);
    const auto single = repeated(Single(), color);
    for (RowMask mask : masks) {
        while (mask != 0) {
            const auto [first, end] = takeRun(mask);
            int x = first;
            for (; x + 2 * pixelsPerVector <= end; x += 2 * pixelsPerVector) {
                putBehind(Wide(), row + x, wide);
                putBehind(Wide(), row + x + pixelsPerVector, wide);
            }
            for (; x < end; ++x)
                putBehind(Single(), row + x, single);
        }
        row += colorStride;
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

alignas(16) constexpr std::uint8_t blueFirst[16] = {8, 4, 0, 12, 8, 4, 0, 12, 8, 4, 0, 12, 8, 4, 0, 12};

/// Each pixel's 0xAARRGGBB, in all four lanes of its block.
template <bool Straight, typename Tag> HWY_INLINE auto packed(Tag tag, const Rgba* pixels)
{
    auto color = load(tag, pixels);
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

template <bool Straight> void pack(const Rgba* row, RowMask mask, std::uint32_t* out)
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
    for (int x = 0; x < tileSize; x += group) {
        if (const RowMask whole = bitRange(x, x + group); (mask & whole) == whole) {
            const auto low =
                hn::OddEven(packed<Straight>(Wide(), row + x + pixelsPerVector), packed<Straight>(Wide(), row + x));
            const auto high = hn::OddEven(packed<Straight>(Wide(), row + x + half + pixelsPerVector),
                                          packed<Straight>(Wide(), row + x + half));
            const hn::Repartition<std::uint64_t, Wide> pairs;
            const auto all = hn::BitCast(words, hn::OddEven(hn::BitCast(pairs, high), hn::BitCast(pairs, low)));
            hn::StoreU(hn::TableLookupLanes(all, inOrder), words, out + x);
            mask &= ~whole;
        }
    }
    for (; mask != 0; mask &= mask - 1) {
        const int x = std::countr_zero(mask);
        out[x] = hn::GetLane(packed<Straight>(Single(), row + x));
    }
}

Kernels targetKernels() { return {fillBehind, paintBehind, pack<true>, pack<false>}; }

#endif

const char* targetName() { return hwy::TargetName(HWY_TARGET); }

} // namespace spandrel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace spandrel {

HWY_EXPORT(targetKernels);
HWY_EXPORT(targetName);

Kernels vectorKernels() { return HWY_DYNAMIC_DISPATCH(targetKernels)(); }
std::string simdName() { return HWY_DYNAMIC_DISPATCH(targetName)(); }

} // namespace spandrel
#endif
