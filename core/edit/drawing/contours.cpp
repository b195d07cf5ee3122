#include "core/edit/drawing/contours.h"

#include "core/edit/hit_test.h"
#include "core/geometry/arc_lengths.h"

namespace spandrel::edit::drawing {
namespace {

void mapContour(Contour& contour, const Homography& map)
{
    for (Anchor& anchor : contour.anchors)
        for (Point* point : {&anchor.at, &anchor.in, &anchor.out})
            *point = map.mapBeforeHorizon(*point);
}

bool isDrawn(const Contour& contour)
{
    return contour.segmentCount() > 0 && (contour.anchors.size() > 1 || !contour.segment(0).straight);
}

/// Gives each segment its part of the profile.
void shareOut(const WidthProfile& profile, const Subpath& subpath, Contour& contour)
{
    if (profile.empty())
        return;
    const double total = std::max(lengthOf(subpath), std::numeric_limits<double>::min());
    double along = 0;
    for (std::size_t i = 0; i < subpath.segments.size(); ++i) {
        const double from = std::exchange(along, along + ArcLengths(subpath.segments[i]).total());
        contour.anchors[i].widths = partOf(profile, from / total, along / total);
    }
}

std::vector<WidthProfile> profilesOf(const Contours& contours)
{
    const auto isEven = [](const Contour& contour) {
        return std::ranges::all_of(contour.anchors, &WidthProfile::empty, &Anchor::widths);
    };
    std::vector<WidthProfile> profiles;
    if (std::ranges::all_of(contours, isEven))
        return profiles;
    for (const Contour& contour : contours) {
        if (!isDrawn(contour))
            continue;
        std::vector<ProfiledLength> parts;
        parts.reserve(contour.segmentCount());
        for (std::size_t i = 0; i < contour.segmentCount(); ++i)
            parts.push_back(contour.widthsOf(i));
        profiles.push_back(joinedProfile(parts));
    }
    return profiles;
}

} // namespace

bool Anchor::isSmooth() const { return dot(normalized(at - in), normalized(out - at)) > 0.9999; }

void Anchor::move(Point by)
{
    for (Point* point : {&at, &in, &out})
        *point = *point + by;
}

Segment Contour::segment(std::size_t index) const
{
    const Anchor& from = anchors[index];
    const Anchor& to = anchors[after(index)];
    if (from.out == from.at && to.in == to.at)
        return Segment::line(from.at, to.at);
    return {{from.at, from.out, to.in, to.at}, false};
}

ProfiledLength Contour::widthsOf(std::size_t index) const
{
    return {anchors[index].widths, ArcLengths(segment(index)).total()};
}

void Contour::reverse()
{
    std::ranges::reverse(anchors);
    for (Anchor& anchor : anchors)
        std::swap(anchor.in, anchor.out);
    // Each segment now leaves from its other end.
    for (std::size_t i = 0; i + 1 < anchors.size(); ++i)
        std::swap(anchors[i].widths, anchors[i + 1].widths);
    for (Anchor& anchor : anchors)
        anchor.widths = partOf(anchor.widths, 1, 0);
}

Contours contoursOf(const Located& place)
{
    Contours contours;
    if (place.node->shape() == nullptr)
        return contours;
    const Homography toPage = ownToPage(place);
    for (const Subpath& subpath : place.node->shape()->path.subpaths()) {
        Contour& contour = contours.emplace_back(Contour{place.node->key, {{subpath.start}}, subpath.closed});
        for (const auto& [curve, straight] : subpath.segments) {
            if (!straight)
                contour.anchors.back().out = curve.p1;
            contour.anchors.push_back({curve.p3, straight ? curve.p3 : curve.p2});
        }
        if (subpath.closed && contour.anchors.size() > 1) {
            contour.anchors.front().in = contour.anchors.back().in;
            contour.anchors.pop_back();
        }
        shareOut(place.node->shape()->style.pen.profileOf(contours.size() - 1), subpath, contour);
        mapContour(contour, toPage);
    }
    return contours;
}

Path pathOfContours(std::span<const Contour> contours)
{
    std::vector<Subpath> subpaths;
    for (const Contour& contour : contours) {
        if (!isDrawn(contour))
            continue;
        Subpath& subpath = subpaths.emplace_back(Subpath{contour.anchors.front().at, {}, contour.closed});
        for (std::size_t i = 0; i < contour.segmentCount(); ++i)
            subpath.segments.push_back(contour.segment(i));
    }
    return Path::fromSubpaths(subpaths);
}

Document withContours(const Document& document, const KeySet& owners, const Contours& contours)
{
    return rewritten(document, owners, [&](const Located& place) -> std::vector<NodePtr> {
        Contours own;
        std::ranges::copy_if(contours, std::back_inserter(own),
                             [&](const Contour& contour) { return contour.owner == place.node->key; });
        const auto fromPage = ownToPage(place).inverted();
        if (!fromPage || place.node->shape() == nullptr || pathOfContours(own) == pathOfContours(contoursOf(place)))
            return {place.node};
        for (Contour& contour : own)
            mapContour(contour, *fromPage);
        Shape shape{pathOfContours(own), place.node->shape()->style};
        shape.style.pen.profiles = profilesOf(own);
        if (shape.path.isEmpty())
            return {};
        return {edited(place.node, [&](Node& copy) { copy.content = std::move(shape); })};
    });
}

} // namespace spandrel::edit::drawing
