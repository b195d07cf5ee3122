#include "core/edit/drawing/contours.h"

#include "core/edit/hit_test.h"

namespace spandrel::edit::drawing {
namespace {

void mapContour(Contour& contour, const Homography& map)
{
    for (Anchor& anchor : contour.anchors)
        for (Point* point : {&anchor.at, &anchor.in, &anchor.out})
            *point = map.mapBeforeHorizon(*point);
}

} // namespace

bool Anchor::isSmooth() const { return dot(normalized(at - in), normalized(out - at)) > 0.9999; }

Segment Contour::segment(std::size_t index) const
{
    const Anchor& from = anchors[index];
    const Anchor& to = anchors[after(index)];
    if (from.out == from.at && to.in == to.at)
        return Segment::line(from.at, to.at);
    return {{from.at, from.out, to.in, to.at}, false};
}

void Contour::reverse()
{
    std::ranges::reverse(anchors);
    for (Anchor& anchor : anchors)
        std::swap(anchor.in, anchor.out);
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
        mapContour(contour, toPage);
    }
    return contours;
}

Path pathOfContours(std::span<const Contour> contours)
{
    std::vector<Subpath> subpaths;
    for (const Contour& contour : contours) {
        if (contour.segmentCount() == 0 || (contour.anchors.size() == 1 && contour.segment(0).straight))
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
        if (shape.path.isEmpty())
            return {};
        return {edited(place.node, [&](Node& copy) { copy.content = std::move(shape); })};
    });
}

} // namespace spandrel::edit::drawing
