#include "core/io/svg/convert/elements.h"
#include "core/io/svg/convert/resources.h"
#include "core/io/svg/syntax/transform_list.h"

namespace spandrel::svg {
namespace {

/// Whether any element from here down could take its paint from a `use`.
bool mayUseContext(const Element& element, const Scope& scope)
{
    scope.reading.spend({.bytes = 16 + 4 * (element.attributes.size() + element.declarations.size())});
    for (const auto entries : {element.attributes, element.declarations})
        for (const Attribute& entry : entries)
            if (entry.value.starts_with("context-"))
                return true;
    for (const Element& child : element)
        if (mayUseContext(child, scope))
            return true;
    return false;
}

Rect boxOfCopy(const Element& target, const Element& use, Scope scope)
{
    scope.wantsBox = true;
    const MaybeBuilt trial = convertElement(target, scope, &use);
    return trial ? trial->node.transform.mapBounds(trial->box) : Rect{};
}

} // namespace

MaybeBuilt convertUse(const Element& element, const Scope& scope)
{
    const Element* target = scope.reading.links.find(element.link(), element);
    if (target == nullptr && element.link().starts_with('#'))
        scope.warn(SvgReader::tr("There is no \"%1\" for <use> to show.").arg(excerpt(element.link())));
    if (target == nullptr || scope.reading.isLoop(*target))
        return std::nullopt;
    const ComputedStyle& style = *scope.style;
    const Transform offset = Transform::translation(scope.point(element, "x", "y"));
    Scope inner = scope;
    inner.isCopy = true;
    inner.toPage = scope.toPage * offset;

    ContextPaints context{.toPage = inner.toPage};
    if (!paintNeedsBox(style) || mayUseContext(*target, scope)) {
        // A gradient or a pattern is fitted to the whole copy, whose box is known only once it has been made.
        const Rect box = paintNeedsBox(style) ? boxOfCopy(*target, element, inner) : Rect{};
        context.fill = convertPaint(style.fill, box, element, inner);
        context.stroke = convertPaint(style.stroke, box, element, inner);
    }
    inner.context = &context;

    MaybeBuilt built = convertElement(*target, inner, &element);
    if (built) {
        if (hasEffects(style))
            wrapInGroup(*built, scope);
        built->node.transform = offset * built->node.transform;
    }
    return built;
}

MaybeBuilt convertViewport(const Element& element, const Scope& scope, const Element* use)
{
    const std::array<const Element*, 2> sizers{use != nullptr ? use : &element, &element};
    const Rect sized = scope.region(sizers, {0, 0, 100, 100});
    const Point corner = scope.point(element, "x", "y");
    const Rect port = Rect::fromSize(corner.x, corner.y, sized.width(), sized.height());
    const Rect viewBox = parseViewBox(element["viewBox"]).value_or(Rect{0, 0, port.width(), port.height()});
    if (!hasArea(port) || !hasArea(viewBox))
        return std::nullopt;

    const Transform placement = AspectRatio::parse(element["preserveAspectRatio"]).fit(viewBox, port);
    Scope inner = scope;
    inner.viewport = {viewBox.width(), viewBox.height()};
    inner.toPage = scope.toPage * placement;
    MaybeBuilt built = convertChildren(element, inner, placement);
    if (!scope.style->overflows)
        clipToBox(built->node, port);
    applyInsetClip(built->node, port, scope);
    return built;
}

} // namespace spandrel::svg
