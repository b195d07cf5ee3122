// kernels_vector.cpp includes this once for each instruction set.

#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::HWY_NAMESPACE::planes {

namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<float, 16>;
using Floats = hn::Vec<Tag>;

HWY_INLINE std::size_t lanes() { return hn::Lanes(Tag()); }
HWY_INLINE Floats each(float value) { return hn::Set(Tag(), value); }
HWY_INLINE Floats at(const float* values) { return hn::LoadU(Tag(), values); }
HWY_INLINE void put(float* out, Floats values) { hn::StoreU(values, Tag(), out); }
/// What is not a number becomes zero.
HWY_INLINE Floats positive(Floats v) { return hn::IfThenElseZero(hn::Gt(v, each(0)), v); }
HWY_INLINE Floats inUnitRange(Floats v) { return hn::Min(positive(v), each(1)); }

/// For a base that is not negative.
HWY_INLINE Floats power(Floats base, float exponent)
{
    const Floats logarithm = hn::Mul(hn::Log(Tag(), hn::Max(base, each(1e-30F))), each(exponent));
    return hn::Exp(Tag(), hn::Min(hn::Max(logarithm, each(-60)), each(60)));
}

void polynomial(float* out, const float* a, const float* b, const float* c, const Polynomial& k, std::size_t count)
{
    const Polynomial own = k;
    for (std::size_t i = 0; i < count; i += lanes()) {
        const Floats rest = hn::MulAdd(each(own.b), at(b + i), hn::MulAdd(each(own.c), at(c + i), each(own.constant)));
        put(out + i, inUnitRange(hn::MulAdd(hn::MulAdd(each(own.ab), at(b + i), each(own.a)), at(a + i), rest)));
    }
}

void sum(float* out, const float* const* runs, const float* weights, std::size_t terms, float bias, std::size_t count)
{
    const std::size_t n = lanes();
    // Four sums at once, because each has to wait for its own last addition.
    for (std::size_t i = 0; i < count; i += 4 * n) {
        Floats first = each(bias);
        Floats second = first;
        Floats third = first;
        Floats fourth = first;
        for (std::size_t term = 0; term < terms; ++term) {
            const Floats weight = each(weights[term]);
            const float* run = runs[term] + i;
            first = hn::MulAdd(weight, at(run), first);
            second = hn::MulAdd(weight, at(run + n), second);
            third = hn::MulAdd(weight, at(run + 2 * n), third);
            fourth = hn::MulAdd(weight, at(run + 3 * n), fourth);
        }
        put(out + i, first);
        put(out + i + n, second);
        put(out + i + 2 * n, third);
        put(out + i + 3 * n, fourth);
    }
}

void quotient(float* out, const float* dividend, const float* divisor, std::size_t count)
{
    for (std::size_t i = 0; i < count; i += lanes()) {
        const Floats by = at(divisor + i);
        put(out + i, inUnitRange(hn::IfThenElseZero(hn::Gt(by, each(1e-6F)), hn::Div(at(dividend + i), by))));
    }
}

void curve(float* out, const float* in, const PowerCurve& shape, std::size_t count)
{
    const PowerCurve own = shape;
    for (std::size_t i = 0; i < count; i += lanes()) {
        const Floats x = at(in + i);
        if (hn::AllTrue(Tag(), hn::Lt(x, each(own.knee)))) {
            put(out + i, inUnitRange(hn::Mul(x, each(own.slope))));
            continue;
        }
        const Floats raised = power(hn::MulAdd(each(own.scale), x, each(own.shift)), own.exponent);
        put(out + i, inUnitRange(hn::IfThenElse(hn::Lt(x, each(own.knee)), hn::Mul(x, each(own.slope)),
                                                hn::MulAdd(each(own.factor), raised, each(own.offset)))));
    }
}

HWY_INLINE Floats dot(Floats x1, Floats y1, Floats z1, Floats x2, Floats y2, Floats z2)
{
    return hn::MulAdd(x1, x2, hn::MulAdd(y1, y2, hn::Mul(z1, z2)));
}

HWY_INLINE Floats inverseLength(Floats x, Floats y, Floats z)
{
    return hn::Div(each(1), hn::Sqrt(hn::Max(dot(x, y, z, x, y, z), each(1e-20F))));
}

void light(float* out, const float* alpha, const float* normalX, const float* normalY, const LitRow& lit,
           std::size_t count)
{
    // The cone's edge fades over this much of the cosine, as it does in browsers.
    constexpr float coneEdge = 0.016F;
    const LitRow row = lit;
    const Floats one = each(1);
    for (std::size_t i = 0; i < count; i += lanes()) {
        Floats x = hn::NegMulAdd(hn::Iota(Tag(), static_cast<float>(i)), each(row.pixelWidth), each(row.toLight[0]));
        Floats y = each(row.toLight[1]);
        Floats z = hn::NegMulAdd(at(alpha + i), each(row.surfaceScale), each(row.toLight[2]));
        const Floats shrink = inverseLength(x, y, z);
        x = hn::Mul(x, shrink);
        y = hn::Mul(y, shrink);
        z = hn::Mul(z, shrink);

        Floats strength = each(row.reflectance);
        if (row.isSpot) {
            const Floats cosine =
                hn::Neg(dot(x, y, z, each(row.spotAxis[0]), each(row.spotAxis[1]), each(row.spotAxis[2])));
            const Floats inCone = inUnitRange(hn::Mul(hn::Sub(cosine, each(row.coneCosine)), each(1 / coneEdge)));
            strength = hn::Mul(hn::Mul(strength, inCone), power(positive(cosine), row.focus));
        }
        const Floats nx = at(normalX + i);
        const Floats ny = at(normalY + i);
        if (row.specularExponent > 0) {
            // Halfway between the light and the eye.
            z = hn::Add(z, one);
            const Floats shrinks = hn::Mul(inverseLength(nx, ny, one), inverseLength(x, y, z));
            strength =
                hn::Mul(strength, power(positive(hn::Mul(dot(nx, ny, one, x, y, z), shrinks)), row.specularExponent));
        } else {
            strength = hn::Mul(strength, hn::Mul(dot(nx, ny, one, x, y, z), inverseLength(nx, ny, one)));
        }
        put(out + i, hn::Min(positive(strength), each(1e30F)));
    }
}

void extreme(float* out, const float* a, const float* b, bool greater, std::size_t count)
{
    std::size_t i = 0;
    for (; i + lanes() <= count; i += lanes())
        put(out + i, greater ? hn::Max(at(a + i), at(b + i)) : hn::Min(at(a + i), at(b + i)));
    for (; i < count; ++i)
        out[i] = (a[i] > b[i]) == greater ? a[i] : b[i];
}

void separate(const std::array<float*, 4>& out, const Rgba* pixels, std::size_t count)
{
    std::size_t i = 0;
    for (; i + lanes() <= count; i += lanes()) {
        Floats red;
        Floats green;
        Floats blue;
        Floats alpha;
        hn::LoadInterleaved4(Tag(), reinterpret_cast<const float*>(pixels + i), red, green, blue, alpha);
        if (out[0] != nullptr)
            put(out[0] + i, red);
        if (out[1] != nullptr)
            put(out[1] + i, green);
        if (out[2] != nullptr)
            put(out[2] + i, blue);
        if (out[3] != nullptr)
            put(out[3] + i, alpha);
    }
    for (; i < count; ++i)
        for (std::size_t channel = 0; channel < out.size(); ++channel)
            if (out[channel] != nullptr)
                out[channel][i] = pixels[i][channel];
}

HWY_INLINE Floats atOr(const float* values, std::size_t index, float constant)
{
    return values != nullptr ? at(values + index) : each(constant);
}

void interleave(Rgba* out, const std::array<const float*, 4>& channels, const Rgba& constant, std::size_t count)
{
    const auto [red, green, blue, alpha] = channels;
    const Rgba own = constant;
    std::size_t i = 0;
    for (; i + lanes() <= count; i += lanes())
        hn::StoreInterleaved4(atOr(red, i, own[0]), atOr(green, i, own[1]), atOr(blue, i, own[2]),
                              atOr(alpha, i, own[3]), Tag(), reinterpret_cast<float*>(out + i));
    for (; i < count; ++i)
        for (std::size_t channel = 0; channel < channels.size(); ++channel)
            out[i][channel] = channels[channel] != nullptr ? channels[channel][i] : own[channel];
}

inline constexpr PlaneKernels all{polynomial, sum, quotient, curve, light, extreme, separate, interleave};

} // namespace spandrel::raster::HWY_NAMESPACE::planes
HWY_AFTER_NAMESPACE();
