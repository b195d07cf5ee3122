#include "core/io/pdf/shading/ramp.h"

#include "core/io/pdf/objects/channels.h"

namespace spandrel::io::pdf::shading {
namespace {

/// Past this, stripes are finer than any press prints them.
constexpr double mostRepeatedStops = 20'000;
/// Rings crowd together without end where the focus lies on the rim or outside it.
constexpr double mostCrowdedRings = 200;

std::pair<double, double> linearRange(const Gradient& gradient, const Rect& box)
{
    const Point axis = gradient.end - gradient.start;
    std::array<double, 4> positions{};
    std::ranges::transform(box.corners(), positions.begin(),
                           [&](Point corner) { return dot(corner - gradient.start, axis) / dot(axis, axis); });
    return {std::ranges::min(positions), std::ranges::max(positions)};
}

std::pair<double, double> radialRange(const Gradient& gradient, const Rect& box)
{
    double farthest = 0;
    for (const Point corner : box.corners())
        farthest = std::max(farthest, distance(corner, gradient.start) + gradient.startRadius);
    // Each period takes the circle's nearest side this much further from the focus.
    const double growth = gradient.endRadius - gradient.startRadius;
    const double shift = distance(gradient.start, gradient.end);
    const double reach = std::min(farthest / std::abs(shift - std::abs(growth)),
                                  std::max(mostCrowdedRings, farthest / (shift + std::abs(growth))));
    // No circle has a negative radius.
    return {growth > 0 ? std::max(-reach, -gradient.startRadius / growth) : -reach,
            growth < 0 ? std::min(reach, -gradient.startRadius / growth) : reach};
}

Rgba meanOf(const std::vector<RampStop>& period)
{
    Rgba sum{};
    for (std::size_t i = 1; i < period.size(); ++i)
        sum += (period[i - 1].color + period[i].color) *
               static_cast<float>((period[i].position - period[i - 1].position) / 2);
    return sum;
}

} // namespace

Ramp onePeriodOf(const Gradient& gradient)
{
    // Padding takes the colours at the very ends, so a jump there moves inwards.
    constexpr double nudge = 1e-5;
    Ramp ramp;
    for (const GradientStop& stop : gradient.stops) {
        const double least = &stop == &gradient.stops.front() ? 0 : nudge;
        const double most = &stop == &gradient.stops.back() ? 1 : 1 - nudge;
        const double position =
            std::max(std::clamp(stop.offset, least, most), ramp.stops.empty() ? 0 : ramp.stops.back().position);
        ramp.stops.push_back({position, objects::sharesOf(stop.color)});
    }
    if (ramp.stops.front().position > 0)
        ramp.stops.insert(ramp.stops.begin(), {0, ramp.stops.front().color});
    if (ramp.stops.back().position < 1)
        ramp.stops.push_back({1, ramp.stops.back().color});
    return ramp;
}

Ramp rampOver(const Gradient& gradient, const Rect& box)
{
    const std::vector<RampStop> period = onePeriodOf(gradient).stops;
    const auto [from, to] = gradient.kind == Gradient::Kind::Linear   ? linearRange(gradient, box)
                            : gradient.kind == Gradient::Kind::Radial ? radialRange(gradient, box)
                                                                      : std::pair(0.0, 1.0);
    Ramp ramp{from, to, {}};
    if (gradient.spread == Spread::Pad) {
        ramp.stops = period;
        ramp.stops.insert(ramp.stops.begin(), {std::min(from, 0.0), period.front().color});
        ramp.stops.push_back({std::max(to, 1.0), period.back().color});
        return ramp;
    }
    const double first = std::floor(from);
    const double count = std::max(std::ceil(to) - first, 1.0);
    if (!(count * static_cast<double>(period.size()) <= mostRepeatedStops))
        return {from, to, {{from, meanOf(period)}, {to, meanOf(period)}}};
    for (int i = 0; i < static_cast<int>(count); ++i) {
        const double start = first + i;
        const bool isMirrored = gradient.spread == Spread::Reflect && std::fmod(start, 2) != 0;
        for (std::size_t k = 0; k < period.size(); ++k) {
            const RampStop& stop = period[isMirrored ? period.size() - 1 - k : k];
            ramp.stops.push_back({start + (isMirrored ? 1 - stop.position : stop.position), stop.color});
        }
    }
    return ramp;
}

} // namespace spandrel::io::pdf::shading
