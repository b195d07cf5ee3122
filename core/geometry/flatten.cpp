#include "core/geometry/flatten.h"

#include "core/geometry/subdivide.h"

#include <tuple>

namespace spandrel::inline geometry {
namespace {

/// Appends the corners after the run's start.
[[gnu::flatten]] void appendRun(const Run& run, const Flattening& flattening, std::vector<Point>& out)
{
    if (run.steps > 1) {
        const double step = 1.0 / run.steps;
        const PowerCurve corners = PowerCurve(run.curve).corners(step, flattening);
        for (int i = 1; i < run.steps; ++i)
            out.push_back(corners.at(i * step));
    }
    out.push_back(run.curve.p3);
}

void appendChords(const Cubic& curve, const Flattening& flattening, std::vector<Point>& out)
{
    forEachRun(curve, allowedSag(flattening), flattening.view, deepestSubdivision,
               [&](const Run& run) { appendRun(run, flattening, out); });
}

void appendCurve(const Cubic& curve, const Flattening& flattening, std::vector<Point>& out)
{
    // Rounding depends on the direction, so a curve is always evaluated from the same end.
    if (std::tie(curve.p0.x, curve.p0.y, curve.p1.x, curve.p1.y) <=
        std::tie(curve.p3.x, curve.p3.y, curve.p2.x, curve.p2.y)) {
        appendChords(curve, flattening, out);
        return;
    }
    const auto first = static_cast<std::ptrdiff_t>(out.size());
    appendChords(curve.reversed(), flattening, out);
    std::reverse(out.begin() + first, out.end() - 1);
    out.back() = curve.p3;
}

} // namespace

std::vector<Ring> Polylines::rings() const
{
    std::vector<Ring> result;
    result.reserve(size());
    for (std::size_t i = 0; i < size(); ++i)
        result.emplace_back((*this)[i].begin(), (*this)[i].end());
    return result;
}

void flatten(const Path& path, const Transform& transform, const Flattening& flattening, Polylines& out)
{
    const Point* p = path.points().data();
    for (const Path::Verb verb : path.verbs()) {
        switch (verb) {
        case Path::Verb::Move: out.finish(false); [[fallthrough]];
        case Path::Verb::Line: out.points.push_back(transform.map(*p++)); break;
        case Path::Verb::Curve:
            appendCurve({out.points.back(), transform.map(p[0]), transform.map(p[1]), transform.map(p[2])}, flattening,
                        out.points);
            p += 3;
            break;
        case Path::Verb::Close: out.finish(true); break;
        }
    }
    out.finish(false);
}

Polylines flatten(const Path& path, double tolerance, const Transform& transform)
{
    Polylines out;
    flatten(path, transform, {.tolerance = tolerance}, out);
    return out;
}

} // namespace spandrel::inline geometry
