#include "core/geometry/path.h"

#include <numbers>

namespace spandrel::inline geometry {
namespace {

constexpr double quarterTurn = std::numbers::pi / 2;

/// The handle length that puts the middle of a cubic on a quarter of the unit circle: 4/3 · tan(π/8).
constexpr double quarterHandle = 4 * (std::numbers::sqrt2 - 1) / 3;

/// A quarter of an ellipse, which turns round `corner` of its box.
void roundCorner(Path& path, Point corner, Point end)
{
    path.cubicTo(lerp(path.currentPoint(), corner, quarterHandle), lerp(end, corner, quarterHandle), end);
}

} // namespace

Rect boundsOf(std::span<const Point> points)
{
    Rect box;
    for (const Point p : points)
        box = box.united(p);
    return box;
}

Rect boundsOf(std::span<const Ring> rings)
{
    Rect box;
    for (const Ring& ring : rings)
        box = box.united(boundsOf(ring));
    return box;
}

Path Path::rectangle(const Rect& box, Point cornerRadii)
{
    const double rx = std::min(cornerRadii.x, box.width() / 2);
    const double ry = std::min(cornerRadii.y, box.height() / 2);
    const auto corners = box.corners();
    if (!(rx > 0 && ry > 0))
        return polygon(corners);

    const std::array<Point, 4> along{{{rx, 0}, {0, ry}, {-rx, 0}, {0, -ry}}};
    Path path;
    path.moveTo(corners[0] + along[0]);
    for (std::size_t side = 0; side < 4; ++side) {
        const std::size_t next = (side + 1) % 4;
        if (side % 2 == 0 ? 2 * rx < box.width() : 2 * ry < box.height())
            path.lineTo(corners[next] - along[side]);
        roundCorner(path, corners[next], corners[next] + along[next]);
    }
    path.close();
    return path;
}

Path Path::ellipse(Point centre, Point radii)
{
    const Point x{radii.x, 0};
    const Point y{0, radii.y};
    Path path;
    path.reserve(6, 13);
    path.moveTo(centre + x);
    roundCorner(path, centre + x + y, centre + y);
    roundCorner(path, centre - x + y, centre - x);
    roundCorner(path, centre - x - y, centre - y);
    roundCorner(path, centre + x - y, centre + x);
    path.close();
    return path;
}

Path Path::polygon(std::span<const Point> corners, bool closed)
{
    Path path;
    if (corners.empty())
        return path;
    path.reserve(corners.size() + 1, corners.size());
    path.moveTo(corners.front());
    for (const Point corner : corners.subspan(1))
        path.lineTo(corner);
    if (closed)
        path.close();
    return path;
}

Path Path::polygons(std::span<const Ring> rings)
{
    Path path;
    for (const Ring& ring : rings)
        path.append(polygon(ring));
    return path;
}

Path Path::fromSubpaths(std::span<const Subpath> subpaths)
{
    Path path;
    for (const Subpath& subpath : subpaths) {
        path.moveTo(subpath.start);
        for (const Segment& segment : subpath.segments) {
            const Cubic& c = segment.curve;
            const bool drawnByClose =
                subpath.closed && &segment == &subpath.segments.back() && c.p3 == subpath.start && c.p0 != c.p3;
            if (!segment.straight)
                path.cubicTo(c.p1, c.p2, c.p3);
            else if (!drawnByClose)
                path.lineTo(c.p3);
        }
        if (subpath.closed)
            path.close();
    }
    return path;
}

void Path::moveTo(Point p)
{
    m_verbs.push_back(Verb::Move);
    m_points.push_back(p);
    m_subpathStart = p;
}

void Path::openSubpath()
{
    if (m_verbs.empty() || m_verbs.back() == Verb::Close)
        moveTo(m_subpathStart);
}

void Path::lineTo(Point p)
{
    openSubpath();
    m_verbs.push_back(Verb::Line);
    m_points.push_back(p);
}

void Path::quadTo(Point control, Point end)
{
    cubicTo(lerp(currentPoint(), control, 2.0 / 3), lerp(end, control, 2.0 / 3), end);
}

void Path::cubicTo(Point first, Point second, Point end)
{
    openSubpath();
    m_verbs.push_back(Verb::Curve);
    m_points.insert(m_points.end(), {first, second, end});
}

void Path::arcTo(Point radii, double rotationRadians, bool largeArc, bool clockwise, Point end)
{
    const Point start = currentPoint();
    if (start == end)
        return;
    Transform frame = Transform::rotation(rotationRadians) * Transform::scaling(std::abs(radii.x), std::abs(radii.y));
    const auto toUnit = frame.inverted();
    // In the frame the ellipse is a unit circle, and `half` leads from the chord's middle to its end.
    Point half = toUnit ? toUnit->mapVector((end - start) / 2) : Point{};
    const double reach = length(half);
    if (!(reach > 0) || !std::isfinite(reach)) {
        lineTo(end);
        return;
    }
    if (reach > 1) {
        frame = frame * Transform::scaling(reach, reach);
        half = half / reach;
    }
    const double rise = reach < 1 ? std::sqrt(1 - reach * reach) : 0;
    const Point centre = perpendicular(normalized(half)) * (largeArc == clockwise ? -rise : rise);
    const double smallSweep = 2 * std::atan2(length(half), rise);
    const double sweep = largeArc ? 4 * quarterTurn - smallSweep : smallSweep;
    const Point from = -half - centre;
    arcAround(Transform::translation(lerp(start, end, 0.5) + frame.mapVector(centre)) * frame,
              std::atan2(from.y, from.x), clockwise ? sweep : -sweep);
    m_points.back() = end;
}

void Path::arcAround(const Transform& frame, double startRadians, double sweepRadians)
{
    // The allowance keeps a quarter turn that rounding made a little longer in one piece.
    const double quarters = std::ceil(std::abs(sweepRadians) / quarterTurn - 1e-9);
    const int pieces = quarters > 1 ? static_cast<int>(std::min(quarters, 4.0)) : 1;
    const double step = sweepRadians / pieces;
    const double handle = 4 * std::tan(step / 4) / 3;
    for (int i = 0; i < pieces; ++i) {
        const Point from = direction(startRadians + step * i);
        const Point to = direction(startRadians + step * (i + 1));
        cubicTo(frame.map(from + perpendicular(from) * handle), frame.map(to - perpendicular(to) * handle),
                frame.map(to));
    }
}

void Path::close()
{
    if (!m_verbs.empty() && m_verbs.back() != Verb::Close)
        m_verbs.push_back(Verb::Close);
}

void Path::append(const Path& other)
{
    if (other.isEmpty())
        return;
    m_verbs.insert(m_verbs.end(), other.m_verbs.begin(), other.m_verbs.end());
    m_points.insert(m_points.end(), other.m_points.begin(), other.m_points.end());
    m_subpathStart = other.m_subpathStart;
}

void Path::reserve(std::size_t verbCount, std::size_t pointCount)
{
    m_verbs.reserve(verbCount);
    m_points.reserve(pointCount);
}

Point Path::currentPoint() const
{
    return m_verbs.empty() || m_verbs.back() == Verb::Close ? m_subpathStart : m_points.back();
}

std::vector<Subpath> Path::subpaths() const
{
    std::vector<Subpath> result;
    const Point* p = m_points.data();
    for (const Verb verb : m_verbs) {
        switch (verb) {
        case Verb::Move: result.push_back({*p++, {}}); break;
        case Verb::Line:
            result.back().segments.push_back(Segment::line(p[-1], p[0]));
            ++p;
            break;
        case Verb::Curve:
            result.back().segments.push_back({{p[-1], p[0], p[1], p[2]}, false});
            p += 3;
            break;
        case Verb::Close:
            if (p[-1] != result.back().start)
                result.back().segments.push_back(Segment::line(p[-1], result.back().start));
            result.back().closed = true;
            break;
        }
    }
    return result;
}

std::vector<Point> Path::anchors() const
{
    std::vector<Point> result;
    std::size_t first = 0;
    std::size_t used = 0;
    for (const Verb verb : m_verbs) {
        if (verb == Verb::Move)
            first = result.size();
        if (verb != Verb::Close) {
            used += verb == Verb::Curve ? 3 : 1;
            result.push_back(m_points[used - 1]);
        } else if (result.size() > first + 1 && result.back() == result[first]) {
            result.pop_back();
        }
    }
    return result;
}

bool Path::hasCurves() const { return std::ranges::find(m_verbs, Verb::Curve) != m_verbs.end(); }

Rect Path::bounds() const
{
    Rect box;
    const Point* p = m_points.data();
    for (const Verb verb : m_verbs) {
        if (verb == Verb::Curve) {
            box = box.united(Cubic{p[-1], p[0], p[1], p[2]}.bounds());
            p += 3;
        } else if (verb != Verb::Close) {
            box = box.united(*p++);
        }
    }
    return box;
}

Rect Path::controlBounds() const
{
    Rect box;
    for (const Point p : m_points)
        box = box.united(p);
    return box;
}

Path Path::share(std::size_t index, std::size_t count) const
{
    const auto startOf = [&](std::size_t part) {
        return std::find(m_verbs.begin() + static_cast<std::ptrdiff_t>(m_verbs.size() * part / count), m_verbs.end(),
                         Verb::Move);
    };
    const auto pointAt = [&](auto verb) {
        return m_points.begin() + ((verb - m_verbs.begin()) + 2 * std::count(m_verbs.begin(), verb, Verb::Curve) -
                                   std::count(m_verbs.begin(), verb, Verb::Close));
    };
    const auto first = startOf(index);
    const auto end = startOf(index + 1);
    Path part;
    if (first != end) {
        part.m_verbs.assign(first, end);
        part.m_points.assign(pointAt(first), pointAt(end));
        part.m_subpathStart = *pointAt(std::find(std::reverse_iterator(end), m_verbs.rend(), Verb::Move).base() - 1);
    }
    return part;
}

Path Path::transformed(const Transform& transform) const
{
    Path result = *this;
    for (Point& p : result.m_points)
        p = transform.map(p);
    result.m_subpathStart = transform.map(m_subpathStart);
    return result;
}

} // namespace spandrel::inline geometry
