// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::HWY_NAMESPACE::gradients {

namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<float, 8>;
using Floats = hn::Vec<Tag>;
constexpr int lanes = static_cast<int>(hn::MaxLanes(Tag()));

HWY_INLINE Floats each(float value) { return hn::Set(Tag(), value); }
/// What is not a number becomes zero.
HWY_INLINE Floats positive(Floats v) { return hn::IfThenElseZero(v > each(0), v); }

/// A root of the quadratic, in the form that stays accurate as the focus nears the rim.
HWY_INLINE Floats radialParameters(const UnitGradient& g, Floats x, Floats y)
{
    const Floats half = x * each(g.axisX) + y * each(g.axisY) + each(g.startRadius);
    const Floats rest = x * x + y * y - each(g.startRadius * g.startRadius);
    const Floats root = hn::Sqrt(positive(half * half - rest * each(g.cone)));
    return hn::IfThenElse(half > each(0), rest, half - root) /
           hn::IfThenElse(half > each(0), half + root, each(g.cone));
}

HWY_INLINE Floats spreadOut(Spread spread, Floats t)
{
    if (spread == Spread::Repeat)
        t -= hn::Floor(t);
    else if (spread == Spread::Reflect)
        t = hn::Abs(t - each(2) * hn::Floor(t * each(0.5F) + each(0.5F)));
    return hn::Min(positive(t), each(1));
}

/// The search starts from `ramp`, which is usually the right one already.
HWY_INLINE void putColors(Floats t, const Ramp*& ramp, Rgba* out)
{
    while (!hn::AllFalse(Tag(), t < each(ramp->from)))
        --ramp;
    while (hn::AllFalse(Tag(), t < each(ramp->to)))
        ++ramp;
    const auto channelOf = [&](const Ramp& own, int channel) HWY_ATTR {
        return hn::MulAdd(t - each(own.from), each(own.slope[channel]), each(own.start[channel]));
    };
    Floats red = channelOf(*ramp, 0);
    Floats green = channelOf(*ramp, 1);
    Floats blue = channelOf(*ramp, 2);
    Floats alpha = channelOf(*ramp, 3);
    for (const Ramp* later = ramp; !hn::AllTrue(Tag(), t < each(later->to));) {
        const auto isBefore = t < each((++later)->from);
        red = hn::IfThenElse(isBefore, red, channelOf(*later, 0));
        green = hn::IfThenElse(isBefore, green, channelOf(*later, 1));
        blue = hn::IfThenElse(isBefore, blue, channelOf(*later, 2));
        alpha = hn::IfThenElse(isBefore, alpha, channelOf(*later, 3));
    }
    hn::StoreInterleaved4(red * alpha, green * alpha, blue * alpha, alpha, Tag(), reinterpret_cast<float*>(out));
}

void shade(const UnitGradient& gradient, float x, float y, int count, Rgba* out)
{
    const Ramp* ramp = &gradient.ramps[gradient.ramps.size() / 2];
    std::array<Rgba, lanes> few;
    for (int next = 0; next < count; next += lanes) {
        // The last vector goes back over the one before it, and so ends with the row.
        const int first = std::max(0, std::min(next, count - lanes));
        const Floats steps = hn::Iota(Tag(), 0) + each(static_cast<float>(first));
        Floats t = hn::MulAdd(steps, each(gradient.stepX), each(x));
        if (gradient.isRadial)
            t = radialParameters(gradient, t, hn::MulAdd(steps, each(gradient.stepY), each(y)));
        putColors(spreadOut(gradient.spread, t), ramp, count < lanes ? few.data() : out + first);
    }
    if (count == 1 && lanes > 1)
        out[0] = few[0];
    else if (count < lanes)
        std::copy_n(few.begin(), count, out);
}

} // namespace spandrel::raster::HWY_NAMESPACE::gradients
HWY_AFTER_NAMESPACE();
