#include "core/raster/filter_graph.h"

namespace spandrel::raster {
namespace primitive {
namespace {

using Rows = std::array<double, 9>;

constexpr Rows unchanged{1, 0, 0, 0, 1, 0, 0, 0, 1};
// The weights are those of the Filter Effects specification.
constexpr Rows grey{0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072};
constexpr Rows brown{0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131};
constexpr Rows quarterHueTurn{-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072};

/// Goes from `rows` at zero to no change at one, and adds `offset` to each channel.
ColorMatrix mixed(const Rows& rows, double share, double offset = 0)
{
    ColorMatrix matrix{std::vector<double>(ColorMatrix::size)};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        matrix.values[i / 3 * 5 + i % 3] = std::lerp(rows[i], unchanged[i], share);
        matrix.values[i / 3 * 5 + 4] = offset;
    }
    matrix.values[18] = 1;
    return matrix;
}

} // namespace

ColorMatrix ColorMatrix::identity() { return mixed({}, 1); }
ColorMatrix ColorMatrix::saturation(double factor) { return mixed(grey, factor); }
ColorMatrix ColorMatrix::sepia(double share) { return mixed(brown, 1 - share); }
ColorMatrix ColorMatrix::linear(double slope, double intercept) { return mixed({}, slope, intercept); }

ColorMatrix ColorMatrix::hueRotation(double radians)
{
    ColorMatrix matrix = mixed(grey, std::cos(radians));
    for (std::size_t i = 0; i < quarterHueTurn.size(); ++i)
        matrix.values[i / 3 * 5 + i % 3] += quarterHueTurn[i] * std::sin(radians);
    return matrix;
}

ColorMatrix ColorMatrix::luminanceToAlpha()
{
    return {{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125, 0.7154, 0.0721, 0, 0}};
}

ColorMatrix ColorMatrix::painting(Color color)
{
    ColorMatrix matrix = mixed({}, 0);
    matrix.values[4] = color.red / 255.0;
    matrix.values[9] = color.green / 255.0;
    matrix.values[14] = color.blue / 255.0;
    matrix.values[18] = color.alpha;
    return matrix;
}

} // namespace primitive

std::optional<std::size_t> Primitive::arity() const
{
    const auto isAny = [&]<typename... Kinds>(Kinds...) { return (std::holds_alternative<Kinds>(operation) || ...); };
    if (isAny(primitive::Merge{}))
        return std::nullopt;
    if (isAny(primitive::Flood{}, primitive::Image{}, primitive::Turbulence{}))
        return 0;
    return isAny(primitive::Blend{}, primitive::Composite{}, primitive::DisplacementMap{}) ? 2 : 1;
}

FilterInput FilterGraph::add(Primitive primitive)
{
    primitives.push_back(std::move(primitive));
    return result();
}

Rect FilterGraph::limit() const
{
    constexpr double far = 1e30;
    return region.value_or(Rect{-far, -far, far, far});
}

Rect FilterGraph::subregionOf(FilterInput input) const
{
    return input >= 0 && at(input).subregion ? at(input).subregion->intersected(limit()) : limit();
}

int FilterGraph::imageCount() const
{
    int count = 0;
    for (const Primitive& step : primitives)
        if (const auto* image = std::get_if<primitive::Image>(&step.operation))
            count = std::max(count, image->index + 1);
    return count;
}

bool FilterGraph::readsBackdrop() const
{
    return std::ranges::any_of(primitives, [](const Primitive& primitive) {
        return std::ranges::any_of(primitive.inputs, [](FilterInput input) { return input <= backdrop; });
    });
}

} // namespace spandrel::raster
