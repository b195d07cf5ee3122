#include "core/raster/filter_geometry.h"

namespace spandrel::raster {
namespace {

template <typename... Cases> struct OperationCases : Cases... {
    using Cases::operator()...;
};

/// std::visit() with a function for each case.
template <typename Operation, typename... Cases> auto visitOperation(Operation& operation, Cases... cases)
{
    return std::visit(OperationCases<Cases...>{cases...}, operation);
}

Point kernelReach(Point unit, int columns, int rows)
{
    return {std::max(unit.x + 1, 1.0) * columns, std::max(unit.y + 1, 1.0) * rows};
}

Rect compositeBounds(const primitive::Composite& composite, const Rect& first, const Rect& second, const Rect& all)
{
    using enum primitive::Composite::Operator;
    switch (composite.kind) {
    case In: return first.intersected(second);
    case Out: return first;
    case Atop: return second;
    case Arithmetic: return composite.k4 > 0 ? all : first.united(second);
    default: return first.united(second);
    }
}

/// Whether it makes something of a transparent pixel.
bool liftsZero(const primitive::TransferFunction& function)
{
    using enum primitive::TransferFunction::Kind;
    switch (function.kind) {
    case Identity: return false;
    case Linear: return function.offset > 0;
    case Gamma: return function.offset > 0 || function.exponent <= 0;
    default: return !function.table.empty() && function.table.front() > 0;
    }
}

Rect uncutBoundsOf(const Primitive& step, const std::vector<Rect>& inputs, const Rect& all)
{
    Rect united;
    for (const Rect& input : inputs)
        united = united.united(input);
    return visitOperation(
        step.operation, [&](const primitive::Merge&) { return united; },
        [&](const primitive::Blend&) { return united; },
        [&](const primitive::ColorMatrix& matrix) { return matrix.values.back() > 0 ? all : united; },
        [&](const primitive::ComponentTransfer& transfer) { return liftsZero(transfer.alpha) ? all : united; },
        [&](const primitive::Composite& composite) { return compositeBounds(composite, inputs[0], inputs[1], all); },
        [&](const primitive::DisplacementMap& map) { return inputs[0].grown(std::abs(map.scale) / 2); },
        [&](const primitive::Flood& flood) { return flood.color.alpha > 0 ? all : Rect{}; },
        [&](const primitive::GaussianBlur& blur) {
            return blur.edgeMode == primitive::EdgeMode::None ? united.grown(blur.deviation * gaussianReach) : all;
        },
        [&](const primitive::Morphology& change) { return change.dilates ? united.grown(change.radius) : united; },
        [&](const primitive::Offset& offset) { return united.moved(offset.by); },
        [&](const primitive::RoundDilation& dilation) { return united.grown(dilation.radius); },
        [&](const auto&) { return all; });
}

/// What it takes of its first input, whose subregion is `whole`, to make `view`.
Rect partRead(const Primitive& step, const Rect& view, const Rect& whole)
{
    const auto around = [&](Point reach, primitive::EdgeMode edgeMode) {
        const Rect near = view.grown(reach).grown(1);
        if (edgeMode == primitive::EdgeMode::None || whole.contains(near) || whole.isEmpty())
            return near;
        const auto inside = [&](Point p) {
            return Point{std::clamp(p.x, whole.left, whole.right), std::clamp(p.y, whole.top, whole.bottom)};
        };
        return edgeMode == primitive::EdgeMode::Wrap
                   ? whole
                   : Rect::between(inside(near.topLeft()), inside(near.bottomRight())).grown(1);
    };
    using enum primitive::EdgeMode;
    return visitOperation(
        step.operation,
        [&](const primitive::ConvolveMatrix& matrix) {
            return around(kernelReach(matrix.unit, matrix.columns, matrix.rows), matrix.edgeMode);
        },
        [&](const primitive::DisplacementMap& map) { return view.grown(std::abs(map.scale) / 2 + 1); },
        [&](const primitive::GaussianBlur& blur) { return around(blur.deviation * gaussianReach, blur.edgeMode); },
        [&](const primitive::Lighting& lighting) { return around(kernelReach(lighting.unit, 1, 1), Duplicate); },
        [&](const primitive::Morphology& change) { return around(change.radius, None); },
        [&](const primitive::Offset& offset) { return view.moved(-offset.by).grown(1); },
        [&](const primitive::RoundDilation& dilation) { return view.grown(dilation.radius * 1.1 + 2); },
        [&](const primitive::Tile&) { return whole; }, [&](const auto&) { return view; });
}

/// Whether it comes out the same in any pixels that are turned against the object.
bool ignoresAxes(const Primitive& step, bool isSimilarity)
{
    return !step.subregion &&
           visitOperation(
               step.operation,
               [&](const primitive::GaussianBlur& blur) {
                   return blur.edgeMode == primitive::EdgeMode::None && blur.deviation.x == blur.deviation.y &&
                          (isSimilarity || blur.deviation.x == 0);
               },
               [](const primitive::ConvolveMatrix&) { return false; },
               [](const primitive::DisplacementMap&) { return false; },
               [](const primitive::Lighting&) { return false; }, [](const primitive::Morphology&) { return false; },
               [](const primitive::Tile&) { return false; }, [](const primitive::Turbulence&) { return false; },
               [](const auto&) { return true; });
}

/// Out to the borders of pixels, as other viewers do. A region that fits its object would otherwise fade its edge.
Rect onPixelBorders(const Rect& box)
{
    constexpr double dust = 1e-4;
    if (!(box.width() > 0 && box.height() > 0))
        return {};
    return {std::floor(box.left + dust), std::floor(box.top + dust), std::ceil(box.right - dust),
            std::ceil(box.bottom - dust)};
}

/// Half a pixel is nothing to a long shift, and by whole pixels hard edges stay hard.
double wholeIfLong(double shift)
{
    constexpr double shortestRounded = 4;
    return std::abs(shift) >= shortestRounded ? std::round(shift) : shift;
}

void mapLengths(Primitive& step, const Transform& by)
{
    const Point scale{length({by.a, by.b}), length({by.c, by.d})};
    const auto scaled = [&](Point& size) { size = {size.x * scale.x, size.y * scale.y}; };
    if (step.subregion)
        step.subregion = by.mapBounds(*step.subregion);
    visitOperation(
        step.operation, [&](primitive::ConvolveMatrix& matrix) { scaled(matrix.unit); },
        [&](primitive::DisplacementMap& map) { map.scale *= std::max(scale.x, scale.y); },
        [&](primitive::GaussianBlur& blur) { scaled(blur.deviation); },
        [&](primitive::Lighting& lighting) {
            const double depthScale = length(scale) / std::sqrt(2.0);
            primitive::Light& light = lighting.light;
            scaled(lighting.unit);
            light.position = by.map(light.position);
            light.pointsAt = by.map(light.pointsAt);
            light.z *= depthScale;
            light.pointsAtZ *= depthScale;
        },
        [&](primitive::Morphology& change) { scaled(change.radius); },
        [&](primitive::Offset& offset) { offset.by = by.mapVector(offset.by); },
        [&](primitive::RoundDilation& dilation) { dilation.radius *= std::min(scale.x, scale.y); }, [](auto&) {});
}

} // namespace

const Rect& GraphBoxes::of(FilterInput input) const
{
    return input >= 0 ? primitives[static_cast<std::size_t>(input)] : input > raster::backdrop ? source : backdrop;
}

Rect& GraphBoxes::of(FilterInput input)
{
    return input >= 0 ? primitives[static_cast<std::size_t>(input)] : input > raster::backdrop ? source : backdrop;
}

GraphBoxes uncutBounds(const FilterGraph& graph, const Rect& source)
{
    const Rect all = FilterGraph{}.limit();
    GraphBoxes boxes{{}, source, all};
    std::vector<Rect> inputs;
    for (const Primitive& step : graph.primitives) {
        inputs.clear();
        for (const FilterInput input : step.inputs)
            inputs.push_back(boxes.of(input).intersected(graph.subregionOf(input)));
        boxes.primitives.push_back(uncutBoundsOf(step, inputs, all));
    }
    return boxes;
}

Rect resultBounds(const FilterGraph& graph, const Rect& source)
{
    if (graph.primitives.empty())
        return {};
    return uncutBounds(graph, source).primitives.back().intersected(graph.subregionOf(graph.result()));
}

GraphBoxes neededParts(const FilterGraph& graph, const Rect& view)
{
    GraphBoxes parts{std::vector<Rect>(graph.primitives.size()), {}, {}};
    if (!graph.primitives.empty())
        parts.primitives.back() = view;
    for (FilterInput index = graph.result(); index >= 0; --index) {
        const Primitive& step = graph.at(index);
        const Rect own = parts.of(index) = parts.of(index).intersected(graph.subregionOf(index));
        for (std::size_t i = 0; i < step.inputs.size() && !own.isEmpty(); ++i) {
            const Rect whole = graph.subregionOf(step.inputs[i]);
            Rect& part = parts.of(step.inputs[i]);
            part = part.united((i == 0 ? partRead(step, own, whole) : own).intersected(whole));
        }
    }
    return parts;
}

FilterGraph transformed(FilterGraph graph, const Transform& by)
{
    if (graph.region)
        graph.region = by.mapBounds(*graph.region);
    for (Primitive& step : graph.primitives)
        mapLengths(step, by);
    return graph;
}

FilterGrid::FilterGrid(const FilterGraph& objectGraph, const Transform& objectToDevice)
    : fromObject(objectToDevice), graph(objectGraph)
{
    const Point x{objectToDevice.a, objectToDevice.b};
    const Point y{objectToDevice.c, objectToDevice.d};
    const bool isUpright = x.y == 0 && y.x == 0 && x.x > 0 && y.y > 0;
    const bool isSimilarity =
        std::abs(length(x) - length(y)) <= 1e-3 * length(x) && std::abs(dot(normalized(x), normalized(y))) < 1e-3;
    const auto fitsDevice = [&](const Primitive& step) { return ignoresAxes(step, isSimilarity); };
    if (!isUpright && !std::ranges::all_of(graph.primitives, fitsDevice)) {
        const Transform turn{normalized(x).x, normalized(x).y, normalized(y).x, normalized(y).y};
        if (const auto back = turn.inverted()) {
            // Under a mirroring or a quarter turn its pixels can be the device's own.
            const Point place{objectToDevice.e, objectToDevice.f};
            const bool isSquare = std::abs(turn.a * turn.b) + std::abs(turn.c * turn.d) < 1e-9;
            const Point origin = isSquare ? back->map(place) : Point{};
            fromObject = {length(x), 0, 0, length(y), origin.x, origin.y};
            toDevice = Transform::translation(isSquare ? Point{} : place) * turn;
            fromDevice = *back * Transform::translation(isSquare ? Point{} : -place);
        }
    }
    graph = transformed(std::move(graph), fromObject);
    if (graph.region)
        graph.region = onPixelBorders(*graph.region);
    for (Primitive& step : graph.primitives) {
        if (step.subregion)
            step.subregion = onPixelBorders(*step.subregion);
        if (auto* offset = std::get_if<primitive::Offset>(&step.operation); offset != nullptr && !graph.softensSource)
            offset->by = {wholeIfLong(offset->by.x), wholeIfLong(offset->by.y)};
    }
}

} // namespace spandrel::raster
