#include "core/io/svg/convert/elements/conic_backgrounds.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/syntax/path_data.h"
#include "core/io/syntax/width_profiles.h"

namespace spandrel::io::svg::convert::elements {
namespace {

/// A radius that is missing or negative follows the other.
Point radiiOf(const xml::Element& element, const Scope& scope)
{
    const double x = scope.geometry(element, "rx", Axis::X).value_or(-1);
    const double y = scope.geometry(element, "ry", Axis::Y).value_or(-1);
    return {x >= 0 ? x : std::max(y, 0.0), y >= 0 ? y : std::max(x, 0.0)};
}

std::optional<Form> formOf(const xml::Element& element, const Scope& scope)
{
    if (element.is("rect")) {
        const Point corner = scope.point(element, "x", "y");
        const Point size = scope.point(element, "width", "height");
        const Point radii = radiiOf(element, scope);
        if (!(size.x > 0 && size.y > 0))
            return std::nullopt;
        return RectangleForm{Rect::between(corner, corner + size),
                             {std::min(radii.x, size.x / 2), std::min(radii.y, size.y / 2)}};
    }
    const double radius = scope.geometry(element, "r", Axis::Diagonal).value_or(0);
    const Point radii = element.is("circle") ? Point{radius, radius} : radiiOf(element, scope);
    if (!(radii.x > 0 && radii.y > 0))
        return std::nullopt;
    return EllipseForm{scope.point(element, "cx", "cy"), radii};
}

std::string_view pathDataOf(const xml::Element& path, const Scope& scope)
{
    for (std::size_t i = path.declarations.size(); i-- > 0;) {
        const xml::Attribute& declaration = path.declarations[i];
        if (declaration.name != xml::Name("d"))
            continue;
        const std::string_view value = scope.style->expanded(declaration.value);
        const auto call = syntax::Scanner(value).call();
        if ((call ? syntax::sameWord(call->name, "path") : syntax::sameWord(value, "none")) &&
            scope.obeysGeometry(path, declaration))
            return call ? syntax::unquoted(call->arguments) : std::string_view();
    }
    return path["d"];
}

/// Dashes count in the length that the author says the path has.
void applyPathLength(Shape& shape, const xml::Element& element)
{
    const double stated = syntax::parseNumber(element["pathLength"]).value_or(0);
    if (!(stated > 1e-30))
        return;
    double actual = 0;
    for (const Subpath& subpath : shape.path.subpaths())
        for (const Segment& segment : subpath.segments)
            actual += segment.curve.arcLength();
    for (double& dash : shape.style.pen.dashes)
        dash *= actual / stated;
    shape.style.pen.dashOffset *= actual / stated;
}

/// Whether the stroke is to be even on the page, though the shape is stretched or sheared on its way there.
bool resistsStretching(const Style& style, const Scope& scope)
{
    return scope.style->nonScalingStroke && hasStroke(style) && (!style.pen.hairline || !style.pen.dashes.empty()) &&
           scope.toPage.largestScale() > scope.toPage.meanScale() * (1 + 1e-6);
}

/// Moves the shape into the page's coordinates, where a pen is round. Gives the way back.
Transform moveToPage(Shape& shape, const Scope& scope)
{
    const auto fromPage = scope.toPage.inverted();
    if (!fromPage)
        return {};
    Style& style = shape.style;
    style.fill = transformed(style.fill, scope.toPage);
    style.stroke = transformed(style.stroke, scope.toPage);
    scalePen(style.pen, 1 / resources::strokeUnit(scope));
    if (style.pen.hairline)
        style.pen.width = 1;
    shape.path = shape.path.transformed(scope.toPage);
    shape.form = FreePath{};
    return *fromPage;
}

/// Turns the outline that we wrote for a stroke of varying width back into that stroke, unless it has been changed.
void restoreVariedStroke(Shape& shape, const xml::Element& element, const Scope& scope)
{
    const std::string_view centreLine = element["spandrel:centre-line"];
    if (centreLine.empty())
        return;
    scope.reading.spend({.bytes = (centreLine.size() + element["spandrel:widths"].size()) * sizeof(Point)});
    syntax::PathData line = syntax::parsePathData(centreLine);
    auto profiles = syntax::parseProfiles(element["spandrel:widths"]);
    if (!line.isWhole || !profiles || paints(shape.style.stroke) ||
        element["spandrel:outline-checksum"] != syntax::checksumOf(pathDataOf(element, scope))) {
        scope.warn(SvgReader::tr("Lines of varying width that were changed in another program open as filled shapes."));
        return;
    }
    Style& style = shape.style;
    shape.path = std::move(line.path);
    style.pen.profiles = std::move(*profiles);
    std::swap(style.fill, style.stroke);
    style.strokeOpacity = std::exchange(style.fillOpacity, 1.0F);
}

/// The shape and its markers as a group. If the markers lie between fill and stroke, these become two shapes.
Node withMarkers(Node shape, std::vector<NodePtr> parts, const Scope& scope)
{
    const auto add = [&](Node&& node, bool inFront) {
        if (NodePtr made = frozen(std::move(node), scope))
            parts.insert(inFront ? parts.end() : parts.begin(), std::move(made));
    };
    const css::PaintOrder& order = scope.style->paintOrder;
    if (order[1] == css::PaintStep::Markers) {
        Node outline = shape;
        outline.key = newNodeKey();
        std::get<Shape>(outline.content).style.fill = NoPaint{};
        std::get<Shape>(shape.content).style.stroke = NoPaint{};
        add(std::move(outline), order[2] == css::PaintStep::Stroke);
    }
    add(std::move(shape),
        order[1] == css::PaintStep::Markers ? order[2] == css::PaintStep::Fill : order[0] == css::PaintStep::Markers);
    return {.content = Group{NodeList(parts)}};
}

} // namespace

bool isShape(const xml::Element& element)
{
    return element.isAny({"path", "rect", "circle", "ellipse", "line", "polygon", "polyline"});
}

std::optional<Shape> shapeGeometry(const xml::Element& element, const Scope& scope, std::vector<std::size_t>* arcJoints)
{
    Shape shape;
    if (element.is("path")) {
        const std::string_view text = pathDataOf(element, scope);
        syntax::PathData data = syntax::parsePathData(text);
        if (!data.isWhole && syntax::trimmed(text) != "none")
            scope.warn(SvgReader::tr("A path has an error in its data; what comes before the error was kept."));
        shape.path = std::move(data.path);
        if (arcJoints != nullptr)
            *arcJoints = std::move(data.arcJoints);
    } else if (element.is("line")) {
        shape.path =
            Path::polygon(std::array{scope.point(element, "x1", "y1"), scope.point(element, "x2", "y2")}, false);
    } else if (element.isAny({"polygon", "polyline"})) {
        if (const Ring points = syntax::parsePoints(element["points"]); points.size() > 1)
            shape.path = Path::polygon(points, element.is("polygon"));
    } else if (const auto form = isShape(element) ? formOf(element, scope) : std::nullopt) {
        shape.form = *form;
        shape.path = *pathOf(*form);
    }
    if (shape.path.isEmpty())
        return std::nullopt;
    return shape;
}

MaybeBuilt convertShape(const xml::Element& element, const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    std::vector<std::size_t> arcJoints;
    std::optional<Shape> shape = shapeGeometry(element, scope, &arcJoints);
    if (!shape)
        return std::nullopt;
    const Rect box = scope.wantsBox || resources::paintNeedsBox(style) ? shape->path.bounds() : Rect{};
    shape->style = resources::paintedStyle(box, element, scope);
    borrowConicFill(shape->style, element, scope);
    std::vector<NodePtr> markers = resources::convertMarkers(*shape, arcJoints, element, scope);
    const Transform placement = resistsStretching(shape->style, scope) ? moveToPage(*shape, scope) : Transform{};
    if (!shape->style.pen.dashes.empty())
        applyPathLength(*shape, element);
    restoreVariedStroke(*shape, element, scope);

    MaybeBuilt built = Built{{.content = std::move(*shape),
                              .transform = placement,
                              .visible = style.visible,
                              .antialias = style.smoothShapes},
                             box};
    if (!markers.empty())
        built->node = withMarkers(std::move(built->node), std::move(markers), scope);
    else if (!placement.isIdentity() && scope.wantsBox)
        wrapInGroup(*built, scope); // The box and the effects stay in the element's own coordinates.
    built->box = box;
    return built;
}

} // namespace spandrel::io::svg::convert::elements
