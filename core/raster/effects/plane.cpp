#include "core/raster/effects/plane.h"

#include <cstring>
#include <numeric>

namespace spandrel::raster::effects {
namespace {

float inUnitRange(float value) { return value > 0 ? std::min(value, 1.0F) : 0; }

/// Runs `kernel(out, count, each plane's values...)`, on a single pixel if all the planes are uniform.
template <typename Kernel, typename... Inputs>
Plane pixelwise(std::size_t count, const Kernel& kernel, const Inputs&... inputs)
{
    const bool isUniform = (inputs.isUniform() && ...);
    const std::size_t run = isUniform ? 1 : count;
    const Plane result = Plane::unfilled(run);
    kernel(result.data(), run, inputs.spelledOut(run).data()...);
    return isUniform ? Plane(result[0]) : result;
}

} // namespace

Plane Plane::unfilled(std::size_t count)
{
    Plane plane;
    plane.m_values = std::make_shared_for_overwrite<float[]>(count + PlaneKernels::overrun);
    std::fill_n(plane.data() + count, PlaneKernels::overrun, 0.0F);
    return plane;
}

Plane Plane::filled(std::size_t count, float value)
{
    Plane plane = unfilled(count);
    const Rgba four = splat(value);
    for (std::size_t i = 0; i < count; i += 4)
        std::memcpy(plane.data() + i, &four, sizeof four);
    return plane;
}

Planes Planes::ofColor(const PixelRect& area, Rgba color)
{
    return {area, {Plane(color[0]), Plane(color[1]), Plane(color[2]), Plane(color[3])}};
}

Planes Planes::assembled(const PixelRect& area, std::span<const Planes> pieces)
{
    if (pieces.size() == 1 && pieces[0].area == area)
        return pieces[0];
    Planes whole{area};
    std::size_t covered = 0;
    for (const Planes& piece : pieces)
        if (const PixelRect part = piece.area.intersected(area); !part.isEmpty())
            covered += Planes{part}.count();
    for (std::size_t channel = 0; channel < whole.channels.size(); ++channel) {
        const float ground = covered == whole.count() ? pieces[0].channels[channel].value() : 0;
        const auto isGround = [&](const Planes& piece) { return piece.channels[channel].is(ground); };
        Plane& plane = whole.channels[channel];
        if (std::ranges::all_of(pieces, isGround)) {
            plane = Plane(ground);
            continue;
        }
        const bool needsGround = covered < whole.count() || std::ranges::any_of(pieces, [&](const Planes& piece) {
                                     return piece.channels[channel].isUniform();
                                 });
        plane = needsGround ? Plane::filled(whole.count(), ground) : Plane::unfilled(whole.count());
        for (const Planes& piece : pieces) {
            const PixelRect part = piece.area.intersected(area);
            const Plane& from = piece.channels[channel];
            for (int y = part.top; y < part.bottom && !part.isEmpty() && !isGround(piece); ++y) {
                float* out = plane.data() + whole.indexOf(part.left, y);
                if (from.isUniform())
                    std::fill_n(out, part.width(), from.value());
                else
                    std::copy_n(from.data() + piece.indexOf(part.left, y), part.width(), out);
            }
        }
    }
    return whole;
}

Plane PlaneMath::polynomial(Polynomial k, const Plane& a, const Plane& b, const Plane& c) const
{
    // Uniform planes go into the coefficients.
    if (a.isUniform())
        k = {0, 0, k.b + k.ab * a.value(), k.c, k.constant + k.a * a.value()};
    if (b.isUniform())
        k = {0, k.a + k.ab * b.value(), 0, k.c, k.constant + k.b * b.value()};
    if (c.isUniform())
        k = {k.ab, k.a, k.b, 0, k.constant + k.c * c.value()};
    const bool readsA = k.ab != 0 || k.a != 0;
    const bool readsB = k.ab != 0 || k.b != 0;
    const bool readsC = k.c != 0;
    if (!readsA && !readsB && !readsC)
        return Plane(inUnitRange(k.constant));
    const Plane& any = readsA ? a : readsB ? b : c;
    if (readsA + readsB + readsC == 1 && k.a + k.b + k.c == 1 && k.constant == 0)
        return any;
    Plane result = Plane::unfilled(count);
    kernels.polynomial(result.data(), any.data(), (readsB ? b : any).data(), (readsC ? c : any).data(), k, count);
    return result;
}

Plane PlaneMath::clamped(const Plane& a, const Plane& b, float factor) const
{
    Plane result = polynomial({.a = 1, .b = factor}, a, b);
    if (result.isUniform() || (result.data() != a.data() && result.data() != b.data()))
        return result;
    Plane held = Plane::unfilled(count);
    kernels.polynomial(held.data(), result.data(), result.data(), result.data(), {.a = 1}, count);
    return held;
}

Plane PlaneMath::sum(std::span<const Plane> terms, std::span<const float> weights, float bias) const
{
    std::vector<const float*> runs;
    std::vector<float> factors;
    const Plane* last = nullptr;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (terms[i].isUniform() || weights[i] == 0) {
            bias += weights[i] * terms[i].value();
            continue;
        }
        last = &terms[i];
        runs.push_back(last->data());
        factors.push_back(weights[i]);
    }
    if (last == nullptr)
        return Plane(inUnitRange(bias));
    if (runs.size() == 1)
        return polynomial({.a = factors[0], .constant = bias}, *last, Plane());
    Plane result = Plane::unfilled(count);
    float* values = result.data();
    kernels.sum(values, runs.data(), factors.data(), runs.size(), bias, count);
    kernels.polynomial(values, values, values, values, {.a = 1}, count);
    return result;
}

Plane PlaneMath::quotient(const Plane& dividend, const Plane& divisor) const
{
    if (dividend.is(0) || divisor.is(1))
        return dividend;
    return pixelwise(
        count, [&](float* out, std::size_t run, const float* a, const float* b) { kernels.quotient(out, a, b, run); },
        dividend, divisor);
}

Plane PlaneMath::curve(const Plane& plane, const PowerCurve& curve) const
{
    return pixelwise(
        count, [&](float* out, std::size_t run, const float* in) { kernels.curve(out, in, curve, run); }, plane);
}

Plane PlaneMath::extreme(const Plane& a, const Plane& b, bool greater) const
{
    if (a.is(0) || b.is(1))
        return greater ? b : a;
    return pixelwise(
        count,
        [&](float* out, std::size_t run, const float* p, const float* q) { kernels.extreme(out, p, q, greater, run); },
        a, b);
}

Planes PlaneMath::straightened(Planes pixels) const
{
    for (Plane& channel : std::span(pixels.channels).first(3))
        channel = quotient(channel, pixels.alpha());
    return pixels;
}

Planes PlaneMath::premultiplied(Planes pixels) const
{
    for (Plane& channel : std::span(pixels.channels).first(3))
        channel = product(channel, pixels.alpha());
    return pixels;
}

Planes PlaneMath::separated(const PixelRect& area, const Rgba* pixels, bool alphaOnly) const
{
    if (std::memcmp(pixels, pixels + 1, (count - 1) * sizeof(Rgba)) ==
        0) // NOLINT(bugprone-suspicious-memory-comparison)
        return Planes::ofColor(area, alphaOnly ? pixels[0] * Rgba{0, 0, 0, 1} : pixels[0]);
    Planes result{area};
    std::array<float*, 4> out{};
    for (std::size_t channel = alphaOnly ? 3 : 0; channel < out.size(); ++channel) {
        result.channels[channel] = Plane::unfilled(count);
        out[channel] = result.channels[channel].data();
    }
    kernels.separate(out, pixels, count);
    return result.withEachVarying(area, [&](const Plane& plane) {
        return std::equal(plane.data() + 1, plane.data() + count, plane.data()) ? Plane(plane[0]) : plane;
    });
}

void Taps::add(std::size_t start, double weight)
{
    if (weight == 0)
        return;
    starts.push_back(start);
    weights.push_back(static_cast<float>(weight));
}

Plane Taps::applied(const PlaneKernels& kernels, const Plane& plane, std::size_t stride, std::size_t width,
                    std::size_t height) const
{
    if (plane.isUniform())
        return Plane(plane.value() * std::accumulate(weights.begin(), weights.end(), 0.0F));
    Plane result = Plane::unfilled(width * height);
    std::vector<const float*> runs(starts.size());
    for (std::size_t y = 0; y < height; ++y) {
        for (std::size_t i = 0; i < runs.size(); ++i)
            runs[i] = plane.data() + starts[i] + y * stride;
        kernels.sum(result.data() + y * width, runs.data(), weights.data(), runs.size(), 0, width);
    }
    return result;
}

} // namespace spandrel::raster::effects
