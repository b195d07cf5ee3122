#include "core/raster/pixel/thin_outline.h"

#include "core/geometry/dash.h"
#include "core/raster/pixel/scan_range.h"
#include "core/scan/line.h"
#include "core/scan/polygon.h"

#include <numeric>

namespace spandrel::raster::pixel {
namespace {

using Link = ThinOutline::Link;
using Chain = ThinOutline::Chain;

/// Thinning looks at a link's neighbours, and at theirs, so chains are whole this far outside the view.
constexpr int chainMargin = 8;
constexpr double curveTolerance = 0.02;

/// The device pixels to one unit of the path, on average.
double meanScale(const Figure& figure)
{
    const Transform map = figure.perspective == nullptr ? figure.transform
                                                        : figure.toDevice().near(figure.path->controlBounds().centre());
    return map.meanScale();
}

Point onPixel(Point p) { return isInScanRange(p) ? scan::pointOf(scan::nearestPixel(p)) : p; }

/// The figure's subpaths in scan coordinates, each anchor moved, with its handles, to the centre of its pixel.
std::vector<Subpath> snappedSubpaths(const Figure& figure)
{
    const Homography map = Homography::from(deviceToScan) * figure.toDevice();
    std::vector<Subpath> subpaths = figure.path->subpaths();
    for (Subpath& subpath : subpaths) {
        subpath.start = onPixel(map.mapBeforeHorizon(subpath.start));
        std::vector<Segment> segments;
        for (const Segment& segment : subpath.segments) {
            // Perspective does not take a cubic to a cubic, but nearly does so for short ones.
            const int parts = map.isAffine() || segment.straight ? 1 : 8;
            for (int i = 0; i < parts; ++i) {
                Cubic c = parts == 1 ? segment.curve : segment.curve.part(1.0 * i / parts, (i + 1.0) / parts);
                for (Point* p : {&c.p0, &c.p1, &c.p2, &c.p3})
                    *p = map.mapBeforeHorizon(*p);
                const Point from = i == 0 ? onPixel(c.p0) : c.p0;
                const Point to = i == parts - 1 ? onPixel(c.p3) : c.p3;
                if (!isFinite(c.p0 + c.p1 + c.p2 + c.p3) || (segment.straight && from == to))
                    continue;
                segments.push_back(segment.straight ? Segment::line(from, to)
                                                    : Segment{{from, c.p1 + from - c.p0, c.p2 + to - c.p3, to}, false});
            }
        }
        // A subpath that shrinks to one pixel still shows; a lone move does not.
        if (segments.empty() && (!subpath.segments.empty() || subpath.closed))
            segments.push_back(Segment::line(subpath.start, subpath.start));
        subpath.segments = std::move(segments);
    }
    return subpaths;
}

/// Whether the path turns by about a right angle or more between two segments, and not just by one step of a staircase.
bool isRealCorner(const Segment& before, const Segment& after, bool inSmallPolygon)
{
    const auto isLong = [](const Segment& segment) {
        const Rect box = segment.curve.controlBounds();
        return std::max(box.width(), box.height()) >= 2;
    };
    return dot(before.curve.endDirection(), after.curve.startDirection()) < 0.2 &&
           (inSmallPolygon || (isLong(before) && isLong(after)));
}

class ChainBuilder {
public:
    ChainBuilder(scan::LineAlgorithm algorithm, const PixelRect& view, bool measured)
        : m_algorithm(algorithm), m_view(view), m_measured(measured)
    {
    }

    std::vector<Link> build(const Subpath& subpath)
    {
        m_links = {{scan::nearestPixel(subpath.start)}};
        m_along = 0;
        const std::vector<Segment>& segments = subpath.segments;
        for (std::size_t i = 0; i < segments.size(); ++i) {
            if (segments[i].straight)
                addLine(segments[i].curve.p0, segments[i].curve.p3);
            else
                addCurve(segments[i].curve);
            if (i + 1 < segments.size() || subpath.closed)
                m_links.back().isCorner |= isRealCorner(segments[i], segments[(i + 1) % segments.size()],
                                                        subpath.closed && segments.size() <= 4);
        }
        if (subpath.closed && m_links.size() > 1 && m_links.back().pixel == m_links.front().pixel) {
            m_links.front().isCorner = m_links.back().isCorner;
            m_links.pop_back();
        }
        return std::move(m_links);
    }

private:
    void add(Pixel pixel, double along)
    {
        if (pixel != m_links.back().pixel)
            m_links.push_back({pixel, along});
    }

    /// Runs the line algorithm from the last link.
    void joinTo(Pixel to, double along)
    {
        const Link from = m_links.back();
        m_pixels.clear();
        scan::scanLine(m_algorithm, from.pixel, to, m_view, m_pixels);
        const Point whole = scan::pointOf(to) - scan::pointOf(from.pixel);
        const double rate = (along - from.along) / std::max(dot(whole, whole), 1.0);
        for (const Pixel pixel : m_pixels)
            add(pixel, from.along + dot(scan::pointOf(pixel) - scan::pointOf(from.pixel), whole) * rate);
        add(to, along);
    }

    void addLine(Point from, Point to)
    {
        if (const auto part = partInScanRange({from, to})) {
            if (part->from != from)
                joinTo(scan::nearestPixel(part->from), m_along + distance(from, part->from));
            joinTo(scan::nearestPixel(part->to), m_along + distance(from, part->to));
        }
        m_along += distance(from, to);
        joinTo(scan::nearestPixel(to), m_along);
    }

    void addCurve(const Cubic& curve)
    {
        Path path;
        path.moveTo(curve.p0);
        path.cubicTo(curve.p1, curve.p2, curve.p3);
        m_chords.clear();
        // Dashes need the true length of what is out of view too.
        flatten(path, {}, {curveTolerance, m_measured ? Rect{} : m_view.grown(chainMargin).toRect()}, m_chords);
        for (std::size_t i = 1; i < m_chords.points.size(); ++i)
            addChord(m_chords.points[i - 1], m_chords.points[i]);
        joinTo(scan::nearestPixel(curve.p3), m_along);
    }

    /// Takes the nearest pixel wherever the chord passes a whole number on its major axis. Rounding the chord's own
    /// ends would make the curve wobble.
    void addChord(Point from, Point to)
    {
        const double size = distance(from, to);
        const Rect near = m_view.grown(2).toRect();
        const bool steep = scan::isSteep(from, to);
        const double start = steep ? from.y : from.x;
        const double end = steep ? to.y : to.x;
        const double low = std::max(std::ceil(std::min(start, end)), steep ? near.top : near.left);
        const double high = std::min(std::floor(std::max(start, end)), steep ? near.bottom : near.right);
        if (start != end && low <= high && near.intersects(Rect::between(from, to))) {
            for (int i = 0; i <= high - low; ++i) {
                const double t = ((start < end ? low + i : high - i) - start) / (end - start);
                joinTo(scan::nearestPixel(lerp(from, to, t)), m_along + t * size);
            }
        }
        m_along += size;
        if (!near.contains(to))
            joinTo(scan::nearestPixel(to), m_along);
    }

    scan::LineAlgorithm m_algorithm;
    PixelRect m_view;
    bool m_measured;
    std::vector<Link> m_links;
    double m_along = 0;
    std::vector<Pixel> m_pixels;
    Polylines m_chords;
};

/// Drops each link that joins a neighbour at its side to one at `dy` from it: those two touch without it.
/// Doing the two values of `dy` in turn, and not the links in order, makes the result independent of where the
/// chain starts and which way it runs.
void dropDoubledCorners(Chain& chain, int dy)
{
    std::vector<Link> kept;
    kept.reserve(chain.links.size());
    for (std::size_t i = 0; i < chain.links.size(); ++i) {
        const Link& link = chain.links[i];
        const bool isLast = i + 1 == chain.links.size();
        const Pixel before = kept.empty() ? chain.links.back().pixel : kept.back().pixel;
        const Pixel after = !isLast ? chain.links[i + 1].pixel : kept.empty() ? link.pixel : kept.front().pixel;
        const auto isBeside = [&](Pixel p) { return p.y == link.pixel.y && std::abs(p.x - link.pixel.x) == 1; };
        const Pixel upright{link.pixel.x, link.pixel.y + dy};
        const bool doubled = (before == upright && isBeside(after)) || (after == upright && isBeside(before));
        if (!doubled || link.isCorner || (!chain.closed && (i == 0 || isLast)))
            kept.push_back(link);
    }
    chain.links = std::move(kept);
}

/// A pen's dashes, in pixels.
class DashPattern {
public:
    DashPattern(const Pen& pen, double scale)
        : m_offset(pen.dashOffset * scale), m_caps(pen.cap == LineCap::Butt ? 0 : 1)
    {
        if (!isDashed(pen))
            return;
        for (const double length : dashPattern(pen))
            m_ends.push_back(length * scale);
        std::partial_sum(m_ends.begin(), m_ends.end(), m_ends.begin());
    }

    bool isOn(double along) const
    {
        // A pattern finer than the pixels could only alias.
        if (m_ends.empty() || !(m_ends.back() > 1))
            return true;
        // The nudge keeps a pixel that lies exactly at a dash's start in that dash.
        double at = std::fmod(along + m_offset + 1e-3, m_ends.back());
        at += at < 0 ? m_ends.back() : 0;
        const auto index = static_cast<std::size_t>(std::ranges::upper_bound(m_ends, at) - m_ends.begin());
        return index % 2 == 0 || at < m_ends[index - 1] + m_caps;
    }

private:
    std::vector<double> m_ends;
    double m_offset;
    double m_caps;
};

} // namespace

double deviceWidth(const Figure& figure, const Pen& pen)
{
    if (pen.hairline)
        return 1;
    return pen.width * (figure.perspective == nullptr ? figure.transform.largestScale() : meanScale(figure));
}

bool keepsPensRound(const Figure& figure)
{
    return figure.perspective == nullptr && meanScale(figure) > figure.transform.largestScale() * (1 - 1e-9);
}

ThinOutline::ThinOutline(const Figure& figure, const Pen& pen, scan::LineAlgorithm algorithm, const PixelRect& view)
    : m_figure(figure), m_pen(pen), m_view(view)
{
    ChainBuilder builder(algorithm, view.grown(chainMargin), isDashed(pen));
    for (const Subpath& subpath : snappedSubpaths(figure)) {
        if (subpath.segments.empty())
            continue;
        Chain& chain = m_chains.emplace_back(Chain{builder.build(subpath), subpath.closed});
        dropDoubledCorners(chain, 1);
        dropDoubledCorners(chain, -1);
    }
}

void ThinOutline::appendStroke(std::vector<scan::Span>& out) const
{
    const DashPattern dashes(m_pen, meanScale(m_figure));
    for (const Chain& chain : m_chains)
        for (const Link& link : chain.links)
            if (m_view.contains(link.pixel) && dashes.isOn(link.along))
                scan::appendPixel(out, link.pixel);
}

void ThinOutline::appendFill(scan::PolygonAlgorithm algorithm, std::vector<scan::Span>& out) const
{
    Polylines rings;
    for (const Chain& chain : m_chains) {
        for (const Link& link : chain.links) {
            rings.points.push_back(scan::pointOf(link.pixel));
            if (chain.closed && m_view.contains(link.pixel))
                scan::appendPixel(out, link.pixel);
        }
        rings.finish(true);
    }
    scan::scanPolygon(algorithm, rings, m_figure.rule, m_view, out);
}

} // namespace spandrel::raster::pixel
