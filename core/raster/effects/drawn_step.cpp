#include "core/raster/effects/drawn_step.h"

#include "core/raster/effects/primitive_steps.h"

namespace spandrel::raster::effects {
namespace {

DisplayItems transformedItems(DisplayItems items, const Transform& transform, bool antialiased)
{
    for (DisplayItem& item : items) {
        item.bounds = transform.mapBounds(item.bounds).grown(1);
        if (auto* drawing = std::get_if<Drawing>(&item.content)) {
            drawing->figure.transform = transform * drawing->figure.transform;
            drawing->figure.antialias = drawing->figure.antialias || antialiased;
            continue;
        }
        Composite composite = *compositeOf(item);
        composite.items = transformedItems(std::move(composite.items), transform, antialiased);
        for (Stencil& stencil : composite.stencils)
            stencil.items = transformedItems(std::move(stencil.items), transform, antialiased);
        item.content = std::make_shared<const Composite>(std::move(composite));
    }
    return items;
}

/// A hairline is a pixel wide at every level.
bool hasHairlines(const DisplayItems& items)
{
    return std::ranges::any_of(items, [](const DisplayItem& item) {
        if (const Composite* composite = compositeOf(item))
            return hasHairlines(composite->items);
        const Pen* pen = std::get<Drawing>(item.content).figure.pen;
        return pen != nullptr && pen->hairline;
    });
}

class ItemRenderer {
public:
    ItemRenderer(const Workspace& workspace, DrawnInput input) : m_workspace(workspace), m_input(std::move(input)) {}

    Planes render(const PlaneMath& math, Level level, const PixelRect& area)
    {
        const bool averages = m_input.softened || level != Level{};
        const DisplayItems& items = itemsAt(level, averages);
        const Rect box = area.toRect();
        if (std::ranges::none_of(items, [&](const DisplayItem& item) { return item.bounds.intersects(box); }))
            return {area};

        TileStore::spend(math.count);
        RenderSettings settings = m_workspace.settings;
        // Edges are averaged in the space that the filter averages in.
        if (averages)
            settings = {.gamma = m_input.space == BlendSpace::Linear ? Gamma::srgb() : Gamma{1},
                        .blendSpace = settings.blendSpace};
        Execution execution = m_workspace.execution;
        execution.threads = 1;
        const auto pixels = std::make_unique_for_overwrite<Rgba[]>(math.count);
        raster::render(items, settings,
                       {area, PixelLayout::Float, reinterpret_cast<unsigned char*>(pixels.get()),
                        static_cast<std::ptrdiff_t>(Planes{area}.width() * sizeof(Rgba))},
                       execution);
        if (execution.cancelled != nullptr && *execution.cancelled)
            return {area};
        const Planes planes = math.separated(area, pixels.get(), m_input.alphaOnly);
        return settings.blendSpace == m_input.space ? planes : convertedTo(m_input.space, math, planes);
    }

private:
    const DisplayItems& itemsAt(Level level, bool antialiased)
    {
        const std::scoped_lock lock(m_mutex);
        const auto [entry, isNew] = m_itemsByLevel.try_emplace({level.x, level.y});
        if (isNew) {
            const Point scale = level.shrunk(Point{1, 1});
            entry->second = transformedItems(m_input.items, Transform::scaling(scale.x, scale.y) * m_input.deviceToGrid,
                                             antialiased);
        }
        return entry->second;
    }

    const Workspace& m_workspace;
    DrawnInput m_input;
    std::mutex m_mutex;
    std::map<std::pair<int, int>, DisplayItems> m_itemsByLevel;
};

} // namespace

StepPtr drawnStep(const StepSite& site, DrawnInput input)
{
    const bool isLinear = !hasHairlines(input.items);
    StepPtr step = site.make(
        [renderer = std::make_shared<ItemRenderer>(site.workspace, std::move(input))](
            const PlaneMath& math, Level level, const PixelRect& area) { return renderer->render(math, level, area); });
    step->isLinear = isLinear;
    return step;
}

} // namespace spandrel::raster::effects
