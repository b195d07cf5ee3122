#include "core/io/svg/convert/filters/filters.h"

#include "core/io/svg/convert/filters/filter_element.h"
#include "core/io/svg/convert/filters/primitives.h"
#include "core/io/svg/css/property_values.h"

#include <numbers>

namespace spandrel::io::svg::convert::filters {
namespace {

std::optional<Effect> blurFunction(std::string_view arguments, const Scope& scope)
{
    const auto length = arguments.empty() ? syntax::Length{} : css::values::size(arguments);
    if (!length || length->hasPercentages())
        return std::nullopt;
    const double deviation = checkedRadius(std::max(scope.pixels(*length, Axis::X), 0.0));
    return Effect{.deviation = {deviation, deviation}};
}

std::optional<Effect> dropShadowFunction(std::string_view arguments, const Scope& scope)
{
    std::optional<css::ColorValue> color;
    std::vector<double> lengths;
    for (const std::string_view word : syntax::splitList(arguments, syntax::whiteSpace)) {
        if (const auto length = syntax::parseLength(word); length && !length->hasPercentages())
            lengths.push_back(scope.pixels(*length, Axis::X));
        else if (const auto stated = css::values::colorOrCurrent(word); stated && !color)
            color = stated;
        else
            return std::nullopt;
    }
    const double deviation = lengths.size() == 3 ? lengths[2] : 0;
    if (lengths.size() < 2 || lengths.size() > 3 || deviation < 0)
        return std::nullopt;
    return Effect{Effect::Kind::DropShadow,
                  {checkedRadius(deviation), deviation},
                  {lengths[0], lengths[1]},
                  scope.style->resolved(color.value_or(css::ColorValue()))};
}

std::optional<ColorAdjustment> colorFunction(const syntax::Scanner::Call& call)
{
    const auto is = [&](std::string_view name) { return syntax::sameWord(call.name, name); };
    const std::string_view argument = syntax::trimmed(call.arguments);
    if (is("hue-rotate")) {
        // In CSS only zero may go without a unit.
        const auto angle = argument.empty() ? 0 : syntax::parseAngle(argument);
        if (!angle || syntax::parseNumber(argument).value_or(0) != 0)
            return std::nullopt;
        return ColorAdjustment{.hue = std::remainder(*angle * 180 / std::numbers::pi, 360)};
    }
    const double amount = argument.empty() ? 1 : syntax::parseFraction(argument).value_or(-1);
    const double share = std::min(amount, 1.0);
    const std::array<std::pair<std::string_view, ColorAdjustment>, 7> functions{
        {{"brightness", {.brightness = amount}},
         {"contrast", {.contrast = amount}},
         {"saturate", {.saturation = amount}},
         {"grayscale", {.saturation = 1 - share}},
         {"sepia", {.sepia = share}},
         {"invert", {.invert = share}},
         {"opacity", {.opacity = share}}}};
    for (const auto& [name, adjustment] : functions)
        if (is(name) && amount >= 0)
            return adjustment;
    return std::nullopt;
}

std::optional<Effect> effectOfFunction(const syntax::Scanner::Call& call, const Scope& scope)
{
    if (syntax::sameWord(call.name, "blur"))
        return blurFunction(syntax::trimmed(call.arguments), scope);
    if (syntax::sameWord(call.name, "drop-shadow"))
        return dropShadowFunction(call.arguments, scope);
    const auto adjustment = colorFunction(call);
    return adjustment ? std::optional(Effect{.kind = Effect::Kind::ColorAdjustment, .adjustment = *adjustment})
                      : std::nullopt;
}

} // namespace

void applyFilter(Node& node, const Rect& box, const xml::Element& element, const Scope& scope)
{
    EffectStack stack;
    EffectStackPtr editable;
    syntax::Scanner in(scope.style->filter);
    for (std::size_t count = 1; !in.atEnd(); ++count) {
        if (count > EffectStack::mostEffects)
            refuse(SvgReader::tr("An object has more than the limit of %1 filters."), EffectStack::mostEffects);
        const auto call = in.call();
        if (call && syntax::sameWord(call->name, "url")) {
            const std::string_view address = syntax::unquoted(call->arguments);
            const xml::Element* source = scope.reading.links.find(address, element);
            if (source == nullptr || !source->is("filter")) {
                scope.warn(SvgReader::tr("There is no filter \"%1\".").arg(excerpt(address)));
                continue;
            }
            FilterElement read = readFilterElement(*source, element, box, scope);
            stack.effects.push_back(std::move(read.whole));
            editable = read.stack;
        } else if (const auto effect = call ? effectOfFunction(*call, scope) : std::nullopt) {
            stack.effects.push_back(*effect);
        } else {
            // In CSS one wrong function voids the whole list.
            scope.warn(SvgReader::tr("The filter \"%1\" was not understood.").arg(excerpt(scope.style->filter)));
            return;
        }
    }
    if (stack.effects.empty())
        return;
    node.filter =
        editable && stack.effects.size() == 1 ? editable : std::make_shared<const EffectStack>(std::move(stack));
    if (!node.filter->isWithinLimits())
        refuse(SvgReader::tr("A filter has more than the limit of %1 steps."), raster::filter_limits::primitives);
}

} // namespace spandrel::io::svg::convert::filters
