#include "core/geometry/fit/cubic_fit.h"

#include <Eigen/LU>
#include <vector>

namespace spandrel::inline geometry::fit {
namespace {

struct FitSample {
    Point point;
    /// Where on the curve it belongs.
    double t;
};

/// The corners, and enough points along long edges that the curve cannot swing away between them.
std::vector<FitSample> samplesOf(std::span<const Point> points, double total, int least)
{
    std::vector<FitSample> samples;
    samples.reserve(points.size() + static_cast<std::size_t>(least));
    double run = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double edge = distance(points[i - 1], points[i]);
        const int parts = static_cast<int>(least * edge / total) + 1;
        for (int part = 1; part <= parts; ++part) {
            const double share = static_cast<double>(part) / parts;
            samples.push_back({lerp(points[i - 1], points[i], share), (run + edge * share) / total});
        }
        run += edge;
    }
    return samples;
}

/// The directions in which a handle may move: one along a given tangent, or any.
std::array<Point, 2> freedomOf(Point tangent)
{
    return tangent == Point{} ? std::array{Point{1, 0}, Point{0, 1}} : std::array{tangent, Point{}};
}

/// Moves the handles to the least squared error. Error along the curve is weighted by `slideWeight`: samples may
/// slide that way anyway, and discounting it makes the rounds converge in a few steps.
Cubic withBestHandles(Cubic curve, std::span<const FitSample> samples, Point leaving, Point arriving,
                      double slideWeight)
{
    const auto first = freedomOf(leaving);
    const auto second = freedomOf(arriving);
    // The small diagonal holds still whatever the samples leave undecided.
    Eigen::Matrix4d normal = Eigen::Matrix4d::Identity() * 1e-7;
    Eigen::Vector4d pull = Eigen::Vector4d::Zero();
    for (const FitSample& sample : samples) {
        const double s = 1 - sample.t;
        const double b1 = 3 * s * s * sample.t;
        const double b2 = 3 * s * sample.t * sample.t;
        const Point miss = sample.point - curve.at(sample.t);
        const Point along = normalized(curve.velocity(sample.t));
        for (const Point axis : {perpendicular(along), along * slideWeight}) {
            const Eigen::Vector4d row(b1 * dot(first[0], axis), b1 * dot(first[1], axis), b2 * dot(second[0], axis),
                                      b2 * dot(second[1], axis));
            normal += row * row.transpose();
            pull += row * dot(miss, axis);
        }
    }
    const Eigen::Vector4d move = normal.inverse() * pull;
    curve.p1 = curve.p1 + first[0] * move[0] + first[1] * move[1];
    curve.p2 = curve.p2 + second[0] * move[2] + second[1] * move[3];
    return curve;
}

/// Slides each sample to its foot on the curve, keeping their order, and returns the largest error.
double slideToFeet(const Cubic& curve, std::span<FitSample> samples)
{
    double worst = 0;
    double previous = 0;
    Point previousFoot = curve.p0;
    for (FitSample& sample : samples) {
        for (int round = 0; round < 2; ++round) {
            const Point velocity = curve.velocity(sample.t);
            if (const double speed = dot(velocity, velocity); speed > 0)
                sample.t += std::clamp(dot(sample.point - curve.at(sample.t), velocity) / speed, -0.1, 0.1);
        }
        sample.t = std::clamp(sample.t, previous, 1.0);
        // A stretch of the curve that no sample holds could be a loop.
        const Point foot = curve.at(sample.t);
        const Point miss = sample.point - foot;
        const Point bulge = curve.at((previous + sample.t) / 2) - lerp(previousFoot, foot, 0.5);
        worst = std::max({worst, dot(miss, miss), dot(bulge, bulge)});
        previousFoot = foot;
        previous = sample.t;
    }
    return std::sqrt(worst);
}

} // namespace

std::optional<Cubic> fitCubic(std::span<const Point> points, Point leaving, Point arriving, double tolerance,
                              int leastSamples)
{
    double total = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        total += distance(points[i - 1], points[i]);
    std::vector<FitSample> samples = samplesOf(points, total, leastSamples);

    const Point start = points.front();
    const Point end = points.back();
    const Point out = leaving != Point{} ? leaving : normalized(points[1] - start);
    const Point in = arriving != Point{} ? arriving : normalized(end - points[points.size() - 2]);
    Cubic curve{start, start + out * (total / 3), end - in * (total / 3), end};
    std::optional<Cubic> best;
    double least = tolerance;
    for (int round = 0; round < 6; ++round) {
        curve = withBestHandles(curve, samples, leaving, arriving, round == 0 ? 1 : 0.1);
        const bool backwards = dot(curve.p1 - start, leaving) < 0 || dot(end - curve.p2, arriving) < 0;
        if (backwards || !(distance(start, curve.p1) + distance(curve.p2, end) < 3 * total))
            break;
        const double error = slideToFeet(curve, samples);
        if (error <= least) {
            best = curve;
            least = error;
        }
        if (error <= tolerance / 2 || (round > 0 && error > 10 * tolerance))
            break;
    }
    return best;
}

} // namespace spandrel::inline geometry::fit
