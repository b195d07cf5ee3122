#include "core/raster/filter.h"

#include "core/raster/filter_geometry.h"

namespace spandrel::raster {
namespace {

/// The inputs of a primitive that only lays them on each other, from back to front.
std::optional<std::vector<FilterInput>> stackedInputs(const Primitive& step)
{
    const auto* blend = std::get_if<primitive::Blend>(&step.operation);
    const auto* composite = std::get_if<primitive::Composite>(&step.operation);
    if (std::holds_alternative<primitive::Merge>(step.operation))
        return step.inputs;
    if ((blend != nullptr && blend->mode == BlendMode::Normal) ||
        (composite != nullptr && composite->kind == primitive::Composite::Operator::Over))
        return std::vector{step.inputs[1], step.inputs[0]};
    return std::nullopt;
}

/// Adds the graph's primitives, with `source` in the place of its source. Gives what takes the place of its result.
FilterInput appendGraph(FilterGraph& whole, const FilterGraph& graph, FilterInput source, int firstImage)
{
    const std::optional<Rect> region = graph.region == whole.region ? std::nullopt : graph.region;
    if (graph.primitives.empty())
        return whole.add({primitive::Flood{Color::transparent()}});
    if (region || (source >= 0 && whole.at(source).subregion))
        source = whole.add({primitive::Merge{}, {source}, BlendSpace::Srgb, region});
    const bool readsAlpha = std::ranges::any_of(
        graph.primitives, [](const Primitive& step) { return std::ranges::count(step.inputs, sourceAlpha) > 0; });
    const FilterInput alpha =
        source == sourceGraphic || !readsAlpha
            ? sourceAlpha
            : whole.add({primitive::ColorMatrix::painting(Color::black()), {source}, BlendSpace::Srgb, region});
    const FilterInput first = whole.result() + 1;
    for (Primitive step : graph.primitives) {
        for (FilterInput& input : step.inputs)
            input = input >= 0 ? input + first : input == sourceGraphic ? source : input == sourceAlpha ? alpha : input;
        if (auto* image = std::get_if<primitive::Image>(&step.operation))
            image->index += firstImage;
        if (region)
            step.subregion = step.subregion ? step.subregion->intersected(*region) : region;
        whole.add(std::move(step));
    }
    return whole.result();
}

} // namespace

Rect Filter::reach(const Rect& source) const
{
    Rect box = region ? source.intersected(*region) : source;
    for (const FilterGraph& graph : graphs)
        box = graph.readsBackdrop() ? graph.limit() : resultBounds(graph, box);
    return region ? box.intersected(*region) : box;
}

Rect Filter::workArea(const Rect& source) const
{
    const Rect all = FilterGraph{}.limit();
    Rect area = source;
    Rect box = source;
    for (const FilterGraph& graph : graphs) {
        for (const Rect& uncut : uncutBounds(graph, box).primitives)
            if (const Rect cut = uncut.intersected(graph.limit()); cut.width() < all.width())
                area = area.united(cut);
        box = resultBounds(graph, box);
    }
    return area;
}

FilterReads inputsOf(const FilterGraph& graph, const Transform& toDevice, const Rect& view)
{
    const FilterGrid grid(graph, toDevice);
    const GraphBoxes parts = neededParts(grid.graph, grid.fromDevice.mapBounds(view).grown(2));
    Rect images;
    for (FilterInput index = 0; index <= graph.result(); ++index)
        if (std::holds_alternative<primitive::Image>(graph.at(index).operation))
            images = images.united(parts.of(index));
    return {grid.toDevice.mapBounds(parts.source), grid.toDevice.mapBounds(parts.backdrop),
            grid.toDevice.mapBounds(images)};
}

FilterReads Filter::inputs(const Transform& toDevice, const Rect& view) const
{
    FilterReads all{view};
    for (std::size_t i = graphs.size(); i-- > 0;) {
        const FilterReads own = inputsOf(graphs[i], toDevice, all.source);
        all = {own.source, all.backdrop.united(own.backdrop), all.images.united(own.images)};
    }
    return all;
}

FilterGraph Filter::joined(const std::optional<Rect>& area) const
{
    FilterGraph whole{.region = region ? region : graphs.size() == 1 && graphs[0].region ? graphs[0].region : area};
    FilterInput result = sourceGraphic;
    int images = 0;
    for (const FilterGraph& graph : graphs) {
        result = appendGraph(whole, graph, result, images);
        images += graph.imageCount();
    }
    if (graphs.empty())
        whole.add({primitive::Merge{}, {sourceGraphic}});
    return whole;
}

bool Filter::blursSource() const
{
    return std::ranges::any_of(graphs, [](const FilterGraph& graph) {
        const auto blurs = [](const Primitive& step) {
            const auto* blur = std::get_if<primitive::GaussianBlur>(&step.operation);
            return blur != nullptr && blur->deviation != Point{};
        };
        return std::ranges::any_of(graph.primitives, blurs) && !layersAroundSource(graph, true);
    });
}

std::optional<SourceLayers> layersAroundSource(const FilterGraph& graph, bool inLightToo)
{
    // For each primitive that is a pile with the source in it: which of its layers leads there.
    std::vector<std::optional<std::ptrdiff_t>> wayToSource;
    const auto leadsToSource = [&](FilterInput input) {
        return input == sourceGraphic || (input >= 0 && wayToSource[static_cast<std::size_t>(input)]);
    };
    for (const Primitive& step : graph.primitives) {
        std::optional<std::ptrdiff_t> way;
        const auto layers = stackedInputs(step);
        if (layers && !step.subregion && (inLightToo || step.space == BlendSpace::Srgb))
            if (const auto found = std::find_if(layers->rbegin(), layers->rend(), leadsToSource);
                found != layers->rend())
                way = layers->rend() - found - 1;
        wayToSource.push_back(way);
    }
    if (wayToSource.empty() || !wayToSource.back())
        return std::nullopt;

    std::vector<FilterInput> behind;
    std::vector<FilterInput> inFront;
    for (FilterInput pile = graph.result(); pile != sourceGraphic;) {
        const std::vector<FilterInput> layers = *stackedInputs(graph.at(pile));
        const auto way = layers.begin() + *wayToSource[static_cast<std::size_t>(pile)];
        behind.insert(behind.end(), layers.begin(), way);
        inFront.insert(inFront.begin(), way + 1, layers.end());
        pile = *way;
    }
    const auto merging = [&](const std::vector<FilterInput>& layers) {
        FilterGraph part = graph;
        part.primitives.back() = {primitive::Merge{}, layers, graph.primitives.back().space};
        return layers.empty() ? std::nullopt : std::optional(std::move(part));
    };
    return SourceLayers{merging(behind), merging(inFront)};
}

} // namespace spandrel::raster
