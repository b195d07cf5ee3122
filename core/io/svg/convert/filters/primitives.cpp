#include "core/io/svg/convert/filters/primitives.h"

#include "core/document/effect_names.h"

#include <numeric>

namespace spandrel::io::svg::convert::filters {
namespace {

namespace primitive = raster::primitive;
namespace most = raster::filter_limits;
using Operation = raster::Primitive::Operation;

double numberIn(const xml::Element& element, xml::Name name, double fallback)
{
    return syntax::parseNumber(element[name]).value_or(fallback);
}

template <typename Enum> Enum choiceIn(const xml::Element& element, xml::Name name, Enum fallback)
{
    return fromName<Enum>(syntax::trimmed(element[name])).value_or(fallback);
}

/// Nothing if there are none or more than two.
std::optional<Point> numberPair(std::string_view text)
{
    const std::vector<double> numbers = syntax::parseNumbers(text);
    return numbers.empty() || numbers.size() > 2 ? std::nullopt : std::optional(Point{numbers.front(), numbers.back()});
}

int truncated(double number) { return static_cast<int>(std::clamp(number, -2147483647.0, 2147483647.0)); }

Operation inError(const PrimitiveElement& source, const char* attribute)
{
    source.scope.warn(SvgReader::tr("A filter step <%1> has a missing or wrong %2, and gives nothing.")
                          .arg(excerpt(source.element.text), QString::fromLatin1(attribute)));
    return primitive::Flood{Color::transparent()};
}

Operation colorMatrixOf(const xml::Element& element)
{
    const std::string_view type = syntax::trimmed(element["type"]);
    std::vector<double> numbers = syntax::parseNumbers(element["values"]);
    if (type == "saturate")
        return primitive::ColorMatrix::saturation(numbers.size() == 1 ? std::clamp(numbers[0], 0.0, 1e30) : 1);
    if (type == "hueRotate")
        return primitive::ColorMatrix::hueRotation(syntax::parseAngle(element["values"]).value_or(0));
    if (type == "luminanceToAlpha")
        return primitive::ColorMatrix::luminanceToAlpha();
    return numbers.size() == primitive::ColorMatrix::size ? primitive::ColorMatrix{std::move(numbers)}
                                                          : primitive::ColorMatrix::identity();
}

primitive::TransferFunction transferFunctionOf(const xml::Element& element)
{
    using enum primitive::TransferFunction::Kind;
    primitive::TransferFunction function{choiceIn(element, "type", Identity)};
    if (function.kind == Table || function.kind == Discrete)
        function.table = syntax::parseNumbers(element["tableValues"]);
    if (function.table.size() > most::tableValues)
        refuse(SvgReader::tr("A filter's table has more than the limit of %1 values."), most::tableValues);
    if (function.kind == Linear || function.kind == Gamma) {
        const bool isLinear = function.kind == Linear;
        function.factor = isLinear ? numberIn(element, "slope", 1) : numberIn(element, "amplitude", 1);
        function.offset = isLinear ? numberIn(element, "intercept", 0) : numberIn(element, "offset", 0);
        function.exponent = isLinear ? 1 : numberIn(element, "exponent", 1);
    }
    return function;
}

Operation componentTransferOf(const PrimitiveElement& source)
{
    primitive::ComponentTransfer transfer;
    for (const xml::Element& child : source.element) {
        if (!child.isAny({"feFuncR", "feFuncG", "feFuncB", "feFuncA"}))
            continue;
        source.scope.reading.spendOn(child);
        (child.is("feFuncR")   ? transfer.red
         : child.is("feFuncG") ? transfer.green
         : child.is("feFuncB") ? transfer.blue
                               : transfer.alpha) = transferFunctionOf(child);
    }
    return transfer;
}

Operation compositeOf(const PrimitiveElement& source)
{
    using enum primitive::Composite::Operator;
    if (const auto kind = choiceIn(source.element, "operator", Over); kind != Arithmetic)
        return primitive::Composite{kind};
    return primitive::Composite{Arithmetic, source.number("k1", 0), source.number("k2", 0), source.number("k3", 0),
                                source.number("k4", 0)};
}

Point kernelUnitOf(const PrimitiveElement& source)
{
    const Point unit = source.radii("kernelUnitLength");
    return unit.x > 0 && unit.y > 0 ? unit : Point{};
}

Operation convolveMatrixOf(const PrimitiveElement& source)
{
    const xml::Element& element = source.element;
    const Point order = numberPair(element["order"]).value_or(Point{3, 3});
    primitive::ConvolveMatrix matrix{truncated(order.x), truncated(order.y)};
    if (std::max(matrix.columns, matrix.rows) > most::kernelSide)
        refuse(SvgReader::tr("A filter's kernel is larger than the limit of %1 a side."), most::kernelSide);
    if (matrix.columns < 1 || matrix.rows < 1)
        return inError(source, "order");
    matrix.kernel = syntax::parseNumbers(element["kernelMatrix"]);
    if (std::ssize(matrix.kernel) != std::ptrdiff_t{matrix.columns} * matrix.rows)
        return inError(source, "kernelMatrix");
    matrix.targetX = truncated(source.number("targetX", std::floor(matrix.columns / 2.0)));
    matrix.targetY = truncated(source.number("targetY", std::floor(matrix.rows / 2.0)));
    if (!PixelRect{0, 0, matrix.columns, matrix.rows}.contains({matrix.targetX, matrix.targetY}))
        return inError(source, "targetX/targetY");
    // Decimal fractions that are meant to cancel leave a trace.
    constexpr double trace = 1e-9;
    const double sum = std::accumulate(matrix.kernel.begin(), matrix.kernel.end(), 0.0);
    const double stated = source.number("divisor", 0);
    matrix.divisor = stated != 0 ? stated : std::abs(sum) > trace ? sum : 1;
    matrix.bias = source.number("bias", 0);
    matrix.edgeMode = choiceIn(element, "edgeMode", matrix.edgeMode);
    matrix.unit = kernelUnitOf(source);
    matrix.preserveAlpha = syntax::trimmed(element["preserveAlpha"]) == "true";
    return matrix;
}

primitive::Light lightOf(const xml::Element& element, const Transform& units)
{
    using Kind = primitive::Light::Kind;
    const auto number = [&](xml::Name name) { return numberIn(element, name, 0); };
    if (element.is("feDistantLight"))
        return {Kind::Distant, number("azimuth"), number("elevation")};
    const double depth = std::sqrt((units.a * units.a + units.d * units.d) / 2);
    primitive::Light light{
        .kind = Kind::Point, .position = units.map({number("x"), number("y")}), .z = number("z") * depth};
    if (element.is("feSpotLight")) {
        light.kind = Kind::Spot;
        light.pointsAt = units.map({number("pointsAtX"), number("pointsAtY")});
        light.pointsAtZ = number("pointsAtZ") * depth;
        if (const double focus = numberIn(element, "specularExponent", 1); focus > 0)
            light.focus = focus;
        light.coneAngle = syntax::parseNumber(element["limitingConeAngle"]);
    }
    return light;
}

Operation lightingOf(const PrimitiveElement& source, bool isSpecular)
{
    primitive::Lighting lighting{.isSpecular = isSpecular,
                                 .surfaceScale = source.number("surfaceScale", 1),
                                 .reflectance = isSpecular ? source.number("specularConstant", 1)
                                                           : source.number("diffuseConstant", 1),
                                 .specularExponent = isSpecular ? source.number("specularExponent", 1) : 1,
                                 .color = source.style.resolved(source.style.lightingColor).withAlpha(1),
                                 .unit = kernelUnitOf(source)};
    if (lighting.specularExponent < 1 || lighting.specularExponent > 128)
        return inError(source, "specularExponent");
    for (const xml::Element& child : source.element)
        if (child.isAny({"feDistantLight", "fePointLight", "feSpotLight"})) {
            source.scope.reading.spendOn(child);
            lighting.light = lightOf(child, source.units);
            return lighting;
        }
    return inError(source, "feDistantLight/fePointLight/feSpotLight");
}

Operation turbulenceOf(const PrimitiveElement& source)
{
    const xml::Element& element = source.element;
    const Point frequency = numberPair(element["baseFrequency"]).value_or(Point{});
    const int octaves = std::max(truncated(source.number("numOctaves", 1)), 0);
    if (octaves > most::octaves)
        refuse(SvgReader::tr("A filter's noise has more than the limit of %1 octaves."), most::octaves);
    return primitive::Turbulence{
        frequency.x < 0 || frequency.y < 0 ? Point{} : frequency, octaves, truncated(source.number("seed", 0)),
        syntax::trimmed(element["type"]) == "fractalNoise", syntax::trimmed(element["stitchTiles"]) == "stitch"};
}

} // namespace

double checkedRadius(double radius)
{
    if (!(std::abs(radius) <= most::radius))
        refuse(SvgReader::tr("A filter's radius is larger than the limit of %1."),
               static_cast<std::size_t>(most::radius));
    return radius;
}

double PrimitiveElement::number(xml::Name name, double fallback) const { return numberIn(element, name, fallback); }

Point PrimitiveElement::radii(xml::Name name, double fallback) const
{
    const Point stated = element.find(name) ? numberPair(element[name]).value_or(Point{}) : Point{fallback, fallback};
    if (stated.x < 0 || stated.y < 0)
        return {};
    return {checkedRadius(stated.x * units.a), checkedRadius(stated.y * units.d)};
}

Point PrimitiveElement::offset(double fallback) const
{
    return units.mapVector({number("dx", fallback), number("dy", fallback)});
}

std::optional<Operation> operationOf(const PrimitiveElement& source)
{
    const xml::Element& element = source.element;
    if (element.is("feBlend"))
        return primitive::Blend{choiceIn(element, "mode", BlendMode::Normal)};
    if (element.is("feColorMatrix"))
        return colorMatrixOf(element);
    if (element.is("feComponentTransfer"))
        return componentTransferOf(source);
    if (element.is("feComposite"))
        return compositeOf(source);
    if (element.is("feConvolveMatrix"))
        return convolveMatrixOf(source);
    if (element.isAny({"feDiffuseLighting", "feSpecularLighting"}))
        return lightingOf(source, element.is("feSpecularLighting"));
    if (element.is("feDisplacementMap"))
        return primitive::DisplacementMap{
            checkedRadius(source.number("scale", 0) * (source.units.a + source.units.d) / 2),
            choiceIn(element, "xChannelSelector", primitive::Channel::Alpha),
            choiceIn(element, "yChannelSelector", primitive::Channel::Alpha)};
    if (element.is("feFlood"))
        return primitive::Flood{source.floodColor()};
    if (element.is("feGaussianBlur"))
        return primitive::GaussianBlur{source.radii("stdDeviation"),
                                       choiceIn(element, "edgeMode", primitive::EdgeMode::None)};
    if (element.is("feMerge"))
        return primitive::Merge{};
    if (element.is("feMorphology"))
        return primitive::Morphology{syntax::trimmed(element["operator"]) == "dilate", source.radii("radius")};
    if (element.is("feOffset"))
        return primitive::Offset{source.offset(0)};
    if (element.is("feTile"))
        return primitive::Tile{};
    if (element.is("feTurbulence"))
        return turbulenceOf(source);
    return std::nullopt;
}

} // namespace spandrel::io::svg::convert::filters
