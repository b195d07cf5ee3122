#include "core/edit/tracing/trace_image.h"

#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/edit/layers.h"
#include "core/edit/swatches.h"
#include "core/edit/tracing/line_shapes.h"
#include "core/trace/color_regions.h"

#include <QCoreApplication>

namespace spandrel::edit::tracing {
namespace {

class ImageTracer {
    Q_DECLARE_TR_FUNCTIONS(ImageTracer)

public:
    ImageTracer(const Bitmap& image, const TraceOptions& options, const trace::Progress& progress, Swatches swatches)
        : m_image(image), m_options(options), m_progress(progress), m_swatches(std::move(swatches))
    {
    }

    /// In the image's pixels. There is at least one.
    std::vector<Shape> shapes()
    {
        if (m_image.pixels.size() > trace::mostPixels)
            throw Failure(tr("The image is too large to trace: it has %L1 × %L2 pixels, and the limit is %L3 million. "
                             "Scale it down, or scan at a lower resolution; 300 to 600 dpi is enough.")
                              .arg(m_image.width)
                              .arg(m_image.height)
                              .arg(trace::mostPixels / 1'000'000));
        try {
            std::vector<Shape> found = findsInk() ? inkShapes() : regionShapes();
            if (found.empty())
                throw Failure(findsInk() ? tr("The image has no ink: nothing in it is clearly darker than its paper. "
                                              "Try a lower threshold, or trace its colours.")
                                         : tr("The image is wholly transparent."));
            return found;
        } catch (const trace::PastLimit& limit) {
            throw Failure(explanationOf(limit.kind));
        }
    }

    const Swatches& swatches() const { return m_swatches; }
    std::size_t colorCount() const { return m_colorCount; }
    QString name() const
    {
        return m_options.mode == trace::Mode::Ink           ? tr("Ink")
               : m_options.mode == trace::Mode::CentreLines ? tr("Lines")
               : m_options.mode == trace::Mode::Colors      ? tr("Colours")
                                                            : tr("Pixels");
    }

private:
    bool findsInk() const { return m_options.mode == trace::Mode::Ink || m_options.mode == trace::Mode::CentreLines; }
    double speckArea() const { return m_options.speckArea.value_or(usualSpeckArea(m_image)); }

    QString explanationOf(trace::PastLimit::Kind limit) const
    {
        using enum trace::PastLimit::Kind;
        const QString setting = findsInk() ? tr("a higher threshold") : tr("fewer colours");
        switch (limit) {
        case Edges:
            return tr("The image is too noisy to trace: its edges pass the limit of %L1 million pixels in length. "
                      "Try %2, or scale it down or blur it first.")
                .arg(trace::longestEdges / 1'000'000)
                .arg(setting);
        case Outlines:
            return tr("The image is too noisy to trace: it passes the limit of %L1 separate marks. "
                      "Try a larger speck size or %2, or blur it first.")
                .arg(trace::mostOutlines)
                .arg(setting);
        case PixelColors:
            return tr("The image has too many colours to trace as pixels: the limit is %L1. Trace its colours instead.")
                .arg(trace::mostPixelColors);
        case PixelCorners: break;
        }
        return tr("The image is too intricate to trace as pixels: the limit is %L1 corners. "
                  "Trace its colours instead, or a part of it.")
            .arg(trace::mostPixelCorners);
    }

    std::vector<Shape> inkShapes() const
    {
        const trace::SharpInk sharp = trace::sharpened(trace::inkOf(m_image), m_options.threshold, m_options.smoothing);
        const trace::Progress progress = [this](double share) { m_progress(0.2 + 0.8 * share); };
        progress(0);
        if (m_options.mode == trace::Mode::CentreLines)
            return shapesOfLines(trace::centreLinesOf(sharp, speckArea(), progress), sharp.ink.color);
        return shapesOfLines({{}, trace::outlinesOf(sharp, speckArea(), progress)}, sharp.ink.color);
    }

    std::vector<Shape> regionShapes()
    {
        const trace::ColorOptions options{static_cast<std::size_t>(m_options.colors), 2 * speckArea(),
                                          m_options.smoothing};
        trace::ColorRegions traced = m_options.mode == trace::Mode::Pixels
                                         ? trace::pixelRegionsOf(m_image)
                                         : trace::colorRegionsOf(m_image, options, m_progress);
        m_colorCount = traced.colors.size();
        if (m_colorCount <= trace::mostColors) {
            for (Color& color : traced.colors)
                color = linkedToSwatch(color);
        }
        std::vector<Shape> shapes;
        shapes.reserve(traced.regions.size());
        for (trace::ColorRegion& region : traced.regions)
            shapes.push_back({std::move(region.path), {.fill = traced.colors[region.color]}});
        return shapes;
    }

    Color linkedToSwatch(Color color)
    {
        const Color opaque = color.withAlpha(1);
        if (std::ranges::count(m_swatches.all(), opaque, &Swatch::color) == 0)
            m_swatches = withSwatchAdded(m_swatches, {toQt(opaque).name(), opaque});
        return std::ranges::find(m_swatches.all(), opaque, &Swatch::color)->linkedColor(color.alpha);
    }

    const Bitmap& m_image;
    const TraceOptions& m_options;
    const trace::Progress& m_progress;
    Swatches m_swatches;
    std::size_t m_colorCount = 1;
};

} // namespace

std::vector<Located> imagesIn(const Document& document, const KeySet& keys)
{
    std::vector<Located> images;
    KeySet within = keys;
    forEachNode(document, [&](const Located& place) {
        const bool counts = keys.empty() || within.contains(place.node->key) || within.contains(place.parent);
        if (counts && place.node->group() != nullptr)
            within.insert(place.node->key);
        if (counts && place.visible && place.node->image() != nullptr)
            images.push_back(place);
    });
    return images;
}

double usualSpeckArea(const Bitmap& image)
{
    return std::max(2.0, std::round(static_cast<double>(image.pixels.size()) / 1e6));
}

Traced withImageTraced(const Document& document, NodeKey image, const TraceOptions& options,
                       const trace::Progress& progress)
{
    const Located place = *locate(document, image);
    const Rect frame = place.node->image()->frame;
    const Bitmap& bitmap = place.node->image()->data->bitmap;
    ImageTracer tracer(bitmap, options, progress, document.swatches);
    std::vector<Shape> shapes = tracer.shapes();
    transformShapes(shapes, Transform::fitting(Rect::fromSize(0, 0, bitmap.width, bitmap.height), frame));

    Traced traced{.document = document, .made = image, .objects = shapes.size(), .colors = tracer.colorCount()};
    traced.document.swatches = tracer.swatches();
    for (const Shape& shape : shapes)
        traced.nodes += shape.path.anchors().size();
    const auto tracingOf = [&](const NodePtr& leaf) {
        return edited(withShapes(leaf, std::move(shapes)), [&](Node& node) {
            node.name = tracer.name();
            node.locked = false;
            node.antialias = node.antialias && options.mode != trace::Mode::Pixels;
        });
    };
    if (place.locked) {
        const Restructured layered = withNewLayer(traced.document, place.layer);
        const NodePtr tracing = tracingOf(duplicated(reparented(place, {})));
        traced.document = withInserted(layered.document, *layered.made.begin(), std::array{tracing});
        traced.made = tracing->key;
        return traced;
    }
    std::vector nodes{tracingOf(place.node)};
    if (options.keepsImage)
        nodes.insert(nodes.begin(), edited(duplicated(place.node), [](Node& node) { node.visible = false; }));
    traced.document = rewritten(traced.document, {image}, [&](const Located&) { return nodes; });
    return traced;
}

} // namespace spandrel::edit::tracing
