#include "core/io/syntax/path_data.h"

#include "core/io/syntax/scanner.h"

#include <numbers>

namespace spandrel::io::syntax {
namespace {

class PathDataReader {
public:
    PathDataReader(std::string_view text, PathData& out) : m_in(text), m_out(out), m_path(out.path) {}

    bool readAll()
    {
        char command = 0;
        while (!m_in.atEnd()) {
            if (isLetter(m_in.peek()))
                command = m_in.take();
            else if (lowered(command) == 'm')
                command = command == 'm' ? 'l' : 'L';
            else if (lowered(command) == 'z')
                return false;
            if ((m_path.isEmpty() && lowered(command) != 'm') || !read(command))
                return false;
            m_previous = lowered(command);
        }
        return true;
    }

private:
    bool read(char command)
    {
        const Point current = m_path.currentPoint();
        m_origin = command == lowered(command) ? current : Point{};
        switch (lowered(command)) {
        case 'm':
        case 'l': return moveOrLine(lowered(command) == 'm');
        case 'h':
        case 'v': return uprightOrLevelLine(lowered(command) == 'h', current);
        case 'c': return points(3) && cubic(m_points[0], m_points[1], m_points[2]);
        case 's': return points(2) && cubic(mirroredControl('c', 's'), m_points[0], m_points[1]);
        case 'q': return points(2) && quadratic(m_points[0], m_points[1]);
        case 't': return points(1) && quadratic(mirroredControl('q', 't'), m_points[0]);
        case 'a': return arc();
        case 'z': m_path.close(); return true;
        default: return false;
        }
    }

    bool points(std::size_t count)
    {
        for (std::size_t i = 0; i < count; ++i) {
            Point point;
            if (!m_in.readListed(point))
                return false;
            m_points[i] = m_origin + point;
        }
        return true;
    }

    Point mirroredControl(char curve, char smoothCurve) const
    {
        const Point current = m_path.currentPoint();
        return m_previous == curve || m_previous == smoothCurve ? 2 * current - m_control : current;
    }

    bool moveOrLine(bool move)
    {
        if (!points(1))
            return false;
        if (move)
            m_path.moveTo(m_points[0]);
        else
            m_path.lineTo(m_points[0]);
        return true;
    }

    bool uprightOrLevelLine(bool level, Point current)
    {
        double value = 0;
        if (!m_in.readListed(value))
            return false;
        m_path.lineTo(level ? Point{m_origin.x + value, current.y} : Point{current.x, m_origin.y + value});
        return true;
    }

    bool cubic(Point first, Point second, Point end)
    {
        m_path.cubicTo(first, second, end);
        m_control = second;
        return true;
    }

    bool quadratic(Point control, Point end)
    {
        m_path.quadTo(control, end);
        m_control = control;
        return true;
    }

    /// One digit, which needs no separator after it.
    std::optional<bool> flag()
    {
        const bool set = m_in.accept('1');
        if (!set && !m_in.accept('0'))
            return std::nullopt;
        m_in.accept(',');
        return set;
    }

    bool arc()
    {
        Point radii;
        double degrees = 0;
        if (!m_in.readListed(radii) || !m_in.readListed(degrees))
            return false;
        const auto large = flag();
        const auto clockwise = flag();
        if (!large || !clockwise || !points(1))
            return false;
        const std::size_t first = m_path.verbs().size();
        m_path.arcTo(radii, degrees * std::numbers::pi / 180, *large, *clockwise, m_points[0]);
        for (std::size_t i = first; i + 1 < m_path.verbs().size(); ++i)
            if (m_path.verbs()[i] == Path::Verb::Curve)
                m_out.arcJoints.push_back(i);
        return true;
    }

    Scanner m_in;
    PathData& m_out;
    Path& m_path;
    char m_previous = 0;
    Point m_origin;
    Point m_control;
    std::array<Point, 3> m_points;
};

} // namespace

PathData parsePathData(std::string_view text)
{
    // Growing a buffer that is kept, and copying it once, leaves each path with no spare capacity.
    static constexpr std::size_t largestKeptBuffer = 1 << 16;
    thread_local Path buffer;
    static const Path empty;
    PathData data{std::move(buffer)};
    data.path = empty;
    data.isWhole = PathDataReader(text, data).readAll();
    if (data.path.points().size() <= largestKeptBuffer) {
        buffer = std::move(data.path);
        data.path = buffer;
    }
    return data;
}

Ring parsePoints(std::string_view text)
{
    Scanner in(text);
    Ring points;
    for (Point point; in.readListed(point);)
        points.push_back(point);
    return points;
}

} // namespace spandrel::io::syntax
