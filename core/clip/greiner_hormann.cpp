// The published algorithm fails when a corner lies on the other outline, and suggests nudging it. Here the whole window
// is nudged instead, by (ε, ε²) for an infinitely small ε, in exact arithmetic. Every meeting is then a clean crossing
// or a clean miss, and no coordinate changes. Crossings at the same place may be listed in any order: the pieces
// between them have no length.

#include "core/clip/polygon_clippers.h"
#include "core/clip/spikes.h"
#include "core/geometry/cancellation.h"
#include "core/geometry/step_observer.h"

#include <stdexcept>

namespace spandrel::clip {
namespace {

/// A corner, and the same as whole numbers of 53 bits.
struct ExactCorner {
    Point point;
    std::int64_t x = 0;
    std::int64_t y = 0;
};

/// Twice the signed area of the triangle; its sign is exact.
double exactTurn(const ExactCorner& from, const ExactCorner& to, const ExactCorner& p)
{
    return static_cast<double>(__int128{to.x - from.x} * (p.y - from.y) - __int128{to.y - from.y} * (p.x - from.x));
}

/// Where along `from`–`to` the endless line `a`–`b` is crossed. `nudged` says that `from`–`to` is the window's edge.
std::optional<double> shareAtLine(const ExactCorner& from, const ExactCorner& to, const ExactCorner& a,
                                  const ExactCorner& b, bool nudged)
{
    const bool tieIsClockwise = (a.y != b.y ? b.y < a.y : b.x > a.x) == nudged;
    const auto isClockwise = [&](double turn) { return turn != 0 ? turn > 0 : tieIsClockwise; };
    const double first = exactTurn(a, b, from);
    const double second = exactTurn(a, b, to);
    if (isClockwise(first) == isClockwise(second))
        return std::nullopt;
    return first / (first - second);
}

class GreinerHormann {
public:
    GreinerHormann(std::span<const Ring> subject, std::span<const Ring> window, StepObserver* observer)
        : m_observer(observer)
    {
        double reach = 1e-100;
        for (const std::span<const Ring> rings : {subject, window}) {
            for (const Ring& ring : rings) {
                if (!std::ranges::all_of(ring, isFinite))
                    throw std::invalid_argument("A polygon has a coordinate that is not a finite number");
                for (const Point p : ring)
                    reach = std::max({reach, std::abs(p.x), std::abs(p.y)});
            }
        }
        m_scale = std::ldexp(1.0, 52 - std::ilogb(reach));
        addOutline(subject, m_outlines[0]);
        addOutline(window, m_outlines[1]);
    }

    std::vector<Ring> clip(bool keepsSubjectInside, bool keepsWindowInside)
    {
        findCrossings();
        markEntries(0, keepsSubjectInside);
        markEntries(1, keepsWindowInside);
        for (std::size_t crossing = 0; crossing < m_crossings.size(); ++crossing)
            if (!m_crossings[crossing].traced)
                addResult(trace(crossing),
                          QT_TRANSLATE_NOOP("Steps", "The trace is back at its start: close the ring"));
        return std::move(m_result);
    }

private:
    static constexpr std::size_t noCrossing = std::numeric_limits<std::size_t>::max();

    struct Edge {
        ExactCorner from;
        ExactCorner to;
        /// The share along the edge, and the index, of each crossing.
        std::vector<std::pair<double, std::size_t>> crossings = {};
    };
    using EdgeLoops = std::vector<std::vector<Edge>>;

    /// An entry of the linked lists, which hold corners and crossings.
    struct Vertex {
        Point point;
        std::size_t previous = 0;
        std::size_t next = 0;
        std::size_t crossing = noCrossing;
        /// The piece after this crossing belongs to the result; otherwise the piece before it does.
        bool leadsOn = false;
    };
    struct Crossing {
        Point point;
        /// In the subject's list and in the window's.
        std::array<std::size_t, 2> vertices = {};
        bool traced = false;
    };

    void addOutline(std::span<const Ring> rings, EdgeLoops& outline) const
    {
        const auto exact = [&](Point p) {
            return ExactCorner{p, std::llround(p.x * m_scale), std::llround(p.y * m_scale)};
        };
        for (const Ring& ring : rings) {
            if (ring.size() < 3)
                continue;
            outline.emplace_back();
            for (std::size_t i = 0; i < ring.size(); ++i)
                outline.back().push_back({exact(ring[i]), exact(ring[(i + 1) % ring.size()])});
        }
    }

    /// The shares along the subject's edge and along the window's.
    static std::optional<std::pair<double, double>> meet(const Edge& subject, const Edge& window)
    {
        const auto first = shareAtLine(subject.from, subject.to, window.from, window.to, false);
        const auto second = first ? shareAtLine(window.from, window.to, subject.from, subject.to, true) : std::nullopt;
        return second ? std::optional(std::pair(*first, *second)) : std::nullopt;
    }

    void addCrossing(Edge& subject, Edge& window, double t, double u)
    {
        Point point = lerp(subject.from.point, subject.to.point, t);
        if (t == 1 || u == 0 || u == 1)
            point = t == 1 ? subject.to.point : u == 0 ? window.from.point : window.to.point;
        subject.crossings.emplace_back(t, m_crossings.size());
        window.crossings.emplace_back(u, m_crossings.size());
        m_crossings.push_back({point});
        observe(m_observer, [&] {
            return Step{.description = QT_TRANSLATE_NOOP("Steps", "Two edges cross: insert the crossing in both lists"),
                        .state = {{"crossing", point}, {"alpha_subject", t}, {"alpha_window", u}},
                        .shapes = {{StepShape::Role::Focus, {subject.from.point, subject.to.point}},
                                   {StepShape::Role::Focus, {window.from.point, window.to.point}},
                                   {StepShape::Role::Kept, {point}}}};
        });
    }

    void findCrossings()
    {
        for (auto& subjectRing : m_outlines[0]) {
            for (Edge& subject : subjectRing) {
                stopIfCancelled();
                for (auto& windowRing : m_outlines[1])
                    for (Edge& window : windowRing)
                        if (const auto shares = meet(subject, window))
                            addCrossing(subject, window, shares->first, shares->second);
            }
        }
    }

    /// By parity, along a ray that meets edges under the same rule as any other edge.
    bool isInsideOther(std::size_t side, const ExactCorner& corner) const
    {
        const Edge ray{corner, {{}, -(std::int64_t{1} << 54), corner.y}};
        bool inside = false;
        for (const auto& ring : m_outlines[1 - side])
            for (const Edge& edge : ring)
                inside ^= (side == 0 ? meet(ray, edge) : meet(edge, ray)).has_value();
        return inside;
    }

    /// Links each ring's list. The operations differ only in the state in which the marking starts.
    void markEntries(std::size_t side, bool keepsInside)
    {
        for (auto& ring : m_outlines[side]) {
            bool inside = isInsideOther(side, ring.front().from);
            const std::size_t first = m_vertices.size();
            for (Edge& edge : ring) {
                m_vertices.push_back({edge.from.point});
                std::ranges::sort(edge.crossings);
                for (const auto& entry : edge.crossings) {
                    Crossing& crossing = m_crossings[entry.second];
                    inside = !inside;
                    crossing.vertices[side] = m_vertices.size();
                    m_vertices.push_back(
                        {.point = crossing.point, .crossing = entry.second, .leadsOn = inside == keepsInside});
                    observe(m_observer, [&] {
                        return Step{.description =
                                        inside ? QT_TRANSLATE_NOOP("Steps", "Mark an entry into the other polygon")
                                               : QT_TRANSLATE_NOOP("Steps", "Mark an exit from the other polygon"),
                                    .state = {{"list", std::string(side == 0 ? "subject" : "window")},
                                              {"crossing", crossing.point},
                                              {"entry", inside}},
                                    .shapes = {{StepShape::Role::Focus, {edge.from.point, crossing.point}},
                                               {StepShape::Role::Kept, {crossing.point}}}};
                    });
                }
            }
            const std::size_t count = m_vertices.size() - first;
            Ring corners;
            for (std::size_t i = 0; i < count; ++i) {
                m_vertices[first + i].next = first + (i + 1) % count;
                m_vertices[first + i].previous = first + (i + count - 1) % count;
                corners.push_back(m_vertices[first + i].point);
            }
            if (count == ring.size() && inside == keepsInside)
                addResult(corners, QT_TRANSLATE_NOOP(
                                       "Steps", "A ring without crossings lies on the wanted side: keep it whole"));
        }
    }

    Ring trace(std::size_t crossing)
    {
        Ring ring;
        for (std::size_t side = 0; !m_crossings[crossing].traced; side = 1 - side) {
            m_crossings[crossing].traced = true;
            const Vertex* vertex = &m_vertices[m_crossings[crossing].vertices[side]];
            const bool forwards = vertex->leadsOn;
            const std::ptrdiff_t first = std::ssize(ring);
            do {
                ring.push_back(vertex->point);
                vertex = &m_vertices[forwards ? vertex->next : vertex->previous];
            } while (vertex->crossing == noCrossing);
            crossing = vertex->crossing;
            observe(m_observer, [&] {
                Ring walked(ring.begin() + first, ring.end());
                walked.push_back(vertex->point);
                return Step{.description = side == 0
                                               ? QT_TRANSLATE_NOOP("Steps", "Follow the subject to the next crossing")
                                               : QT_TRANSLATE_NOOP("Steps", "Follow the window to the next crossing"),
                            .state = {{"forwards", forwards}, {"crossing", vertex->point}},
                            .shapes = {{StepShape::Role::Kept, std::move(walked)}}};
            });
        }
        return ring;
    }

    void addResult(const Ring& traced, const char* description)
    {
        Ring ring = withoutSpikes(traced);
        observe(m_observer, [&] {
            return Step{.description =
                            ring.empty() ? QT_TRANSLATE_NOOP("Steps", "The ring has no area: drop it") : description,
                        .state = {{"corners", ring.size()}},
                        .shapes = {{ring.empty() ? StepShape::Role::Dropped : StepShape::Role::Kept, traced, true}}};
        });
        if (!ring.empty())
            m_result.push_back(std::move(ring));
    }

    StepObserver* m_observer;
    double m_scale = 1;
    /// The subject, then the window.
    std::array<EdgeLoops, 2> m_outlines;
    std::vector<Crossing> m_crossings;
    std::vector<Vertex> m_vertices;
    std::vector<Ring> m_result;
};

} // namespace

std::vector<Ring> clipGreinerHormann(std::span<const Ring> subject, std::span<const Ring> window, overlay::BooleanOp op,
                                     StepObserver* observer)
{
    if (op != overlay::BooleanOp::Exclude)
        return GreinerHormann(subject, window, observer)
            .clip(op == overlay::BooleanOp::Intersect, op != overlay::BooleanOp::Union);
    std::vector<Ring> rings = GreinerHormann(subject, window, observer).clip(false, true);
    std::ranges::move(GreinerHormann(subject, window, observer).clip(true, false), std::back_inserter(rings));
    return rings;
}

} // namespace spandrel::clip
