#include "core/color/blending.h"
#include "core/raster/effects/primitive_steps.h"

namespace spandrel::raster::effects {
namespace {

using Operator = primitive::Composite::Operator;

Plane laidOver(const PlaneMath& math, const Plane& front, const Plane& frontAlpha, const Plane& back)
{
    return math.polynomial({.ab = -1, .a = 1, .c = 1}, back, frontAlpha, front);
}

/// What `mix(front, back)` makes of each channel.
template <typename Mix> Planes channelwise(const Planes& front, const Planes& back, const Mix& mix)
{
    Planes result{front.area};
    for (std::size_t i = 0; i < result.channels.size(); ++i)
        result.channels[i] = mix(front.channels[i], back.channels[i]);
    return result;
}

Planes composited(const PlaneMath& math, const primitive::Composite& how, const Planes& front, const Planes& back)
{
    const auto outside = [&](const Plane& channel, const Planes& other) {
        return math.polynomial({.ab = -1, .a = 1}, channel, other.alpha());
    };
    const auto single = [](double value) { return static_cast<float>(value); };
    Planes result = channelwise(front, back, [&](const Plane& a, const Plane& b) {
        switch (how.kind) {
        case Operator::Over: return laidOver(math, a, front.alpha(), b);
        case Operator::In: return math.product(a, back.alpha());
        case Operator::Out: return outside(a, back);
        case Operator::Atop: return laidOver(math, math.product(a, back.alpha()), front.alpha(), b);
        case Operator::Xor: return laidOver(math, outside(a, back), front.alpha(), b);
        case Operator::Lighter: return math.polynomial({.a = 1, .b = 1}, a, b);
        case Operator::Arithmetic: break;
        }
        return math.polynomial({single(how.k1), single(how.k2), single(how.k3), 0, single(how.k4)}, a, b);
    });
    if (how.kind == Operator::Arithmetic)
        for (Plane& channel : std::span(result.channels).first(3))
            channel = math.extreme(channel, result.alpha(), false);
    return result;
}

Planes blendedPlanes(const PlaneMath& math, BlendMode mode, const Planes& front, const Planes& back)
{
    if (mode == BlendMode::Normal || front.isTransparent() || back.isTransparent())
        return composited(math, {}, front, back);
    switch (mode) {
    case BlendMode::Screen:
        return channelwise(front, back, [&](const Plane& a, const Plane& b) { return laidOver(math, a, a, b); });
    case BlendMode::Multiply:
        return channelwise(front, back, [&](const Plane& a, const Plane& b) {
            const Plane outside = math.polynomial({.ab = -1, .a = 1}, a, back.alpha());
            return math.polynomial({.ab = 1, .c = 1}, a, b, laidOver(math, outside, front.alpha(), b));
        });
    case BlendMode::Darken:
    case BlendMode::Lighten:
        return channelwise(front, back, [&](const Plane& a, const Plane& b) {
            return math.extreme(laidOver(math, a, front.alpha(), b), laidOver(math, b, back.alpha(), a),
                                mode == BlendMode::Lighten);
        });
    default: break;
    }
    if (front.isUniform() && back.isUniform())
        return Planes::ofColor(front.area, blended(mode, front.at(0), back.at(0)));
    std::vector<Rgba> pixels(math.count);
    for (std::size_t i = 0; i < pixels.size(); ++i)
        pixels[i] = blended(mode, front.at(i), back.at(i));
    return math.separated(front.area, pixels.data());
}

Plane transferred(const PlaneMath& math, const primitive::TransferFunction& function, const Plane& plane)
{
    using enum primitive::TransferFunction::Kind;
    const auto factor = static_cast<float>(function.factor);
    const auto offset = static_cast<float>(function.offset);
    if (function.kind == Linear)
        return math.polynomial({.a = factor, .constant = offset}, plane, Plane());
    if (function.kind == Gamma)
        return math.curve(plane, {static_cast<float>(function.exponent), factor, offset});
    const std::vector<double>& table = function.table;
    if (function.kind == Identity || table.empty())
        return plane;

    const std::size_t last = table.size() - 1;
    const auto steps = static_cast<double>(function.kind == Table ? last : table.size());
    const auto lookUp = [&](float value) {
        const double position = value > 0 ? std::min(value, 1.0F) * steps : 0;
        const std::size_t index = std::min(static_cast<std::size_t>(position), last);
        const double rise = function.kind == Table ? table[std::min(index + 1, last)] - table[index] : 0;
        return static_cast<float>(std::clamp(table[index] + rise * (position - static_cast<double>(index)), 0.0, 1.0));
    };
    if (plane.isUniform())
        return Plane(lookUp(plane.value()));
    Plane result = Plane::unfilled(math.count);
    std::transform(plane.data(), plane.data() + math.count, result.data(), lookUp);
    return result;
}

} // namespace

Planes convertedTo(BlendSpace space, const PlaneMath& math, Planes pixels)
{
    static constexpr PowerCurve toLight{2.4F, 1, 0, 1 / 1.055F, 0.055F / 1.055F, 0.04045F, 1 / 12.92F};
    static constexpr PowerCurve toStored{1 / 2.4F, 1.055F, -0.055F, 1, 0, 0.0031308F, 12.92F};
    for (Plane& channel : std::span(pixels.channels).first(3))
        channel = math.product(
            math.curve(math.quotient(channel, pixels.alpha()), space == BlendSpace::Linear ? toLight : toStored),
            pixels.alpha());
    return pixels;
}

StepPtr floodStep(const StepSite& site, Rgba color)
{
    return site.make([color](const PlaneMath&, Level, const PixelRect& area) { return Planes::ofColor(area, color); });
}

StepPtr stepOf(const StepSite& site, const primitive::Merge&)
{
    return site.make([layers = site.inputs](const PlaneMath& math, Level level, const PixelRect& area) {
        Planes pile{area};
        for (auto layer = layers.rbegin(); layer != layers.rend() && !pile.alpha().is(1); ++layer)
            pile = composited(math, {}, pile, (*layer)->read(level, area));
        return pile;
    });
}

StepPtr stepOf(const StepSite& site, const primitive::Blend& blend)
{
    return site.make([inputs = site.inputs, blend](const PlaneMath& math, Level level, const PixelRect& area) {
        return blendedPlanes(math, blend.mode, inputs[0]->read(level, area), inputs[1]->read(level, area));
    });
}

StepPtr stepOf(const StepSite& site, const primitive::Composite& composite)
{
    return site.make([inputs = site.inputs, composite](const PlaneMath& math, Level level, const PixelRect& area) {
        const Planes back = inputs[1]->read(level, area);
        const bool hidesFront = (composite.kind == Operator::In && back.isTransparent()) ||
                                (composite.kind == Operator::Out && back.alpha().is(1));
        return hidesFront ? Planes{area} : composited(math, composite, inputs[0]->read(level, area), back);
    });
}

StepPtr stepOf(const StepSite& site, const primitive::ColorMatrix& matrix)
{
    std::array<float, primitive::ColorMatrix::size> weights{};
    std::ranges::transform(matrix.values, weights.begin(), [](double value) { return static_cast<float>(value); });
    return site.make([input = site.inputs[0], weights](const PlaneMath& math, Level level, const PixelRect& area) {
        const Planes old = math.straightened(input->read(level, area));
        Planes result{area};
        for (std::size_t row = 0; row < result.channels.size(); ++row)
            result.channels[row] = math.sum(old.channels, std::span(weights).subspan(row * 5, 4), weights[row * 5 + 4]);
        return math.premultiplied(result);
    });
}

StepPtr stepOf(const StepSite& site, const primitive::ComponentTransfer& transfer)
{
    const std::array functions{transfer.red, transfer.green, transfer.blue, transfer.alpha};
    return site.make([input = site.inputs[0], functions](const PlaneMath& math, Level level, const PixelRect& area) {
        Planes pixels = math.straightened(input->read(level, area));
        for (std::size_t i = 0; i < functions.size(); ++i)
            pixels.channels[i] = transferred(math, functions[i], pixels.channels[i]);
        return math.premultiplied(pixels);
    });
}

} // namespace spandrel::raster::effects
