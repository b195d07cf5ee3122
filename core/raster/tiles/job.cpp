#include "core/raster/tiles/job.h"

#include "core/geometry/dash.h"
#include "core/raster/effects/filter_result.h"
#include "core/raster/pixel/pixel_exact.h"

#include <tuple>

namespace spandrel::raster::tiles {
namespace {

/// In device pixels. An edge that is off by d moves a pixel by up to 360·d levels.
double flatteningTolerance(Antialias mode, const Figure& figure)
{
    switch (mode) {
    case Antialias::Exact: return 0.001;
    case Antialias::Area: return 0.1;
    // A stroke's side strays twice: with its centre line, and as the pen turns.
    default: return figure.pen != nullptr ? 0.0062 : 0.0105;
    }
}

/// The share of a stroke that its dashes cover, if they are too fine for a pixel to tell from an even tint. Millions of
/// them then cost no more than one.
std::optional<float> tintOfFineDashes(const Figure& figure)
{
    constexpr double finestPeriod = 1.0 / 64;
    const Pen* pen = figure.pen;
    if (pen == nullptr || !isDashed(*pen) || pen->hairline || figure.perspective != nullptr)
        return std::nullopt;
    const double caps = pen->cap == LineCap::Butt ? 0 : pen->width;
    const std::vector<double> pattern = dashPattern(*pen);
    double period = 0;
    double covered = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        period += pattern[i];
        covered += i % 2 == 0 ? pattern[i] : std::min(pattern[i], caps);
    }
    if (!(period * figure.transform.largestScale() < finestPeriod))
        return std::nullopt;
    return static_cast<float>(covered / period);
}

coverage::Tiling tilingFor(const RenderSettings& settings, const PixelRect& area)
{
    const bool wide = settings.filter == SampleFilter::Bartlett || settings.filter == SampleFilter::Gaussian;
    return {area, takesSamples(settings.antialias) && wide ? 1 : 0};
}

} // namespace

IndexedList::IndexedList(const DisplayItems& source, const coverage::Tiling& tiling)
    : items(source), prepared(source.size())
{
    const Rect limit = tiling.area.grown(tiling.apron).toRect();
    // Truncating a positive number rounds down; the margin makes it positive.
    constexpr int margin = 8;
    const Point origin = tiling.area.toRect().topLeft() - Point{margin, margin};
    const auto pixel = [](double position) { return static_cast<std::int16_t>(static_cast<int>(position) - margin); };
    boxes.reserve(source.size());
    for (const DisplayItem& item : source) {
        hasComposites = hasComposites || compositeOf(item) != nullptr;
        hasBlends = hasBlends || blendOf(item) != BlendMode::Normal;
        const Rect box = item.bounds.intersected(limit).moved(-origin);
        boxes.push_back(
            box.isEmpty() ? Box{} : Box{pixel(box.left), pixel(box.top), pixel(box.right + 1), pixel(box.bottom + 1)});
        const Box added = boxes.back();
        if (boxes.size() % itemsPerGroup == 1)
            groupBoxes.push_back(added);
        Box& group = groupBoxes.back();
        group = {std::min(group.left, added.left), std::min(group.top, added.top), std::max(group.right, added.right),
                 std::max(group.bottom, added.bottom)};
    }
}

Job::Job(const DisplayItems& items, const RenderSettings& renderSettings, const PixelRect& area, bool precise,
         const Kernels& rowKernels)
    : settings(renderSettings), tiling(tilingFor(settings, area)),
      space(WorkingSpace::get(settings.gamma, settings.blendSpace, precise)), kernels(rowKernels), root(items, tiling)
{
}

const Prepared& Preparer::prepareDrawing(const IndexedList& list, std::uint32_t index)
{
    const auto& drawing = std::get<Drawing>(list.items[index].content);
    const Prepared* prepared = nullptr;
    if (const auto tint = tintOfFineDashes(drawing.figure); tint && !pixel::isPixelExact(drawing, m_job.settings)) {
        Pen solid = *drawing.figure.pen;
        solid.dashes.clear();
        Drawing tinted = drawing;
        tinted.figure.pen = &solid;
        tinted.opacity *= *tint;
        prepared = &prepare(tinted);
    } else {
        prepared = &prepare(drawing);
    }
    list.prepared[index].store(prepared, std::memory_order_release);
    return *prepared;
}

const Prepared& Preparer::prepare(const Drawing& drawing)
{
    const PixelRect view = m_job.tiling.area.grown(m_job.tiling.apron);
    Prepared& prepared = *std::construct_at(m_outlines.allocate<Prepared>(1));
    prepared.rule = drawing.figure.rule;
    const auto takeOwnBrush = [&] {
        if (const auto* color = std::get_if<Color>(&drawing.brush)) {
            prepared.color = m_job.space->working(*color, drawing.opacity);
            prepared.argb = argbOf(color->withAlpha(1));
            return alphaOf(prepared.color) > 0;
        }
        return takeBrush(drawing.brush, drawing.figure.toDevice(), drawing, prepared);
    };

    if (pixel::isPixelExact(drawing, m_job.settings)) {
        pixel::PixelDrawing pixels = pixel::pixelExact(drawing, m_job.settings, view);
        if (pixels.colors ? takeBrush(pixels.colors, {}, drawing, prepared) : takeOwnBrush())
            takeSpans(pixels.spans, prepared);
    } else if (takeOwnBrush()) {
        m_rings.clear();
        drawing.figure.outline(
            {flatteningTolerance(m_job.settings.antialias, drawing.figure), view.grown(1).toRect(), true}, m_rings);
        prepared.outline = m_outlines.build(m_rings, m_job.tiling);
    }
    return prepared;
}

bool Preparer::takeBrush(const Brush& brush, const Homography& toDevice, const Drawing& drawing, Prepared& prepared)
{
    const auto fromDevice = toDevice.inverted();
    if (!fromDevice)
        return false;
    const Antialias mode = m_job.settings.antialias;
    const bool byPoints = mode == Antialias::None || mode == Antialias::Supersample || mode == Antialias::Accumulate;
    const bool isImage = std::holds_alternative<std::shared_ptr<const ImageBrush>>(brush);
    const paint::Shading shading{*fromDevice, drawing.opacity, *m_job.space,
                                 isImage || (!byPoints && drawing.figure.antialias)};
    std::unique_ptr<paint::Shader> shader = std::visit(
        [&]<typename Kind>(const Kind& kind) -> std::unique_ptr<paint::Shader> {
            if constexpr (std::is_same_v<Kind, Color>)
                return nullptr;
            else
                return makeShader(*kind, shading);
        },
        brush);
    prepared.shader = m_shaders.emplace_back(std::move(shader)).get();
    return prepared.shader != nullptr;
}

void Preparer::takeSpans(std::vector<scan::Span>& spans, Prepared& prepared)
{
    if (spans.empty())
        return;
    std::ranges::sort(
        spans, [](const scan::Span& a, const scan::Span& b) { return std::tie(a.y, a.left) < std::tie(b.y, b.left); });
    const PixelRect& area = m_job.tiling.area;
    scan::Span* kept = m_outlines.allocate<scan::Span>(spans.size());
    std::size_t count = 0;
    PixelRect& box = prepared.outline.box;
    box = {spans.front().left - area.left, spans.front().y - area.top, 0, spans.back().y - area.top + 1};
    for (const scan::Span& device : spans) {
        const scan::Span span{device.y - area.top, device.left - area.left, device.right - area.left};
        if (count > 0 && kept[count - 1].y == span.y && kept[count - 1].right >= span.left)
            kept[count - 1].right = std::max(kept[count - 1].right, span.right);
        else if (span.left < span.right)
            std::construct_at(kept + count++, span);
        box.left = std::min(box.left, span.left);
        box.right = std::max(box.right, span.right);
    }
    prepared.spans = {kept, count};
    if (count == 0)
        box = {};
}

const std::vector<IndexedList>& Preparer::composite(const IndexedList& list, std::uint32_t index)
{
    if (const void* known = list.prepared[index].load(std::memory_order_acquire))
        return *static_cast<const std::vector<IndexedList>*>(known);
    const Composite& source = *compositeOf(list.items[index]);
    std::vector<IndexedList>& lists = *m_lists.emplace_back(std::make_unique<std::vector<IndexedList>>());
    lists.reserve(1 + source.stencils.size());
    lists.emplace_back(source.items, m_job.tiling);
    for (const Stencil& stencil : source.stencils)
        lists.emplace_back(stencil.items, m_job.tiling);
    const void* first = nullptr;
    const bool won = list.prepared[index].compare_exchange_strong(first, &lists, std::memory_order_acq_rel);
    return won ? lists : *static_cast<const std::vector<IndexedList>*>(first);
}

} // namespace spandrel::raster::tiles
