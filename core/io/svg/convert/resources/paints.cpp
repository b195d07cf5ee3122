#include "core/document/names.h"
#include "core/geometry/dash.h"
#include "core/io/recolor.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/property_values.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::convert::resources {
namespace {

/// As ComputedStyle::resolved(), but `currentColor` stays linked.
Color paintColor(const css::ComputedStyle& style, const css::ColorValue& value, Reading& reading, float fade = 1)
{
    const Color color = style.resolved(value, fade);
    return value ? color : reading.currentColors.linked(color);
}

std::optional<Paint> serverPaint(const xml::Element& server, const Rect& box, const Scope& scope)
{
    if (server.isAny({"linearGradient", "radialGradient"}))
        return convertGradient(server, box, scope);
    if (server.is("pattern"))
        return convertPattern(server, box, scope);
    if (server.isAny({"solidColor", "solidcolor"})) {
        scope.reading.spendOn(server);
        const css::ColorValue color =
            css::values::colorOrCurrent(syntax::trimmed(server["solid-color"])).value_or(Color::black());
        return scope.reading.styleInPlace(server).resolved(color,
                                                           css::values::opacity(server["solid-opacity"]).value_or(1));
    }
    scope.warn(SvgReader::tr("Paint from <%1> is not supported, and was left out.").arg(excerpt(server.text)));
    return std::nullopt;
}

Paint contextPaint(bool isFill, const Scope& scope)
{
    if (scope.context == nullptr)
        return NoPaint{};
    const Paint& paint = isFill ? scope.context->fill : scope.context->stroke;
    if (const auto* gradient = std::get_if<GradientPtr>(&paint))
        scope.reading.spend({.bytes = (*gradient)->stops.size() * sizeof(GradientStop)});
    const auto fromPage = scope.toPage.inverted();
    return fromPage ? transformed(paint, *fromPage * scope.context->toPage) : NoPaint{};
}

Pen penOf(const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    Pen pen{.width = std::max(scope.pixels(style.strokeWidth, Axis::Diagonal), 0.0),
            .cap = style.lineCap,
            .join = style.lineJoin,
            .miterLimit = style.miterLimit};
    const double scale = strokeUnit(scope);
    pen.hairline = style.nonScalingStroke && pen.width == 1;
    pen.width *= pen.hairline ? 1 : scale;
    if (!style.dashArray.empty()) {
        scope.reading.spend({.bytes = 4 * style.dashArray.size()});
        for (const syntax::Length& dash : syntax::parseLengths(style.dashArray))
            pen.dashes.push_back(scope.pixels(dash, Axis::Diagonal) * scale);
        pen.dashOffset = scope.pixels(style.dashOffset, Axis::Diagonal) * scale;
        if (!isDashed(pen))
            pen.dashes.clear();
    }
    return pen;
}

/// `gradientTransform` or `patternTransform`, with the origin of the element that is referred to.
Transform serverTransform(std::span<const xml::Element* const> chain, xml::Name name, const Scope& scope)
{
    // The attribute is only another way to set the property `transform`.
    const auto declarations = chain.front()->declarations;
    if (std::ranges::find(declarations, xml::Name("transform"), &xml::Attribute::name) != declarations.end() &&
        !scope.style->transform.empty())
        return transformOf(scope);
    return transformOf(scope, {}, inheritedAttribute(chain, name).value_or(std::string_view()));
}

std::vector<GradientStop> stopsOf(const xml::Element& gradient, Reading& reading)
{
    std::vector<GradientStop> stops;
    for (const xml::Element& stop : gradient) {
        reading.spend({.bytes = 2 * sizeof(GradientStop)});
        if (!stop.is("stop"))
            continue;
        const css::ComputedStyle style(stop, reading.styleInPlace(gradient));
        const double least = stops.empty() ? 0 : stops.back().offset;
        stops.push_back({std::clamp(syntax::parseFraction(stop["offset"]).value_or(0), least, 1.0),
                         paintColor(style, style.stopColor, reading, style.stopOpacity)});
    }
    return stops;
}

GradientSource& gradientSource(const xml::Element& element, Reading& reading)
{
    GradientSource& source = reading.gradients[&element];
    if (source.chain.empty()) {
        source.chain = reading.linkChain(element, {"linearGradient", "radialGradient"});
        for (const xml::Element* link : source.chain)
            if (source.stops.empty())
                source.stops = stopsOf(*link, reading);
        if (reading.styleInPlace(element).mixingSpace == BlendSpace::Linear)
            source.stops = mixedInLight(source.stops);
    }
    return source;
}

/// Our own writer puts a conic gradient inside the pattern that stands in for it in other viewers.
bool isConic(const xml::Element& gradient) { return gradient["spandrel:kind"] == "conic"; }

/// False if it has no extent, and so shows only its last colour.
bool placeGradient(Gradient& gradient, std::vector<const xml::Element*> chain, const Scope& scope)
{
    const xml::Element& element = *chain.front();
    std::erase_if(chain, [&](const xml::Element* link) { return !link->is(element.name); });
    const auto stated = [&](xml::Name name, Axis axis) { return scope.pixels(inheritedAttribute(chain, name), axis); };
    const auto length = [&](xml::Name name, Axis axis, double percent) {
        return stated(name, axis).value_or(scope.pixels(syntax::Length::percent(percent), axis));
    };
    if (element.is("linearGradient")) {
        gradient.start = {length("x1", Axis::X, 0), length("y1", Axis::Y, 0)};
        gradient.end = {length("x2", Axis::X, 100), length("y2", Axis::Y, 0)};
        return gradient.start != gradient.end;
    }
    gradient.kind = isConic(element) ? Gradient::Kind::Conic : Gradient::Kind::Radial;
    gradient.end = {length("cx", Axis::X, 50), length("cy", Axis::Y, 50)};
    gradient.start = {stated("fx", Axis::X).value_or(gradient.end.x), stated("fy", Axis::Y).value_or(gradient.end.y)};
    gradient.startRadius = std::max(length("fr", Axis::Diagonal, 0), 0.0);
    gradient.endRadius = length("r", Axis::Diagonal, 50);
    return gradient.endRadius > 0;
}

} // namespace

std::optional<Paint> convertGradient(const xml::Element& element, const Rect& box, const Scope& scope)
{
    GradientSource& source = gradientSource(element, scope.reading);
    if (source.stops.size() < 2)
        return source.stops.empty() ? std::nullopt : std::optional<Paint>(source.stops.front().color);
    const bool fitsBox = inheritedAttribute(source.chain, "gradientUnits") != "userSpaceOnUse";
    if (fitsBox && !hasArea(box))
        return std::nullopt;
    scope.reading.spend({.bytes = source.stops.size() * sizeof(GradientStop)});
    for (const xml::Element* link : source.chain)
        scope.reading.spendOn(*link);

    const Scope own = scope.inside(element);
    const auto spread = fromName<Spread>(inheritedAttribute(source.chain, "spreadMethod").value_or("pad"));
    Gradient gradient{.stops = source.stops, .spread = spread.value_or(Spread::Pad)};
    if (!placeGradient(gradient, source.chain, fitsBox ? own.inUnitSquare() : own))
        return source.stops.back().color;
    gradient.transform =
        (fitsBox ? fromUnitSquare(box) : Transform{}) * serverTransform(source.chain, "gradientTransform", own);
    if (!gradient.transform.inverted())
        return NoPaint{};
    if (!source.last || *source.last != gradient)
        source.last = std::make_shared<const Gradient>(std::move(gradient));
    return source.last;
}

std::optional<Paint> convertPattern(const xml::Element& element, const Rect& box, const Scope& scope)
{
    Reading& reading = scope.reading;
    const auto chain = reading.linkChain(element, {"pattern"});
    const auto holder =
        std::ranges::find_if(chain, [](const xml::Element* link) { return link->firstChild != nullptr; });
    if (holder == chain.end() || reading.isLoop(**holder))
        return std::nullopt;
    const Scope own = scope.inside(element);
    if (const xml::Element* conic = (*holder)->child("radialGradient"); conic != nullptr && isConic(*conic))
        if (const auto paint = convertGradient(*conic, box, scope))
            return transformed(*paint, serverTransform(chain, "patternTransform", own));
    const auto viewBox = syntax::parseViewBox(inheritedAttribute(chain, "viewBox").value_or(""));
    const bool tileFitsBox = inheritedAttribute(chain, "patternUnits") != "userSpaceOnUse";
    const bool contentFitsBox = !viewBox && inheritedAttribute(chain, "patternContentUnits") == "objectBoundingBox";
    if ((tileFitsBox || contentFitsBox) && !hasArea(box))
        return std::nullopt;
    const Rect stated = (tileFitsBox ? own.inUnitSquare() : own).region(chain, {0, 0, 0, 0});
    if (!hasArea(stated) || (viewBox && !hasArea(*viewBox)))
        return std::nullopt;

    const Rect tile = tileFitsBox ? fromUnitSquare(box).mapBounds(stated) : stated;
    const Transform placement =
        viewBox ? syntax::AspectRatio::parse(inheritedAttribute(chain, "preserveAspectRatio").value_or(""))
                      .fit(*viewBox, tile)
        : contentFitsBox ? Transform{box.width(), 0, 0, box.height(), tile.left, tile.top}
                         : Transform::translation(tile.topLeft());
    const Transform transform = serverTransform(chain, "patternTransform", own) * placement;
    const auto toContent = placement.inverted();
    if (!toContent || !transform.inverted())
        return NoPaint{};
    const NodePtr content = reading.shared(**holder, scope.viewport, false, [&] {
        const Reading::Visit visit(reading, **holder);
        return frozen(scope.reading.convert.children(**holder, scope.inside(**holder)).node, scope);
    });
    if (!content)
        return NoPaint{};
    return std::make_shared<const Pattern>(Pattern{content, toContent->mapBounds(tile), transform});
}

double strokeUnit(const Scope& scope)
{
    const double growth = scope.style->nonScalingStroke ? scope.toPage.meanScale() : 1;
    return growth > 1e-30 ? 1 / growth : 1;
}

bool paintNeedsBox(const css::ComputedStyle& style)
{
    return !style.fill.server.empty() || !style.stroke.server.empty();
}

Paint convertPaint(const css::PaintValue& value, const Rect& box, const xml::Element& element, const Scope& scope)
{
    if (!value.server.empty()) {
        const xml::Element* server = scope.reading.links.find(value.server, element);
        if (server == nullptr && value.kind == css::PaintValue::Kind::None)
            scope.warn(SvgReader::tr("There is no paint \"%1\".").arg(excerpt(value.server)));
        if (auto paint = server != nullptr ? serverPaint(*server, box, scope) : std::nullopt)
            return std::move(*paint);
    }
    if (value.kind == css::PaintValue::Kind::None)
        return NoPaint{};
    if (value.kind == css::PaintValue::Kind::Plain)
        return paintColor(*scope.style, value.color, scope.reading);
    return contextPaint(value.kind == css::PaintValue::Kind::ContextFill, scope);
}

Style paintedStyle(const Rect& box, const xml::Element& element, const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    if (scope.inClip)
        return {.fillRule = style.clipRule};
    const css::PaintOrder& order = style.paintOrder;
    return {.fill = convertPaint(style.fill, box, element, scope),
            .stroke = convertPaint(style.stroke, box, element, scope),
            .pen = penOf(scope),
            .fillOpacity = style.fillOpacity,
            .strokeOpacity = style.strokeOpacity,
            .fillRule = style.fillRule,
            .strokeBehindFill =
                std::ranges::find(order, css::PaintStep::Stroke) < std::ranges::find(order, css::PaintStep::Fill)};
}

} // namespace spandrel::io::svg::convert::resources
