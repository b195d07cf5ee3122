#include "core/io/svg/convert/scope.h"

namespace spandrel::svg {

Scope Scope::inside(const Element& resource) const
{
    return {.reading = reading,
            .style = &reading.styleInPlace(resource),
            .viewport = viewport,
            .pageSize = pageSize,
            .isCopy = true};
}

Scope Scope::inUnitSquare() const
{
    Scope unit = *this;
    unit.viewport = {1, 1};
    return unit;
}

double Scope::pixels(Length length, Axis axis) const
{
    length = style->withoutFontUnits(length);
    const double share = length.value / 100;
    switch (length.unit) {
    case Length::Unit::Percent:
        return share * (axis == Axis::X   ? viewport.x
                        : axis == Axis::Y ? viewport.y
                                          : std::sqrt(dot(viewport, viewport) / 2));
    case Length::Unit::Vw: return share * pageSize.x;
    case Length::Unit::Vh: return share * pageSize.y;
    case Length::Unit::Vmin: return share * std::min(pageSize.x, pageSize.y);
    case Length::Unit::Vmax: return share * std::max(pageSize.x, pageSize.y);
    default: return length.value;
    }
}

std::optional<double> Scope::pixels(std::optional<std::string_view> text, Axis axis) const
{
    const auto length = text ? parseLength(*text) : std::nullopt;
    return length ? std::optional(pixels(*length, axis)) : std::nullopt;
}

Point Scope::point(const Element& element, Name x, Name y) const
{
    return {pixels(element.find(x), Axis::X).value_or(0), pixels(element.find(y), Axis::Y).value_or(0)};
}

Rect Scope::region(std::span<const Element* const> chain, const Rect& fallback) const
{
    const auto side = [&](Name name, Axis axis, double percent) {
        return pixels(inheritedAttribute(chain, name), axis).value_or(pixels(Length::percent(percent), axis));
    };
    return Rect::fromSize(side("x", Axis::X, fallback.left), side("y", Axis::Y, fallback.top),
                          side("width", Axis::X, fallback.width()), side("height", Axis::Y, fallback.height()));
}

} // namespace spandrel::svg
