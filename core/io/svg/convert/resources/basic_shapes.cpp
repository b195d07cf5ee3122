#include "core/document/names.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/syntax/path_data.h"

namespace spandrel::io::svg::convert::resources {
namespace {

using Words = std::span<const std::string_view>;

/// The words before and after a keyword.
std::pair<Words, Words> splitAt(Words words, std::string_view keyword)
{
    const auto found = std::ranges::find(words, keyword);
    return {{words.begin(), found}, {found == words.end() ? found : found + 1, words.end()}};
}

std::optional<Shape> roundShape(bool isCircle, Words words, const Rect& frame, const Scope& scope)
{
    const auto [sizes, position] = splitAt(words, "at");
    const auto centre = positionIn(frame, position, scope);
    if (!centre)
        return std::nullopt;
    const auto radius = [&](std::string_view word, Axis axis) -> double {
        std::vector<double> gaps;
        if (axis != Axis::Y)
            gaps = {std::abs(centre->x - frame.left), std::abs(centre->x - frame.right)};
        if (axis != Axis::X)
            gaps.insert(gaps.end(), {std::abs(centre->y - frame.top), std::abs(centre->y - frame.bottom)});
        return scope.pixels(word, axis)
            .value_or(word == "farthest-side" ? std::ranges::max(gaps) : std::ranges::min(gaps));
    };
    const double x = radius(sizes.empty() ? "" : sizes[0], isCircle ? Axis::Diagonal : Axis::X);
    const double y = isCircle ? x : radius(sizes.size() < 2 ? "" : sizes[1], Axis::Y);
    return x >= 0 && y >= 0 ? std::optional(Shape{.form = EllipseForm{*centre, {x, y}}}) : std::nullopt;
}

std::optional<Shape> boxShape(std::string_view function, Words words, const Rect& frame, const Scope& scope)
{
    const auto [sides, corners] = splitAt(words, "round");
    if (sides.empty() || sides.size() > 4)
        return std::nullopt;
    // A side that is left out repeats the opposite one.
    const auto side = [&, given = sides](std::size_t index, Axis axis, double automatic = 0) {
        const std::size_t stated = index < given.size() ? index : index == 3 && given.size() > 1 ? 1 : 0;
        return scope.pixels(given[stated], axis).value_or(automatic);
    };
    const Point size = scope.viewport;
    Rect box{side(3, Axis::X), side(0, Axis::Y), size.x - side(1, Axis::X), size.y - side(2, Axis::Y)};
    if (function == "rect")
        box = {box.left, box.top, side(1, Axis::X, size.x), side(2, Axis::Y, size.y)};
    else if (function == "xywh")
        box = Rect::fromSize(side(0, Axis::X), side(1, Axis::Y), side(2, Axis::X), side(3, Axis::Y));
    const std::string_view radius = corners.empty() ? "" : corners[0];
    const Point radii{scope.pixels(radius, Axis::X).value_or(0), scope.pixels(radius, Axis::Y).value_or(0)};
    return box.isEmpty() ? Shape{} : Shape{.form = RectangleForm{box.moved(frame.topLeft()), radii}};
}

std::optional<Shape> outlineShape(bool isPolygon, Words parts, const Rect& frame, const Scope& scope)
{
    const auto rule = parts.empty() ? std::nullopt : fromName<FillRule>(parts.front());
    parts = parts.subspan(rule ? 1 : 0);
    if (parts.empty())
        return std::nullopt;
    Ring corners;
    for (const std::string_view part : isPolygon ? parts : Words()) {
        const std::vector<syntax::Length> pair = syntax::parseLengths(part);
        if (pair.size() != 2)
            return std::nullopt;
        corners.push_back({scope.pixels(pair[0], Axis::X), scope.pixels(pair[1], Axis::Y)});
    }
    const Path path = isPolygon ? Path::polygon(corners) : syntax::parsePathData(syntax::unquoted(parts.front())).path;
    return Shape{path.transformed(Transform::translation(frame.topLeft())),
                 {.fillRule = rule.value_or(FillRule::NonZero)}};
}

} // namespace

std::optional<Shape> basicShape(const syntax::Scanner::Call& call, const Rect& frame, const Scope& scope)
{
    const std::string_view name = call.name;
    const Scope measured = scope.measuredIn(frame);
    if (name == "circle" || name == "ellipse")
        return roundShape(name == "circle", syntax::splitList(call.arguments, syntax::whiteSpace), frame, measured);
    if (name == "inset" || name == "rect" || name == "xywh")
        return boxShape(name, syntax::splitList(call.arguments, syntax::whiteSpace), frame, measured);
    if (name == "polygon" || name == "path")
        return outlineShape(name == "polygon", syntax::splitList(call.arguments, ","), frame, measured);
    return std::nullopt;
}

} // namespace spandrel::io::svg::convert::resources
