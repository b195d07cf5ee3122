#include "core/geometry/stroke.h"

#include "core/geometry/arc_lengths.h"
#include "core/geometry/dash.h"
#include "core/geometry/even_outline.h"
#include "core/geometry/spine.h"

#include <numbers>

namespace spandrel::inline geometry {
namespace {

void strokeVaried(const Path& path, const Pen& pen, Flattening flattening, Polylines& out)
{
    flattening.view = flattening.view.grown(pen.reach());
    const std::vector<Subpath> subpaths = path.subpaths();
    const std::vector<Dashes> dashes = isDashed(pen) ? dashesOf(path, pen, flattening.view) : std::vector<Dashes>{};
    for (std::size_t i = 0; i < subpaths.size(); ++i) {
        const LineWidth width{pen.profileOf(i), pen.width, lengthOf(subpaths[i])};
        const auto add = [&](const Subpath& line, double start) {
            if (line.closed || !line.segments.empty())
                outlineSpine(spineOf(line, width, flattening, start), line.closed, pen, flattening, out);
        };
        if (dashes.empty())
            add(subpaths[i], 0);
        else
            for (std::size_t k = 0; k < dashes[i].lines.size(); ++k)
                add(dashes[i].lines[k], dashes[i].starts[k]);
    }
}

} // namespace

const WidthProfile& Pen::profileOf(std::size_t subpath) const
{
    static const WidthProfile even;
    return profiles.empty() ? even : profiles[subpath % profiles.size()];
}

double Pen::reach() const
{
    if (hairline)
        return 0;
    const double atCaps = cap == LineCap::Square ? std::numbers::sqrt2 : 1;
    const double atJoins = join == LineJoin::Miter ? miterLimit : join == LineJoin::MiterClip ? miterLimit + 1 : 1;
    return width / 2 * std::max(atCaps, atJoins);
}

void strokeOutline(const Path& path, const Pen& pen, const Transform& transform, const Flattening& flattening,
                   Polylines& out)
{
    if (pen.hairline) {
        const Pen onePixel{.cap = pen.cap, .join = LineJoin::Round};
        const auto back = transform.inverted();
        const Rect view = back ? back->mapBounds(flattening.view.grown(1)) : Rect{};
        strokeOutline(dashed(path, pen, view).transformed(transform), onePixel, {}, flattening, out);
        return;
    }
    const double scale = transform.largestScale();
    if (!(pen.width > 0) || !(scale > 0))
        return;
    Flattening own{flattening.tolerance / scale, {}, flattening.keepArea};
    if (!flattening.view.isEmpty()) {
        const auto back = transform.inverted();
        if (!back)
            return;
        own.view = back->mapBounds(flattening.view);
    }
    // Beside a huge width, finer work than this is lost to the floor on the arc step.
    own.tolerance = std::max(own.tolerance, pen.width * 1e-7);

    const std::size_t first = out.points.size();
    if (isVaried(pen))
        strokeVaried(path, pen, own, out);
    else if (isDashed(pen))
        outlineEvenly(dashed(path, pen, own.view.grown(pen.reach())), pen, own, out);
    else
        outlineEvenly(path, pen, own, out);
    for (Point& p : std::span(out.points).subspan(first))
        p = transform.map(p);
}

Polylines strokeOutline(const Path& path, const Pen& pen, double tolerance, const Transform& transform)
{
    Polylines out;
    strokeOutline(path, pen, transform, {.tolerance = tolerance}, out);
    return out;
}

} // namespace spandrel::inline geometry
