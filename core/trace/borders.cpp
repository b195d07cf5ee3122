#include "core/trace/borders.h"

#include "core/trace/limits.h"
#include "core/trace/polyline.h"

#include <map>

namespace spandrel::trace {
namespace {

constexpr std::uint8_t beyondImage = 255;

class BorderWalker {
public:
    BorderWalker(const Labels& labels, const Bitmap& image, const std::vector<Tint>& palette)
        : m_labels(labels), m_image(image), m_palette(palette), m_walked(labels.width + 1, labels.height + 1)
    {
    }

    std::vector<Border> borders()
    {
        std::vector<Border> found;
        for (const bool rings : {false, true}) {
            m_walked.forEachPixel([&](Pixel corner) {
                if (rings ? !isOpen({corner, 0}) : !isMeeting(corner))
                    return;
                for (std::size_t heading = 0; heading < 4; ++heading) {
                    if (isOpen({corner, heading}))
                        found.push_back(walk({corner, heading}, rings));
                }
                if (found.size() > 4 * mostOutlines)
                    throw PastLimit(PastLimit::Kind::Outlines);
            });
        }
        return found;
    }

private:
    std::uint8_t label(Pixel p) const { return m_labels.valueOr(p, beyondImage); }
    bool isBorder(Crack crack) const { return label(crack.left()) != label(crack.right()); }
    bool isOpen(Crack crack) const { return isBorder(crack) && (m_walked[crack.from] >> crack.heading & 1) == 0; }

    /// Two colours that alternate round a corner do not count, and the image's own corners do.
    bool isMeeting(Pixel corner) const
    {
        std::array<std::uint8_t, 4> around{};
        std::ranges::transform(Crack::quadrants, around.begin(), [&](Pixel step) { return label(corner + step); });
        if (around[0] == around[2] && around[1] == around[3])
            return false;
        int changes = 0;
        for (std::size_t i = 0; i < 4; ++i)
            changes += around[i] != around[(i + 1) % 4] ? 1 : 0;
        return changes > 2 || std::ranges::count(around, beyondImage) == 3;
    }

    Crack next(Crack crack) const
    {
        // Where colours alternate, the rarer stays connected, since it is the more likely to be a thin line.
        if (isBorder(crack.turned(1)) && isBorder(crack.turned(3)))
            return crack.turned(label(crack.right()) > label(crack.left()) ? 3 : 1);
        return crack.turned(isBorder(crack.turned(0)) ? 0 : isBorder(crack.turned(1)) ? 1 : 3);
    }

    Border walk(Crack first, bool closed)
    {
        Border border{first, first.from, {}, closed};
        const std::uint8_t left = label(first.left());
        const std::uint8_t right = label(first.right());
        double rises = 0;
        for (Crack crack = first;; crack = next(crack)) {
            m_walked[crack.from] |= static_cast<std::uint8_t>(1U << crack.heading);
            m_walked[crack.to()] |= static_cast<std::uint8_t>(1U << (crack.heading + 2) % 4);
            if (left != beyondImage && right != beyondImage) {
                const auto shareAt = [&](Pixel p) {
                    return double{Tint::at(m_image, p).shareBetween(m_palette[left], m_palette[right])};
                };
                const double from = shareAt(crack.left());
                const double rise = shareAt(crack.right()) - from;
                const double share = rise > 0 ? std::clamp((0.5 - from) / rise, 0.0, 1.0) : 0.5;
                border.points.push_back(lerp(centreOf(crack.left()), centreOf(crack.right()), share));
                rises += std::max(rise, 0.0);
            }
            border.last = crack.to();
            if (closed ? next(crack) == first : isMeeting(border.last))
                break;
        }
        if (!border.points.empty())
            border.steepness = rises / static_cast<double>(border.points.size());
        return border;
    }

    const Labels& m_labels;
    const Bitmap& m_image;
    const std::vector<Tint>& m_palette;
    /// At each pixel corner, a bit for each heading.
    Labels m_walked;
};

/// The point that is nearest to the lines on which the borders arrive, and stays near the pixel corner.
Point meetingPoint(Pixel corner, std::span<const Ray> arrivals, const Labels& labels)
{
    constexpr double pull = 0.1;
    const Point anchor = cornerOf(corner);
    const Point freedom{corner.x > 0 && corner.x < labels.width ? 1.0 : 0.0,
                        corner.y > 0 && corner.y < labels.height ? 1.0 : 0.0};
    Point first{pull, 0};
    Point second{0, pull};
    Point wanted;
    for (const Ray& ray : arrivals) {
        const Point normal = perpendicular(ray.heading);
        const Point free{normal.x * freedom.x, normal.y * freedom.y};
        first = first + free * free.x;
        second = second + free * free.y;
        wanted = wanted + free * dot(ray.origin - anchor, normal);
    }
    const Point shift = Point{cross(wanted, second), cross(first, wanted)} / cross(first, second);
    return anchor + shift * (0.9 / std::max(length(shift), 0.9));
}

void addEnds(std::vector<Border>& borders, const Labels& labels)
{
    std::map<std::pair<int, int>, std::vector<Ray>> arrivals;
    const auto at = [&](Pixel corner) -> std::vector<Ray>& { return arrivals[{corner.y, corner.x}]; };
    for (Border& border : borders) {
        // The pixels next to a meeting mix three colours, so they are not trusted.
        if (border.closed || border.points.size() < 5)
            continue;
        border.points.pop_back();
        border.points.erase(border.points.begin());
        const std::size_t arm = std::min<std::size_t>(border.points.size(), 5);
        at(border.first.from).push_back(lineThrough(std::span(border.points).first(arm)));
        at(border.last).push_back(lineThrough(std::span(border.points).last(arm)));
    }
    for (Border& border : borders) {
        if (border.closed)
            continue;
        border.points.insert(border.points.begin(), meetingPoint(border.first.from, at(border.first.from), labels));
        border.points.push_back(meetingPoint(border.last, at(border.last), labels));
    }
}

} // namespace

std::vector<Border> bordersOf(const Labels& labels, const Bitmap& image, const std::vector<Tint>& palette)
{
    std::vector<Border> borders = BorderWalker(labels, image, palette).borders();
    addEnds(borders, labels);
    return borders;
}

} // namespace spandrel::trace
