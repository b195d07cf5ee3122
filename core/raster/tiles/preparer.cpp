#include "core/raster/tiles/preparer.h"

#include "core/geometry/dash.h"
#include "core/raster/effects/filter_result.h"
#include "core/raster/pixel/pixel_exact.h"

#include <future>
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

/// Whether its subpaths are worth outlining on several threads, and can be taken apart.
bool isHuge(const Figure& figure)
{
    constexpr std::size_t fewestVerbs = 4096;
    return figure.path->verbs().size() >= fewestVerbs && figure.perspective == nullptr &&
           (figure.pen == nullptr || (figure.pen->profiles.empty() && !isDashed(*figure.pen)));
}

} // namespace

const Prepared& Preparer::prepareDrawing(const IndexedList& list, std::uint32_t index)
{
    const auto& drawing = std::get<Drawing>(list.items[index].content);
    std::unique_lock lock(m_job.hugePathLock, std::defer_lock);
    if (isHuge(drawing.figure)) {
        lock.lock();
        if (const void* known = list.prepared[index].load(std::memory_order_acquire))
            return *static_cast<const Prepared*>(known);
    }
    const int lastRow = m_job.tiling.lastAt(list.boxes[index].bottom - 1);
    const Prepared* prepared = nullptr;
    if (const auto tint = tintOfFineDashes(drawing.figure); tint && !pixel::isPixelExact(drawing, m_job.settings)) {
        Pen solid = *drawing.figure.pen;
        solid.dashes.clear();
        Drawing tinted = drawing;
        tinted.figure.pen = &solid;
        tinted.opacity *= *tint;
        prepared = &prepare(tinted, lastRow);
    } else {
        prepared = &prepare(drawing, lastRow);
    }
    list.prepared[index].store(prepared, std::memory_order_release);
    return *prepared;
}

const Prepared& Preparer::prepare(const Drawing& drawing, int lastRow)
{
    const PixelRect view = m_job.tiling.area.grown(m_job.tiling.apron);
    Prepared& prepared = *m_arena.new_object<Prepared>();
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
        const double tolerance = flatteningTolerance(m_job.settings.antialias, drawing.figure);
        prepared.outline =
            m_outlines.build(ringsOf(drawing.figure, {tolerance, view.grown(1).toRect(), true}), lastRow);
    }
    return prepared;
}

std::span<Polylines> Preparer::ringsOf(const Figure& figure, const Flattening& flattening)
{
    if (m_job.threads == 1 || !isHuge(figure)) {
        m_rings.front().clear();
        figure.outline(flattening, m_rings.front());
        return {m_rings.data(), 1};
    }
    constexpr int mostShares = 8;
    m_rings.resize(static_cast<std::size_t>(std::min(m_job.threads, mostShares)));
    const auto outlineShare = [&](std::size_t index) {
        const Path path = figure.path->share(index, m_rings.size());
        Figure share = figure;
        share.path = &path;
        // Not in place, where neighbours in the array would fight over a cache line.
        Polylines rings = std::move(m_rings[index]);
        rings.clear();
        share.outline(flattening, rings);
        m_rings[index] = std::move(rings);
    };
    std::vector<std::future<void>> others;
    for (std::size_t index = 1; index < m_rings.size(); ++index)
        others.push_back(std::async(std::launch::async | std::launch::deferred, outlineShare, index));
    outlineShare(0);
    for (std::future<void>& other : others)
        other.get();
    return m_rings;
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
                                 isImage || (!byPoints && drawing.figure.antialias), m_job.kernels};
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
    scan::Span* kept = m_arena.allocate_object<scan::Span>(spans.size());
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
