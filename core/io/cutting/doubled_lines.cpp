#include "core/io/cutting/doubled_lines.h"

#include "core/geometry/cancellation.h"
#include "core/io/cutting/point_buckets.h"

#include <optional>

namespace spandrel::io::cutting {
namespace {

/// Parted at its corners, so that no piece runs back along itself.
void addSmoothPieces(const Polyline& line, double shortestChord, std::vector<Polyline>& pieces)
{
    // The cosine of a turn of about 35°.
    constexpr double gentleTurn = 0.82;
    std::vector<Point> points;
    for (const Point p : line.points)
        if (points.empty() || distance(points.back(), p) >= shortestChord)
            points.push_back(p);
    if (points.size() < 2)
        return;
    points.back() = line.points.back();
    pieces.push_back({{points[0]}, line.kind});
    for (std::size_t i = 1; i < points.size(); ++i) {
        pieces.back().points.push_back(points[i]);
        if (i + 1 < points.size() &&
            dot(normalized(points[i] - points[i - 1]), normalized(points[i + 1] - points[i])) < gentleTurn)
            pieces.push_back({{points[i]}, line.kind});
    }
}

struct Chord {
    Point from;
    Point to;
    std::size_t piece = 0;
};

/// The stretch of one chord that lies beside another, no farther from it than `reach`.
std::optional<Stretch> stretchBeside(const Chord& chord, const Chord& other, double reach)
{
    const Point heading = normalized(chord.to - chord.from);
    Stretch stretch{0, distance(chord.from, chord.to)};
    const auto limit = [&](Point axis, double least, double most) {
        const double start = dot(chord.from - other.from, axis);
        const double rate = dot(heading, axis);
        if (std::abs(rate) < 1e-12)
            return start >= least && start <= most;
        const auto [enters, leaves] = std::minmax({(least - start) / rate, (most - start) / rate});
        stretch = {std::max(stretch.from, enters), std::min(stretch.to, leaves)};
        return stretch.length() > 0;
    };
    const Point along = normalized(other.to - other.from);
    if (!limit(along, 0, distance(other.from, other.to)) || !limit(perpendicular(along), -reach, reach))
        return std::nullopt;
    return stretch;
}

class DoubleFinder {
public:
    DoubleFinder(std::span<const Polyline> pieces, const fill::map::Precision& precision)
        : m_pieces(pieces), m_near(precision.crack()), m_far(9 * m_near), m_spacing(100 * m_near),
          m_buckets(m_spacing + m_far)
    {
        for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
            const std::vector<Point>& points = pieces[piece].points;
            for (std::size_t i = 1; i < points.size(); ++i) {
                m_chords.push_back({points[i - 1], points[i], piece});
                forEachSample(m_chords.back(), [&](Point p) { m_buckets.add(p, m_chords.size() - 1); });
            }
        }
    }

    /// Where a piece runs together with those of the others that count.
    std::vector<Stretch> doubledStretches(std::size_t piece, const std::function<bool(std::size_t)>& counts) const
    {
        std::vector<Stretch> near;
        std::vector<Stretch> far;
        const std::vector<Point>& points = m_pieces[piece].points;
        double before = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Chord chord{points[i - 1], points[i]};
            for (const std::size_t other : chordsNear(chord, piece, counts))
                for (const auto& [found, reach] : {std::pair(&near, m_near), std::pair(&far, m_far)})
                    if (const auto stretch = stretchBeside(chord, m_chords[other], reach))
                        found->push_back({before + stretch->from, before + stretch->to});
            before += distance(chord.from, chord.to);
        }
        near = merged(std::move(near), m_near);
        far = merged(std::move(far), m_far);
        // At nine times the reach a crossing is nine times as long and a graze three times, but a double no longer.
        // Beside a long double lie the crossings of the lines that end on it, so only what adjoins it is measured.
        std::erase_if(near, [&](const Stretch& stretch) {
            const auto around = std::ranges::lower_bound(far, stretch.to - m_near, {}, &Stretch::to);
            const double apart =
                around == far.end() ? 0 : std::max(stretch.from - around->from, around->to - stretch.to);
            return stretch.length() < m_near || apart > 0.8 * stretch.length() + 1e-9;
        });
        return near;
    }

private:
    template <typename Visit> void forEachSample(const Chord& chord, const Visit& visit) const
    {
        const int count = static_cast<int>(distance(chord.from, chord.to) / m_spacing) + 1;
        for (int i = 0; i < count; ++i)
            visit(lerp(chord.from, chord.to, (i + 0.5) / count));
    }

    std::vector<std::size_t> chordsNear(const Chord& chord, std::size_t piece,
                                        const std::function<bool(std::size_t)>& counts) const
    {
        std::vector<std::size_t> found;
        forEachSample(chord, [&](Point p) {
            m_buckets.forEachNear(p, [&](std::size_t other) {
                if (m_chords[other].piece != piece && counts(m_chords[other].piece))
                    found.push_back(other);
            });
        });
        std::ranges::sort(found);
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

    std::span<const Polyline> m_pieces;
    double m_near;
    double m_far;
    double m_spacing;
    std::vector<Chord> m_chords;
    PointBuckets m_buckets;
};

/// What is left of a line without some stretches, but for the crumbs between them.
std::vector<Stretch> restOf(double length, std::vector<Stretch> taken, double shortest)
{
    std::vector<Stretch> rest{{0, length}};
    for (const Stretch& stretch : merged(std::move(taken), 0))
        rest.push_back({stretch.to, std::exchange(rest.back().to, stretch.from)});
    if (rest.size() > 1)
        std::erase_if(rest, [&](const Stretch& stretch) { return stretch.length() <= shortest; });
    return rest;
}

bool liesInCrack(const Polyline& piece, const Stretch& stretch, double width, const AreAlike& areAlike)
{
    const double middle = (stretch.from + stretch.to) / 2;
    const std::vector<Point> around =
        partsOf(piece, std::array{Stretch{middle - width / 2, middle + width / 2}})[0].points;
    const Point aside = perpendicular(normalized(around.back() - around.front())) * (2 * width);
    return areAlike(around.front() + aside, around.front() - aside);
}

} // namespace

std::vector<Polyline> withoutDoubles(std::span<const Polyline> lines, const fill::map::Precision& precision,
                                     const AreAlike& areAlike)
{
    std::vector<Polyline> pieces;
    for (const Polyline& line : lines)
        addSmoothPieces(line, precision.flatness, pieces);
    const DoubleFinder finder(pieces, precision);
    const auto isBorder = [&](std::size_t piece) { return pieces[piece].kind != Polyline::Kind::Stroke; };
    const auto isOuter = [&](std::size_t piece) { return pieces[piece].kind == Polyline::Kind::Outer; };

    std::vector<Polyline> single;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        stopIfCancelled();
        std::vector<Stretch> dropped = finder.doubledStretches(i, [&](std::size_t other) { return other < i; });
        if (isBorder(i))
            for (const Stretch& stretch : finder.doubledStretches(i, isBorder))
                if (liesInCrack(pieces[i], stretch, precision.crack(), areAlike))
                    dropped.push_back(stretch);
        const double length = lengthOf(pieces[i].points);
        const auto keepAllBut = [&](std::vector<Stretch> others, Polyline::Kind kind) {
            others.insert(others.end(), dropped.begin(), dropped.end());
            for (Polyline& part : partsOf(pieces[i], restOf(length, std::move(others), 2 * precision.crack())))
                single.push_back({std::move(part.points), kind});
        };
        // Two outlines that run together have art on both sides.
        const std::vector<Stretch> inner = isOuter(i) ? finder.doubledStretches(i, isOuter) : std::vector<Stretch>();
        keepAllBut(inner, pieces[i].kind);
        if (!inner.empty())
            keepAllBut(restOf(length, inner, 0), Polyline::Kind::Inner);
    }
    return single;
}

} // namespace spandrel::io::cutting
