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

const float* channels(const Rgba* pixel) { return reinterpret_cast<const float*>(pixel); }

/// Calls `step(tag, index)` for whole vectors of pixels, then for each pixel left over.
template <typename Step> HWY_INLINE void forPixels(int count, Step step)
{
    int i = 0;
    for (; i + pixelsPerVector <= count; i += pixelsPerVector)
        step(Wide(), i);
    for (; i < count; ++i)
        step(Single(), i);
}

template <typename Tag> HWY_INLINE void putBehind(Tag tag, Rgba* pixels, hn::Vec<Tag> color)
{
    const auto front = hn::LoadU(tag, channels(pixels));
    hn::StoreU(hn::MulAdd(hn::Set(tag, 1) - hn::Broadcast<3>(front), color, front), tag,
               reinterpret_cast<float*>(pixels));
}

void fillBehind(Rgba* pixels, int count, const Rgba& color)
{
    const Rgba copy = color;
    forPixels(count,
              [&](auto tag, int i) HWY_ATTR { putBehind(tag, pixels + i, hn::LoadDup128(tag, channels(&copy))); });
}

void paintBehind(Rgba* pixels, int count, const Rgba* colors, float opacity)
{
    forPixels(count, [&](auto tag, int i) HWY_ATTR {
        putBehind(tag, pixels + i, hn::LoadU(tag, channels(colors + i)) * hn::Set(tag, opacity));
    });
}

alignas(16) constexpr std::uint8_t blueFirst[16] = {8, 9, 10, 11, 4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15};

template <bool Straight> void pack(const Rgba* pixels, int count, std::uint32_t* out)
{
    forPixels(count, [&](auto tag, int i) HWY_ATTR {
        auto color = hn::LoadU(tag, channels(pixels + i));
        if constexpr (Straight) {
            static constexpr Rgba leastDivisors{1e-9F, 1e-9F, 1e-9F, 1};
            color = color / hn::Max(hn::Broadcast<3>(color), hn::LoadDup128(tag, channels(&leastDivisors)));
        }
        const hn::Repartition<std::uint8_t, decltype(tag)> raw;
        color = hn::BitCast(tag, hn::TableLookupBytes(hn::BitCast(raw, color), hn::LoadDup128(raw, blueFirst)));
        // Narrowing saturates, which does the clamping.
        const auto levels = hn::MulAdd(color, hn::Set(tag, 255), hn::Set(tag, roundingBias));
        const hn::Rebind<std::uint8_t, decltype(tag)> bytes;
        hn::StoreU(hn::DemoteTo(bytes, hn::ConvertTo(hn::RebindToSigned<decltype(tag)>(), levels)), bytes,
                   reinterpret_cast<std::uint8_t*>(out + i));
    });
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
