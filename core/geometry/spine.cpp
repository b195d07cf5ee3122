#include "core/geometry/spine.h"

#include "core/geometry/arc_lengths.h"
#include "core/geometry/subdivide.h"

namespace spandrel::inline geometry {
namespace {

class SpineTracer {
public:
    SpineTracer(const LineWidth& width, const Flattening& flattening) : m_width(width), m_flattening(flattening) {}

    Spine trace(const Subpath& line, double start)
    {
        m_spine = {{line.start, m_width.radiusAt(start), start, true}};
        for (const Segment& segment : line.segments) {
            const ArcLengths lengths(segment);
            if (!segment.straight)
                addInnerDiscs(segment.curve, lengths, start);
            start += lengths.total();
            add(segment.curve.p3, start);
            m_spine.back().onNode = true;
        }
        return std::move(m_spine);
    }

private:
    /// Enough to make a step in the width look like one, and a bound on the work.
    static constexpr int mostHalvings = 14;

    void addInnerDiscs(const Cubic& curve, const ArcLengths& lengths, double start)
    {
        double from = 0;
        forEachRun(curve, allowedSag(m_flattening), m_flattening.view, deepestInStrokes, [&](const Run& run) {
            const double step = 1.0 / std::max(run.steps, 1);
            const PowerCurve corners = PowerCurve(run.curve).corners(step, m_flattening);
            for (int i = 1; i < run.steps; ++i)
                add(corners.at(i * step), start + lengths.distanceAt(from + run.span * i * step));
            from += run.span;
            if (from < 1)
                add(run.curve.p3, start + lengths.distanceAt(from));
        });
    }

    void add(Point centre, double along, int halvings = 0)
    {
        const Disc last = m_spine.back();
        const Disc next{centre, m_width.radiusAt(along), along};
        if (halvings < mostHalvings && isInView(last, next) && !growsEvenly(last, next)) {
            add(lerp(last.centre, centre, 0.5), (last.along + along) / 2, halvings + 1);
            add(centre, along, halvings + 1);
        } else if (centre != last.centre) {
            m_spine.push_back(next);
        }
    }

    bool isInView(const Disc& from, const Disc& to) const
    {
        return m_flattening.view.isEmpty() || m_flattening.view.intersects(Rect::between(from.centre, to.centre));
    }

    /// A cubic that meets its chord at two more places is straight, so those and the stops are enough to try.
    [[gnu::flatten]] bool growsEvenly(const Disc& from, const Disc& to) const
    {
        const WidthProfile& profile = m_width.profile;
        if (profile.empty() || !(to.along > from.along))
            return true;
        const double run = to.along - from.along;
        const double growth = (to.radius - from.radius) / run;
        const auto strays = [&](double along) {
            const double even = from.radius + growth * (along - from.along);
            return std::abs(m_width.radiusAt(along) - even) > m_flattening.tolerance / 2;
        };
        auto stop = std::ranges::upper_bound(profile, from.along / m_width.length, {}, &WidthStop::at);
        for (; stop != profile.end() && stop->at * m_width.length < to.along; ++stop)
            if (strays(stop->at * m_width.length))
                return false;
        return !strays(from.along + run / 3) && !strays(to.along - run / 3);
    }

    const LineWidth& m_width;
    const Flattening& m_flattening;
    Spine m_spine;
};

} // namespace

double LineWidth::radiusAt(double along) const
{
    const double share = length > 0 ? along / length : 0;
    // The allowance is for a last dash, whose length is summed in other steps than the subpath's.
    return width / 2 * factorAt(profile, share > 1.0001 ? share - 1 : share);
}

Spine spineOf(const Subpath& line, const LineWidth& width, const Flattening& flattening, double start)
{
    return SpineTracer(width, flattening).trace(line, start);
}

} // namespace spandrel::inline geometry
