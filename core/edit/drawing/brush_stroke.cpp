#include "core/edit/drawing/brush_stroke.h"

#include "core/edit/drawing/constraints.h"
#include "core/edit/snapping.h"
#include "core/geometry/fit/curve_fit.h"
#include "core/geometry/overlay/curve_memory.h"
#include "core/geometry/overlay/overlay.h"

namespace spandrel::edit::drawing {
namespace {

using Samples = std::vector<BrushSample>;

/// In screen pixels.
constexpr double sampleSpacing = 2;
constexpr double widestSmoothing = 14;
constexpr double mostSamples = 20'000;

/// So that smoothing does not depend on how fast the hand moved.
Samples evenlySpaced(std::span<const BrushSample> samples, double spacing)
{
    Samples even{samples.front()};
    double due = spacing;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        const BrushSample& from = samples[i - 1];
        const double run = distance(from.at, samples[i].at);
        while (due <= run) {
            even.push_back(
                {lerp(from.at, samples[i].at, due / run), std::lerp(from.pressure, samples[i].pressure, due / run)});
            due += spacing;
        }
        due -= run;
    }
    if (even.back().at != samples.back().at)
        even.push_back(samples.back());
    return even;
}

/// A Gaussian mean whose window narrows towards the ends, which therefore stay where they were drawn.
Samples smoothedSamples(std::span<const BrushSample> samples, const BrushSettings& settings)
{
    double total = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        total += distance(samples[i - 1].at, samples[i].at);
    const double spacing = std::max(sampleSpacing * settings.pixel, total / mostSamples);
    Samples even = evenlySpaced(samples, spacing);
    if (even.size() == 1)
        even.front().pressure = std::ranges::max(samples, {}, &BrushSample::pressure).pressure;
    const double sigma = settings.smoothing * widestSmoothing * settings.pixel / spacing;
    std::vector<double> weights{1};
    while (static_cast<double>(weights.size()) <= 3 * sigma)
        weights.push_back(std::exp(-std::pow(static_cast<double>(weights.size()) / sigma, 2) / 2));

    Samples smooth = even;
    for (std::size_t i = 0; i < even.size(); ++i) {
        BrushSample sum = even[i];
        double weight = 1;
        for (std::size_t k = 1; k < weights.size() && k <= i && i + k < even.size(); ++k) {
            sum.at = sum.at + (even[i - k].at + even[i + k].at) * weights[k];
            sum.pressure += (even[i - k].pressure + even[i + k].pressure) * weights[k];
            weight += 2 * weights[k];
        }
        smooth[i] = {sum.at / weight, sum.pressure / weight};
    }
    return smooth;
}

/// The hull of two discs, clockwise.
Ring capsule(Point from, double fromRadius, Point to, double toRadius, double tolerance)
{
    const double run = distance(from, to);
    const double spread =
        run > 0 ? std::acos(std::clamp((fromRadius - toRadius) / run, -1.0, 1.0)) : std::numbers::pi / 2;
    const double heading = angleOf(to - from);
    Ring ring;
    const auto addArc = [&](Point centre, double radius, double start, double sweep) {
        const int steps = 1 + static_cast<int>(std::min(sweep * std::sqrt(radius / tolerance / 8), 200.0));
        for (int i = 0; sweep > 0 && i <= steps; ++i)
            ring.push_back(centre + direction(start + sweep * i / steps) * radius);
    };
    addArc(to, toRadius, heading - spread, 2 * spread);
    addArc(from, fromRadius, heading + spread, 2 * (std::numbers::pi - spread));
    return ring;
}

std::vector<Ring> capsulesAlong(const Samples& samples, const BrushSettings& settings)
{
    // The lightest touch still leaves a mark.
    const auto radiusOf = [&](const BrushSample& sample) {
        return settings.style.pen.width / 2 * std::lerp(0.08, 1.0, std::clamp(sample.pressure, 0.0, 1.0));
    };
    std::vector<Ring> rings;
    const BrushSample* last = &samples.front();
    for (const BrushSample& next : samples) {
        if (&next != &samples.back() && distance(last->at, next.at) < radiusOf(next) / 4)
            continue;
        rings.push_back(capsule(last->at, radiusOf(*last), next.at, radiusOf(next), settings.pixel / 30));
        last = &next;
    }
    return rings;
}

Shape inked(Path path, const BrushSettings& settings)
{
    if (settings.usesPressure && !settings.onPixels)
        return {std::move(path), {.fill = settings.style.stroke, .fillOpacity = settings.style.strokeOpacity}};
    Style style = settings.style;
    style.fill = NoPaint{};
    style.pen.cap = LineCap::Round;
    style.pen.join = LineJoin::Round;
    style.startArrow = style.endArrow = Arrowhead::None;
    return {std::move(path), std::move(style)};
}

Ring centreLine(const Samples& samples)
{
    Ring points;
    std::ranges::transform(samples, std::back_inserter(points), &BrushSample::at);
    if (points.size() == 1)
        points.push_back(points.front());
    return points;
}

Shape pixelStroke(std::span<const BrushSample> samples, const BrushSettings& settings)
{
    const double offset = sitsOnPixelCentres(settings.style) ? 0.5 : 0;
    Ring corners;
    for (const BrushSample& sample : samples) {
        const Point next{std::round(sample.at.x - offset) + offset, std::round(sample.at.y - offset) + offset};
        if (corners.size() > 1) {
            const Point run = corners.back() - corners[corners.size() - 2];
            if (cross(run, next - corners.back()) == 0 && dot(run, next - corners.back()) > 0)
                corners.pop_back();
        }
        if (corners.empty() || corners.back() != next)
            corners.push_back(next);
    }
    if (corners.size() == 1)
        corners.push_back(corners.front());
    return inked(Path::polygon(corners, false), settings);
}

} // namespace

Shape brushPreview(std::span<const BrushSample> samples, const BrushSettings& settings)
{
    if (settings.onPixels)
        return pixelStroke(samples, settings);
    const Samples smooth = smoothedSamples(samples, settings);
    if (!settings.usesPressure)
        return inked(Path::polygon(centreLine(smooth), false), settings);
    return inked(Path::polygons(capsulesAlong(smooth, settings)), settings);
}

Shape brushStroke(std::span<const BrushSample> samples, const BrushSettings& settings)
{
    if (settings.onPixels)
        return pixelStroke(samples, settings);
    const Samples smooth = smoothedSamples(samples, settings);
    if (settings.usesPressure) {
        std::vector<overlay::FilledRings> areas;
        for (Ring& ring : capsulesAlong(smooth, settings))
            areas.push_back({{std::move(ring)}});
        return inked(
            overlay::compactPath(overlay::unite(areas), std::min(settings.pixel / 5, settings.style.pen.width / 30)),
            settings);
    }
    if (smooth.size() < 3)
        return brushPreview(samples, settings);
    const fit::Fitting fitting{settings.pixel * (0.5 + settings.smoothing), 1.0};
    return inked(Path::fromSubpaths(std::array{fit::fitCurve(centreLine(smooth), false, fitting)}), settings);
}

} // namespace spandrel::edit::drawing
