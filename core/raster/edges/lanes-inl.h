// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::edges::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using coverage::subpixelBits;
using coverage::subpixels;

using Tag = hn::CappedTag<std::int32_t, mostEdgeLanes>;
using FloatTag = hn::RebindToFloat<Tag>;
using Ints = hn::Vec<Tag>;
using Floats = hn::Vec<FloatTag>;
using Mask = hn::Mask<Tag>;

constexpr std::size_t lanes = hn::MaxLanes(Tag());

HWY_INLINE Ints each(std::int32_t value) { return hn::Set(Tag(), value); }
HWY_INLINE Floats each(float value) { return hn::Set(FloatTag(), value); }
HWY_INLINE Ints at(const std::int32_t& first) { return hn::LoadU(Tag(), &first); }
HWY_INLINE void put(std::int32_t& first, Ints values) { hn::StoreU(values, Tag(), &first); }
HWY_INLINE void put(float& first, Floats values) { hn::StoreU(values, FloatTag(), &first); }
HWY_INLINE Ints countingFrom(std::int32_t first) { return hn::Iota(Tag(), 0) + each(first); }
HWY_INLINE Floats asFloats(Ints values) { return hn::ConvertTo(FloatTag(), values); }
/// -1 where it holds, and 0 elsewhere.
HWY_INLINE Ints allBits(Mask mask) { return hn::VecFromMask(Tag(), mask); }
HWY_INLINE Ints xOf(Ints packed) { return packed & each(0xFFFF); }
HWY_INLINE Ints yOf(Ints packed) { return hn::ShiftRight<16>(packed); }
HWY_INLINE Ints packed(Ints x, Ints y) { return x | hn::ShiftLeft<16>(y); }

HWY_INLINE std::uint64_t bitsOf(Mask mask)
{
    std::array<std::uint8_t, 8> bytes;
    hn::StoreMaskBits(Tag(), mask, bytes.data());
    return bytes[0];
}

/// For products under 2^22. Floats near this constant have no fraction, so their low bits are the whole number.
HWY_INLINE Ints roundedProduct(Floats a, Floats b)
{
    const Floats whole = each(0x1.8p23F);
    return hn::BitCast(Tag(), hn::MulAdd(a, b, whole)) - hn::BitCast(Tag(), whole);
}

} // namespace spandrel::raster::edges::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
