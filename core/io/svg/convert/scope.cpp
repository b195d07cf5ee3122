#include "core/io/svg/convert/scope.h"

#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::convert {

Scope Scope::inside(const xml::Element& resource) const
{
    return {.reading = reading, .style = &reading.styleInPlace(resource), .viewport = viewport, .isCopy = true};
}

Scope Scope::measuredIn(const Rect& frame) const
{
    Scope scope = *this;
    scope.viewport = {frame.width(), frame.height()};
    return scope;
}

Scope Scope::inUnitSquare() const
{
    Scope unit = *this;
    unit.viewport = {1, 1};
    return unit;
}

double Scope::pixels(const syntax::Length& length, Axis axis) const
{
    if (length.unit == syntax::Length::Unit::Pixels)
        return length.value;
    return style->pixels(length, axis == Axis::X   ? viewport.x
                                 : axis == Axis::Y ? viewport.y
                                                   : std::sqrt(dot(viewport, viewport) / 2));
}

std::optional<double> Scope::pixels(std::optional<std::string_view> text, Axis axis) const
{
    const auto length = text ? syntax::parseLength(style->expanded(*text)) : std::nullopt;
    return length ? std::optional(pixels(*length, axis)) : std::nullopt;
}

std::optional<double> Scope::geometry(const xml::Element& element, xml::Name name, Axis axis) const
{
    for (std::size_t i = element.declarations.size(); i-- > 0;) {
        const xml::Attribute& declaration = element.declarations[i];
        if (declaration.name != name)
            continue;
        const auto length = pixels(declaration.value, axis);
        if ((length || css::values::either(style->expanded(declaration.value), "auto initial unset", "")) &&
            obeysGeometry(element, declaration))
            return length;
    }
    return pixels(element.find(name), axis);
}

Point Scope::point(const xml::Element& element, xml::Name x, xml::Name y) const
{
    return {geometry(element, x, Axis::X).value_or(0), geometry(element, y, Axis::Y).value_or(0)};
}

bool Scope::obeysGeometry(const xml::Element& element, const xml::Attribute& declaration) const
{
    if (element.is("line"))
        return false;
    if (!syntax::trimmed((*element.file->root)["version"]).starts_with('1'))
        return true;
    if (pixels(declaration.value, Axis::X).value_or(-1) != pixels(element.find(declaration.name), Axis::X))
        warn(SvgReader::tr("Sizes, positions and paths set in CSS were left out: the file says that it is SVG 1."));
    return false;
}

Rect Scope::region(std::span<const xml::Element* const> chain, const Rect& fallback) const
{
    const auto side = [&](xml::Name name, Axis axis, double percent) {
        return pixels(inheritedAttribute(chain, name), axis).value_or(pixels(syntax::Length::percent(percent), axis));
    };
    return Rect::fromSize(side("x", Axis::X, fallback.left), side("y", Axis::Y, fallback.top),
                          side("width", Axis::X, fallback.width()), side("height", Axis::Y, fallback.height()));
}

} // namespace spandrel::io::svg::convert
