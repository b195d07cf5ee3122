#include "core/document/text_track.h"

namespace spandrel::inline document {

Polylines flattenedGuide(const Path& path, double share)
{
    // A curve's corners go with the inverse root of the tolerance.
    static constexpr double usualPoints = 1000;
    const double excess = std::max(static_cast<double>(path.points().size()) / usualPoints, 1.0);
    const Rect box = path.controlBounds();
    return flatten(path, std::max((box.width() + box.height()) * share * excess * excess, 1e-9));
}

TextTrack::TextTrack(const Path& path, bool reversed)
{
    const Polylines lines = flattenedGuide(path, 2e-6);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const auto points = lines[i];
        for (std::size_t j = 1; j < points.size() + (lines.isClosed(i) ? 1 : 0); ++j)
            if (const Point to = points[j % points.size()]; to != points[j - 1])
                m_steps.push_back({reversed ? to : points[j - 1], reversed ? points[j - 1] : to});
    }
    if (reversed)
        std::ranges::reverse(m_steps);
    double reached = 0;
    for (Step& step : m_steps)
        step.reached = reached += distance(step.from, step.to);
    m_isLoop = lines.size() == 1 && lines.isClosed(0) && reached > 0;
}

TextTrack::Place TextTrack::at(double along) const
{
    if (m_steps.empty())
        return {{along, 0}, {1, 0}};
    if (m_isLoop)
        along -= std::floor(along / length()) * length();
    const Step& step = *std::ranges::lower_bound(m_steps.begin(), m_steps.end() - 1, along, {}, &Step::reached);
    const Point heading = normalized(step.to - step.from);
    return {step.to - heading * (step.reached - along), heading};
}

double TextTrack::nearest(Point point) const
{
    double best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (const Step& step : m_steps) {
        const Point back = normalized(step.from - step.to);
        const double before = std::clamp(dot(point - step.to, back), 0.0, distance(step.from, step.to));
        if (const double away = distance(point, step.to + back * before); away < least) {
            least = away;
            best = step.reached - before;
        }
    }
    return best;
}

} // namespace spandrel::inline document
