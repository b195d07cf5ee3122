#include "core/io/svg/convert/resources/resources.h"
#include "core/io/syntax/transform_list.h"

#include <numbers>

namespace spandrel::io::svg::convert::resources {
namespace {

struct Vertex {
    Point position;
    /// Directions of travel; zero where there is none.
    Point incoming = {};
    Point outgoing = {};

    double angle() const
    {
        const Point before = incoming == Point{} ? outgoing : incoming;
        const Point after = outgoing == Point{} ? incoming : outgoing;
        return std::atan2(before.y, before.x) + std::atan2(cross(before, after), dot(before, after)) / 2;
    }
};

/// A segment of no length takes the direction of its neighbours.
/// The ends of a closed subpath each follow their own segment, as they do in Inkscape.
void finishSubpath(std::span<Vertex> vertices)
{
    for (std::size_t i = 1; i + 1 < vertices.size(); ++i)
        if (vertices[i].outgoing == Point{})
            vertices[i].outgoing = vertices[i + 1].incoming = vertices[i].incoming;
    for (std::size_t i = vertices.size() - 1; i-- > 0;)
        if (vertices[i].outgoing == Point{})
            vertices[i].outgoing = vertices[i + 1].incoming = vertices[i + 1].outgoing;
}

/// `closeIsVertex`: a closing segment of no length counts, as it does in path data but not in an ellipse.
std::vector<Vertex> verticesOf(const Path& path, std::span<const std::size_t> arcJoints, bool closeIsVertex)
{
    std::vector<Vertex> vertices;
    std::size_t first = 0;
    const Point* p = path.points().data();
    const auto verbs = path.verbs();
    for (std::size_t i = 0; i < verbs.size(); ++i) {
        if (verbs[i] == Path::Verb::Move) {
            first = vertices.size();
            vertices.push_back({*p++});
        } else if (verbs[i] != Path::Verb::Close || closeIsVertex || p[-1] != vertices[first].position) {
            const bool isCurve = verbs[i] == Path::Verb::Curve;
            const Point end = verbs[i] == Path::Verb::Close ? vertices[first].position : p[isCurve ? 2 : 0];
            const Cubic curve = isCurve ? Cubic{p[-1], p[0], p[1], end} : Cubic{p[-1], p[-1], end, end};
            p += isCurve ? 3 : verbs[i] == Path::Verb::Line ? 1 : 0;
            if (std::ranges::binary_search(arcJoints, i - 1))
                vertices.pop_back();
            else
                vertices.back().outgoing = curve.startDirection();
            vertices.push_back({end, curve.endDirection()});
        }
        if (i + 1 == verbs.size() || verbs[i + 1] == Path::Verb::Move)
            finishSubpath(std::span(vertices).subspan(first));
    }
    return vertices;
}

double markerAngle(const xml::Element& marker, const Vertex& vertex, bool isStart)
{
    const std::string_view orient = syntax::trimmed(marker["orient"]);
    if (orient == "auto" || orient == "auto-start-reverse")
        return vertex.angle() + (isStart && orient != "auto" ? std::numbers::pi : 0);
    return syntax::parseAngle(orient).value_or(0);
}

NodePtr placeMarker(const xml::Element& marker, const Vertex& vertex, bool isStart, const ContextPaints& paints,
                    const Scope& scope)
{
    const Reading::Visit visit(scope.reading, marker);
    Scope inner = scope.inside(marker);
    const Rect port{0, 0, inner.pixels(marker.find("markerWidth"), Axis::X).value_or(3),
                    inner.pixels(marker.find("markerHeight"), Axis::Y).value_or(3)};
    const Rect viewBox = syntax::parseViewBox(marker["viewBox"]).value_or(port);
    const double scale = marker["markerUnits"] == "userSpaceOnUse"
                             ? 1
                             : scope.pixels(scope.style->strokeWidth, Axis::Diagonal) * strokeUnit(scope);
    if (!hasArea(port) || !hasArea(viewBox) || !(scale > 0))
        return nullptr;

    const Transform fit = syntax::AspectRatio::parse(marker["preserveAspectRatio"]).fit(viewBox, port);
    const Point reference = referencePoint(marker, viewBox, inner);
    const Transform placement = Transform::translation(vertex.position) *
                                Transform::rotation(markerAngle(marker, vertex, isStart)) *
                                Transform::scaling(scale, scale) * Transform::translation(-fit.map(reference)) * fit;
    inner.toPage = scope.toPage * placement;
    inner.context = &paints;
    Built built = scope.reading.convert.children(marker, inner);
    const auto toContent = fit.inverted();
    if (built.node.group()->children.empty() || !toContent)
        return nullptr;
    built.node.transform = placement;
    if (!inner.style->overflows)
        clipToBox(built.node, toContent->mapBounds(port));
    return frozen(std::move(built.node), scope);
}

} // namespace

std::vector<NodePtr> convertMarkers(const Shape& shape, std::span<const std::size_t> arcJoints,
                                    const xml::Element& element, const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    const auto find = [&](std::string_view address) -> const xml::Element* {
        const xml::Element* marker = address.empty() ? nullptr : scope.reading.links.find(address, element);
        return marker != nullptr && marker->is("marker") && !scope.reading.isLoop(*marker) ? marker : nullptr;
    };
    const xml::Element* start = find(style.markerStart);
    const xml::Element* mid = find(style.markerMid);
    const xml::Element* end = find(style.markerEnd);
    if ((start == nullptr && mid == nullptr && end == nullptr) || scope.inClip || !style.visible)
        return {};

    const auto vertices = verticesOf(shape.path, arcJoints, std::holds_alternative<FreePath>(shape.form));
    const ContextPaints paints{shape.style.fill, shape.style.stroke, scope.toPage};
    std::vector<NodePtr> markers;
    const auto add = [&](const xml::Element* marker, const Vertex& vertex, bool isStart) {
        if (NodePtr node = marker != nullptr ? placeMarker(*marker, vertex, isStart, paints, scope) : nullptr)
            markers.push_back(std::move(node));
    };
    add(start, vertices.front(), true);
    for (std::size_t i = 1; i + 1 < vertices.size(); ++i)
        add(mid, vertices[i], false);
    add(end, vertices.back(), false);
    return markers;
}

} // namespace spandrel::io::svg::convert::resources
