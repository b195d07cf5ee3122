#include "core/geometry/cubic.h"

namespace spandrel::inline geometry {
namespace {

/// The curve's polar form: with three equal arguments it is the curve, and mixed ones give a part's handles.
Point blossom(const Cubic& c, double r, double s, double t)
{
    const auto mix = [](Point a, Point b, double u) { return a * (1 - u) + b * u; };
    const Point a = mix(c.p0, c.p1, r);
    const Point b = mix(c.p1, c.p2, r);
    const Point d = mix(c.p2, c.p3, r);
    return mix(mix(a, b, s), mix(b, d, s), t);
}

/// Where one coordinate turns back. Values outside (0, 1), and NaN, stand for no turn.
std::array<double, 2> turningParameters(double p0, double p1, double p2, double p3)
{
    const double a = p3 - p0 + 3 * (p1 - p2);
    const double b = p0 - 2 * p1 + p2;
    const double c = p1 - p0;
    // This form of the quadratic's roots stays accurate as `a` nears zero.
    const double q = -(b + std::copysign(std::sqrt(b * b - a * c), b));
    return {q / a, c / q};
}

} // namespace

Point Cubic::startDirection() const
{
    // A handle this much shorter than the curve is a slip of the hand or of rounding, and points anywhere.
    const double noise = 1e-6 * std::max({dot(p1 - p0, p1 - p0), dot(p2 - p0, p2 - p0), dot(p3 - p0, p3 - p0)});
    for (const Point p : {p1, p2, p3})
        if (dot(p - p0, p - p0) > noise)
            return normalized(p - p0);
    return {};
}

Point Cubic::endDirection() const { return -reversed().startDirection(); }

std::pair<Cubic, Cubic> Cubic::split(double t) const { return {part(0, t), part(t, 1)}; }

Cubic Cubic::part(double from, double to) const
{
    return {blossom(*this, from, from, from), blossom(*this, from, from, to), blossom(*this, from, to, to),
            blossom(*this, to, to, to)};
}

Rect Cubic::bounds() const
{
    Rect box = Rect::between(p0, p3);
    if (box.contains(p1) && box.contains(p2))
        return box;
    for (const auto& turns : {turningParameters(p0.x, p1.x, p2.x, p3.x), turningParameters(p0.y, p1.y, p2.y, p3.y)})
        for (const double t : turns)
            if (t > 0 && t < 1)
                box = box.united(at(t));
    return box;
}

double Cubic::nearest(Point p) const
{
    const auto gap = [&](double t) { return dot(at(t) - p, at(t) - p); };
    const auto slope = [&](double t) { return dot(at(t) - p, velocity(t)); };
    constexpr int steps = 32;
    double best = gap(0) <= gap(1) ? 0 : 1;
    for (int i = 0; i < steps; ++i) {
        double low = static_cast<double>(i) / steps;
        double high = static_cast<double>(i + 1) / steps;
        if (slope(low) > 0 || slope(high) < 0)
            continue;
        for (int halving = 0; halving < 46; ++halving) {
            const double middle = (low + high) / 2;
            (slope(middle) < 0 ? low : high) = middle;
        }
        if (gap(low) < gap(best))
            best = low;
    }
    return best;
}

double Cubic::arcLength() const
{
    // Three-point Gauss–Legendre quadrature on each of a few parts.
    constexpr int parts = 8;
    const double offset = std::sqrt(0.6) / (2 * parts);
    double sum = 0;
    for (int i = 0; i < parts; ++i) {
        const double t = (i + 0.5) / parts;
        sum += 5 * length(velocity(t - offset)) + 8 * length(velocity(t)) + 5 * length(velocity(t + offset));
    }
    return sum / (18 * parts);
}

} // namespace spandrel::inline geometry
