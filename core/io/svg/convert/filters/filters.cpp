#include "core/io/svg/convert/filters/filters.h"

#include "core/io/svg/convert/building.h"
#include "core/io/svg/convert/filters/filter_graph.h"
#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::convert::filters {
namespace {

void applyMatrix(const ColorMatrix& matrix, raster::Filter& filter, Node& node, const Scope& scope)
{
    scope.warn(SvgReader::tr("Filters that change colours were applied to the objects' own colours."));
    recolorAtCost(
        node, [&](Color color) { return matrix.map(color); }, scope);
    for (raster::Effect& effect : filter.effects)
        effect.shadowColor = matrix.map(effect.shadowColor);
}

/// An `feImage` shows an image in `region`, or else an element where that stands.
NodePtr contentOf(const xml::Element& primitive, const Rect& region, const Scope& scope)
{
    if (scope.reading.isLoop(primitive))
        return nullptr;
    const Reading::Visit visit(scope.reading, primitive);
    const Scope own = scope.inside(primitive);
    MaybeBuilt built = primitive.link().starts_with('#') ? own.reading.convert.use(primitive, own)
                                                         : own.reading.convert.image(primitive, own, region);
    return built ? frozen(std::move(built->node), scope) : nullptr;
}

/// What a filter adds, moves or hides becomes objects in a group.
void rearrange(Node& node, const FilterOutcome& outcome, const Rect& region, bool isFirstFilter, const Scope& scope)
{
    std::vector<NodePtr> parts;
    if (outcome.background && (isFirstFilter || outcome.hidesObject))
        parts.push_back(
            frozen({.content = Shape{.style = {*outcome.background}, .form = RectangleForm{region, {}}}}, scope));
    if (outcome.image != nullptr)
        parts.push_back(contentOf(*outcome.image, region, scope));
    if (parts.empty() && outcome.offset == Point{} && !outcome.hidesObject)
        return;
    parts.push_back(frozen({.content = std::move(node.content),
                            .transform = Transform::translation(outcome.offset),
                            .visible = !outcome.hidesObject},
                           scope));
    std::erase(parts, nullptr);
    node.content = Group{NodeList(parts)};
}

std::optional<raster::Effect> dropShadowFunction(std::string_view arguments, const Scope& scope)
{
    css::ColorValue color;
    std::vector<double> lengths;
    for (const std::string_view word : syntax::splitList(arguments, syntax::whiteSpace)) {
        if (const auto length = syntax::parseLength(word); length && !length->hasPercentages())
            lengths.push_back(scope.pixels(*length, Axis::X));
        else if (const auto stated = css::values::colorOrCurrent(word))
            color = *stated;
        else
            return std::nullopt;
    }
    const double deviation = lengths.size() == 3 ? lengths[2] : 0;
    if (lengths.size() < 2 || lengths.size() > 3 || deviation < 0)
        return std::nullopt;
    return raster::Effect{raster::Effect::Kind::DropShadow,
                          {deviation, deviation},
                          {lengths[0], lengths[1]},
                          scope.style->resolved(color)};
}

void addFilterFunction(const syntax::Scanner::Call& call, raster::Filter& filter, Node& node, const Scope& scope)
{
    const auto length = call.arguments.empty() ? syntax::Length{} : css::values::size(call.arguments);
    if (syntax::sameWord(call.name, "blur") && length && !length->hasPercentages()) {
        const double deviation = std::max(scope.pixels(*length, Axis::X), 0.0);
        filter.effects.push_back({.deviation = {deviation, deviation}});
    } else if (const auto shadow = syntax::sameWord(call.name, "drop-shadow")
                                       ? dropShadowFunction(call.arguments, scope)
                                       : std::nullopt) {
        filter.effects.push_back(*shadow);
    } else if (const auto matrix = ColorMatrix::ofFunction(call)) {
        applyMatrix(*matrix, filter, node, scope);
    } else if (syntax::sameWord(call.name, "opacity")) {
        node.opacity *= css::values::opacity(call.arguments).value_or(1);
    } else {
        scope.warn(SvgReader::tr("The filter %1() is not supported here, and was left out.").arg(excerpt(call.name)));
    }
}

/// The part of `region` that a primitive's x, y, width and height leave. `frame` is what they count in.
Rect primitiveRegion(const xml::Element& primitive, const Rect& region, const Transform& frame, const Scope& scope)
{
    const auto x = scope.pixels(primitive.find("x"), Axis::X);
    const auto y = scope.pixels(primitive.find("y"), Axis::Y);
    const auto width = scope.pixels(primitive.find("width"), Axis::X);
    const auto height = scope.pixels(primitive.find("height"), Axis::Y);
    if (!x && !y && !width && !height)
        return region;
    return region.intersected(
        Rect::fromSize(x ? *x * frame.a + frame.e : region.left, y ? *y * frame.d + frame.f : region.top,
                       width ? *width * frame.a : region.width(), height ? *height * frame.d : region.height()));
}

void addFilterElement(const xml::Element& element, const Rect& box, raster::Filter& filter, Node& node,
                      const Scope& scope)
{
    const auto chain = scope.reading.linkChain(element, {"filter"});
    const auto holder =
        std::ranges::find_if(chain, [](const xml::Element* link) { return link->firstChild != nullptr; });
    const Scope own = scope.inside(element);
    const bool regionFitsBox = inheritedAttribute(chain, "filterUnits") != "userSpaceOnUse";
    const bool stepsFitBox = inheritedAttribute(chain, "primitiveUnits") == "objectBoundingBox";
    Rect region = (regionFitsBox ? own.inUnitSquare() : own).region(chain, {-10, -10, 110, 110});
    if (holder == chain.end() || !hasArea(region) || ((regionFitsBox || stepsFitBox) && !hasArea(box))) {
        node.visible = false;
        return;
    }
    if (regionFitsBox)
        region = fromUnitSquare(box).mapBounds(region);
    const Transform frame = stepsFitBox ? fromUnitSquare(box) : Transform{};
    const FilterOutcome outcome = evaluateFilter(**holder, {frame.a, frame.d}, own);
    if (outcome.last != nullptr)
        region = primitiveRegion(*outcome.last, region, frame, stepsFitBox ? own.inUnitSquare() : own);
    node.visible = node.visible && outcome.last != nullptr && hasArea(region);
    node.blend = outcome.blend.value_or(node.blend);
    node.opacity *= outcome.opacity;
    for (const ColorMatrix& matrix : outcome.recoloring)
        applyMatrix(matrix, filter, node, scope);
    if (hasArea(region))
        rearrange(node, outcome, region, !filter.region, own);
    filter.effects.insert(filter.effects.end(), outcome.effects.begin(), outcome.effects.end());
    if (hasArea(region))
        filter.region = region;
}

} // namespace

void applyFilter(Node& node, const Rect& box, const xml::Element& element, const Scope& scope)
{
    static constexpr std::size_t mostSteps = 8;
    raster::Filter filter;
    syntax::Scanner in(scope.style->filter);
    for (std::size_t count = 0; const auto call = in.call(); ++count) {
        if (count == mostSteps) {
            scope.warn(SvgReader::tr("Only the first %1 filters of an object were kept.").arg(mostSteps));
            break;
        }
        if (!syntax::sameWord(call->name, "url")) {
            addFilterFunction(*call, filter, node, scope);
            filter.region.reset();
            continue;
        }
        const std::string_view address = syntax::unquoted(call->arguments);
        if (const xml::Element* source = scope.reading.links.find(address, element);
            source != nullptr && source->is("filter"))
            addFilterElement(*source, box, filter, node, scope);
        else
            scope.warn(SvgReader::tr("There is no filter \"%1\".").arg(excerpt(address)));
    }
    if (!filter.effects.empty())
        node.filter = std::make_shared<const raster::Filter>(std::move(filter));
    else if (filter.region)
        clipToBox(node, *filter.region);
}

} // namespace spandrel::io::svg::convert::filters
