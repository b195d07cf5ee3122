#include "core/edit/shading.h"

#include "core/edit/hit_test.h"

namespace spandrel::edit {
namespace {

/// The paint that holds the corners' colours: the fill's if both have some.
template <typename AnyStyle> auto* vertexColorsIn(AnyStyle& style)
{
    auto* fill = std::get_if<VertexColorsPtr>(&style.fill);
    return fill != nullptr ? fill : std::get_if<VertexColorsPtr>(&style.stroke);
}

void moveAnchor(Path& path, Point from, Point to)
{
    std::vector<Subpath> subpaths = path.subpaths();
    for (Subpath& subpath : subpaths) {
        if (subpath.start == from)
            subpath.start = to;
        for (Segment& segment : subpath.segments) {
            Cubic& c = segment.curve;
            if (c.p0 == from)
                c = {to, c.p1 + to - from, c.p2, c.p3};
            if (c.p3 == from)
                c = {c.p0, c.p1, c.p2 + to - from, to};
        }
    }
    path = Path::fromSubpaths(subpaths);
}

} // namespace

NodePtr makeShadedShape(const std::vector<ShadedCorner>& corners, double lineWidth)
{
    Ring points;
    VertexColors paint;
    for (const ShadedCorner& corner : corners) {
        points.push_back(corner.position);
        paint.colors.push_back(corner.color);
    }
    const auto shared = std::make_shared<const VertexColors>(std::move(paint));
    if (corners.size() > 2)
        return makeShape(Path::polygon(points), {.fill = shared});
    return makeShape(Path::polygon(points, false), {.fill = NoPaint{}, .stroke = shared, .pen = {.width = lineWidth}});
}

std::vector<ShadedCorner> shadedCorners(const Located& place)
{
    const Shape* shape = place.node->shape();
    const VertexColorsPtr* paint = shape != nullptr ? vertexColorsIn(shape->style) : nullptr;
    if (paint == nullptr)
        return {};
    const Ring anchors = shape->path.anchors();
    const Homography toPage = ownToPage(place);
    std::vector<ShadedCorner> corners;
    for (std::size_t i = 0; i < std::min({anchors.size(), (*paint)->colors.size(), std::size_t{3}}); ++i)
        corners.push_back({toPage.mapBeforeHorizon(anchors[i]), (*paint)->colors[i]});
    return corners;
}

Document withShadedCorner(const Document& document, NodeKey key, std::size_t index, const ShadedCorner& corner)
{
    return withEdited(document, {key}, [&](Node& node, const Located& place) {
        const ShadedCorner old = shadedCorners(place).at(index);
        auto& shape = std::get<Shape>(node.content);
        VertexColorsPtr& paint = *vertexColorsIn(shape.style);
        VertexColors colors = *paint;
        colors.colors[index] = corner.color;
        paint = std::make_shared<const VertexColors>(std::move(colors));
        if (const auto toOwn = ownToPage(place).inverted(); toOwn && corner.position != old.position) {
            moveAnchor(shape.path, shape.path.anchors()[index], toOwn->mapBeforeHorizon(corner.position));
            shape.form = FreePath{};
        }
    });
}

} // namespace spandrel::edit
