#include "core/io/svg/convert/annotations.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/property_values.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::convert::elements {
namespace {

/// Whether any element from here down could take its paint from a `use`.
bool mayUseContext(const xml::Element& element, const Scope& scope)
{
    scope.reading.spend({.bytes = 16 + 4 * (element.attributes.size() + element.declarations.size())});
    for (const auto entries : {element.attributes, element.declarations})
        for (const xml::Attribute& entry : entries)
            if (entry.value.starts_with("context-"))
                return true;
    for (const xml::Element& child : element)
        if (mayUseContext(child, scope))
            return true;
    return false;
}

Rect boxOfCopy(const xml::Element& target, const xml::Element& use, Scope scope)
{
    scope.wantsBox = true;
    const MaybeBuilt trial = convertElement(target, scope, &use);
    return trial ? trial->node.transform.mapBounds(trial->box) : Rect{};
}

} // namespace

MaybeBuilt convertUse(const xml::Element& element, const Scope& scope)
{
    const xml::Element* target = scope.reading.links.find(element.link(), element);
    if (target == nullptr && element.link().starts_with('#'))
        scope.warn(SvgReader::tr("There is no \"%1\" for <use> to show.").arg(excerpt(element.link())));
    if (target == nullptr || scope.reading.isLoop(*target))
        return std::nullopt;
    const css::ComputedStyle& style = *scope.style;
    const Transform offset = Transform::translation(scope.point(element, "x", "y"));
    Scope inner = scope;
    inner.isCopy = true;
    inner.toPage = scope.toPage * offset;

    ContextPaints context{.toPage = inner.toPage};
    if (!resources::paintNeedsBox(style) || mayUseContext(*target, scope)) {
        // A gradient or a pattern is fitted to the whole copy, whose box is known only once it has been made.
        const Rect box = resources::paintNeedsBox(style) ? boxOfCopy(*target, element, inner) : Rect{};
        context.fill = resources::convertPaint(style.fill, box, element, inner);
        context.stroke = resources::convertPaint(style.stroke, box, element, inner);
    }
    inner.context = &context;

    MaybeBuilt built = convertElement(*target, inner, &element);
    if (built) {
        const bool isWrapped = hasEffects(style);
        if (element.is("use") && target->file == element.file)
            scope.reading.uses[built->node.key] = {toQString((*target)["id"]),
                                                   built->node.transform,
                                                   isWrapped,
                                                   element["spandrel:follows-moves"] == "true",
                                                   annotationsOf(element, scope.reading),
                                                   built->node.annotations};
        if (isWrapped)
            wrapInGroup(*built, scope);
        built->node.transform = offset * built->node.transform;
    }
    return built;
}

MaybeBuilt convertViewport(const xml::Element& element, const Scope& scope, const xml::Element* use)
{
    const auto side = [&](xml::Name name, Axis axis) {
        const auto given = use != nullptr ? scope.geometry(*use, name, axis) : std::nullopt;
        return given ? *given
                     : scope.geometry(element, name, axis).value_or(scope.pixels(syntax::Length::percent(100), axis));
    };
    const Point corner = scope.point(element, "x", "y");
    Rect port = Rect::fromSize(corner.x, corner.y, side("width", Axis::X), side("height", Axis::Y));
    const Rect viewBox = syntax::parseViewBox(element["viewBox"]).value_or(Rect{0, 0, port.width(), port.height()});
    if (!hasArea(port) || !hasArea(viewBox))
        return std::nullopt;

    Transform placement = syntax::AspectRatio::parse(element["preserveAspectRatio"]).fit(viewBox, port);
    if (element.is("symbol")) {
        // Without a reference point, a side stays where it is.
        const Point offset = corner - placement.map(referencePoint(element, viewBox, scope));
        const Point shift{element.find("refX") ? offset.x : 0, element.find("refY") ? offset.y : 0};
        placement = Transform::translation(shift) * placement;
        port = port.moved(shift);
    }
    Scope inner = scope;
    inner.viewport = {viewBox.width(), viewBox.height()};
    inner.toPage = scope.toPage * placement;
    MaybeBuilt built = convertChildren(element, inner, placement);
    if (!scope.style->overflows)
        clipToBox(built->node, port);
    resources::applyInsetClip(built->node, port, scope);
    return built;
}

} // namespace spandrel::io::svg::convert::elements
