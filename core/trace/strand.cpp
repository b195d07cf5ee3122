#include "core/trace/strand.h"

#include <optional>

namespace spandrel::trace {
namespace {

/// Above zero in the ink.
double inkAt(const InkMap& ink, Point p)
{
    const Pixel corner = pixelAt(p - Point{0.5, 0.5});
    const Point share = p - centreOf(corner);
    const auto row = [&](int y) { return ink.at(corner.x, y) * (1 - share.x) + ink.at(corner.x + 1, y) * share.x; };
    return row(corner.y) * (1 - share.y) + row(corner.y + 1) * share.y - 127.5;
}

std::optional<double> distanceToPaper(const InkMap& ink, const Ray& ray, double most)
{
    constexpr double step = 0.5;
    double before = inkAt(ink, ray.origin);
    for (int steps = 1; before > 0 && steps * step <= most; ++steps) {
        const double here = inkAt(ink, ray.origin + ray.heading * (steps * step));
        if (here <= 0)
            return step * (steps + here / (before - here));
        before = here;
    }
    return std::nullopt;
}

/// Moves each point to midway between the edges on either side of it.
void centre(Strand& strand, const InkMap& ink)
{
    const Ring rough = strand.points;
    const std::size_t count = rough.size();
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t arm = std::min(count / 2, 2 + static_cast<std::size_t>(strand.widths[i] / 2));
        const Point before = rough[strand.closed ? (i + count - arm) % count : i - std::min(i, arm)];
        const Point after = rough[strand.closed ? (i + arm) % count : std::min(i + arm, count - 1)];
        const Point across = perpendicular(normalized(after - before));
        const double most = 0.7 * strand.widths[i] + 2.5;
        const auto left = distanceToPaper(ink, {rough[i], -across}, most);
        const auto right = distanceToPaper(ink, {rough[i], across}, most);
        if (left && right) {
            strand.points[i] = rough[i] + across * ((*right - *left) / 2);
            strand.widths[i] = *left + *right;
        }
    }
}

/// How many pixels at an end do not show the line's own course.
std::size_t untrustedAt(const Branch& branch, std::size_t end, const Depths& depths)
{
    const double depth = depths.at(branch.end(end));
    if (branch.closed)
        return 0;
    if (!branch.isTip[end])
        return static_cast<std::size_t>(1.3 * depth + 2.5);
    // Thinning bends towards a corner of a blunt end. It is past that where the ink deepens only slowly.
    const std::size_t count = branch.pixels.size();
    const auto depthAt = [&](std::size_t i) { return depths.at(branch.pixels[end == 0 ? i : count - 1 - i]); };
    std::size_t bent = 0;
    while (bent + 3 < count && depthAt(bent + 3) > depthAt(bent) + 1.1)
        ++bent;
    return bent + static_cast<std::size_t>(0.5 * depthAt(bent) + 1);
}

} // namespace

Ray Strand::leaving(std::size_t end) const
{
    const std::size_t last = points.size() - 1;
    const std::size_t back = std::min(last, 4 + static_cast<std::size_t>(widths[end * last]));
    return {points[end * last], normalized(points[end * last] - points[end == 0 ? back : last - back])};
}

void Strand::extend(std::size_t end, Point to)
{
    const double width = end == 0 ? widths.front() : widths.back();
    points.insert(end == 0 ? points.begin() : points.end(), to);
    widths.insert(end == 0 ? widths.begin() : widths.end(), width);
}

void Strand::reverse()
{
    std::ranges::reverse(points);
    std::ranges::reverse(widths);
}

Strand strandOf(const Branch& branch, const InkMap& ink, const Depths& depths)
{
    const std::size_t count = branch.pixels.size();
    std::size_t head = untrustedAt(branch, 0, depths);
    std::size_t tail = untrustedAt(branch, 1, depths);
    if (const std::size_t spare = count - std::min<std::size_t>(count, 3); head + tail > spare) {
        head = spare * head / (head + tail);
        tail = spare - head;
    }
    Strand strand{{}, {}, branch.closed};
    for (const Pixel p : std::span(branch.pixels).subspan(head, count - head - tail)) {
        strand.points.push_back(centreOf(p));
        strand.widths.push_back(2 * depths.at(p) + 0.5);
    }
    centre(strand, ink);
    for (const std::size_t end : {0U, 1U}) {
        if (!branch.isTip[end])
            continue;
        const Ray out = strand.leaving(end);
        const double width = end == 0 ? strand.widths.front() : strand.widths.back();
        const double most = static_cast<double>(end == 0 ? head : tail) * 1.5 + width + 2;
        // Ink that does not end is a solid area, which the line has to reach.
        if (const double more = distanceToPaper(ink, out, most).value_or(most) - width / 2;
            more > 0.3 && out.heading != Point{})
            strand.extend(end, out.origin + out.heading * more);
    }
    return strand;
}

} // namespace spandrel::trace
