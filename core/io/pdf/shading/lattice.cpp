#include "core/io/pdf/shading/lattice.h"

#include "core/io/pdf/shading/ramp.h"

#include <numbers>

namespace spandrel::io::pdf::shading {
namespace {

constexpr int fineSteps = 48;
constexpr double fullTurn = 2 * std::numbers::pi;

Rgba mixed(Rgba a, Rgba b, double share) { return a + (b - a) * static_cast<float>(share); }

/// With stops added, so that neighbours differ little in position and in colour.
std::vector<RampStop> subdivided(const Ramp& ramp)
{
    constexpr double largestColorStep = 4.0 / 255;
    constexpr double mostColorSteps = 4096;
    const double colorStepsEach = std::max(1.0, mostColorSteps / static_cast<double>(ramp.stops.size()));
    std::vector<RampStop> stops;
    for (std::size_t i = 1; i < ramp.stops.size(); ++i) {
        const RampStop& a = ramp.stops[i - 1];
        const RampStop& b = ramp.stops[i];
        const double from = std::max(a.position, ramp.from);
        const double to = std::min(b.position, ramp.to);
        if (!(to > from))
            continue;
        double change = 0;
        for (int channel = 0; channel < 4; ++channel)
            change = std::max<double>(change, std::abs(b.color[channel] - a.color[channel]));
        const auto steps = static_cast<int>(std::ceil(std::max(fineSteps * (to - from) / (ramp.to - ramp.from),
                                                               std::min(change / largestColorStep, colorStepsEach))));
        for (int step = 0; step <= steps; ++step) {
            const double position = std::lerp(from, to, static_cast<double>(step) / steps);
            stops.push_back({position, mixed(a.color, b.color, (position - a.position) / (b.position - a.position))});
        }
    }
    return stops;
}

/// A point of the line, circle or ray that has the colour at `position`. `share` runs along it from 0 to 1.
Point pointOfColor(const Gradient& gradient, const Rect& box, double position, double share)
{
    const Point axis = gradient.end - gradient.start;
    const Point onAxis = gradient.start + axis * position;
    const double radius = distance(box.topLeft(), box.centre());
    switch (gradient.kind) {
    case Gradient::Kind::Linear: {
        const Point across = normalized(perpendicular(axis));
        return onAxis + across * (dot(box.centre() - onAxis, across) + (2 * share - 1) * radius);
    }
    case Gradient::Kind::Radial:
        return onAxis + direction(share * fullTurn) * std::lerp(gradient.startRadius, gradient.endRadius, position);
    case Gradient::Kind::Conic: break;
    }
    // The outer ends are joined by chords, which must stay clear of the box.
    const double length = (distance(gradient.end, box.centre()) + radius) * 1.05;
    return gradient.end + direction(position * fullTurn) * (share * length);
}

} // namespace

Lattice gradientLattice(const Gradient& gradient, const Rect& box, bool isFine)
{
    const int steps = isFine || gradient.kind == Gradient::Kind::Radial ? fineSteps : 1;
    // Far from the box, a perspective's horizon is near.
    const Rect limit = box.grown(distance(box.topLeft(), box.centre()) / 8);
    Lattice lattice{steps + 1};
    for (const RampStop& stop : subdivided(rampOver(gradient, box))) {
        for (int step = 0; step <= steps; ++step) {
            Point p = pointOfColor(gradient, box, stop.position, static_cast<double>(step) / steps);
            if (isFine)
                p = {std::clamp(p.x, limit.left, limit.right), std::clamp(p.y, limit.top, limit.bottom)};
            lattice.vertices.push_back({p, stop.color});
        }
    }
    return lattice;
}

// Rows run round the triangle: its centre, then its border, then a skirt. Beyond a side, a colour holds along each ray
// from the opposite corner. Beyond a corner it is that corner's.
Lattice triangleLattice(const std::array<Lattice::Vertex, 3>& corners, std::span<const Point> covered, bool isFine)
{
    const auto& [a, b, c] = corners;
    // The skirt's length as a share of the rays. The least keeps the pixels of a smoothed edge coloured.
    double skirt = 0.05;
    const double area = cross(b.point - a.point, c.point - a.point);
    for (const Point p : covered) {
        const double second = cross(p - a.point, c.point - a.point) / area;
        const double third = cross(b.point - a.point, p - a.point) / area;
        for (const double weight : {1 - second - third, second, third})
            skirt = std::max({skirt, -weight, weight - 1});
    }
    constexpr int mostStrips = 16;
    const int strips =
        isFine ? mostStrips : static_cast<int>(std::min<double>(std::ceil(skirt * mostStrips), mostStrips));
    const int rings = isFine ? mostStrips : 1;

    std::vector<Lattice::Vertex> border;
    std::vector<Lattice::Vertex> hem;
    for (std::size_t side = 0; side < 3; ++side) {
        const Lattice::Vertex& from = corners[side];
        const Lattice::Vertex& to = corners[(side + 1) % 3];
        for (int strip = 0; strip <= strips; ++strip) {
            const double share = static_cast<double>(strip) / strips;
            const Point p = lerp(from.point, to.point, share);
            border.push_back({p, mixed(from.color, to.color, share)});
            hem.push_back({lerp(p, corners[(side + 2) % 3].point, -skirt), border.back().color});
        }
    }
    border.push_back(border.front());
    hem.push_back(hem.front());

    const Lattice::Vertex centre{(a.point + b.point + c.point) / 3, (a.color + b.color + c.color) / 3};
    Lattice lattice{static_cast<int>(border.size())};
    for (int ring = 0; ring <= rings; ++ring) {
        const double share = static_cast<double>(ring) / rings;
        for (const Lattice::Vertex& outer : border)
            lattice.vertices.push_back(
                {lerp(centre.point, outer.point, share), mixed(centre.color, outer.color, share)});
    }
    lattice.vertices.insert(lattice.vertices.end(), hem.begin(), hem.end());
    return lattice;
}

} // namespace spandrel::io::pdf::shading
