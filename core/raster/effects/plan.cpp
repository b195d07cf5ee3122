#include "core/raster/effects/plan.h"

#include "core/color/working_space.h"
#include "core/raster/effects/drawn_step.h"
#include "core/raster/effects/primitive_steps.h"

namespace spandrel::raster::effects {
namespace {

/// Makes the steps that the result depends on, and no others.
class Planner {
public:
    Planner(Workspace& workspace, const FilterGrid& grid, const GraphInputs& inputs, const Rect& view)
        : m_workspace(workspace), m_grid(grid), m_graph(grid.graph), m_inputs(inputs),
          m_bounds(uncutBounds(m_graph, grid.fromDevice.mapBounds(boundsOf(inputs.source)))),
          m_needed(neededParts(m_graph, grid.fromDevice.mapBounds(view).grown(2)))
    {
        m_bounds.backdrop = grid.fromDevice.mapBounds(boundsOf(inputs.backdrop));
        for (const Primitive& step : m_graph.primitives)
            m_isBlack.push_back(staysBlack(step));
    }

    /// A step that is asked for a second time has two readers, and is kept.
    StepPtr stepFor(FilterInput input, BlendSpace space)
    {
        StepPtr& known = m_steps[{input, isBlack(input) ? BlendSpace::Srgb : space}];
        if (known)
            known->keep();
        else
            known = input < 0 ? sourceStep(input, space) : resultIn(input, space);
        return known;
    }

private:
    template <typename Kind> static const Kind* as(const Primitive& step) { return std::get_if<Kind>(&step.operation); }

    /// Black is the same in both spaces.
    bool isBlack(FilterInput input) const
    {
        return input >= 0 ? m_isBlack[static_cast<std::size_t>(input)] : input == sourceAlpha || input == backdropAlpha;
    }

    bool staysBlack(const Primitive& step) const
    {
        const bool onlyMovesPaint = as<primitive::GaussianBlur>(step) != nullptr ||
                                    as<primitive::Morphology>(step) != nullptr || onlyCopiesPixels(step);
        return as<primitive::RoundDilation>(step) != nullptr || (onlyMovesPaint && isBlack(step.inputs[0]));
    }

    static bool onlyCopiesPixels(const Primitive& step)
    {
        return as<primitive::Offset>(step) != nullptr || as<primitive::Tile>(step) != nullptr ||
               as<primitive::DisplacementMap>(step) != nullptr ||
               (as<primitive::Merge>(step) != nullptr && step.inputs.size() == 1);
    }

    Extent extentOf(FilterInput input) const
    {
        const Rect subregion = m_graph.subregionOf(input);
        const Rect& bounds = m_bounds.of(input);
        return {bounds, m_needed.of(input), subregion.contains(bounds) ? std::nullopt : std::optional(subregion)};
    }

    StepPtr drawn(const DisplayItems& items, Extent extent, BlendSpace space, bool alphaOnly) const
    {
        extent.bounds = m_grid.fromDevice.mapBounds(boundsOf(items));
        return drawnStep({m_workspace, extent},
                         {items, m_grid.fromDevice, alphaOnly ? m_workspace.settings.blendSpace : space, alphaOnly,
                          m_graph.softensSource});
    }

    StepPtr sourceStep(FilterInput input, BlendSpace space) const
    {
        Extent extent = extentOf(input);
        // The source's items are cut to the region already.
        if (input > backdrop)
            extent.crop.reset();
        return drawn(input > backdrop ? m_inputs.source : m_inputs.backdrop, extent, space, isBlack(input));
    }

    StepPtr resultIn(FilterInput index, BlendSpace wanted)
    {
        const Primitive& step = m_graph.at(index);
        const bool worksInAny =
            isBlack(index) || as<primitive::Flood>(step) != nullptr || as<primitive::Image>(step) != nullptr;
        const bool isInLight = m_graph.softensSource && m_workspace.settings.blendSpace == BlendSpace::Linear;
        const BlendSpace own = isInLight ? BlendSpace::Linear : step.space;
        if (worksInAny || onlyCopiesPixels(step) || own == wanted)
            return primitiveStep(index, wanted);
        const StepPtr other = stepFor(index, own);
        return StepSite{m_workspace, {other->extent().bounds, other->extent().needed}}.make(
            [other, wanted](const PlaneMath& math, Level level, const PixelRect& area) {
                return convertedTo(wanted, math, other->read(level, area));
            });
    }

    /// With its first input continued past that one's subregion.
    StepSite extended(StepSite site, FilterInput input, primitive::EdgeMode mode, Point reach) const
    {
        const Rect box = m_graph.subregionOf(input);
        const Rect needed = site.extent.needed.grown(reach);
        if (mode != primitive::EdgeMode::None && !box.contains(needed))
            site.inputs[0] = extendedStep({m_workspace, {needed, needed}, site.inputs}, box, mode);
        return site;
    }

    StepPtr primitiveStep(FilterInput index, BlendSpace space)
    {
        const Primitive& step = m_graph.at(index);
        StepSite site{m_workspace, extentOf(index)};
        if (site.extent.bounds.isEmpty() || site.extent.needed.isEmpty())
            return floodStep(site, Rgba{});
        for (const FilterInput input : step.inputs) {
            // A displacement's map is read in the primitive's own space.
            const bool isMap = as<primitive::DisplacementMap>(step) != nullptr && !site.inputs.empty();
            site.inputs.push_back(stepFor(input, isMap ? step.space : space));
        }
        StepPtr made =
            std::visit([&](const auto& operation) { return make(site, operation, index, space); }, step.operation);
        if (as<primitive::Image>(step) == nullptr)
            made->isLinear = isLinear(step, site.inputs);
        return made;
    }

    bool isLinear(const Primitive& step, const std::vector<StepPtr>& inputs) const
    {
        const auto* blur = as<primitive::GaussianBlur>(step);
        if (as<primitive::Flood>(step) != nullptr ||
            (blur != nullptr && std::min(blur->deviation.x, blur->deviation.y) >= 1))
            return true;
        const auto* composite = as<primitive::Composite>(step);
        const bool tints = composite != nullptr && composite->kind == primitive::Composite::Operator::In &&
                           step.inputs[0] >= 0 && as<primitive::Flood>(m_graph.at(step.inputs[0])) != nullptr;
        return (tints || blur != nullptr || as<primitive::Offset>(step) != nullptr ||
                (as<primitive::Merge>(step) != nullptr && inputs.size() == 1)) &&
               inputs.back()->isLinear;
    }

    static Rgba colorIn(BlendSpace space, Color color) { return WorkingSpace::get(Gamma{1}, space)->working(color); }

    template <typename Operation>
    StepPtr make(const StepSite& site, const Operation& operation, FilterInput index, BlendSpace space) const
    {
        const FilterInput input = m_graph.at(index).inputs.empty() ? sourceGraphic : m_graph.at(index).inputs[0];
        const Transform& scale = m_grid.fromObject;
        if constexpr (std::is_same_v<Operation, primitive::Flood>) {
            return floodStep(site, colorIn(space, operation.color));
        } else if constexpr (std::is_same_v<Operation, primitive::Image>) {
            return drawn(m_inputs.images[static_cast<std::size_t>(operation.index)], site.extent, space, false);
        } else if constexpr (std::is_same_v<Operation, primitive::Tile>) {
            return extendedStep(site, m_graph.subregionOf(input), primitive::EdgeMode::Wrap);
        } else if constexpr (std::is_same_v<Operation, primitive::Turbulence>) {
            const Transform toObject = scale.inverted().value_or(Transform{});
            return turbulenceStep(site, operation, toObject, toObject.mapBounds(m_graph.subregionOf(index)));
        } else if constexpr (std::is_same_v<Operation, primitive::DisplacementMap>) {
            return displacementStep(site, operation,
                                    Point{scale.a, scale.d} * (operation.scale / std::max(scale.a, scale.d)));
        } else if constexpr (std::is_same_v<Operation, primitive::Lighting>) {
            return lightingStep(extended(site, input, primitive::EdgeMode::Duplicate, operation.unit + Point{2, 2}),
                                operation, colorIn(space, operation.color.withAlpha(1)));
        } else if constexpr (std::is_same_v<Operation, primitive::ConvolveMatrix>) {
            const Point reach{(operation.unit.x + 1) * operation.columns, (operation.unit.y + 1) * operation.rows};
            return stepOf(extended(site, input, operation.edgeMode, reach), operation);
        } else if constexpr (std::is_same_v<Operation, primitive::GaussianBlur>) {
            return stepOf(extended(site, input, operation.edgeMode, operation.deviation * gaussianReach), operation);
        } else {
            return stepOf(site, operation);
        }
    }

    Workspace& m_workspace;
    const FilterGrid& m_grid;
    const FilterGraph& m_graph;
    const GraphInputs& m_inputs;
    GraphBoxes m_bounds;
    GraphBoxes m_needed;
    std::vector<bool> m_isBlack;
    std::map<std::pair<FilterInput, BlendSpace>, StepPtr> m_steps;
};

} // namespace

StepPtr plannedSteps(Workspace& workspace, const FilterGrid& grid, const GraphInputs& inputs, const Rect& view)
{
    return Planner(workspace, grid, inputs, view).stepFor(grid.graph.result(), workspace.settings.blendSpace);
}

} // namespace spandrel::raster::effects
