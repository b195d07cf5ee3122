#include "core/io/svg/convert/building.h"

#include "core/io/svg/css/property_values.h"
#include "core/io/syntax/transform_list.h"
#include "core/scene/evaluate.h"

namespace spandrel::io::svg::convert {
namespace {

/// The properties `translate`, `rotate` and `scale`, as functions.
std::string separateTransforms(const css::ComputedStyle& style)
{
    std::string list;
    for (const auto& [name, value] :
         {std::pair("translate(", style.translate), {"rotate(", style.rotate}, {"scale(", style.scale}}) {
        if (value.empty())
            continue;
        const auto words = syntax::splitList(value, syntax::whiteSpace);
        list.append(name).append(words.front()).append(" ").append(words.size() > 1 ? words[1] : "").append(")");
    }
    return list;
}

Point transformOrigin(const Scope& scope, const Rect& box)
{
    const css::ComputedStyle& style = *scope.style;
    const Rect frame = referenceBox(style.transformBox, scope, box);
    auto words = syntax::splitList(style.transformOrigin, syntax::whiteSpace);
    if (frame.isEmpty() || words.empty())
        return frame.isEmpty() ? Point{} : frame.topLeft();
    return positionIn(frame, std::span(words).first(std::min<std::size_t>(words.size(), 2)), scope)
        .value_or(frame.topLeft());
}

} // namespace

Rect referenceBox(css::ReferenceBox kind, const Scope& scope, const Rect& box)
{
    const css::ComputedStyle& style = *scope.style;
    const bool isStroked = style.stroke.kind != css::PaintValue::Kind::None || !style.stroke.server.empty();
    if (kind == css::ReferenceBox::View)
        return Rect::between({}, scope.viewport);
    return box.grown(
        kind == css::ReferenceBox::Stroke && isStroked ? scope.pixels(style.strokeWidth, Axis::Diagonal) / 2 : 0);
}

Transform transformOf(const Scope& scope, const Rect& box, std::optional<std::string_view> text)
{
    const css::ComputedStyle& style = *scope.style;
    const std::string separate = text ? std::string() : separateTransforms(style);
    const std::string joined = separate.empty() ? std::string() : separate + std::string(style.transform);
    const std::string_view list = joined.empty() ? text.value_or(style.transform) : joined;
    if (list.empty())
        return {};
    const Rect frame = referenceBox(style.transformBox, scope, box);
    const auto transform = syntax::parseTransformList(list, [&](const syntax::Length& length, bool isVertical) {
        return style.pixels(length, frame.isEmpty() ? 0 : isVertical ? frame.height() : frame.width());
    });
    if (!transform) {
        scope.warn(SvgReader::tr("The transform \"%1\" was not understood.").arg(excerpt(list)));
        return {};
    }
    const Point origin = transformOrigin(scope, box);
    return origin == Point{} ? *transform : transform->about(origin);
}

bool hasEffects(const css::ComputedStyle& style)
{
    return !style.clipPath.empty() || !style.mask.empty() || !style.filter.empty() || style.opacity < 1 ||
           style.blend != BlendMode::Normal || style.isolated;
}

NodePtr frozen(Node&& node, const Scope& scope)
{
    // Far enough below the largest double that lengths can still be squared.
    static constexpr double farthest = 1e100;
    const Transform t = node.transform;
    const auto isNear = [](double value) { return std::abs(value) < farthest; };
    if (std::ranges::all_of(std::array{t.a, t.b, t.c, t.d, t.e, t.f}, isNear)) {
        NodePtr made = makeNode(std::move(node));
        const Rect& box = evaluateAlone(*made).bounds;
        if (box == Rect{} || std::ranges::all_of(std::array{box.left, box.top, box.right, box.bottom}, isNear))
            return made;
    }
    scope.warn(SvgReader::tr("An object whose coordinates are too large was left out."));
    return nullptr;
}

[[gnu::noinline]] void wrapInGroup(Built& built, const Scope& scope)
{
    built.box = built.node.transform.mapBounds(built.box);
    const NodePtr child = frozen(std::move(built.node), scope);
    built.node = {.content = Group{child ? NodeList{child} : NodeList()}};
}

[[gnu::noinline]] void clipToBox(Node& node, const Rect& box)
{
    if (node.group() == nullptr || !box.contains(evaluateAlone(*makeNode({.content = *node.group()})).bounds))
        node.clips.push_back({makeNode({.content = Shape{.form = RectangleForm{box, {}}}})});
}

Point referencePoint(const xml::Element& element, const Rect& viewBox, const Scope& scope)
{
    const auto along = [&](xml::Name name, Axis axis, std::string_view first, std::string_view last, double from,
                           double to) {
        const auto index = css::values::keyword(syntax::trimmed(element[name]),
                                                std::array<std::string_view, 3>{first, "center", last});
        return index ? std::lerp(from, to, static_cast<double>(*index) / 2)
                     : scope.pixels(element.find(name), axis).value_or(0);
    };
    return {along("refX", Axis::X, "left", "right", viewBox.left, viewBox.right),
            along("refY", Axis::Y, "top", "bottom", viewBox.top, viewBox.bottom)};
}

std::optional<Point> positionIn(const Rect& frame, std::span<const std::string_view> words, const Scope& scope)
{
    if (words.size() > 2)
        return std::nullopt;
    std::string_view x = words.empty() ? "center" : words[0];
    std::string_view y = words.size() < 2 ? "center" : words[1];
    if (x == "top" || x == "bottom" || y == "left" || y == "right")
        std::swap(x, y);
    const auto offset = [&](std::string_view word, std::string_view first, std::string_view last, Axis axis) {
        const std::string_view length = word == first ? "0" : word == last ? "100%" : word == "center" ? "50%" : word;
        return scope.measuredIn(frame).pixels(length, axis);
    };
    const auto across = offset(x, "left", "right", Axis::X);
    const auto down = offset(y, "top", "bottom", Axis::Y);
    return across && down ? std::optional(frame.topLeft() + Point{*across, *down}) : std::nullopt;
}

void recolorAtCost(Node& node, const ColorMap& map, const Scope& scope)
{
    Reading& reading = scope.reading;
    recolor(node, map, [&](Node& part) {
        reading.spend({.elements = 1});
        if (const Shape* shape = part.shape())
            reading.spend({.bytes = shape->path.points().size_bytes()});
        if (const Text* text = part.text())
            for (const TextRun& run : text->runs)
                reading.spend({.characters = static_cast<std::size_t>(run.text.size())});
        // What is mapped costs many times what is only read.
        if (const Image* image = part.image())
            reading.spend({.pixels = 16 * image->data->bitmap.pixels.size()});
        forEachPaint(part, [&](const Paint& paint) {
            if (const auto* gradient = std::get_if<GradientPtr>(&paint))
                reading.spend({.bytes = 16 * sizeof(GradientStop) * (*gradient)->stops.size()});
        });
    });
}

} // namespace spandrel::io::svg::convert
