#include "core/raster/effects/apply_filters.h"

#include "core/raster/effects/filter_result.h"
#include "core/raster/effects/plan.h"
#include "core/raster/filter.h"
#include "core/raster/kernels.h"

#include <stdexcept>

namespace spandrel::raster::effects {
namespace {

bool hasFilter(const DisplayItems& items)
{
    return std::ranges::any_of(items, [](const DisplayItem& item) {
        const Composite* composite = compositeOf(item);
        return composite != nullptr && (composite->filter != nullptr || hasFilter(composite->items) ||
                                        std::ranges::any_of(composite->stencils, [](const Stencil& stencil) {
                                            return hasFilter(stencil.items);
                                        }));
    });
}

DisplayItem itemOf(Composite composite)
{
    Rect bounds = boundsOf(composite.items);
    for (const Stencil& stencil : composite.stencils)
        bounds = bounds.intersected(boundsOf(stencil.items));
    return {bounds, 0, std::make_shared<const Composite>(std::move(composite))};
}

/// Steps call those that they read, so the longest chain of them decides how much stack a tile takes.
std::size_t chainLengthOf(const FilterGraph& graph)
{
    std::vector<std::size_t> lengths;
    for (const Primitive& step : graph.primitives) {
        std::size_t longest = 0;
        for (const FilterInput input : step.inputs)
            longest = std::max(longest, input >= 0 ? lengths[static_cast<std::size_t>(input)] : 0);
        lengths.push_back(longest + 1);
    }
    return lengths.empty() ? 0 : lengths.back();
}

class FilterApplier {
public:
    FilterApplier(DisplayList& list, const RenderSettings& settings, const Execution& execution)
        : m_list(list),
          m_workspace(new Workspace{settings, execution,
                                    *(execution.plain ? plainKernels() : supportedKernels().front()).planes})
    {
    }

    /// Items with their filters applied.
    struct Applied {
        DisplayItems items;
        /// For each, the longest chain of primitives that drawing it runs through.
        std::vector<std::size_t> chains;

        std::size_t chain() const { return chains.empty() ? 0 : std::ranges::max(chains); }
        Applied within(const Rect& area) const
        {
            Applied part;
            for (std::size_t i = 0; i < items.size() && !area.isEmpty(); ++i)
                if (items[i].bounds.intersects(area)) {
                    part.items.push_back(items[i]);
                    part.chains.push_back(chains[i]);
                }
            return part;
        }
    };

    Applied applied(const DisplayItems& items, const Rect& shown)
    {
        // A filter that reads the backdrop needs the items before it beyond the view.
        std::vector<Rect> views(items.size(), shown);
        for (std::size_t i = items.size(); i-- > 1;) {
            const Composite* composite = compositeOf(items[i]);
            const bool readsBackdrop = composite != nullptr && composite->filter != nullptr &&
                                       items[i].bounds.intersects(views[i]) && composite->filter->readsBackdrop();
            views[i - 1] =
                readsBackdrop
                    ? views[i].united(composite->filter->inputs(composite->filterTransform, views[i]).backdrop)
                    : views[i];
        }
        Applied result;
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (!items[i].bounds.intersects(views[i]))
                continue;
            DisplayItem item = items[i];
            std::size_t chain = 0;
            if (const Composite* composite = compositeOf(item))
                item.content = applied(*composite, views[i], result, chain);
            result.chains.push_back(chain);
            result.items.push_back(std::move(item));
        }
        return result;
    }

private:
    /// `before` holds the items behind it.
    [[gnu::noinline]] std::shared_ptr<const Composite> applied(const Composite& composite, const Rect& view,
                                                               const Applied& before, std::size_t& chain)
    {
        Composite result{.opacity = composite.opacity, .blend = composite.blend};
        Applied content =
            composite.filter != nullptr ? filtered(composite, view, before) : applied(composite.items, view);
        result.items = std::move(content.items);
        chain = content.chain();
        for (const Stencil& stencil : composite.stencils) {
            Applied shape = applied(stencil.items, view);
            chain = std::max(chain, shape.chain());
            result.stencils.push_back({stencil.kind, std::move(shape.items)});
        }
        return std::make_shared<const Composite>(std::move(result));
    }

    [[gnu::noinline]] Applied filtered(const Composite& composite, const Rect& view, const Applied& before)
    {
        const Filter& filter = *composite.filter;
        const Transform& toDevice = composite.filterTransform;
        std::vector<FilterReads> reads(filter.graphs.size() + 1, {view});
        for (std::size_t i = filter.graphs.size(); i-- > 0;)
            reads[i] = inputsOf(filter.graphs[i], toDevice, reads[i + 1].source);
        Applied source = applied(composite.items, reads.front().source);
        std::size_t chain = source.chain();
        DisplayItems items = cutTo(filter.region, toDevice, std::move(source.items));

        auto nextImage = composite.filterImages.begin();
        for (std::size_t i = 0; i < filter.graphs.size(); ++i) {
            const FilterGraph& graph = filter.graphs[i];
            std::vector<DisplayItems> images;
            for (int count = graph.imageCount(); count > 0; --count) {
                Applied image = applied(*nextImage++, reads[i].images);
                chain = std::max(chain, image.chain());
                images.push_back(std::move(image.items));
            }
            const Applied behind = before.within(reads[i].backdrop);
            chain = std::max(chain, behind.chain()) + chainLengthOf(graph);
            if (chain > filter_limits::chain)
                throw std::length_error("filters inside each other make a chain of more than the limit of " +
                                        std::to_string(filter_limits::chain) + " steps");
            items = throughGraph(graph, toDevice, {items, behind.items, images}, reads[i + 1].source);
        }
        items = cutTo(filter.region, toDevice, std::move(items));
        return {items, std::vector(items.size(), chain)};
    }

    DisplayItems throughGraph(const FilterGraph& graph, const Transform& toDevice, const GraphInputs& inputs,
                              const Rect& view)
    {
        const FilterGrid grid(graph, toDevice);
        const DisplayItems source = grid.followsObjectAxes() ? cutTo(grid.graph.region, grid.toDevice, inputs.source)
                                                             : cutTo(graph.region, toDevice, inputs.source);
        DisplayItems result;
        const auto addResult = [&](const std::optional<FilterGraph>& part) {
            if (!part || part->primitives.empty())
                return;
            FilterGrid own = grid;
            own.graph = *part;
            const StepPtr step = plannedSteps(*m_workspace, own, {source, inputs.backdrop, inputs.images}, view);
            step->keep();
            // Out to whole pixels, so that the rectangle's own edge fades nothing.
            const Extent& extent = step->extent();
            const PixelRect area = Level{}.covering(extent.bounds.intersected(extent.needed.grown(2)));
            if (!area.isEmpty())
                result.push_back(rectangle(area.toRect(), grid.toDevice,
                                           std::make_shared<const FilterResult>(FilterResult{m_workspace, step})));
        };
        const auto layers = layersAroundSource(grid.graph, m_workspace->settings.blendSpace == BlendSpace::Linear);
        addResult(layers ? layers->behind : grid.graph);
        if (layers) {
            // On its own, so that its blend modes do not see the shadow.
            const bool blends = std::ranges::any_of(source, [](const DisplayItem& item) {
                return compositeOf(item) != nullptr && compositeOf(item)->blend != BlendMode::Normal;
            });
            if (blends)
                result.push_back(itemOf({.items = source}));
            else
                result.insert(result.end(), source.begin(), source.end());
            addResult(layers->inFront);
        }
        return grid.followsObjectAxes() ? result : cutTo(graph.region, toDevice, std::move(result));
    }

    DisplayItem rectangle(const Rect& box, const Transform& toDevice, Brush brush)
    {
        const Figure figure{.path = m_list.keep(Path::rectangle(box)), .transform = toDevice};
        return {toDevice.mapBounds(box).grown(1), 0, Drawing{figure, std::move(brush)}};
    }

    DisplayItems cutTo(const std::optional<Rect>& region, const Transform& toDevice, DisplayItems items)
    {
        const auto fromDevice = toDevice.inverted();
        if (!region || items.empty() || !fromDevice || region->contains(fromDevice->mapBounds(boundsOf(items))))
            return items;
        if (region->isEmpty())
            return {};
        return {itemOf({.items = std::move(items),
                        .stencils = {{Stencil::Kind::Alpha, {rectangle(*region, toDevice, Color::black())}}}})};
    }

    DisplayList& m_list;
    std::shared_ptr<Workspace> m_workspace;
};

} // namespace

std::optional<DisplayList> withFiltersApplied(const DisplayItems& items, const Rect& view,
                                              const RenderSettings& settings, const Execution& execution)
{
    if (!hasFilter(items))
        return std::nullopt;
    DisplayList list;
    list.items = FilterApplier(list, settings, execution).applied(items, view).items;
    return list;
}

} // namespace spandrel::raster::effects
