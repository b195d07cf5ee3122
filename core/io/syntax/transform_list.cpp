#include "core/io/syntax/transform_list.h"

#include <algorithm>

namespace spandrel::io::syntax {
namespace {

/// Up to six arguments; none at all if one is wrong.
struct TransformArguments {
    std::array<double, 6> values = {};
    std::size_t count = 0;

    template <typename Read> static TransformArguments from(std::string_view text, Read read)
    {
        TransformArguments arguments;
        for (Scanner in(text); !in.atEnd(); in.accept(',')) {
            const std::optional<double> value = read(in, arguments.count);
            if (!value || arguments.count == arguments.values.size())
                return {};
            arguments.values[arguments.count++] = *value;
        }
        return arguments;
    }
};

std::optional<Transform> transformFunction(const Scanner::Call& call, const OffsetMeasure& pixelsOf)
{
    const auto is = [&](std::string_view name) { return sameWord(call.name, name); };
    const char axis = lowered(call.name.back());
    const auto startsWith = [&](std::string_view name) { return sameWord(call.name.substr(0, name.size()), name); };
    const auto [v, count] = TransformArguments::from(call.arguments, [&](Scanner& in, std::size_t index) {
        if (startsWith("translate")) {
            const auto length = readLength(in);
            return length ? std::optional(pixelsOf(*length, index == 1 || axis == 'y')) : std::nullopt;
        }
        if (startsWith("skew") || (startsWith("rotate") && index == 0))
            return readAngle(in);
        return readFraction(in);
    });

    if (is("matrix") && count == 6)
        return Transform{v[0], v[1], v[2], v[3], v[4], v[5]};
    if ((is("rotate") && count == 3) || ((is("rotate") || is("rotateZ")) && count == 1))
        return Transform::rotation(v[0]).about({v[1], v[2]});
    if (is("translate3d") && count == 3)
        return Transform::translation({v[0], v[1]});
    if ((is("translateZ") || is("scaleZ")) && count == 1)
        return Transform{};
    if ((is("rotateX") || is("rotateY")) && count == 1)
        return axis == 'x' ? Transform::scaling(1, std::cos(v[0])) : Transform::scaling(std::cos(v[0]), 1);
    if (is("scale3d") && count == 3)
        return Transform::scaling(v[0], v[1]);
    if (count == 0 || count > (axis == 'x' || axis == 'y' ? 1U : 2U))
        return std::nullopt;
    const auto pair = [axis, first = v[0], second = count == 2 ? std::optional(v[1]) : std::nullopt](double neutral,
                                                                                                     double missing) {
        return axis == 'x'   ? Point{first, neutral}
               : axis == 'y' ? Point{neutral, first}
                             : Point{first, second.value_or(missing)};
    };
    if (is("translate") || is("translateX") || is("translateY"))
        return Transform::translation(pair(0, 0));
    if (is("scale") || is("scaleX") || is("scaleY"))
        return Transform::scaling(pair(1, v[0]).x, pair(1, v[0]).y);
    if (is("skew") || is("skewX") || is("skewY"))
        return Transform{1, std::tan(pair(0, 0).y), std::tan(pair(0, 0).x), 1};
    return std::nullopt;
}

bool hasCssArguments(const Scanner::Call& call)
{
    const auto arguments = splitList(call.arguments, ",");
    const bool takesNumbers = lowered(call.name.front()) == 'm' || sameWord(call.name.substr(0, 5), "scale");
    return !(sameWord(call.name, "rotate") && arguments.size() > 1) &&
           std::ranges::all_of(arguments, [&](std::string_view argument) {
               return findOutsideBrackets(argument, whiteSpace) == argument.size() &&
                      (takesNumbers || parseNumber(argument).value_or(0) == 0);
           });
}

std::optional<double> alignmentShare(std::string_view word)
{
    if (word == "Min" || word == "Max")
        return word == "Min" ? 0 : 1;
    return word == "Mid" ? std::optional(0.5) : std::nullopt;
}

} // namespace

std::optional<Transform> parseTransformList(std::string_view text, const OffsetMeasure& pixelsOf)
{
    Transform result;
    if (sameWord(trimmed(text), "none"))
        return result;
    for (Scanner in(text); !in.atEnd(); in.accept(',')) {
        const auto call = in.call();
        const auto step = call ? transformFunction(*call, pixelsOf) : std::nullopt;
        if (!step)
            return std::nullopt;
        result = result * *step;
    }
    return result;
}

bool isCssTransformList(std::string_view text)
{
    Scanner in(text);
    while (const auto call = in.call())
        if (!hasCssArguments(*call) || !transformFunction(*call, [](const Length&, bool) { return 0.0; }))
            return false;
    return in.atEnd() || sameWord(text, "none");
}

std::optional<Rect> parseViewBox(std::string_view text)
{
    const std::vector<double> v = parseNumbers(text);
    if (v.size() != 4 || v[2] < 0 || v[3] < 0)
        return std::nullopt;
    return Rect::fromSize(v[0], v[1], v[2], v[3]);
}

AspectRatio AspectRatio::parse(std::string_view text)
{
    Scanner in(text);
    std::string_view word = in.word();
    if (word == "defer")
        word = in.word();
    if (word == "none")
        return {.stretch = true};
    if (word.size() != 8)
        return {};
    const auto x = alignmentShare(word.substr(1, 3));
    const auto y = alignmentShare(word.substr(5));
    return x && y ? AspectRatio{false, in.word() == "slice", {*x, *y}} : AspectRatio{};
}

Transform AspectRatio::fit(const Rect& viewBox, const Rect& viewport) const
{
    double x = viewport.width() / viewBox.width();
    double y = viewport.height() / viewBox.height();
    if (!stretch)
        x = y = slice ? std::max(x, y) : std::min(x, y);
    const Point corner{viewport.left + (viewport.width() - viewBox.width() * x) * alignment.x,
                       viewport.top + (viewport.height() - viewBox.height() * y) * alignment.y};
    return {x, 0, 0, y, corner.x - viewBox.left * x, corner.y - viewBox.top * y};
}

} // namespace spandrel::io::syntax
