#include "core/io/syntax/css_color.h"

#include "core/color/gamma.h"
#include "core/io/syntax/length.h"

#include <QColor>
#include <QColorSpace>
#include <QColorTransform>
#include <array>
#include <charconv>
#include <numbers>

namespace spandrel::io::syntax {
namespace {

using Triple = std::array<double, 3>;

Triple product(const std::array<Triple, 3>& rows, const Triple& v)
{
    const auto row = [&](std::size_t i) { return rows[i][0] * v[0] + rows[i][1] * v[1] + rows[i][2] * v[2]; };
    return {row(0), row(1), row(2)};
}

Triple fromLight(Triple light)
{
    for (double& channel : light)
        channel = Gamma::srgb().toValue(channel > 0 ? std::min(channel, 1.0) : 0);
    return light;
}

Triple fromHsl(double radians, double saturation, double lightness)
{
    const double twelfths = std::fmod(radians * 6 / std::numbers::pi, 12) + 12;
    lightness = std::clamp(lightness, 0.0, 1.0);
    const double swing = std::clamp(saturation, 0.0, 1.0) * std::min(lightness, 1 - lightness);
    const auto channel = [&](double phase) {
        const double k = std::fmod(phase + twelfths, 12);
        return lightness - swing * std::clamp(std::min(k - 3, 9 - k), -1.0, 1.0);
    };
    return {channel(0), channel(8), channel(4)};
}

Triple fromHwb(double radians, double white, double black)
{
    const double sum = std::max(white + black, 1.0);
    Triple rgb = fromHsl(radians, 1, 0.5);
    for (double& channel : rgb)
        channel = channel * (1 - (white + black) / sum) + white / sum;
    return rgb;
}

/// CIE Lab under D50, through XYZ and Bradford's adaptation.
Triple fromLab(double lightness, Point ab)
{
    const auto cubed = [](double f) { return f > 6.0 / 29 ? f * f * f : (116 * f - 16) * 27 / 24389; };
    const double y = (lightness + 16) / 116;
    return fromLight(product(
        {{{3.1341360, -1.6173863, -0.4906619}, {-0.9787955, 1.9161404, 0.0334417}, {0.0719554, -0.2289768, 1.4053861}}},
        {0.9642957 * cubed(y + ab.x / 500), cubed(y), 0.8251046 * cubed(y - ab.y / 200)}));
}

Triple fromOklab(double lightness, Point ab)
{
    Triple cones = product({{{1, 0.3963378, 0.2158038}, {1, -0.1055613, -0.0638542}, {1, -0.0894842, -1.2914855}}},
                           {lightness, ab.x, ab.y});
    for (double& cone : cones)
        cone = cone * cone * cone;
    return fromLight(product({{{4.0767417, -3.3077116, 0.2309699},
                               {-1.2684380, 2.6097574, -0.3413194},
                               {-0.0041961, -0.7034186, 1.7076147}}},
                             cones));
}

Triple lightOf(Triple values)
{
    for (double& channel : values)
        channel = Gamma::srgb().toLight(channel);
    return values;
}

Triple oklabOf(const Triple& values)
{
    Triple cones = product(
        {{{0.4122215, 0.5363325, 0.0514460}, {0.2119035, 0.6806995, 0.1073970}, {0.0883025, 0.2817188, 0.6299787}}},
        lightOf(values));
    for (double& cone : cones)
        cone = std::cbrt(cone);
    return product(
        {{{0.2104543, 0.7936178, -0.0040720}, {1.9779985, -2.4285922, 0.4505937}, {0.0259040, 0.7827718, -0.8086758}}},
        cones);
}

Color colorOf(const Triple& values, double alpha)
{
    const auto byte = [&](std::size_t i) {
        return static_cast<std::uint8_t>(std::lround(std::clamp(values[i], 0.0, 1.0) * 255));
    };
    return {byte(0), byte(1), byte(2), static_cast<float>(alpha)};
}

std::optional<Triple> fromNamedSpace(std::string_view name, const Triple& v)
{
    static constexpr std::array<std::pair<std::string_view, QColorSpace::NamedColorSpace>, 4> spaces{
        {{"srgb-linear", QColorSpace::SRgbLinear},
         {"display-p3", QColorSpace::DisplayP3},
         {"a98-rgb", QColorSpace::AdobeRgb},
         {"prophoto-rgb", QColorSpace::ProPhotoRgb}}};
    if (sameWord(name, "srgb"))
        return v;
    const auto channel = [&](std::size_t i) { return static_cast<float>(std::clamp(v[i], 0.0, 1.0)); };
    for (const auto& [known, space] : spaces) {
        if (sameWord(name, known)) {
            const QColor color = QColorSpace(space)
                                     .transformationToColorSpace(QColorSpace::SRgb)
                                     .map(QColor::fromRgbF(channel(0), channel(1), channel(2)));
            return Triple{color.redF(), color.greenF(), color.blueF()};
        }
    }
    return std::nullopt;
}

struct ColorArguments {
    /// Percentages as fractions, hues in radians.
    Triple values = {};
    std::array<bool, 3> isPercent = {};
    double alpha = 1;
    bool hasCommas = false;

    double scaled(std::size_t i, double whole) const { return isPercent[i] ? values[i] * whole : values[i]; }
    double fraction(std::size_t i, double whole) const { return isPercent[i] ? values[i] : values[i] / whole; }
};

std::optional<ColorArguments> readColorArguments(Scanner& in, std::optional<std::size_t> hueIndex)
{
    ColorArguments arguments;
    for (std::size_t i = 0; i < 3; ++i) {
        const auto value = i == hueIndex ? readAngle(in) : readNumber(in);
        if (!value && !sameWord(in.word(), "none"))
            return std::nullopt;
        arguments.isPercent[i] = in.accept('%');
        arguments.values[i] = value.value_or(0) / (arguments.isPercent[i] ? 100 : 1);
        arguments.hasCommas = (i < 2 && in.accept(',')) || arguments.hasCommas;
    }
    if (in.accept(',') || in.accept('/')) {
        const auto alpha = readFraction(in);
        if (!alpha)
            return std::nullopt;
        arguments.alpha = std::clamp(*alpha, 0.0, 1.0);
    }
    return in.atEnd() ? std::optional(arguments) : std::nullopt;
}

std::optional<Color> colorFunction(const Scanner::Call& call)
{
    const auto is = [&](std::string_view name) { return sameWord(call.name, name); };
    Scanner in(call.arguments);
    const std::string_view space = is("color") ? in.word() : std::string_view();
    const bool polar = is("lch") || is("oklch");
    const bool hsl = is("hsl") || is("hsla");
    const auto read = readColorArguments(in, polar              ? std::optional<std::size_t>(2)
                                             : hsl || is("hwb") ? std::optional<std::size_t>(0)
                                                                : std::nullopt);
    if (!read)
        return std::nullopt;
    const ColorArguments& a = *read;
    const auto plane = [&](double axis, double chroma) {
        return polar ? direction(a.values[2]) * a.scaled(1, chroma) : Point{a.scaled(1, axis), a.scaled(2, axis)};
    };

    std::optional<Triple> rgb;
    // The older spelling, with commas, may not mix numbers and percentages.
    const bool mixed = a.hasCommas && (a.isPercent[0] != a.isPercent[1] || a.isPercent[1] != a.isPercent[2]);
    if ((is("rgb") || is("rgba")) && !mixed)
        rgb = {a.fraction(0, 255), a.fraction(1, 255), a.fraction(2, 255)};
    else if (hsl || is("hwb"))
        rgb = (hsl ? fromHsl : fromHwb)(a.values[0], a.fraction(1, 100), a.fraction(2, 100));
    else if (is("lab") || is("lch"))
        rgb = fromLab(a.scaled(0, 100), plane(125, 150));
    else if (is("oklab") || is("oklch"))
        rgb = fromOklab(a.values[0], plane(0.4, 0.4));
    else if (is("color"))
        rgb = fromNamedSpace(space, a.values);
    return rgb ? std::optional(colorOf(*rgb, a.alpha)) : std::nullopt;
}

std::optional<Color> hexadecimalColor(std::string_view digits)
{
    const std::size_t count = digits.size();
    std::uint32_t bits = 0;
    const char* end = digits.data() + count;
    if ((count != 3 && count != 4 && count != 6 && count != 8) ||
        std::from_chars(digits.data(), digits.data() + digits.size(), bits, 16).ptr != end)
        return std::nullopt;
    const std::size_t channels = count % 3 == 0 ? 3 : 4;
    const auto channel = [&](std::size_t i) {
        const std::size_t fromRight = channels - 1 - i;
        return static_cast<std::uint8_t>(count > 4 ? bits >> (8 * fromRight) : ((bits >> (4 * fromRight)) & 15) * 17);
    };
    return Color{channel(0), channel(1), channel(2), channels == 4 ? static_cast<float>(channel(3)) / 255 : 1};
}

std::optional<Color> namedColor(std::string_view name)
{
    // CSS added this one after SVG's list, which is the one that Qt knows.
    if (sameWord(name, "rebeccapurple"))
        return Color{0x66, 0x33, 0x99};
    // The system's colours, as on a light page.
    static constexpr std::array<std::pair<std::string_view, Color>, 6> system{{{"Canvas", Color::white()},
                                                                               {"CanvasText", Color::black()},
                                                                               {"Field", Color::white()},
                                                                               {"FieldText", Color::black()},
                                                                               {"GrayText", {0x80, 0x80, 0x80}},
                                                                               {"LinkText", {0, 0, 0xee}}}};
    for (const auto& [known, color] : system)
        if (sameWord(name, known))
            return color;
    const QColor color = QColor::fromString(QLatin1StringView(name.data(), static_cast<qsizetype>(name.size())));
    if (!color.isValid())
        return std::nullopt;
    return Color{static_cast<std::uint8_t>(color.red()), static_cast<std::uint8_t>(color.green()),
                 static_cast<std::uint8_t>(color.blue()), color.alphaF()};
}

std::optional<Color> plainColor(std::string_view text)
{
    Scanner in(text);
    std::optional<Color> color;
    if (in.accept('#'))
        color = isSpace(in.peek()) ? std::nullopt : hexadecimalColor(in.word());
    else if (const auto call = in.call())
        color = colorFunction(*call);
    else
        color = namedColor(in.word());
    if (in.atEnd())
        return color;
    // SVG lets a colour for print follow the one for screens.
    const auto print = in.call();
    return print && (sameWord(print->name, "icc-color") || sameWord(print->name, "device-cmyk")) ? color : std::nullopt;
}

struct Ingredient {
    std::optional<Color> color;
    std::optional<double> share;
};

Ingredient ingredientOf(std::string_view text)
{
    Ingredient ingredient;
    for (const std::string_view word : splitList(text, whiteSpace)) {
        if (word.ends_with('%'))
            ingredient.share = std::clamp(parseFraction(word).value_or(0), 0.0, 1.0);
        else
            ingredient.color = parseColor(word);
    }
    return ingredient;
}

std::optional<Color> mixedColor(std::string_view arguments)
{
    const auto parts = splitList(arguments, ",");
    Scanner method(parts.size() == 3 ? parts[0] : "");
    const std::string_view space = sameWord(method.word(), "in") ? method.word() : "";
    const bool inOklab = sameWord(space, "oklab");
    const bool inLight = sameWord(space, "srgb-linear");
    if (!inOklab && !inLight && !sameWord(space, "srgb"))
        return std::nullopt;
    const Ingredient a = ingredientOf(parts[1]);
    const Ingredient b = ingredientOf(parts[2]);
    const double first = a.share.value_or(1 - b.share.value_or(0.5));
    const double second = b.share.value_or(1 - first);
    if (!a.color || !b.color || !(first + second > 0))
        return std::nullopt;

    const double weight = first * a.color->alpha + second * b.color->alpha;
    Triple mix{};
    for (const auto& [color, share] : {std::pair(*a.color, first), std::pair(*b.color, second)}) {
        const Triple values{color.red / 255.0, color.green / 255.0, color.blue / 255.0};
        const Triple own = inOklab ? oklabOf(values) : inLight ? lightOf(values) : values;
        for (std::size_t i = 0; i < mix.size() && weight > 0; ++i)
            mix[i] += own[i] * share * color.alpha / weight;
    }
    return colorOf(inOklab   ? fromOklab(mix[0], {mix[1], mix[2]})
                   : inLight ? fromLight(mix)
                             : mix,
                   weight / std::max(first + second, 1.0));
}

} // namespace

std::optional<Color> parseColor(std::string_view text)
{
    // This bounds the recursion through colours that hold colours.
    static constexpr std::size_t longest = 1000;
    if (const auto call = text.ends_with(')') && text.size() <= longest ? Scanner(text).call() : std::nullopt) {
        if (sameWord(call->name, "light-dark"))
            return parseColor(trimmed(call->arguments.substr(0, findOutsideBrackets(call->arguments, ","))));
        if (sameWord(call->name, "color-mix"))
            return mixedColor(call->arguments);
    }
    return plainColor(text);
}

} // namespace spandrel::io::syntax
