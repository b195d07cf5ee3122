#include "core/trace/crossings.h"

#include <map>
#include <numeric>

namespace spandrel::trace {
namespace {

/// An end of a branch is twice the branch's index, plus one for its last pixel.
using End = std::size_t;
constexpr End noEnd = std::numeric_limits<End>::max();
constexpr End otherEnd(End end) { return end ^ 1; }

/// In radians. A line that would have to turn more than this in a crossing ends there.
constexpr double sharpestPassage = 1.0;

class LineJoiner {
public:
    LineJoiner(std::span<const Branch> branches, const InkMap& ink, const Depths& depths)
        : m_branches(branches), m_depths(depths), m_isUsed(branches.size()), m_partner(2 * branches.size(), noEnd),
          m_sameCrossing(2 * branches.size())
    {
        std::iota(m_sameCrossing.begin(), m_sameCrossing.end(), 0);
        for (const Branch& branch : branches) {
            stopIfCancelled();
            m_strands.push_back(strandOf(branch, ink, depths));
        }
    }

    std::vector<Strand> lines()
    {
        for (const auto& [first, ends] : crossings())
            resolve(ends);
        std::vector<Strand> found;
        // The open lines come first, so that all that is left runs in rings.
        for (const bool rings : {false, true}) {
            for (End end = 0; end < m_partner.size(); ++end) {
                if (!m_isUsed[end / 2] && (rings || m_partner[end] == noEnd))
                    found.push_back(lineFrom(end));
            }
        }
        return found;
    }

private:
    Pixel forkOf(End end) const { return m_branches[end / 2].end(end % 2); }
    bool isAtFork(End end) const { return !m_branches[end / 2].isTip[end % 2] && !m_branches[end / 2].closed; }
    Ray leaving(End end) const { return m_strands[end / 2].leaving(end % 2); }
    double widthAt(End end) const
    {
        return end % 2 == 0 ? m_strands[end / 2].widths.front() : m_strands[end / 2].widths.back();
    }

    End crossingOf(End end)
    {
        while (m_sameCrossing[end] != end)
            end = m_sameCrossing[end] = m_sameCrossing[m_sameCrossing[end]];
        return end;
    }

    /// Thinning splits a crossing into two forks, with a bridge that is the longer the flatter the lines cross.
    bool isBridge(End end, std::span<const End> atStart, std::span<const End> atEnd) const
    {
        const double length = m_branches[end / 2].length();
        const double radii = m_depths.at(forkOf(end)) + m_depths.at(forkOf(otherEnd(end)));
        if (length <= radii + 1)
            return true;
        if (length > 5 * radii + 5 || atStart.size() != 3 || atEnd.size() != 3)
            return false;
        const Point along = normalized(centreOf(forkOf(otherEnd(end))) - centreOf(forkOf(end)));
        // Two lines are two widths apart at the forks, so they close in at this angle.
        const double flattest = std::min(0.9, 0.3 + 1.5 * radii / length);
        const auto converge = [&](std::span<const End> arms, Point way) {
            return std::ranges::all_of(arms, [&](End arm) {
                return arm / 2 == end / 2 || angleBetween(leaving(arm).heading, way) < flattest;
            });
        };
        return converge(atStart, along) && converge(atEnd, -along);
    }

    /// The ends that meet in each. Bridges lie within them, and are left out.
    std::map<End, std::vector<End>> crossings()
    {
        std::map<std::pair<int, int>, std::vector<End>> forks;
        const auto endsAt = [&](End end) -> std::vector<End>& { return forks[{forkOf(end).y, forkOf(end).x}]; };
        for (End end = 0; end < m_partner.size(); ++end) {
            if (isAtFork(end)) {
                endsAt(end).push_back(end);
                m_sameCrossing[end] = endsAt(end).front();
            }
        }
        // A crossing may not grow far, or dense hatching would be all one.
        std::vector<double> spans(m_partner.size());
        for (End end = 0; end < m_partner.size(); end += 2) {
            if (!isAtFork(end) || !isAtFork(end + 1) || !isBridge(end, endsAt(end), endsAt(end + 1)))
                continue;
            const End first = crossingOf(end);
            const End second = crossingOf(end + 1);
            const double joined = spans[first] + spans[second];
            if (first != second && joined > 2 * m_depths.at(forkOf(end)) + 2)
                continue;
            m_isUsed[end / 2] = true;
            m_sameCrossing[first] = second;
            spans[second] = joined + m_branches[end / 2].length();
        }
        std::map<End, std::vector<End>> found;
        for (End end = 0; end < m_partner.size(); ++end) {
            if (isAtFork(end) && !m_isUsed[end / 2])
                found[crossingOf(end)].push_back(end);
        }
        return found;
    }

    /// How far a line turns from one end into the other. A change of width counts against it too.
    double costOfPassage(End from, End to) const
    {
        const Ray in = leaving(from);
        const Ray out = leaving(to);
        const Point chord = out.origin - in.origin;
        return angleBetween(in.heading, chord) + angleBetween(chord, -out.heading) +
               0.5 * std::abs(widthAt(from) - widthAt(to)) / (widthAt(from) + widthAt(to));
    }

    void resolve(std::span<const End> ends)
    {
        std::vector<std::tuple<double, End, End>> passages;
        Point middle;
        for (const End from : ends) {
            middle = middle + centreOf(forkOf(from)) / static_cast<double>(ends.size());
            for (const End to : ends) {
                if (from < to)
                    passages.emplace_back(costOfPassage(from, to), from, to);
            }
        }
        std::ranges::sort(passages);
        std::vector<Ray> through;
        for (const auto& [cost, from, to] : passages) {
            if ((cost > sharpestPassage && ends.size() > 2) || m_partner[from] != noEnd || m_partner[to] != noEnd)
                continue;
            m_partner[from] = to;
            m_partner[to] = from;
            through.push_back({leaving(from).origin, normalized(leaving(to).origin - leaving(from).origin)});
            if (cost > sharpestPassage)
                m_strands[from / 2].extend(from % 2, middle);
        }
        for (const End end : ends) {
            if (m_partner[end] == noEnd)
                m_strands[end / 2].extend(end % 2, through.empty() ? middle : landing(end, through.front(), middle));
        }
    }

    /// Where a line that ends in a crossing meets the one that runs through it.
    Point landing(End end, const Ray& through, Point middle) const
    {
        const Ray ray = leaving(end);
        const double run = cross(through.origin - ray.origin, through.heading) / cross(ray.heading, through.heading);
        const bool isNear = run > 0 && run < 2 * distance(ray.origin, middle) + widthAt(end);
        return isNear ? ray.origin + ray.heading * run : through.footOf(middle);
    }

    Strand lineFrom(End start)
    {
        Strand line{{}, {}, m_strands[start / 2].closed || m_partner[start] != noEnd};
        for (End end = start; end != noEnd && !m_isUsed[end / 2]; end = m_partner[otherEnd(end)]) {
            m_isUsed[end / 2] = true;
            Strand& part = m_strands[end / 2];
            if (end % 2 == 1)
                part.reverse();
            line.points.insert(line.points.end(), part.points.begin(), part.points.end());
            line.widths.insert(line.widths.end(), part.widths.begin(), part.widths.end());
        }
        return line;
    }

    std::span<const Branch> m_branches;
    const Depths& m_depths;
    std::vector<Strand> m_strands;
    /// For each branch: it is a bridge, or part of a line already.
    std::vector<bool> m_isUsed;
    std::vector<End> m_partner;
    /// A union-find forest.
    std::vector<End> m_sameCrossing;
};

} // namespace

std::vector<Strand> linesThrough(std::span<const Branch> branches, const InkMap& ink, const Depths& depths)
{
    return LineJoiner(branches, ink, depths).lines();
}

} // namespace spandrel::trace
