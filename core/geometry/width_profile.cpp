#include "core/geometry/width_profile.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace spandrel::inline geometry {
namespace {

/// A difference in factor that does not show.
constexpr double unseenFactor = 0.004;

WidthStop stopBetween(const WidthStop& from, const WidthStop& to, double at)
{
    const double span = to.at - from.at;
    const double t = (at - from.at) / span;
    const double rise = to.factor - from.factor;
    const double linear = from.slope * span;
    const double cubed = linear + to.slope * span - 2 * rise;
    const double squared = rise - linear - cubed;
    const double factor = ((cubed * t + squared) * t + linear) * t + from.factor;
    if (!(factor >= 0 && factor <= 1))
        return {at, factor > 1 ? 1.0 : 0.0};
    return {at, factor, ((3 * cubed * t + 2 * squared) * t + linear) / span};
}

/// `next` is the first stop beyond `at`. Two stops in one place make a step, and it decides on which side `at` is.
WidthStop stopBefore(const WidthProfile& profile, WidthProfile::const_iterator next, double at)
{
    if (next == profile.begin() || next == profile.end())
        return {at, next == profile.begin() ? profile.front().factor : profile.back().factor};
    return stopBetween(next[-1], *next, at);
}

double secant(const WidthStop& from, const WidthStop& to)
{
    return to.at > from.at ? (to.factor - from.factor) / (to.at - from.at) : 0;
}

/// The harmonic mean of the secants on both sides, which keeps the spline monotone between stops.
double innerSlope(const WidthProfile& profile, std::size_t index)
{
    const double before = secant(profile[index - 1], profile[index]);
    const double after = secant(profile[index], profile[index + 1]);
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

/// Whether two stops can be one. Stretching one side a few times over makes no corner.
bool meetSmoothly(const WidthStop& a, const WidthStop& b)
{
    return a.at == b.at && std::abs(a.factor - b.factor) <= unseenFactor &&
           std::abs(a.slope - b.slope) <= 0.8 * std::max(std::abs(a.slope), std::abs(b.slope)) + unseenFactor;
}

bool isNeedless(const WidthStop& before, const WidthStop& stop, const WidthStop& after)
{
    const auto agrees = [&](const WidthStop& from, const WidthStop& to, double share) {
        const double at = std::lerp(from.at, to.at, share);
        return std::abs(stopBetween(from, to, at).factor - stopBetween(before, after, at).factor) <= unseenFactor;
    };
    return before.at < stop.at && stop.at < after.at && agrees(before, stop, 0.5) && agrees(before, stop, 1) &&
           agrees(stop, after, 0.5);
}

/// What a line without a profile brings to a joined one: its full width, at each end that meets no profile.
WidthProfile stopsOfEvenPart(std::span<const ProfiledLength> parts, std::size_t index)
{
    WidthProfile stops;
    if (index == 0 || parts[index - 1].profile.empty())
        stops.push_back({0});
    if (index + 1 == parts.size() || parts[index + 1].profile.empty())
        stops.push_back({1});
    return stops;
}

} // namespace

[[gnu::flatten]] double factorAt(const WidthProfile& profile, double at)
{
    return profile.empty() ? 1
                           : stopBefore(profile, std::ranges::upper_bound(profile, at, {}, &WidthStop::at), at).factor;
}

void smoothStop(WidthProfile& profile, std::size_t index)
{
    WidthStop& stop = profile[index];
    if (index > 0 && index + 1 < profile.size()) {
        stop.slope = innerSlope(profile, index);
    } else if (profile.size() > 2) {
        // The spline leaves an end without bending.
        const std::size_t inner = index == 0 ? 1 : index - 1;
        const double chord = index == 0 ? secant(stop, profile[inner]) : secant(profile[inner], stop);
        stop.slope = (3 * chord - innerSlope(profile, inner)) / 2;
    } else {
        stop.slope = secant(profile.front(), profile.back());
    }
}

WidthProfile smoothProfile(WidthProfile stops)
{
    for (std::size_t i = 0; i < stops.size(); ++i)
        smoothStop(stops, i);
    return stops;
}

WidthProfile fitProfile(const WidthProfile& samples, double tolerance)
{
    if (samples.size() < 3)
        return smoothProfile(samples);
    // Each round adds, between each two stops, the sample that is missed by most.
    for (std::vector<std::size_t> chosen{0, samples.size() - 1};;) {
        WidthProfile profile;
        for (const std::size_t index : chosen)
            profile.push_back(samples[index]);
        profile = smoothProfile(std::move(profile));
        for (std::size_t i = 1; i < profile.size(); ++i) {
            std::size_t worst = 0;
            double largest = tolerance;
            for (std::size_t k = chosen[i - 1] + 1; k < chosen[i]; ++k) {
                const WidthStop fitted = stopBetween(profile[i - 1], profile[i], samples[k].at);
                if (const double miss = std::abs(fitted.factor - samples[k].factor); miss > largest) {
                    largest = miss;
                    worst = k;
                }
            }
            if (worst != 0)
                chosen.push_back(worst);
        }
        if (chosen.size() == profile.size())
            return profile;
        std::ranges::sort(chosen);
    }
}

WidthProfile partOf(const WidthProfile& profile, double from, double to)
{
    if (profile.empty())
        return {};
    const auto [low, high] = std::minmax(from, to);
    if (!(low < high))
        return {{0, factorAt(profile, low)}};
    const auto first = std::ranges::upper_bound(profile, low, {}, &WidthStop::at);
    const auto last = std::ranges::lower_bound(profile, high, {}, &WidthStop::at);
    WidthProfile part{stopBefore(profile, first, low)};
    part.insert(part.end(), first, last);
    part.push_back(stopBefore(profile, last, high));
    for (WidthStop& stop : part)
        stop = {std::abs((stop.at - from) / (to - from)), stop.factor, stop.slope * (to - from)};
    if (from > to)
        std::ranges::reverse(part);
    return part;
}

WidthProfile joinedProfile(std::span<const ProfiledLength> parts)
{
    double total = 0;
    for (const ProfiledLength& part : parts)
        total += part.length;
    if (!(total > 0) || std::ranges::all_of(parts, [](const ProfiledLength& part) { return part.profile.empty(); }))
        return parts.empty() ? WidthProfile{} : parts.front().profile;

    WidthProfile joined;
    bool lastIsJoint = false;
    double start = 0;
    for (std::size_t i = 0; i < parts.size(); start += parts[i++].length) {
        const auto& [profile, length] = parts[i];
        if (!(length > 0))
            continue;
        for (const WidthStop& own : profile.empty() ? stopsOfEvenPart(parts, i) : profile) {
            const WidthStop stop{(start + own.at * length) / total, own.factor, own.slope * total / length};
            if (!joined.empty() && meetSmoothly(joined.back(), stop)) {
                joined.back().slope = (joined.back().slope + stop.slope) / 2;
                lastIsJoint = true;
                continue;
            }
            if (std::exchange(lastIsJoint, false) && joined.size() > 1 &&
                isNeedless(joined[joined.size() - 2], joined.back(), stop))
                joined.pop_back();
            joined.push_back(stop);
        }
    }
    return joined;
}

} // namespace spandrel::inline geometry
