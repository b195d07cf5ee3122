#include "core/io/svg/convert/filters/color_matrix.h"

namespace spandrel::io::svg::convert::filters {
namespace {

using Rows = std::array<double, 9>;

constexpr Rows unchanged{1, 0, 0, 0, 1, 0, 0, 0, 1};
// The weights are those of the Filter Effects specification.
constexpr Rows grey{0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072};
constexpr Rows sepia{0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131};
constexpr Rows quarterHueTurn{-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072};

/// Goes from `rows` at zero to no change at one, and adds `offset` to each channel.
ColorMatrix mixed(const Rows& rows, double share, double offset = 0)
{
    ColorMatrix matrix;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        matrix.values[i / 3 * 5 + i % 3] = rows[i] + (unchanged[i] - rows[i]) * share;
        matrix.values[i / 3 * 5 + 4] = offset;
    }
    return matrix;
}

ColorMatrix hueRotation(double radians)
{
    ColorMatrix matrix = mixed(grey, std::cos(radians));
    for (std::size_t i = 0; i < quarterHueTurn.size(); ++i)
        matrix.values[i / 3 * 5 + i % 3] += quarterHueTurn[i] * std::sin(radians);
    return matrix;
}

} // namespace

ColorMatrix ColorMatrix::painting(Color color)
{
    ColorMatrix matrix = mixed({}, 0);
    matrix.values[4] = color.red / 255.0;
    matrix.values[9] = color.green / 255.0;
    matrix.values[14] = color.blue / 255.0;
    return matrix;
}

ColorMatrix ColorMatrix::ofPrimitive(const xml::Element& primitive, BlendSpace space)
{
    const std::string_view type = syntax::trimmed(primitive["type"]);
    const std::vector<double> numbers = syntax::parseNumbers(primitive["values"]);
    ColorMatrix matrix;
    if (type == "saturate")
        matrix = mixed(grey, numbers.size() == 1 ? std::max(numbers[0], 0.0) : 1);
    else if (type == "hueRotate")
        matrix = hueRotation(syntax::parseAngle(primitive["values"]).value_or(0));
    else if (type == "luminanceToAlpha")
        matrix.values = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, grey[0], grey[1], grey[2], 0, 0};
    else if (numbers.size() == matrix.values.size())
        std::ranges::copy(numbers, matrix.values.begin());
    matrix.space = space;
    return matrix;
}

std::optional<ColorMatrix> ColorMatrix::ofFunction(const syntax::Scanner::Call& call)
{
    const auto is = [&](std::string_view name) { return syntax::sameWord(call.name, name); };
    if (is("hue-rotate"))
        return hueRotation(syntax::parseAngle(call.arguments).value_or(0));
    const double amount = call.arguments.empty() ? 1 : syntax::parseFraction(call.arguments).value_or(-1);
    const double share = std::min(amount, 1.0);
    if (amount < 0)
        return std::nullopt;
    if (is("grayscale") || is("sepia"))
        return mixed(is("sepia") ? sepia : grey, 1 - share);
    if (is("saturate") || is("brightness"))
        return mixed(is("saturate") ? grey : Rows{}, amount);
    if (is("contrast"))
        return mixed({}, amount, (1 - amount) / 2);
    return is("invert") ? std::optional(mixed({}, 1 - 2 * share, share)) : std::nullopt;
}

bool ColorMatrix::readsColors(std::size_t row) const
{
    return values[row * 5] != 0 || values[row * 5 + 1] != 0 || values[row * 5 + 2] != 0;
}

bool ColorMatrix::keepsAlpha() const { return !readsColors(3) && values[18] == 1 && values[19] == 0; }

Color ColorMatrix::map(Color color) const
{
    const bool inLight = space == BlendSpace::Linear;
    const auto in = [&](std::uint8_t byte) { return inLight ? Gamma::srgb().toLight(byte / 255.0) : byte / 255.0; };
    const std::array<double, 3> old{in(color.red), in(color.green), in(color.blue)};
    const auto out = [&](std::size_t row) {
        const double* k = &values[row * 5];
        const double sum =
            std::clamp(k[0] * old[0] + k[1] * old[1] + k[2] * old[2] + k[3] * color.alpha + k[4], 0.0, 1.0);
        return static_cast<std::uint8_t>(std::lround(255 * (inLight ? Gamma::srgb().toValue(sum) : sum)));
    };
    return {out(0), out(1), out(2), color.alpha};
}

} // namespace spandrel::io::svg::convert::filters
