#include "core/geometry/dash.h"

#include "core/geometry/arc_lengths.h"
#include "core/geometry/subdivide.h"

#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

namespace spandrel::inline geometry {
namespace {

class Dasher {
public:
    Dasher(const Pen& pen, const Rect& view) : m_pattern(dashPattern(pen)), m_offset(pen.dashOffset), m_view(view)
    {
        m_period = std::accumulate(m_pattern.begin(), m_pattern.end(), 0.0);
    }

    Dashes dash(const Subpath& subpath)
    {
        m_passed = 0;
        m_index = 0;
        m_left = m_pattern[0];
        m_drawing = false;
        skip(std::fmod(m_offset, m_period) + (m_offset < 0 ? m_period : 0));
        const bool startsOn = isOn();
        for (const Segment& segment : subpath.segments)
            addVisible(segment);

        if (startsOn && subpath.closed && m_drawing && m_dashes.front().start == subpath.start)
            joinEnds();
        const bool isDot = !subpath.segments.empty() || subpath.closed;
        if (startsOn && m_dashes.empty() && isDot && (m_view.isEmpty() || m_view.contains(subpath.start)))
            begin({subpath.start, {}, true}, 0);
        return {std::exchange(m_dashes, {}), std::exchange(m_starts, {})};
    }

private:
    bool isOn() const { return m_index % 2 == 0; }

    void begin(Subpath dash, double start)
    {
        m_dashes.push_back(std::move(dash));
        m_starts.push_back(start);
    }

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
        m_starts.erase(m_starts.begin());
    }

    void addVisible(const Segment& segment)
    {
        // Enough to come down from the largest number, and a bound where rounding keeps both halves in view.
        int halvingsLeft = 2048;
        subdivide(segment.curve, [&](const Cubic& part, int /*depth*/) {
            const Rect box = part.controlBounds();
            if (!m_view.isEmpty() && !m_view.intersects(box)) {
                const double unseen = ArcLengths({part, segment.straight}).total();
                skip(unseen);
                m_passed += unseen;
                return true;
            }
            if (dwarfsView(box) && halvingsLeft-- > 0)
                return false;
            cut({part, segment.straight});
            return true;
        });
    }

    bool dwarfsView(const Rect& box) const
    {
        const double size = box.width() + box.height();
        return !m_view.isEmpty() && size > 4 * (m_view.width() + m_view.height()) && size > 64 * m_period &&
               std::isfinite(size);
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
                draw(segment, lengths.parameterAt(along), lengths.parameterAt(next), m_passed + along);
            if (ends)
                advance();
            else
                m_left -= next - along;
            along = next;
        }
        m_passed += total;
    }

    void draw(const Segment& segment, double from, double to, double start)
    {
        // A dash of no length keeps a trace of one, so that its square caps face along the path.
        const Cubic part = segment.curve.part(from, std::max(to, from + 1e-7));
        if (!m_drawing)
            begin({part.p0, {}}, start);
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
    /// The length of the subpath before the segment in hand.
    double m_passed = 0;
    std::vector<Subpath> m_dashes;
    std::vector<double> m_starts;
};

} // namespace

bool isDashed(const Pen& pen)
{
    const double sum = std::accumulate(pen.dashes.begin(), pen.dashes.end(), 0.0);
    return sum > 0 && std::isfinite(sum) && std::ranges::none_of(pen.dashes, [](double dash) { return dash < 0; });
}

std::vector<double> dashPattern(const Pen& pen)
{
    std::vector<double> pattern = pen.dashes;
    if (pattern.size() % 2 == 1)
        pattern.insert(pattern.end(), pen.dashes.begin(), pen.dashes.end());
    return pattern;
}

std::vector<Dashes> dashesOf(const Path& path, const Pen& pen, const Rect& view)
{
    Dasher dasher(pen, view);
    std::vector<Dashes> all;
    for (const Subpath& subpath : path.subpaths())
        all.push_back(dasher.dash(subpath));
    return all;
}

Path dashed(const Path& path, const Pen& pen, const Rect& view)
{
    if (!isDashed(pen))
        return path;
    Path out;
    for (const Dashes& dashes : dashesOf(path, pen, view))
        out.append(Path::fromSubpaths(dashes.lines));
    return out;
}

} // namespace spandrel::inline geometry
