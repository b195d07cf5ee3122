#include "core/geometry/dash.h"

#include <numeric>
#include <stdexcept>
#include <string>

namespace spandrel::inline geometry {
namespace {

/// Turns a distance along a segment into its parameter.
class ArcLengths {
public:
    explicit ArcLengths(const Segment& segment) : m_segment(segment)
    {
        if (segment.straight) {
            m_marks.back() = distance(segment.curve.p0, segment.curve.p3);
            return;
        }
        for (std::size_t i = 1; i <= parts; ++i)
            m_marks[i] = m_marks[i - 1] + between(parameterOf(i - 1), parameterOf(i));
    }

    double total() const { return m_marks.back(); }

    double parameterAt(double along) const
    {
        if (!(along > 0) || along >= total())
            return along > 0 ? 1 : 0;
        if (m_segment.straight)
            return along / total();
        const auto part = static_cast<std::size_t>(std::ranges::upper_bound(m_marks, along) - m_marks.begin() - 1);
        const double from = parameterOf(part);
        const double wanted = along - m_marks[part];
        double t = from + wanted / (m_marks[part + 1] - m_marks[part]) / parts;
        for (int refinement = 0; refinement < 3; ++refinement)
            if (const double speed = length(m_segment.curve.velocity(t)); speed > 0)
                t = std::clamp(t - (between(from, t) - wanted) / speed, from, parameterOf(part + 1));
        return t;
    }

private:
    static constexpr std::size_t parts = 16;
    static double parameterOf(std::size_t mark) { return static_cast<double>(mark) / parts; }

    /// Simpson's rule.
    double between(double from, double to) const
    {
        const Cubic& c = m_segment.curve;
        return (length(c.velocity(from)) + 4 * length(c.velocity((from + to) / 2)) + length(c.velocity(to))) *
               (to - from) / 6;
    }

    Segment m_segment;
    std::array<double, parts + 1> m_marks{};
};

class Dasher {
public:
    Dasher(const Pen& pen, const Rect& view) : m_pattern(pen.dashes), m_offset(pen.dashOffset), m_view(view)
    {
        if (m_pattern.size() % 2 == 1)
            m_pattern.insert(m_pattern.end(), pen.dashes.begin(), pen.dashes.end());
        m_period = std::accumulate(m_pattern.begin(), m_pattern.end(), 0.0);
    }

    void add(const Subpath& subpath, Path& out)
    {
        m_dashes.clear();
        m_index = 0;
        m_left = m_pattern[0];
        m_drawing = false;
        skip(std::fmod(m_offset, m_period) + (m_offset < 0 ? m_period : 0));
        const bool startsOn = isOn();
        for (const Segment& segment : subpath.segments) {
            // Enough to come down from the largest number, and a bound where rounding keeps both halves in view.
            int halvingsLeft = 2048;
            addVisible(segment, halvingsLeft);
        }

        if (startsOn && subpath.closed && m_drawing && m_dashes.front().start == subpath.start)
            joinEnds();
        const bool isDot = !subpath.segments.empty() || subpath.closed;
        if (startsOn && m_dashes.empty() && isDot && (m_view.isEmpty() || m_view.contains(subpath.start)))
            m_dashes.push_back({subpath.start, {}, true});
        out.append(Path::fromSubpaths(m_dashes));
    }

private:
    bool isOn() const { return m_index % 2 == 0; }

    void advance()
    {
        m_index = (m_index + 1) % m_pattern.size();
        m_left = m_pattern[m_index];
        m_drawing = false;
    }

    void skip(double along)
    {
        m_drawing = false;
        along = std::isfinite(along) ? std::fmod(along, m_period) : 0;
        while (along > 0 && along >= m_left) {
            along -= m_left;
            advance();
        }
        m_left -= along;
    }

    /// A dash that runs over the start of a closed subpath has a join there, not two caps.
    void joinEnds()
    {
        if (m_dashes.size() == 1) {
            m_dashes.front().closed = true;
            return;
        }
        const std::vector<Segment>& first = m_dashes.front().segments;
        m_dashes.back().segments.insert(m_dashes.back().segments.end(), first.begin(), first.end());
        m_dashes.erase(m_dashes.begin());
    }

    void addVisible(const Segment& segment, int& halvingsLeft)
    {
        const Rect box = segment.curve.controlBounds();
        const double size = box.width() + box.height();
        if (!m_view.isEmpty() && !m_view.intersects(box)) {
            skip(ArcLengths(segment).total());
        } else if (!m_view.isEmpty() && size > 4 * (m_view.width() + m_view.height()) && size > 64 * m_period &&
                   std::isfinite(size) && halvingsLeft > 0) {
            --halvingsLeft;
            const auto [first, second] = segment.curve.split(0.5);
            addVisible({first, segment.straight}, halvingsLeft);
            addVisible({second, segment.straight}, halvingsLeft);
        } else {
            cut(segment);
        }
    }

    void cut(const Segment& segment)
    {
        const ArcLengths lengths(segment);
        const double total = lengths.total();
        if (!(total > 0))
            return;
        m_count += total / m_period * static_cast<double>(m_pattern.size()) / 2;
        if (!(m_count <= maximumDashes))
            throw std::length_error("a stroke has more than " + std::to_string(maximumDashes) + " dashes");
        for (double along = 0; along < total;) {
            const bool ends = m_left <= total - along;
            const double next = ends ? along + m_left : total;
            if (isOn())
                draw(segment, lengths.parameterAt(along), lengths.parameterAt(next));
            if (ends)
                advance();
            else
                m_left -= next - along;
            along = next;
        }
    }

    void draw(const Segment& segment, double from, double to)
    {
        // A dash of no length keeps a trace of one, so that its square caps face along the path.
        const Cubic part = segment.curve.part(from, std::max(to, from + 1e-7));
        if (!m_drawing)
            m_dashes.push_back({part.p0, {}});
        m_dashes.back().segments.push_back({part, segment.straight || !(to > from)});
        m_drawing = true;
    }

    std::vector<double> m_pattern;
    double m_offset;
    Rect m_view;
    double m_period = 0;
    double m_count = 0;
    std::size_t m_index = 0;
    double m_left = 0;
    bool m_drawing = false;
    std::vector<Subpath> m_dashes;
};

} // namespace

bool isDashed(const Pen& pen)
{
    const double sum = std::accumulate(pen.dashes.begin(), pen.dashes.end(), 0.0);
    return sum > 0 && std::isfinite(sum) && std::ranges::none_of(pen.dashes, [](double dash) { return dash < 0; });
}

Path dashed(const Path& path, const Pen& pen, const Rect& view)
{
    if (!isDashed(pen))
        return path;
    Dasher dasher(pen, view);
    Path out;
    for (const Subpath& subpath : path.subpaths())
        dasher.add(subpath, out);
    return out;
}

} // namespace spandrel::inline geometry
