#include "core/io/svg/convert/elements/conic_backgrounds.h"

#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::convert::elements {
namespace {

/// The first from `element` on that is not characters.
const xml::Element* skippingCharacters(const xml::Element* element)
{
    while (element != nullptr && element->is(xml::Element::characters))
        element = element->next;
    return element;
}

const xml::Element* onlyChildOf(const xml::Element* parent)
{
    const xml::Element* first = parent != nullptr ? skippingCharacters(parent->firstChild) : nullptr;
    return first != nullptr && skippingCharacters(first->next) == nullptr ? first : nullptr;
}

std::optional<syntax::Scanner::Call> conicCallOf(const xml::Element& foreignObject)
{
    const xml::Element* box = foreignObject.is("foreignObject") ? onlyChildOf(&foreignObject) : nullptr;
    if (box == nullptr || skippingCharacters(box->firstChild) != nullptr || !syntax::trimmed(box->content()).empty())
        return std::nullopt;
    for (std::size_t i = box->declarations.size(); i-- > 0;) {
        const auto& [name, value] = box->declarations[i];
        if (name != xml::Name("background") && name != xml::Name("background-image"))
            continue;
        syntax::Scanner in(value);
        const auto call = in.call();
        return call && in.atEnd() && css::values::isListed(call->name, "conic-gradient repeating-conic-gradient")
                   ? call
                   : std::nullopt;
    }
    return std::nullopt;
}

bool haveSameOutline(const xml::Element& a, const xml::Element& b)
{
    const std::initializer_list<xml::Name> geometry{"d",  "x",  "y",  "width", "height", "rx",
                                                    "ry", "cx", "cy", "r",     "points", "transform"};
    return a.is(b.name) && std::ranges::all_of(geometry, [&](xml::Name name) { return a[name] == b[name]; });
}

bool hasOnly(const xml::Element& element, std::initializer_list<xml::Name> names)
{
    return element.declarations.empty() &&
           std::ranges::all_of(element.attributes, [&](const xml::Attribute& attribute) {
               return std::ranges::find(names, attribute.name) != names.end();
           });
}

} // namespace

bool isConicBackground(const xml::Element& element) { return conicCallOf(element).has_value(); }

MaybeBuilt convertConicBackground(const xml::Element& element, const Scope& scope)
{
    const Point corner = scope.point(element, "x", "y");
    const Point size = scope.point(element, "width", "height");
    auto call = conicCallOf(element);
    if (!call || !(size.x > 0 && size.y > 0))
        return std::nullopt;
    const Rect frame = Rect::between(corner, corner + size);
    const css::ComputedStyle style(*onlyChildOf(&element), *scope.style);
    Scope inner = scope;
    inner.style = &style;
    call->arguments = style.expanded(call->arguments);
    auto gradient = resources::conicGradient(*call, frame, inner);
    if (!gradient) {
        scope.warn(SvgReader::tr("The value \"%1\" was not understood.").arg(excerpt(call->arguments)));
        return std::nullopt;
    }
    const Style paint{.fill = std::make_shared<const Gradient>(std::move(*gradient)), .fillOpacity = style.opacity};
    return Built{{.content = Shape{.style = paint, .form = RectangleForm{frame, {}}}, .visible = style.visible}, frame};
}

bool lendsConicFill(const xml::Element& element, const Scope& scope)
{
    const xml::Element* shape = element.next;
    if (!element.is("g") || scope.inClip || shape == nullptr || !isShape(*shape) || shape->find("fill") ||
        !hasOnly(element, {"clip-path", "mask", "data-figma-skip-parse"}) || element["mask"] != (*shape)["mask"])
        return false;
    const xml::Element* placed = onlyChildOf(&element);
    const xml::Element* background = onlyChildOf(placed);
    if (background == nullptr || !placed->is("g") || !hasOnly(*placed, {"transform"}) ||
        !isConicBackground(*background))
        return false;
    const auto address = css::values::urlOrNone(element["clip-path"]);
    const xml::Element* outline = onlyChildOf(address ? scope.reading.links.find(*address, element) : nullptr);
    return outline != nullptr && haveSameOutline(*outline, *shape);
}

void borrowConicFill(Style& style, const xml::Element& shape, const Scope& scope)
{
    if (shape.previous == nullptr || !lendsConicFill(*shape.previous, scope))
        return;
    const xml::Element& placed = *onlyChildOf(shape.previous);
    const MaybeBuilt background = convertConicBackground(*onlyChildOf(&placed), scope);
    const auto toShape = transformOf(scope).inverted();
    if (!background || !toShape)
        return;
    const Style& lent = background->node.shape()->style;
    style.fill = transformed(lent.fill, *toShape * transformOf(scope, {}, placed["transform"]));
    style.fillOpacity = lent.fillOpacity;
}

} // namespace spandrel::io::svg::convert::elements
