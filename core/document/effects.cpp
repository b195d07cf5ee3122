#include "core/document/effects.h"

#include "core/raster/filter_geometry.h"

#include <numbers>

namespace spandrel::inline document {
namespace {

/// SVG dilates only by rectangles, so a disc is made of several, whose corners lie on it.
raster::FilterGraph withRectangularDilations(const raster::FilterGraph& graph)
{
    namespace primitive = raster::primitive;
    constexpr int rectangles = 8;
    raster::FilterGraph result{.region = graph.region};
    std::vector<raster::FilterInput> newIndices;
    for (raster::Primitive step : graph.primitives) {
        for (raster::FilterInput& input : step.inputs)
            input = input >= 0 ? newIndices[static_cast<std::size_t>(input)] : input;
        if (const auto* disc = std::get_if<primitive::RoundDilation>(&step.operation)) {
            std::vector<raster::FilterInput> parts;
            for (int i = 0; i < rectangles; ++i) {
                const Point corner = direction((i + 0.5) / rectangles * std::numbers::pi / 2) * disc->radius;
                parts.push_back(
                    result.add({primitive::Morphology{true, corner}, step.inputs, step.space, step.subregion}));
            }
            step.operation = primitive::Merge{};
            step.inputs = parts;
        }
        newIndices.push_back(result.add(std::move(step)));
    }
    return result;
}

} // namespace

Effect Effect::fresh(Kind kind)
{
    const Color shadow = Color::black().withAlpha(0.4F);
    switch (kind) {
    case Kind::Blur: return {kind, {4, 4}};
    case Kind::DropShadow: return {kind, {4, 4}, {4, 6}, shadow};
    case Kind::InnerShadow: return {kind, {3, 3}, {2, 3}, shadow};
    case Kind::Glow: return {kind, {6, 6}, {}, {255, 214, 64}, 3};
    case Kind::Outline: return {.kind = kind, .size = 4};
    case Kind::Grain: return {.kind = kind, .size = 1.5, .strength = 0.3};
    case Kind::ColorAdjustment:
    case Kind::Graph: break;
    }
    return {kind};
}

Effect Effect::mapped(const Transform& by) const
{
    Effect effect = *this;
    effect.deviation = deviation * by.meanScale();
    effect.offset = by.mapVector(offset);
    effect.size = size * by.meanScale();
    return effect;
}

const raster::Filter& EffectStack::filter() const
{
    return compiled.get([this] {
        raster::Filter made{{}, region};
        for (const Effect& effect : effects)
            if (effect.enabled)
                made.graphs.push_back(effect.toGraph());
        if (made.graphs.empty())
            made.region.reset();
        return made;
    });
}

std::vector<NodePtr> EffectStack::images() const
{
    std::vector<NodePtr> all;
    for (const Effect& effect : effects)
        if (effect.enabled && effect.kind == Effect::Kind::Graph)
            all.insert(all.end(), effect.images.begin(), effect.images.begin() + effect.graph.imageCount());
    return all;
}

bool EffectStack::isWithinLimits() const
{
    std::size_t primitives = 0;
    for (const Effect& effect : effects)
        primitives += effect.toGraph().primitives.size();
    return effects.size() <= mostEffects && primitives <= raster::filter_limits::primitives;
}

raster::FilterGraph EffectStack::portableGraph(const Rect& area) const
{
    return withRectangularDilations(filter().joined(area));
}

EffectStackPtr withEffectsTransformed(const EffectStackPtr& stack, const Transform& by)
{
    if (!stack)
        return stack;
    EffectStack moved = *stack;
    if (moved.region)
        moved.region = by.mapBounds(*moved.region);
    for (Effect& effect : moved.effects) {
        effect = effect.mapped(by);
        effect.graph = raster::transformed(std::move(effect.graph), by);
        for (NodePtr& image : effect.images)
            image = edited(image, [&](Node& node) { node.transform = by * node.transform; });
    }
    return moved == *stack ? stack : std::make_shared<const EffectStack>(std::move(moved));
}

EffectStackPtr withImagesMapped(const EffectStackPtr& stack, const std::function<NodePtr(const NodePtr&)>& change)
{
    if (!stack || std::ranges::all_of(stack->effects, [](const Effect& effect) { return effect.images.empty(); }))
        return stack;
    EffectStack changed = *stack;
    for (Effect& effect : changed.effects)
        std::ranges::transform(effect.images, effect.images.begin(), change);
    return changed == *stack ? stack : std::make_shared<const EffectStack>(std::move(changed));
}

std::optional<EffectLayers> layersAroundSource(const EffectStack& stack)
{
    const raster::FilterGraph whole = stack.filter().joined();
    const auto layers = raster::layersAroundSource(whole, true);
    if (!layers)
        return std::nullopt;
    const auto stackOf = [&](const std::optional<raster::FilterGraph>& graph) -> EffectStackPtr {
        if (!graph)
            return nullptr;
        return std::make_shared<const EffectStack>(
            EffectStack{{{.kind = Effect::Kind::Graph, .graph = *graph, .images = stack.images()}}});
    };
    return EffectLayers{stackOf(layers->behind), stackOf(layers->inFront), whole.region};
}

} // namespace spandrel::inline document
